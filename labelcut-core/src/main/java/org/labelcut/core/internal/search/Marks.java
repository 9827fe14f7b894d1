package org.labelcut.core.internal.search;

import java.util.Arrays;

/** A set of small integers that empties in constant time. */
public final class Marks {
    private final int[] stamps;
    private int current = 1;

    public Marks(int capacity) {
        stamps = new int[capacity];
    }

    public void clear() {
        if (++current == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            current = 1;
        }
    }

    public boolean contains(int element) {
        return stamps[element] == current;
    }

    /** Returns whether the element is new. */
    public boolean add(int element) {
        if (stamps[element] == current) {
            return false;
        }
        stamps[element] = current;
        return true;
    }

    public void remove(int element) {
        stamps[element] = 0;
    }
}
