package org.labelcut.weighted.internal.localsearch;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.ArcList;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.ResidualView;

/**
 * The part of a network within a few arcs of a cut, with the rest merged into the terminals. Merging only adds paths, so
 * a cut of the band is a cut of the network. Where paths are long, moves in the band are many times cheaper. Labels keep
 * their numbers. For one thread.
 */
final class Band {
    private static final int OUTSIDE = -1;
    private static final int SOURCE = 0;
    private static final int TARGET = 1;

    private final CompactNetwork network;
    private final Pacer pacer;
    private final CutMinimizer sides;
    private final long[] weights;
    private final int[] numbers;
    private final IntArrayList members = new IntArrayList();
    private long arcsRead;

    Band(CompactNetwork network, Pacer pacer) {
        this.network = network;
        this.pacer = pacer;
        sides = new CutMinimizer(network, new ResidualView(network), pacer);
        weights = IntStream.range(0, network.labelCount())
                .mapToLong(network::weight)
                .toArray();
        numbers = new int[network.vertexCount()];
    }

    long work() {
        return sides.work() + arcsRead;
    }

    /** Centres the band on a cut, and returns the labels that the cut needs in the whole network. */
    int[] centreOn(int[] cut) {
        return sides.minimize(cut);
    }

    /** The band of this radius, unless it would hold over half of the arcs or the network has AND vertices. */
    Optional<CompactNetwork> withRadius(int radius) {
        if (network.hasAndVertices()) {
            return Optional.empty();
        }
        Arrays.fill(numbers, OUTSIDE);
        members.clear();
        long arcs = 0;
        for (int vertex = 0; vertex < numbers.length; vertex++) {
            pacer.advance(1 + network.outDegree(vertex));
            if (isOnBorder(vertex)) {
                arcs += admit(vertex);
            }
        }
        int next = 0;
        for (int step = 1; step < radius; step++) {
            for (int end = members.size(); next < end && 2 * arcs <= network.arcCount(); next++) {
                arcs += admitNeighbours(network.forward(), members.getInt(next))
                        + admitNeighbours(network.backward(), members.getInt(next));
            }
        }
        arcsRead += 4L * network.arcCount();
        return 2 * arcs <= network.arcCount() ? Optional.of(contract()) : Optional.empty();
    }

    /** A vertex between the sides, or one with an arc out of the source's side or into the target's. */
    private boolean isOnBorder(int vertex) {
        boolean nearSource = sides.isReachedFromSource(vertex);
        if (!nearSource && !sides.reachesTarget(vertex)) {
            return true;
        }
        Adjacency arcs = nearSource ? network.forward() : network.backward();
        for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
            if (nearSource
                    ? !sides.isReachedFromSource(arcs.neighbour(position))
                    : !sides.reachesTarget(arcs.neighbour(position))) {
                return true;
            }
        }
        return false;
    }

    private long admitNeighbours(Adjacency arcs, int vertex) {
        long added = 0;
        pacer.advance(arcs.degree(vertex));
        for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
            added += admit(arcs.neighbour(position));
        }
        return added;
    }

    /** Returns the number of arcs that the band gains. */
    private int admit(int vertex) {
        if (numbers[vertex] != OUTSIDE || vertex == network.source() || vertex == network.target()) {
            return 0;
        }
        numbers[vertex] = TARGET + 1 + members.size();
        members.add(vertex);
        return network.outDegree(vertex);
    }

    private CompactNetwork contract() {
        ArcList arcs = new ArcList(network.arcCount() / 2);
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int tail = numberOf(network.tail(arc));
            int head = numberOf(network.head(arc));
            pacer.advance(1);
            if (tail != TARGET && head != SOURCE) {
                arcs.add(tail, head, network.label(arc));
            }
        }
        return arcs.toNetwork(TARGET + 1 + members.size(), SOURCE, TARGET, weights, pacer);
    }

    private int numberOf(int vertex) {
        return numbers[vertex] != OUTSIDE ? numbers[vertex] : sides.isReachedFromSource(vertex) ? SOURCE : TARGET;
    }
}
