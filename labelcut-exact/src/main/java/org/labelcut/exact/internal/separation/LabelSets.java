package org.labelcut.exact.internal.separation;

import it.unimi.dsi.fastutil.longs.LongArrays;

/** Immutable bit sets of one fixed size in a shared array, each named by its offset. For one thread. */
final class LabelSets {
    static final int EMPTY = 0;
    /** The bit, never set, of the labels that a search does not remember. */
    static final int UNTRACKED = 0;

    private static final int MAX_WORDS = 16;

    private final int words;
    private long[] store;
    private int used;

    LabelSets(int labelCount) {
        words = Math.min(MAX_WORDS, labelCount / 64 + 1);
        store = new long[words];
    }

    /** The number of bits in a set, which may be fewer than there are labels. */
    int bitCount() {
        return 64 * words;
    }

    /** Forgets every set but the empty one. */
    void clear() {
        used = words;
    }

    boolean holds(int set, int bit) {
        return (store[set + (bit >> 6)] & (1L << bit)) != 0;
    }

    int with(int set, int bit) {
        if (bit == UNTRACKED || holds(set, bit)) {
            return set;
        }
        int copy = copy(set);
        addToCopy(copy, bit);
        return copy;
    }

    /** A new set, which may be added to until it is used. */
    int copy(int set) {
        store = LongArrays.grow(store, used + words);
        int copy = used;
        used += words;
        for (int word = 0; word < words; word++) {
            store[copy + word] = store[set + word];
        }
        return copy;
    }

    void addToCopy(int copy, int bit) {
        store[copy + (bit >> 6)] |= bit == UNTRACKED ? 0 : 1L << bit;
    }

    int union(int first, int second) {
        store = LongArrays.grow(store, used + words);
        int union = used;
        used += words;
        for (int word = 0; word < words; word++) {
            store[union + word] = store[first + word] | store[second + word];
        }
        return union;
    }

    /** Whether the first set is a subset of the second with one more bit. */
    boolean isWithin(int subset, int set, int extraBit) {
        for (int word = 0; word < words; word++) {
            long extra = word == extraBit >> 6 ? 1L << extraBit : 0;
            if ((store[subset + word] & ~(store[set + word] | extra)) != 0) {
                return false;
            }
        }
        return true;
    }

    double sharedLength(int first, int second, LabelLengths lengths) {
        double shared = 0;
        for (int word = 0; word < words; word++) {
            for (long both = store[first + word] & store[second + word]; both != 0; both &= both - 1) {
                shared += lengths.ofBit(64 * word + Long.numberOfTrailingZeros(both));
            }
        }
        return shared;
    }
}
