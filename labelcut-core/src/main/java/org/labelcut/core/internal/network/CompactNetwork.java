package org.labelcut.core.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.labelcut.api.spi.Network;

/**
 * A network in primitive arrays: arcs ordered by tail, an index by head and an index by label. Immutable.
 *
 * <p>An AND vertex is no terminal, and has exactly two arcs into it, unlabelled and from different vertices: its
 * <i>premises</i>. So a search that arrives by one has only the other to look at, and no label ever takes a premise away.
 */
public final class CompactNetwork implements Network {
    /** Leaves room to add a few totals without overflow. */
    public static final long MAX_TOTAL_WEIGHT = 1L << 60;

    private final int vertexCount;
    private final int source;
    private final int target;
    private final long[] weights;
    private final int[] tails;
    private final Adjacency forward;
    private final Adjacency backward;
    /** Indexed by label plus one, so that the unlabelled arcs have a row too. */
    private final int[] firstOfLabel;

    private final int[] arcsByLabel;

    /** The exclusive or of each AND vertex's premises, and zero for other vertices. Empty if there is no AND vertex. */
    private final int[] premisePairs;

    CompactNetwork(ArcList arcs, int vertexCount, int source, int target, long[] weights, Pacer pacer) {
        this.vertexCount = vertexCount;
        this.source = source;
        this.target = target;
        this.weights = weights;
        int arcCount = arcs.size();
        int[] firstOut = new int[vertexCount + 1];
        int[] firstIn = new int[vertexCount + 1];
        firstOfLabel = new int[weights.length + 2];
        for (int i = 0; i < arcCount; i++) {
            firstOut[arcs.tail(i)]++;
            firstIn[arcs.head(i)]++;
            firstOfLabel[arcs.label(i) + 1]++;
            pacer.advance(1);
        }
        // Each entry becomes its row's end; filling the rows backwards then leaves it at the row's start.
        accumulate(firstOut);
        accumulate(firstIn);
        accumulate(firstOfLabel);
        int[] heads = new int[arcCount];
        int[] labels = new int[arcCount];
        for (int i = arcCount - 1; i >= 0; i--) {
            int arc = --firstOut[arcs.tail(i)];

            heads[arc] = arcs.head(i);
            labels[arc] = arcs.label(i);
            pacer.advance(1);
        }
        arcs.release();
        tails = new int[arcCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            Arrays.fill(tails, firstOut[vertex], firstOut[vertex + 1], vertex);
        }
        int[] inArcs = new int[arcCount];
        int[] inTails = new int[arcCount];
        int[] inLabels = new int[arcCount];
        arcsByLabel = new int[arcCount];
        for (int arc = arcCount - 1; arc >= 0; arc--) {
            int position = --firstIn[heads[arc]];
            inArcs[position] = arc;
            inTails[position] = tails[arc];
            inLabels[position] = labels[arc];
            arcsByLabel[--firstOfLabel[labels[arc] + 1]] = arc;
            pacer.advance(1);
        }
        forward = new Adjacency(firstOut, heads, labels, null);
        backward = new Adjacency(firstIn, inTails, inLabels, inArcs);
        premisePairs = new int[arcs.andVertices().isEmpty() ? 0 : vertexCount];
        for (int vertex : arcs.andVertices()) {
            if (backward.degree(vertex) != 2 || vertex == source || vertex == target) {
                throw new IllegalStateException("an AND vertex is a terminal, or has a third arc");
            }
            premisePairs[vertex] = premise(vertex, 0) ^ premise(vertex, 1);
        }
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    /** The same network in this form; a copy, with the same vertex and label numbers, only if it is in another. */
    public static CompactNetwork of(Network network) {
        if (network instanceof CompactNetwork compact) {
            return compact;
        }
        if (network.hasAndVertices()) {
            throw new IllegalArgumentException("a network with AND vertices must be one that labelcut made");
        }
        ArcList arcs = new ArcList(network.arcCount());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            arcs.add(network.tail(arc), network.head(arc), network.label(arc));
        }
        long[] weights = new long[network.labelCount()];
        Arrays.setAll(weights, network::weight);
        return arcs.toNetwork(network.vertexCount(), network.source(), network.target(), weights, Pacer.unlimited());
    }

    public Adjacency forward() {
        return forward;
    }

    public Adjacency backward() {
        return backward;
    }

    @Override
    public boolean hasAndVertices() {
        return premisePairs.length > 0;
    }

    @Override
    public boolean isAnd(int vertex) {
        return vertex < premisePairs.length && premisePairs[vertex] != 0;
    }

    /** An AND vertex's premise 0 or 1. */
    public int premise(int vertex, int index) {
        return backward.neighbour(backward.start(vertex) + index);
    }

    /** The premise that an AND vertex has besides the given one. */
    public int otherPremise(int vertex, int premise) {
        return premisePairs[vertex] ^ premise;
    }

    /** The total weight of distinct labels. */
    public long weightOf(int[] labels) {
        long total = 0;
        for (int label : labels) {
            total += weights[label];
        }
        return total;
    }

    /** The most labelled arcs from one vertex to another, and at least 1. If it is stopped, a number no smaller. */
    public int mostParallelArcs(BooleanSupplier stop) {
        return Pacer.attemptToGet(() -> countParallelArcs(new Pacer(stop))).orElse(arcCount());
    }

    private int countParallelArcs(Pacer pacer) {
        int[] counts = new int[vertexCount];
        int most = 1;
        for (int vertex = 0; vertex < counts.length; vertex++) {
            pacer.advance(1 + forward.degree(vertex));
            for (int arc = forward.start(vertex); arc < forward.end(vertex); arc++) {
                if (forward.label(arc) != NO_LABEL) {
                    most = Math.max(most, ++counts[forward.neighbour(arc)]);
                }
            }
            for (int arc = forward.start(vertex); arc < forward.end(vertex); arc++) {
                counts[forward.neighbour(arc)] = 0;
            }
        }
        return most;
    }

    /** Sorts labels heaviest first, and by number among equals. */
    public void sortHeaviestFirst(int[] labels, int count) {
        IntArrays.unstableSort(
                labels, 0, count, (a, b) -> weights[a] == weights[b] ? a - b : Long.compare(weights[b], weights[a]));
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public int arcCount() {
        return tails.length;
    }

    @Override
    public int labelCount() {
        return weights.length;
    }

    @Override
    public int source() {
        return source;
    }

    @Override
    public int target() {
        return target;
    }

    @Override
    public int tail(int arc) {
        return tails[arc];
    }

    @Override
    public int head(int arc) {
        return forward.neighbour(arc);
    }

    @Override
    public int label(int arc) {
        return forward.label(arc);
    }

    @Override
    public long weight(int label) {
        return weights[label];
    }

    @Override
    public int outDegree(int vertex) {
        return forward.degree(vertex);
    }

    @Override
    public int outArc(int vertex, int index) {
        return forward.start(vertex) + index;
    }

    @Override
    public int inDegree(int vertex) {
        return backward.degree(vertex);
    }

    @Override
    public int inArc(int vertex, int index) {
        return backward.arc(backward.start(vertex) + index);
    }

    /** Also accepts {@link #NO_LABEL}. */
    @Override
    public int labelArcCount(int label) {
        return firstOfLabel[label + 2] - firstOfLabel[label + 1];
    }

    /** Also accepts {@link #NO_LABEL}. */
    @Override
    public int labelArc(int label, int index) {
        return arcsByLabel[firstOfLabel[label + 1] + index];
    }

    @Override
    public String toString() {
        return vertexCount + " vertices, " + arcCount() + " arcs, " + labelCount() + " labels";
    }
}
