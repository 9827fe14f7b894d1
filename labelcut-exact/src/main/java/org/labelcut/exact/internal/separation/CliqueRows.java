package org.labelcut.exact.internal.separation;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.labelcut.core.internal.log.RowOrigin;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.SharedRows;
import org.labelcut.core.internal.search.VertexHeap;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * Finds violated rows from <i>cliques</i>: sets of labels of which any two are a path by themselves. A cut holds all of a clique but one,
 * while the paths alone are content with half of each. For one thread.
 */
public final class CliqueRows {
    private static final int MAX_SIZE = 32;
    private static final double MIN_VIOLATION = 0.02;

    /** A label with more partners than this is tried only with its first ones. */
    private static final int MAX_PARTNERS = 256;

    private final IntArrayList[] partners;
    private final LongOpenHashSet pairs = new LongOpenHashSet();
    private final LongOpenHashSet seen = new LongOpenHashSet();
    private final IntArrayList candidates = new IntArrayList();
    private final IntArrayList clique = new IntArrayList();
    private final boolean isOn;
    private final boolean keepsOrigins;
    private long work;

    /** A clique's row is made by rounding. If the options or a proof rule that out, it finds none. */
    public CliqueRows(Arena arena, boolean keepsOrigins) {
        this(arena.network().labelCount(), RoundedRows.areAllowed(arena), keepsOrigins);
    }

    /** Only a proof needs to know how each new row was made. */
    CliqueRows(int labelCount, boolean isOn, boolean keepsOrigins) {
        this.isOn = isOn;
        this.keepsOrigins = keepsOrigins;
        partners = new IntArrayList[labelCount];
    }

    public long work() {
        return work;
    }

    /** Remembers the labels of a path, if they are a pair. */
    public void notice(int[] path) {
        if (isOn && path.length == 2 && pairs.add(key(path[0], path[1]))) {
            addPartner(path[0], path[1]);
            addPartner(path[1], path[0]);
            work += 32;
        }
    }

    private void addPartner(int label, int partner) {
        if (partners[label] == null) {
            partners[label] = new IntArrayList(4);
        }
        if (partners[label].size() < MAX_PARTNERS) {
            partners[label].add(partner);
        }
    }

    private static long key(int first, int second) {
        return (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
    }

    /** Adds violated rows, up to this many, and returns how many. */
    public int separate(LpState lp, int maxRows) {
        if (pairs.size() < 3) {
            return 0;
        }
        seen.clear();
        List<int[]> found = new ArrayList<>();
        VertexHeap deepestFirst = new VertexHeap();
        work += lp.labelCount();
        for (int label = 0; label < lp.labelCount(); label++) {
            if (partners[label] != null && lp.value(label) < 1 - LpState.INTEGRAL) {
                double violation = growFrom(label, lp) - 1;
                if (clique.size() > 2 && violation > MIN_VIOLATION && seen.add(SharedRows.fingerprint(clique))) {
                    deepestFirst.push(found.size(), -violation);
                    found.add(clique.toIntArray());
                }
            }
        }
        int added = 0;
        for (; added < maxRows && !deepestFirst.isEmpty(); added++) {
            int[] row = found.get(deepestFirst.pop());
            lp.addRow(row, row.length - 1, keepsOrigins ? originOf(row) : null);
        }
        return added;
    }

    /** Makes a clique that takes no more labels, those of least value first. Returns what their values lack of 1, in all. */
    private double growFrom(int first, LpState lp) {
        clique.clear();
        candidates.clear();
        candidates.addAll(partners[first]);
        double lack = 0;
        for (int next = first; next != NO_LABEL && clique.size() < MAX_SIZE; next = keepPartnersOf(next, lp)) {
            clique.add(next);
            lack += 1 - lp.value(next);
        }
        return lack;
    }

    /** Returns the candidate of least value that is left. */
    private int keepPartnersOf(int member, LpState lp) {
        int count = 0;
        int least = NO_LABEL;
        work += 4L * candidates.size();
        for (int i = 0; i < candidates.size(); i++) {
            int candidate = candidates.getInt(i);
            if (pairs.contains(key(member, candidate))) {
                candidates.set(count++, candidate);
                least = least == NO_LABEL || lp.value(candidate) < lp.value(least) ? candidate : least;
            }
        }
        candidates.size(count);
        return least;
    }

    /**
     * The row of the first k labels, taken k - 1 times, and the k pairs with the next label hold each of the k + 1 labels k times. Their
     * demands sum to k(k - 1) + 1, which over k rounds up to k.
     */
    private static RowOrigin originOf(int[] labels) {
        RowOrigin origin = RowOrigin.path(new int[] {labels[0], labels[1]});
        for (int k = 2; k < labels.length; k++) {
            List<RowOrigin> addends = new ArrayList<>(List.of(origin));
            for (int i = 0; i < k; i++) {
                addends.add(RowOrigin.path(new int[] {labels[i], labels[k]}));
            }
            int[] times = new int[k + 1];
            Arrays.fill(times, 1);
            times[0] = k - 1;
            origin = RowOrigin.rounded(addends, times, k, IntArrays.EMPTY_ARRAY);
        }
        return origin;
    }
}
