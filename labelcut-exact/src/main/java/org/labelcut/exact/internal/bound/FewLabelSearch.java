package org.labelcut.exact.internal.bound;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.search.Marks;

/**
 * Looks for a path that a packing has room for, with few distinct free labels: breadth-first search in which kept labels
 * and labels already on the path cost nothing. It finds a path whenever there is one. For one thread.
 *
 * <p>A path's labels are remembered in 128 bits. Where more labels than that have room, some share a bit, which only
 * misjudges a path's length. With AND vertices it finds a derivation, and judges it by its longest path.
 */
final class FewLabelSearch {
    private static final int UNREACHED = Integer.MAX_VALUE;

    private final CompactNetwork network;
    private final Pacer pacer;
    private final Adjacency arcs;
    /** These three are indexed by label plus one. A kept label has no bit. */
    private final long[] lowBits;

    private final long[] highBits;
    /** The amount that can still be packed through a label: 0 if it is cut or used up, and unlimited if it is kept. */
    private final long[] rooms;

    private final int[] distances;
    private final int[] parents;
    private final int[] lastLabels;
    private final long[] lowSets;
    private final long[] highSets;
    private final Marks labelsSeen;
    private final Marks verticesSeen;
    private final IntArrayList premises = new IntArrayList();
    private final IntArrayList allLabels = new IntArrayList();
    private final IntArrayList freeLabels = new IntArrayList();
    private int[] thisLevel;
    private int[] nextLevel;
    long work;

    FewLabelSearch(CompactNetwork network, Pacer pacer) {
        this.network = network;
        this.pacer = pacer;
        arcs = network.forward();
        lowBits = new long[network.labelCount() + 1];
        highBits = new long[lowBits.length];
        rooms = new long[lowBits.length];
        rooms[0] = Long.MAX_VALUE;
        distances = new int[network.vertexCount()];
        parents = new int[distances.length];
        lastLabels = new int[distances.length];
        lowSets = new long[distances.length];
        highSets = new long[distances.length];
        thisLevel = new int[distances.length];
        nextLevel = new int[distances.length];
        labelsSeen = new Marks(network.labelCount());
        verticesSeen = new Marks(network.vertexCount());
    }

    /** Returns whether there is a path with no label that is cut or used up. */
    boolean find(Packing packing) {
        start(packing);
        int levelSize = 1;
        for (int level = 0; levelSize > 0 && distances[network.target()] > level; level++) {
            levelSize = searchLevel(level, levelSize);
            int[] spare = thisLevel;
            thisLevel = nextLevel;
            nextLevel = spare;
        }
        if (distances[network.target()] == UNREACHED) {
            return false;
        }
        collectLabels(packing);
        return true;
    }

    /** Every distinct label of the last path found, kept ones too. The list is reused. */
    IntArrayList allLabels() {
        return allLabels;
    }

    /** The distinct free labels of the last path found. The list is reused. */
    IntArrayList freeLabels() {
        return freeLabels;
    }

    private void start(Packing packing) {
        int bit = 0;
        for (int label = 0; label < network.labelCount(); label++) {
            boolean kept = packing.state(label) == Packing.KEPT;
            rooms[label + 1] = kept ? Long.MAX_VALUE : packing.blocks(label) ? 0 : packing.leftover(label);
            lowBits[label + 1] = kept || (bit & 64) != 0 ? 0 : 1L << bit;
            highBits[label + 1] = kept || (bit & 64) == 0 ? 0 : 1L << bit;
            bit += kept || packing.blocks(label) ? 0 : 1;
        }
        work += network.labelCount() + distances.length / 16;
        Arrays.fill(distances, UNREACHED);
        thisLevel[0] = network.source();
        reach(network.source(), 0, network.source(), NO_LABEL);
    }

    /** Returns the size of the next level. */
    private int searchLevel(int level, int firstSize) {
        int size = firstSize;
        int nextSize = 0;
        int arcsRead = 0;
        for (int i = 0; i < size && distances[network.target()] > level; i++) {
            int vertex = thisLevel[i];
            pacer.advance(1 + arcs.degree(vertex));
            long low = lowSets[parents[vertex]] | lowBits[lastLabels[vertex] + 1];
            long high = highSets[parents[vertex]] | highBits[lastLabels[vertex] + 1];
            lowSets[vertex] = low;
            highSets[vertex] = high;
            // A vertex queued for this level may have been reached for free in the last one.
            int end = distances[vertex] == level ? arcs.end(vertex) : 0;
            for (int position = arcs.start(vertex); position < end; position++) {
                int neighbour = arcs.neighbour(position);
                int label = arcs.label(position);
                int known = distances[neighbour];
                arcsRead++;
                if (known <= level
                        || rooms[label + 1] == 0
                        || (network.isAnd(neighbour) && distances[network.otherPremise(neighbour, vertex)] > level)) {
                    continue;
                }
                if (((lowBits[label + 1] & ~low) | (highBits[label + 1] & ~high)) == 0) {
                    thisLevel[size++] = neighbour;
                    reach(neighbour, level, vertex, label);
                } else if (known == UNREACHED) {
                    nextLevel[nextSize++] = neighbour;
                    reach(neighbour, level + 1, vertex, label);
                } else if (rooms[label + 1] > rooms[lastLabels[neighbour] + 1]) {
                    reach(neighbour, level + 1, vertex, label);
                }
            }
        }
        work += 4L * size + 2L * arcsRead;
        return nextSize;
    }

    private void reach(int vertex, int distance, int parent, int label) {
        distances[vertex] = distance;
        parents[vertex] = parent;
        lastLabels[vertex] = label;
    }

    private void collectLabels(Packing packing) {
        allLabels.clear();
        freeLabels.clear();
        labelsSeen.clear();
        verticesSeen.clear();
        verticesSeen.add(network.source());
        for (premises.add(network.target()); !premises.isEmpty(); ) {
            collectLabelsTo(premises.popInt(), packing);
        }
    }

    private void collectLabelsTo(int end, Packing packing) {
        for (int vertex = end; verticesSeen.add(vertex); vertex = parents[vertex]) {
            if (network.isAnd(vertex)) {
                premises.add(network.otherPremise(vertex, parents[vertex]));
            }
            int label = lastLabels[vertex];
            if (label != NO_LABEL && labelsSeen.add(label)) {
                allLabels.add(label);
                if (packing.state(label) == Packing.FREE) {
                    freeLabels.add(label);
                }
            }
        }
    }
}
