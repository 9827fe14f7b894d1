package org.labelcut.api;

import java.util.Arrays;

/** A growing list of ints. This module has no dependency to take one from. */
final class IntBuffer {
    private int[] values = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return values[index];
    }

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    boolean containsFrom(int start, int value) {
        for (int index = start; index < size; index++) {
            if (values[index] == value) {
                return true;
            }
        }
        return false;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
