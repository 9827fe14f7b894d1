package org.labelcut.weighted.internal.analysis;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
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
    private final StandingEdges edges;
    private final Tie[] inward;
    private final Tie[] outward;
    private final boolean[] placed;
    private final IntArrayList order = new IntArrayList();
    private final VertexHeap firmest = new VertexHeap();

    AttachmentOrder(LabelWeights weights, Pacer pacer) {
        this.weights = weights;
        int count = weights.graph().vertexCount();
        edges = new StandingEdges(weights, pacer);
        inward = Stream.generate(Tie::new).limit(count).toArray(Tie[]::new);
        outward = Stream.generate(Tie::new).limit(count).toArray(Tie[]::new);
        placed = new boolean[count];
        // The vertex with most edges goes first; the keys are too small to outweigh any real tie.
        IntStream.range(0, count).forEach(vertex -> firmest.push(vertex, Double.MIN_VALUE * -edges.degree(vertex)));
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

    /** The subproblem of cutting the vertex at a position off from all before it. */
    Problem problem(int position, boolean intoVertex) {
        BitSet earlier = new BitSet();
        IntStream.range(0, position).map(this::vertexAt).forEach(earlier::set);
        IntPredicate isIt = vertex -> vertex == vertexAt(position);
        return intoVertex ? between(earlier::get, isIt) : between(isIt, earlier::get);
    }

    Problem between(IntPredicate isSource, IntPredicate isTarget) {
        LabeledGraph graph = weights.graph();
        Problem.Builder problem = Problem.builder(graph).weights(weights);
        IntStream.range(0, graph.vertexCount())
                .filter(isSource)
                .mapToObj(graph::vertexName)
                .forEach(problem::source);
        IntStream.range(0, graph.vertexCount())
                .filter(isTarget)
                .mapToObj(graph::vertexName)
                .forEach(problem::target);
        return problem.build();
    }

    Tie tie(int vertex, boolean intoVertex) {
        return (intoVertex ? inward : outward)[vertex];
    }

    StandingEdges edges() {
        return edges;
    }

    private void place(int vertex, Pacer pacer) {
        placed[vertex] = true;
        order.add(vertex);
        for (int edge : edges.at(vertex)) {
            pacer.advance(STEPS_PER_EDGE);
            int other = edges.otherEnd(edge, vertex);
            if (!placed[other]) {
                int[] labels = edges.cuttableLabels(edge);
                if (edges.leads(edge, other, true)) {
                    strengthen(inward[other], labels);
                }
                if (edges.leads(edge, other, false)) {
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
            tie.dearestEdge = tie.dearestEdge.max(weights.weight(edges.cheapest(labels)));
        } else if (tie.onlyLabels.add(labels[0])) {
            tie.onlyLabelsWeight = tie.onlyLabelsWeight.add(weights.weight(labels[0]));
        }
    }
}
