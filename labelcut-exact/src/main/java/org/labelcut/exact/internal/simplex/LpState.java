package org.labelcut.exact.internal.simplex;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.log.RowOrigin;

/**
 * Values for the labels, and duals for the rows that hold them back: what an LP shows to those who look for more rows, or turn it into
 * a bound or a cut.
 */
public interface LpState {
    /** A value this close to 0 or 1 counts as whole. */
    double INTEGRAL = 1e-5;

    int labelCount();

    double value(int label);

    /** Whether the label is undecided. */
    boolean isFree(int label);

    boolean isCut(int label);

    /** The weight that a cost of 1 stands for. */
    double costUnit();

    /** The part of a label's cost that the duals leave unused. */
    double reducedCost(int label);

    /** The mean cost of the labels that the rows hold above 0. */
    double meanCostInUse();

    /** The number of rows that may have a dual. */
    int tightRowCount();

    /** The labels of such a row. The array must not be changed. */
    int[] tightRow(int position);

    /** What the values of a tight row sum to: 1 for a path. */
    int demand(int position);

    /** How a tight row was made from others, if it was and a proof needs to know. */
    @Nullable
    RowOrigin origin(int position);

    /** The dual value of a tight row, in units of {@link #costUnit()}. */
    double dual(int position);

    /** Every cut must hold the demanded number of the labels, where one that is listed twice counts twice. */
    void addRow(int[] labels, int demand, @Nullable RowOrigin origin);

    /** The paths that hold the values back, which are those that a light cut finds hardest to meet. */
    default Stream<int[]> tightPaths() {
        return IntStream.range(0, tightRowCount())
                .filter(position -> demand(position) == 1 && origin(position) == null)
                .mapToObj(this::tightRow);
    }

    default void addRow(int[] labels) {
        addRow(labels, 1, null);
    }
}
