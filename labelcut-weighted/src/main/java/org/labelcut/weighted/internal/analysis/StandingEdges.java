package org.labelcut.weighted.internal.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.core.internal.network.Pacer;

/** The edges at each vertex of the user's graph, less loops and those that are already cut. Immutable. */
public final class StandingEdges {
    private static final int STEPS_PER_EDGE = 4;

    private final LabelWeights weights;
    private final LabeledGraph graph;
    private final IntArrayList[] incidentEdges;

    public StandingEdges(LabelWeights weights, Pacer pacer) {
        this.weights = weights;
        graph = weights.graph();
        incidentEdges =
                Stream.generate(IntArrayList::new).limit(graph.vertexCount()).toArray(IntArrayList[]::new);
        IntPredicate isAlreadyCut = weights::isAlreadyCut;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            pacer.advance(STEPS_PER_EDGE);
            if (graph.tail(edge) != graph.head(edge) && !hasLabel(edge, isAlreadyCut)) {
                incidentEdges[graph.tail(edge)].add(edge);
                incidentEdges[graph.head(edge)].add(edge);
            }
        }
    }

    int[] at(int vertex) {
        return incidentEdges[vertex].toIntArray();
    }

    int degree(int vertex) {
        return incidentEdges[vertex].size();
    }

    int otherEnd(int edge, int vertex) {
        return graph.tail(edge) == vertex ? graph.head(edge) : graph.tail(edge);
    }

    /** Whether a path can take the edge into this end of it, or else out of it. */
    boolean leads(int edge, int vertex, boolean intoVertex) {
        return !graph.isDirected(edge) || intoVertex == (graph.head(edge) == vertex);
    }

    /** The edge's own labels and those of its ends, unless they are forbidden. */
    int[] cuttableLabels(int edge) {
        IntArrayList labels = new IntArrayList(1);
        hasLabel(edge, label -> {
            labels.add(label);
            return false;
        });
        labels.removeIf(weights::isForbidden);
        return labels.toIntArray();
    }

    private boolean hasLabel(int edge, IntPredicate test) {
        for (int i = 0; i < graph.edgeLabelCount(edge); i++) {
            if (test.test(graph.edgeLabel(edge, i))) {
                return true;
            }
        }
        return vertexHasLabel(graph.tail(edge), test) || vertexHasLabel(graph.head(edge), test);
    }

    private boolean vertexHasLabel(int vertex, IntPredicate test) {
        return graph.vertexLabelCount(vertex) > 0
                && IntStream.range(0, graph.vertexLabelCount(vertex))
                        .anyMatch(i -> test.test(graph.vertexLabel(vertex, i)));
    }

    int cheapest(int[] labels) {
        int cheapest = labels[0];
        for (int label : labels) {
            cheapest = weights.weight(label).compareTo(weights.weight(cheapest)) < 0 ? label : cheapest;
        }
        return cheapest;
    }

    /** The cheapest label of each edge into or out of a vertex, which cuts it off; empty if some edge has none. */
    public Optional<IntOpenHashSet> star(int vertex, boolean intoVertex) {
        IntOpenHashSet star = new IntOpenHashSet();
        for (int edge : at(vertex)) {
            if (leads(edge, vertex, intoVertex)) {
                int[] labels = cuttableLabels(edge);
                if (labels.length == 0) {
                    return Optional.empty();
                }
                if (Arrays.stream(labels).noneMatch(star::contains)) {
                    star.add(cheapest(labels));
                }
            }
        }
        return Optional.of(star);
    }

    /** The names along a path that cannot be cut, which the two vertices must have. */
    public List<String> uncuttablePath(int source, int target) {
        int[] next = search(target, false, weights::isCuttable);
        return IntStream.concat(IntStream.iterate(source, at -> at != target, at -> next[at]), IntStream.of(target))
                .mapToObj(graph::vertexName)
                .toList();
    }

    /**
     * Searches breadth first from a root, along the edges or against them, over those that no removed label fells. It returns
     * for each vertex the neighbour through which it was reached: the root for itself, and -1 if it was not.
     */
    public int[] search(int root, boolean forward, IntPredicate isRemoved) {
        int[] parents = new int[graph.vertexCount()];
        Arrays.fill(parents, -1);
        parents[root] = root;
        IntArrayList queue = IntArrayList.of(root);
        for (int next = 0; next < queue.size(); next++) {
            int vertex = queue.getInt(next);
            IntArrayList edges = incidentEdges[vertex];
            for (int i = 0; i < edges.size(); i++) {
                int edge = edges.getInt(i);
                int neighbour = otherEnd(edge, vertex);
                if (parents[neighbour] < 0 && leads(edge, neighbour, forward) && !hasLabel(edge, isRemoved)) {
                    parents[neighbour] = vertex;
                    queue.add(neighbour);
                }
            }
        }
        return parents;
    }
}
