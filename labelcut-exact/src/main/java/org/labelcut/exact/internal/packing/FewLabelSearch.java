package org.labelcut.exact.internal.packing;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.exact.internal.lp.LabelSets;

/**
 * Looks for a path that a packing has room for, with few distinct free labels: breadth-first search in which kept labels
 * and labels already on the path cost nothing. It finds a path whenever there is one. For one thread.
 */
final class FewLabelSearch {
    private static final int UNREACHED = Integer.MAX_VALUE;
    private static final int BLOCKED = -1;

    private final CompactNetwork network;
    private final Adjacency arcs;
    private final LabelSets sets;
    /** Indexed by label plus one: {@link #BLOCKED}, {@code UNTRACKED} for a kept label, or a free label's bit. */
    private final int[] bits;

    private final int[] distances;
    private final int[] parents;
    private final int[] lastLabels;

    private final int[] labelSets;
    private final Marks labelsSeen;
    private final IntArrayList labels = new IntArrayList();
    private final IntArrayList freeLabels = new IntArrayList();
    private int[] thisLevel;
    private int[] nextLevel;
    private int thisLevelSize;
    private int nextLevelSize;
    long work;

    FewLabelSearch(CompactNetwork network) {
        this.network = network;
        arcs = network.forward();
        sets = new LabelSets(network.labelCount());
        bits = new int[network.labelCount() + 1];
        distances = new int[network.vertexCount()];
        parents = new int[distances.length];
        lastLabels = new int[distances.length];
        labelSets = new int[distances.length];
        thisLevel = new int[distances.length];
        nextLevel = new int[distances.length];
        labelsSeen = new Marks(network.labelCount());
    }

    /** Returns whether there is a path with no label that is cut or used up. */
    boolean find(Packing packing) {
        start(packing);
        int target = network.target();
        for (int level = 0; thisLevelSize > 0 && distances[target] > level; level++) {
            for (int i = 0; i < thisLevelSize && distances[target] > level; i++) {
                if (distances[thisLevel[i]] == level) {
                    extend(thisLevel[i], level, packing);
                }
            }
            int[] spare = thisLevel;
            thisLevel = nextLevel;
            nextLevel = spare;
            thisLevelSize = nextLevelSize;
            nextLevelSize = 0;
        }
        if (distances[target] == UNREACHED) {
            return false;
        }
        collectLabels(target);
        return true;
    }

    /** Every label of the last path found, kept ones too. The list is reused. */
    IntArrayList allLabels() {
        return labels;
    }

    /** The distinct free labels of the last path found. The list is reused. */
    IntArrayList freeLabels() {
        return freeLabels;
    }

    private void start(Packing packing) {
        int bit = LabelSets.UNTRACKED;
        for (int label = 0; label < network.labelCount(); label++) {
            // Where labels outnumber bits some share one, which only misjudges a path's length.
            bit = bit + 1 == sets.bitCount() ? 1 : bit + 1;
            bits[label + 1] =
                    packing.state(label) == Packing.KEPT ? LabelSets.UNTRACKED : packing.blocks(label) ? BLOCKED : bit;
        }
        work += network.labelCount() + distances.length / 16;
        sets.clear();
        Arrays.fill(distances, UNREACHED);
        int source = network.source();
        distances[source] = 0;
        parents[source] = source;
        lastLabels[source] = NO_LABEL;
        labelSets[source] = LabelSets.EMPTY;
        thisLevel[0] = source;
        thisLevelSize = 1;
        nextLevelSize = 0;
    }

    private void extend(int vertex, int level, Packing packing) {
        int set = sets.with(labelSets[parents[vertex]], bits[lastLabels[vertex] + 1]);
        labelSets[vertex] = set;
        work += 8 + 2L * arcs.degree(vertex);
        for (int position = arcs.start(vertex), end = arcs.end(vertex); position < end; position++) {
            int neighbour = arcs.neighbour(position);
            int label = arcs.label(position);
            int bit = bits[label + 1];
            int known = distances[neighbour];
            if (known <= level || bit == BLOCKED) {
                continue;
            }
            if (bit == LabelSets.UNTRACKED || sets.holds(set, bit)) {
                thisLevel[thisLevelSize++] = neighbour;
                reach(neighbour, level, vertex, label);
            } else if (known == UNREACHED) {
                nextLevel[nextLevelSize++] = neighbour;
                reach(neighbour, level + 1, vertex, label);
            } else if (packing.leftover(label) > packing.leftover(lastLabels[neighbour])) {
                reach(neighbour, level + 1, vertex, label);
            }
        }
    }

    private void reach(int vertex, int distance, int parent, int label) {
        distances[vertex] = distance;
        parents[vertex] = parent;
        lastLabels[vertex] = label;
    }

    private void collectLabels(int target) {
        labels.clear();
        freeLabels.clear();
        labelsSeen.clear();
        for (int vertex = target; vertex != network.source(); vertex = parents[vertex]) {
            int label = lastLabels[vertex];
            if (label != NO_LABEL && labelsSeen.add(label)) {
                labels.add(label);
                if (bits[label + 1] != LabelSets.UNTRACKED) {
                    freeLabels.add(label);
                }
            }
        }
    }
}
