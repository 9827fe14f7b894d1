package org.labelcut.weighted.internal.plan.lp;

/** A constraint of one {@link BoxedLp}: the sum of its coefficients times the values of their columns is at most a limit. */
public final class Row {
    final int[] columns;
    final double[] coefficients;
    double limit;

    double slack;
    double dual;
    /** The squared length of the edge along which the slack would leave the basis, or zero if that is not known yet. */
    double norm;
    /** For how many calls of {@link BoxedLp#dropIdleRows} it has had slack. */
    int age;

    /** The columns are distinct. The arrays must not be changed afterwards. */
    public Row(int[] columns, double[] coefficients, double limit) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.limit = limit;
    }

    /** The array must not be changed. */
    public int[] columns() {
        return columns;
    }

    /** Takes effect at the next solve. */
    public void setLimit(double limit) {
        this.limit = limit;
    }

    double times(double[] values) {
        double sum = 0;
        for (int i = 0; i < columns.length; i++) {
            sum += coefficients[i] * values[columns[i]];
        }
        return sum;
    }
}
