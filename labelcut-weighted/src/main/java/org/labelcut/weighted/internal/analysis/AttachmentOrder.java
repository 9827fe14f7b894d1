package org.labelcut.weighted.internal.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.VertexHeap;

/**
 * Orders the vertices so that each is tied as firmly as possible to those before it, and says what the direct edges alone
 * make it cost to cut it off from them. That settles most of a global cut's subproblems without a solve.
 */
final class AttachmentOrder {
    /** The cost of separating a vertex from the earlier ones in one direction. */
    static final class Tie {
        private final IntOpenHashSet onlyLabels = new IntOpenHashSet(0);
        private BigDecimal onlyLabelsWeight = BigDecimal.ZERO;
        private BigDecimal dearestEdge = BigDecimal.ZERO;
        private boolean unbreakable;

        /** A cut holds each label that is an edge's only one, and some label of every edge. */
        BigDecimal bound() {
            return onlyLabelsWeight.max(dearestEdge);
        }

        boolean isUnbreakable() {
            return unbreakable;
        }

        private double strength() {
            return unbreakable ? Double.POSITIVE_INFINITY : bound().doubleValue();
        }
    }

    private static final int STEPS_PER_EDGE = 4;

    private final LabelWeights weights;
    private final LabeledGraph graph;
    private final IntArrayList[] incidentEdges;
    private final Tie[] inward;
    private final Tie[] outward;
    private final boolean[] placed;
    private final IntArrayList order = new IntArrayList();
    private final VertexHeap firmest = new VertexHeap();

    AttachmentOrder(LabelWeights weights, Pacer pacer) {
        this.weights = weights;
        graph = weights.graph();
        int count = graph.vertexCount();
        incidentEdges = Stream.generate(IntArrayList::new).limit(count).toArray(IntArrayList[]::new);
        inward = Stream.generate(Tie::new).limit(count).toArray(Tie[]::new);
        outward = Stream.generate(Tie::new).limit(count).toArray(Tie[]::new);
        placed = new boolean[count];
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            pacer.advance(STEPS_PER_EDGE);
            if (graph.tail(edge) != graph.head(edge)) {
                incidentEdges[graph.tail(edge)].add(edge);
                incidentEdges[graph.head(edge)].add(edge);
            }
        }
        // The vertex with most edges goes first; the keys are too small to outweigh any real tie.
        IntStream.range(0, count)
                .forEach(vertex -> firmest.push(vertex, Double.MIN_VALUE * -incidentEdges[vertex].size()));
        while (!firmest.isEmpty()) {
            int vertex = firmest.pop();
            if (!placed[vertex]) {
                place(vertex, pacer);
            }
        }
    }

    int vertexAt(int position) {
        return order.getInt(position);
    }

    Tie tie(int vertex, boolean intoVertex) {
        return (intoVertex ? inward : outward)[vertex];
    }

    /** The cheapest label of each edge into or out of a vertex, which cuts it off; empty if some edge has none. */
    Optional<IntOpenHashSet> star(int vertex, boolean intoVertex) {
        IntOpenHashSet star = new IntOpenHashSet();
        for (int edge : incidentEdges[vertex].toIntArray()) {
            int[] labels = cuttableLabels(edge);
            if (labels != null && (!graph.isDirected(edge) || intoVertex == (graph.head(edge) == vertex))) {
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

    private void place(int vertex, Pacer pacer) {
        placed[vertex] = true;
        order.add(vertex);
        for (int edge : incidentEdges[vertex].toIntArray()) {
            pacer.advance(STEPS_PER_EDGE);
            int other = graph.tail(edge) + graph.head(edge) - vertex;
            int[] labels = placed[other] ? null : cuttableLabels(edge);
            if (labels != null) {
                if (!graph.isDirected(edge) || graph.head(edge) == other) {
                    strengthen(inward[other], labels);
                }
                if (!graph.isDirected(edge) || graph.tail(edge) == other) {
                    strengthen(outward[other], labels);
                }
                firmest.push(other, -Math.min(inward[other].strength(), outward[other].strength()));
            }
        }
    }

    private void strengthen(Tie tie, int[] labels) {
        if (labels.length == 0) {
            tie.unbreakable = true;
        } else if (labels.length > 1) {
            tie.dearestEdge = tie.dearestEdge.max(weights.weight(cheapest(labels)));
        } else if (tie.onlyLabels.add(labels[0])) {
            tie.onlyLabelsWeight = tie.onlyLabelsWeight.add(weights.weight(labels[0]));
        }
    }

    private int cheapest(int[] labels) {
        int cheapest = labels[0];
        for (int label : labels) {
            cheapest = weights.weight(label).compareTo(weights.weight(cheapest)) < 0 ? label : cheapest;
        }
        return cheapest;
    }

    /** Null if the edge is already cut. */
    private int @Nullable [] cuttableLabels(int edge) {
        IntArrayList labels = new IntArrayList(1);
        for (int i = 0; i < graph.edgeLabelCount(edge); i++) {
            labels.add(graph.edgeLabel(edge, i));
        }
        for (int end : new int[] {graph.tail(edge), graph.head(edge)}) {
            for (int i = 0; i < graph.vertexLabelCount(end); i++) {
                labels.add(graph.vertexLabel(end, i));
            }
        }
        labels.removeIf(weights::isForbidden);
        int[] cuttable = labels.toIntArray();
        return labels.removeIf(weights::isAlreadyCut) ? null : cuttable;
    }
}
