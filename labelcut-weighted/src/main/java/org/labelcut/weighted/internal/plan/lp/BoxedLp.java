package org.labelcut.weighted.internal.plan.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;
import org.labelcut.weighted.internal.plan.model.Effort;

/**
 * Maximises a sum of gains times values, subject to rows, where each column's value is fixed or lies between 0 and 1. For one
 * thread.
 *
 * <p>A basis pairs k <i>tight</i> rows with k <i>basic</i> columns, whose values those rows determine. Any other column is at the
 * end of its range that its reduced gain favours. So a basis stays dual feasible whatever happens to ranges and limits, and
 * whichever rows are added, and {@link DualSimplex} always goes on from the last one. All results are approximate.
 */
public final class BoxedLp {
    /** The inverse is dense, so its size is capped: 8 MB, and about half a millisecond a pivot. */
    static final int MAX_BASIS = 1000;

    static final int NONE = -1;
    /** A tight row that is off by more shows that rounding has spoilt the inverse. */
    private static final double MOST_DRIFT = 1e-6;

    /** A column with a smaller reduced gain stays at the end where it is, so that rounding cannot move it back and forth. */
    private static final double NO_GAIN = 1e-10;

    /** How a solve ended. */
    public enum Outcome {
        /** No row is violated. */
        OPTIMAL,
        /** The objective is below the cutoff, or the rows cannot be met. */
        CUTOFF,
        /** The work ran out; another solve goes on. */
        UNFINISHED,
        /** The basis cannot grow, or there is no room for more rows. */
        FULL
    }

    private final double[] gains;
    private final Effort effort;
    private final DualSimplex simplex;

    final double[] lowers;
    final double[] uppers;
    final double[] values;
    final double[] reducedGains;
    /** Of each column in the basis, or {@code NONE}. */
    final int[] positions;

    final Inverse inverse = new Inverse();
    final int[] basics;
    /** As {@link Row#norm}, for the basic columns. */
    final double[] norms;

    final List<Row> tight = new ArrayList<>();
    final List<Row> loose = new ArrayList<>();
    double objective;

    private final double[] residuals;
    private final double[] corrections;

    /** Starts with no rows, and with every column free. The array must not be changed afterwards. */
    public BoxedLp(double[] gains, Effort effort) {
        this.gains = gains;
        this.effort = effort;
        lowers = new double[gains.length];
        uppers = new double[gains.length];
        Arrays.fill(uppers, 1);
        values = new double[gains.length];
        reducedGains = new double[gains.length];
        positions = new int[gains.length];
        basics = new int[Math.min(gains.length, MAX_BASIS) + 1];
        norms = new double[basics.length];
        residuals = new double[basics.length];
        corrections = new double[basics.length];
        simplex = new DualSimplex(this, effort);
        clearBasis();
    }

    /** Each end is 0 or 1. */
    public void setRange(int column, int lower, int upper) {
        lowers[column] = lower;
        uppers[column] = upper;
    }

    public void add(Row row) {
        loose.add(row);
    }

    /** The number of coefficients in all rows. */
    public long entryCount() {
        return Stream.concat(tight.stream(), loose.stream())
                .mapToLong(row -> row.columns.length)
                .sum();
    }

    /** Drops the rows, other than the one to keep, that have had slack at two calls since they were last tight. */
    public void dropIdleRows(Row kept) {
        loose.removeIf(row -> row.slack > DualSimplex.FEASIBLE && ++row.age > 1 && row != kept);
    }

    /** Pivots until the program is solved, its objective is below the cutoff, or the effort has reached {@code end}. */
    public Outcome solve(double cutoff, long end) {
        if (!computeValues()) {
            clearBasis();
            computeValues();
        }
        return simplex.run(cutoff, end);
    }

    /** No solution is above this, apart from rounding. */
    public double objective() {
        return objective;
    }

    public double value(int column) {
        return values[column];
    }

    /** Gives the rows' multipliers that show the last solve's objective, or that it is below the cutoff. */
    public void forEachMultiplier(ObjDoubleConsumer<Row> action) {
        refineDuals();
        simplex.forEachMultiplier(action);
    }

    /** Removes what rounding has added over many pivots: the reduced gain of a basic column must be zero. */
    private void refineDuals() {
        int size = tight.size();
        computeReducedGains();
        Arrays.fill(corrections, 0, size, 0);
        for (int position = 0; position < size; position++) {
            Inverse.addMultiple(corrections, reducedGains[basics[position]], inverse.line(position), size);
        }
        for (int i = 0; i < size; i++) {
            tight.get(i).dual += corrections[i];
        }
        computeReducedGains();
        effort.add(gains.length + size * (10 + size / 16));
    }

    private void computeReducedGains() {
        System.arraycopy(gains, 0, reducedGains, 0, gains.length);
        for (Row row : tight) {
            for (int i = 0; i < row.columns.length; i++) {
                reducedGains[row.columns[i]] -= row.dual * row.coefficients[i];
            }
        }
    }

    public Basis save() {
        Basis basis = new Basis(this);
        effort.add(basis.size() / 4);
        return basis;
    }

    /** Returns to the rows and the basis of an earlier {@link #save}. Ranges and limits stay as they are. */
    public void resume(Basis basis) {
        basis.writeTo(this);
        effort.add(basis.size() / 4);
    }

    private void clearBasis() {
        loose.addAll(tight);
        loose.forEach(row -> row.norm = 1);
        tight.clear();
        inverse.clear();
        Arrays.fill(positions, NONE);
        computeReducedGains();
    }

    /** Returns false if the inverse is too inexact. */
    private boolean computeValues() {
        for (int column = 0; column < values.length; column++) {
            if (positions[column] == NONE) {
                double gain = reducedGains[column];
                boolean isHigh = Math.abs(gain) <= NO_GAIN ? values[column] > 0.5 : gain > 0;
                values[column] = isHigh ? uppers[column] : lowers[column];
            }
        }
        int size = tight.size();
        if (measureResiduals() > DualSimplex.FEASIBLE / 100) {
            inverse.multiply(residuals, corrections);
            for (int position = 0; position < size; position++) {
                values[basics[position]] += corrections[position];
            }
            effort.add(size * size / 4);
        }
        for (Row row : loose) {
            row.slack = row.limit - row.times(values);
        }
        objective = 0;
        for (int column = 0; column < values.length; column++) {
            objective += gains[column] * values[column];
        }
        effort.add(values.length + 4 * (size + loose.size()));
        return measureResiduals() <= MOST_DRIFT;
    }

    private double measureResiduals() {
        double most = 0;
        for (int i = 0; i < tight.size(); i++) {
            residuals[i] = tight.get(i).limit - tight.get(i).times(values);
            most = Math.max(most, Math.abs(residuals[i]));
        }
        return most;
    }
}
