package org.labelcut.weighted.internal.plan.model;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.labelcut.api.Problem;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.ArcList;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * Exposure with AND vertices, as a network in which an arc leads to what its tail depends on. Each vertex of the problem's network
 * appears twice. One copy holds when the vertex is <i>reached</i>: its arcs are reversed, and end at the source, which always holds.
 * The other holds when the vertex is <i>live</i>: it is reached, and is the target or has an arc to a live vertex. A source is exposed
 * when it is live.
 *
 * <p>Live copies keep the graph's vertex numbers, and labels have the graph's numbers. Immutable.
 */
final class LivePaths {
    private final CompactNetwork problemArcs;
    private final int[] graphLabels;
    private final int size;
    private final BitSet needsBoth = new BitSet();
    private final CompactNetwork network;

    LivePaths(Problem problem, IntPredicate isAffordable, Pacer pacer) {
        graphLabels = IntStream.range(0, problem.graph().labelCount())
                .filter(isAffordable)
                .toArray();
        problemArcs = EncodedProblem.of(problem, graphLabels, pacer).network();
        size = problemArcs.vertexCount();
        BitSet sources = new BitSet();
        Arrays.stream(problem.sources()).forEach(sources::set);
        ArcList arcs = new ArcList(2 * problemArcs.arcCount() + 2 * size);
        for (int vertex = 0; vertex < size; vertex++) {
            pacer.advance(1 + problemArcs.outDegree(vertex));
            needsBoth.set(reached(vertex), problemArcs.isAnd(vertex));
            addLiveCopy(vertex, sources.get(vertex), arcs);
        }
        for (int arc = 0; arc < problemArcs.arcCount(); arc++) {
            arcs.add(reached(problemArcs.head(arc)), reached(problemArcs.tail(arc)), graphLabel(arc));
        }
        int always = reached(problemArcs.source());
        network = arcs.toNetwork(
                3 * size, always, always, new long[problem.graph().labelCount()], pacer);
    }

    private int reached(int vertex) {
        return size + vertex;
    }

    private int graphLabel(int arc) {
        return problemArcs.label(arc) == NO_LABEL ? NO_LABEL : graphLabels[problemArcs.label(arc)];
    }

    private void addLiveCopy(int vertex, boolean isSource, ArcList arcs) {
        if (vertex == problemArcs.target()) {
            arcs.add(vertex, reached(vertex), NO_LABEL);
            return;
        }
        int[] waysOn = IntStream.range(0, problemArcs.outDegree(vertex))
                .map(i -> problemArcs.outArc(vertex, i))
                .toArray();
        // A live vertex is reached, and so is a vertex without which it could not be.
        boolean isSurelyReached = isSource
                || Arrays.stream(waysOn)
                        .map(problemArcs::head)
                        .allMatch(head -> problemArcs.isAnd(head)
                                || (problemArcs.inDegree(head) == 1 && head != problemArcs.source()));
        int onward = isSurelyReached ? vertex : 2 * size + vertex;
        for (int arc : waysOn) {
            arcs.add(onward, problemArcs.head(arc), graphLabel(arc));
        }
        if (!isSurelyReached) {
            arcs.add(vertex, onward, NO_LABEL);
            arcs.add(vertex, reached(vertex), NO_LABEL);
            needsBoth.set(vertex);
        }
    }

    CompactNetwork network() {
        return network;
    }

    /** Whether a vertex holds only if the heads of both its arcs do. They are unlabelled. */
    boolean needsBoth(int vertex) {
        return needsBoth.get(vertex);
    }

    /** As {@link AlikeVertices#leaders}, but it only tells apart the vertices that always hold and those that never do. */
    int[] leaders(Pacer pacer) {
        BitSet ever = holding(true, pacer);
        BitSet always = holding(false, pacer);
        return IntStream.range(0, network.vertexCount())
                .map(vertex -> always.get(vertex) ? network.target() : ever.get(vertex) ? vertex : AlikeVertices.NONE)
                .toArray();
    }

    private BitSet holding(boolean labelsStand, Pacer pacer) {
        BitSet holds = new BitSet();
        holds.set(network.target());
        int[] arrived = new int[network.vertexCount()];
        for (IntArrayList stack = IntArrayList.of(network.target()); !stack.isEmpty(); ) {
            int vertex = stack.popInt();
            pacer.advance(1 + network.inDegree(vertex));
            for (int i = 0; i < network.inDegree(vertex); i++) {
                int arc = network.inArc(vertex, i);
                int tail = network.tail(arc);
                if ((labelsStand || network.label(arc) == NO_LABEL)
                        && !holds.get(tail)
                        && ++arrived[tail] == (needsBoth(tail) ? 2 : 1)) {
                    holds.set(tail);
                    stack.add(tail);
                }
            }
        }
        return holds;
    }
}
