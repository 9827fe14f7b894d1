package org.labelcut.exact.internal.simplex;

import java.util.Arrays;

/** The rows of a {@link CoveringLp} that the basis does not hold at exactly 1, in no order. */
final class NonbindingRows {
    /** The steepest-edge weight of a row that has not been priced yet. */
    static final double UNKNOWN_NORM = -1;

    int count;
    Row[] rows = new Row[16];
    double[] slacks = new double[16];
    double[] norms = new double[16];
    int[] ages = new int[16];

    void add(Row row, double slack, double norm) {
        reserve(count + 1);
        rows[count] = row;
        slacks[count] = slack;
        norms[count] = norm;
        ages[count++] = 0;
    }

    void remove(int index) {
        count--;
        rows[index] = rows[count];
        slacks[index] = slacks[count];
        norms[index] = norms[count];
        ages[index] = ages[count];
    }

    void copyFrom(NonbindingRows other) {
        count = other.count;
        reserve(count);
        System.arraycopy(other.rows, 0, rows, 0, count);
        System.arraycopy(other.slacks, 0, slacks, 0, count);
        System.arraycopy(other.norms, 0, norms, 0, count);
        System.arraycopy(other.ages, 0, ages, 0, count);
    }

    private void reserve(int capacity) {
        if (capacity > rows.length) {
            rows = Arrays.copyOf(rows, 2 * capacity);
            slacks = Arrays.copyOf(slacks, rows.length);
            norms = Arrays.copyOf(norms, rows.length);
            ages = Arrays.copyOf(ages, rows.length);
        }
    }
}
