package org.labelcut.api.internal.proof;

import java.util.Arrays;

/** A number for each index, all of which can be set to zero at once. */
final class Tally {
    private long[] values = {};
    /** A value counts only if its entry here is the stamp. */
    private long[] stamps = {};

    private long stamp = 1;

    void clear() {
        stamp++;
    }

    long get(int index) {
        return index < stamps.length && stamps[index] == stamp ? values[index] : 0;
    }

    /** Returns the new value. */
    long add(int index, long amount) {
        long sum = Math.addExact(get(index), amount);
        if (index >= stamps.length) {
            values = Arrays.copyOf(values, index + index / 2 + 1);
            stamps = Arrays.copyOf(stamps, values.length);
        }
        values[index] = sum;
        stamps[index] = stamp;
        return sum;
    }
}
