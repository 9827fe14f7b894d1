package org.labelcut.weighted.internal.plan.lp;

import java.util.Arrays;

/** The dense inverse of a basis, with a line for each basic column and, in each line, an entry for each tight row. */
final class Inverse {
    private static final double ZERO = 1e-12;

    private double[][] lines = new double[0][];
    private int size;

    void clear() {
        size = 0;
    }

    double[] line(int position) {
        return lines[position];
    }

    double[][] copyLines() {
        double[][] copy = new double[size][];
        Arrays.setAll(copy, position -> Arrays.copyOf(lines[position], size));
        return copy;
    }

    /** Returns to an earlier {@link #copyLines}. */
    void setLines(double[][] copy) {
        size = copy.length;
        for (int position = 0; position < size; position++) {
            System.arraycopy(copy[position], 0, lines[position], 0, size);
        }
    }

    /** Writes the product with a vector over the tight rows. */
    void multiply(double[] vector, double[] product) {
        int whole = size & ~3;
        for (int position = 0; position < size; position++) {
            double[] line = lines[position];
            // Four sums, so that the additions need not wait for each other.
            double first = 0;
            double second = 0;
            double third = 0;
            double fourth = 0;
            for (int i = 0; i < whole; i += 4) {
                first += line[i] * vector[i];
                second += line[i + 1] * vector[i + 1];
                third += line[i + 2] * vector[i + 2];
                fourth += line[i + 3] * vector[i + 3];
            }
            for (int i = whole; i < size; i++) {
                first += line[i] * vector[i];
            }
            product[position] = first + second + third + fourth;
        }
    }

    /**
     * Makes a pivot. A line or entry that is given as {@code size} is new. To take a column or a row out of the basis with none
     * in its place, call {@link #remove} afterwards.
     *
     * @param across the leaving variable's rates, by tight row
     * @param down the entering variable's rates, by basic column
     * @param line where the entering column goes, or -1 if none enters
     * @param entry where the newly tight row goes, or -1 if there is none
     * @return the number of entries that changed
     */
    int exchange(double[] across, double[] down, double pivot, int line, int entry) {
        reserve(size + 1);
        int changed = 0;
        for (int position = 0; position < size; position++) {
            double factor = down[position] / pivot;
            if (Math.abs(factor) > ZERO) {
                addMultiple(lines[position], -factor, across, size);
                changed += size;
            }
            if (entry >= 0) {
                lines[position][entry] = factor;
            }
        }
        if (line >= 0) {
            for (int i = 0; i < size; i++) {
                lines[line][i] = across[i] / pivot;
            }
        }
        if (line == size) {
            lines[size][size] = -1 / pivot;
            size++;
        }
        return changed;
    }

    /** The last line and the last entries take the places of those removed. */
    void remove(int line, int entry) {
        size--;
        double[] spare = lines[line];
        lines[line] = lines[size];
        lines[size] = spare;
        for (int position = 0; position < size; position++) {
            lines[position][entry] = lines[position][size];
        }
    }

    private void reserve(int wanted) {
        if (wanted > lines.length) {
            int capacity = wanted + wanted / 2;
            double[][] old = lines;
            lines = new double[capacity][];
            Arrays.setAll(lines, i -> i < old.length ? Arrays.copyOf(old[i], capacity) : new double[capacity]);
        }
    }

    static void addMultiple(double[] sum, double factor, double[] addend, int length) {
        for (int i = 0; i < length; i++) {
            sum[i] += factor * addend[i];
        }
    }
}
