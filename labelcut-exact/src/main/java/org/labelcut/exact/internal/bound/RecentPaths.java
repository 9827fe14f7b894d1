package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.log.Notes;

/**
 * The paths found most recently, as bit sets of their labels. Neighbouring subproblems pack much the same paths, and
 * trying these costs far less than searching for them. For one thread.
 */
final class RecentPaths {
    /** Few enough to be read in the time of one search on a small graph. */
    private static final int TOTAL_WORDS = 4096;

    private static final int MAX_LENGTH = 127;
    private static final int END = -1;

    private final int labelCount;
    private final int words;
    private final int capacity;
    private final long[] sets;
    private final long[] free;
    private final long[] blocked;
    /** The paths that fit a packing, in linked lists by their number of free labels. */
    private final int[] firstOfLength = new int[MAX_LENGTH + 1];

    private final int[] nextOfLength;
    private final boolean[] usedLately;
    private final IntArrayList labels = new IntArrayList();
    private int size;
    private int hand;
    long work;

    RecentPaths(int labelCount) {
        this.labelCount = labelCount;
        words = labelCount / 64 + 1;
        capacity = Math.max(1, TOTAL_WORDS / words);
        sets = new long[capacity * words];
        free = new long[words];
        blocked = new long[words];
        nextOfLength = new int[capacity];
        usedLately = new boolean[capacity];
    }

    /**
     * Remembers all the labels of a path. It replaces a path that has not been used lately, by the clock algorithm of
     * caches.
     */
    void add(IntArrayList pathLabels) {
        while (usedLately[hand]) {
            usedLately[hand] = false;
            hand = (hand + 1) % capacity;
        }
        Arrays.fill(sets, hand * words, (hand + 1) * words, 0);
        for (int i = 0; i < pathLabels.size(); i++) {
            sets[hand * words + (pathLabels.getInt(i) >> 6)] |= 1L << pathLabels.getInt(i);
        }
        size = Math.max(size, hand + 1);
        hand = (hand + 1) % capacity;
    }

    /** Packs every path that fits, those with the fewest free labels first. The notes, if any, get them too. */
    void packInto(Packing packing, @Nullable Notes notes) {
        Arrays.fill(free, 0);
        Arrays.fill(blocked, 0);
        for (int label = 0; label < labelCount; label++) {
            free[label >> 6] |= (packing.state(label) == Packing.FREE ? 1L : 0) << label;
            blocked[label >> 6] |= (packing.blocks(label) ? 1L : 0) << label;
        }
        Arrays.fill(firstOfLength, END);
        for (int path = 0; path < size; path++) {
            int length = Math.min(MAX_LENGTH, freeLength(path));
            nextOfLength[path] = firstOfLength[length];
            firstOfLength[length] = path;
        }
        for (int length = 1; length <= MAX_LENGTH; length++) {
            for (int path = firstOfLength[length]; path != END; path = nextOfLength[path]) {
                if (freeLength(path) > 0) {
                    pack(packing, path, notes);
                }
            }
        }
        work += labelCount + 2L * size * words;
    }

    /** Zero if the path is blocked. */
    private int freeLength(int path) {
        long conflicts = 0;
        int length = 0;
        for (int word = 0; word < words; word++) {
            conflicts |= sets[path * words + word] & blocked[word];
            length += Long.bitCount(sets[path * words + word] & free[word]);
        }
        return conflicts == 0 ? length : 0;
    }

    private void listLabels(int path, boolean onlyFree) {
        labels.clear();
        for (int word = 0; word < words; word++) {
            for (long bits = sets[path * words + word] & (onlyFree ? free[word] : -1); bits != 0; bits &= bits - 1) {
                labels.add(64 * word + Long.numberOfTrailingZeros(bits));
            }
        }
    }

    private void pack(Packing packing, int path, @Nullable Notes notes) {
        listLabels(path, true);
        long amount = packing.add(labels);
        usedLately[path] = true;
        for (int i = 0; i < labels.size(); i++) {
            int label = labels.getInt(i);
            blocked[label >> 6] |= (packing.leftover(label) == 0 ? 1L : 0) << label;
        }
        work += 8L * labels.size();
        if (notes != null) {
            listLabels(path, false);
            notes.pack(labels.elements(), labels.size(), amount);
        }
    }
}
