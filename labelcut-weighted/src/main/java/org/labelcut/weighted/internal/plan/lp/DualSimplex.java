package org.labelcut.weighted.internal.plan.lp;

import static org.labelcut.weighted.internal.plan.lp.BoxedLp.NONE;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.weighted.internal.plan.lp.BoxedLp.Outcome;
import org.labelcut.weighted.internal.plan.model.Effort;

/**
 * The pivots of a {@link BoxedLp}, with steepest-edge pricing and Harris's ratio test. A pivot takes a <i>violated</i> row, or
 * end of a basic column's range, and raises its multiplier until a tight row's dual or a column's reduced gain reaches zero.
 * That row's slack or that column <i>enters</i> the basis. The objective only falls.
 */
final class DualSimplex {
    static final double FEASIBLE = 1e-6;
    private static final double DUAL_FEASIBLE = 1e-12;
    private static final double LEAST_PIVOT = 1e-7;
    private static final double ZERO = 1e-12;
    private static final double LEAST_NORM = 1e-4;

    private final BoxedLp lp;
    private final Effort effort;

    /** How fast each tight row's dual falls as the multiplier rises. */
    private final double[] rowRates;
    /** The same for the reduced gains of the columns in {@code touched}. */
    private final double[] columnRates;

    private final int[] touched;
    private final Marks isTouched;
    private int touchedCount;

    /** How fast each basic column falls as the entering variable rises: by position, and by column. */
    private final double[] falls;

    private final double[] fallsByColumn;
    /** The inverse times {@code rowRates}, which updates the norms: by position, and by column. */
    private final double[] overlaps;

    private final double[] overlapsByColumn;

    /** One of these two is {@code NONE}: an index of a loose row, or the position of a basic column. */
    private int violatedRow;

    private int violatedPosition;
    private double violation;
    /** 1 if the basic column is above its range, and -1 if it is below. */
    private int side;

    /** One of these two is {@code NONE}: a column, or an index of a tight row. */
    private int enteringColumn;

    private int enteringRow;
    /** If the last run found that nothing can enter: a multiplier that takes the objective below the cutoff. Otherwise zero. */
    private double lastStep;

    DualSimplex(BoxedLp lp, Effort effort) {
        this.lp = lp;
        this.effort = effort;
        rowRates = new double[lp.basics.length];
        falls = new double[rowRates.length];
        overlaps = new double[rowRates.length];
        columnRates = new double[lp.values.length];
        fallsByColumn = new double[columnRates.length];
        overlapsByColumn = new double[columnRates.length];
        touched = new int[columnRates.length];
        isTouched = new Marks(columnRates.length);
    }

    Outcome run(double cutoff, long end) {
        lastStep = 0;
        while (lp.objective >= cutoff) {
            if (!chooseViolated()) {
                return Outcome.OPTIMAL;
            }
            if (effort.spent() >= end) {
                return Outcome.UNFINISHED;
            }
            double norm = computeRates();
            if (!chooseEntering()) {
                lastStep = (2 * (lp.objective - cutoff) + 1) / violation;
                return Outcome.CUTOFF;
            }
            if (violatedRow != NONE && enteringColumn != NONE && lp.tight.size() == BoxedLp.MAX_BASIS) {
                return Outcome.FULL;
            }
            pivot(norm);
        }
        return Outcome.CUTOFF;
    }

    void forEachMultiplier(ObjDoubleConsumer<Row> action) {
        for (int i = 0; i < lp.tight.size(); i++) {
            action.accept(lp.tight.get(i), lp.tight.get(i).dual - lastStep * rowRates[i]);
        }
        if (lastStep > 0 && violatedRow != NONE) {
            action.accept(lp.loose.get(violatedRow), lastStep);
        }
    }

    private boolean chooseViolated() {
        double best = 0;
        for (int position = 0; position < lp.tight.size(); position++) {
            int column = lp.basics[position];
            double above = lp.values[column] - lp.uppers[column];
            double amount = Math.max(above, lp.lowers[column] - lp.values[column]);
            if (amount > FEASIBLE && amount * amount > best * lp.norms[position]) {
                best = amount * amount / lp.norms[position];
                violatedRow = NONE;
                violatedPosition = position;
                violation = amount;
                side = above > 0 ? 1 : -1;
            }
        }
        for (int i = 0; i < lp.loose.size(); i++) {
            Row row = lp.loose.get(i);
            if (row.slack < -FEASIBLE) {
                if (row.norm == 0) {
                    row.norm = computeRowRates(row);
                }
                if (row.slack * row.slack > best * row.norm) {
                    best = row.slack * row.slack / row.norm;
                    violatedRow = i;
                    violatedPosition = NONE;
                    violation = -row.slack;
                }
            }
        }
        return best > 0;
    }

    /** Returns the norm of what is violated. */
    private double computeRates() {
        isTouched.clear();
        touchedCount = 0;
        double norm;
        if (violatedRow == NONE) {
            Arrays.fill(rowRates, 0, lp.tight.size(), 0);
            Inverse.addMultiple(rowRates, side, lp.inverse.line(violatedPosition), lp.tight.size());
            norm = squaredRowRates();
        } else {
            norm = computeRowRates(lp.loose.get(violatedRow));
            addToColumnRates(lp.loose.get(violatedRow), 1);
        }
        for (int i = 0; i < lp.tight.size(); i++) {
            if (Math.abs(rowRates[i]) > ZERO) {
                addToColumnRates(lp.tight.get(i), -rowRates[i]);
            }
        }
        return norm;
    }

    /** Returns the row's norm. */
    private double computeRowRates(Row row) {
        int size = lp.tight.size();
        Arrays.fill(rowRates, 0, size, 0);
        for (int i = 0; i < row.columns.length; i++) {
            int position = lp.positions[row.columns[i]];
            if (position != NONE) {
                Inverse.addMultiple(rowRates, row.coefficients[i], lp.inverse.line(position), size);
            }
        }
        effort.add(size);
        return 1 + squaredRowRates();
    }

    private double squaredRowRates() {
        double sum = 0;
        for (int i = 0; i < lp.tight.size(); i++) {
            sum += rowRates[i] * rowRates[i];
        }
        return sum;
    }

    private void addToColumnRates(Row row, double factor) {
        for (int i = 0; i < row.columns.length; i++) {
            int column = row.columns[i];
            if (lp.positions[column] == NONE) {
                if (isTouched.add(column)) {
                    touched[touchedCount++] = column;
                    columnRates[column] = 0;
                }
                columnRates[column] += factor * row.coefficients[i];
            }
        }
    }

    /** Among the variables whose ratio is within the tolerance of the least, takes the one with the largest rate. */
    private boolean chooseEntering() {
        double mostStep = Double.POSITIVE_INFINITY;
        int count = touchedCount + lp.tight.size();
        for (int candidate = 0; candidate < count; candidate++) {
            double rate = rateOf(candidate);
            if (rate > LEAST_PIVOT && roomOf(candidate) + DUAL_FEASIBLE < mostStep * rate) {
                mostStep = (roomOf(candidate) + DUAL_FEASIBLE) / rate;
            }
        }
        double best = LEAST_PIVOT;
        for (int candidate = 0; candidate < count; candidate++) {
            double rate = rateOf(candidate);
            if (rate > best && roomOf(candidate) <= mostStep * rate) {
                best = rate;
                enteringColumn = candidate < touchedCount ? touched[candidate] : NONE;
                enteringRow = candidate < touchedCount ? NONE : candidate - touchedCount;
            }
        }
        return best > LEAST_PIVOT;
    }

    /** How fast a candidate's room shrinks. The candidates are the touched columns and then the tight rows. */
    private double rateOf(int candidate) {
        if (candidate >= touchedCount) {
            return rowRates[candidate - touchedCount];
        }
        int column = touched[candidate];
        return columnRates[column] * (2 * lp.values[column] - 1) * (lp.uppers[column] - lp.lowers[column]);
    }

    private double roomOf(int candidate) {
        double room = candidate >= touchedCount
                ? lp.tight.get(candidate - touchedCount).dual
                : lp.reducedGains[touched[candidate]] * (2 * lp.values[touched[candidate]] - 1);
        return room > 0 ? room : 0;
    }

    private void pivot(double norm) {
        int size = lp.tight.size();
        double pivot = enteringColumn == NONE ? rowRates[enteringRow] : -columnRates[enteringColumn];
        double gain = enteringColumn == NONE ? -lp.tight.get(enteringRow).dual : lp.reducedGains[enteringColumn];
        double step = Math.max(0, -gain / pivot);
        for (int i = 0; i < touchedCount; i++) {
            lp.reducedGains[touched[i]] -= step * columnRates[touched[i]];
        }
        for (int i = 0; i < size; i++) {
            lp.tight.get(i).dual -= step * rowRates[i];
        }
        lp.objective -= step * violation;
        computeFalls();
        lp.inverse.multiply(rowRates, overlaps);
        move(pivot, norm);
        int changed = exchange(pivot, step, Math.max(LEAST_NORM, norm / (pivot * pivot)));
        effort.add(50 + 2 * touchedCount + 12 * size + (size * size + changed) / 8 + 6 * lp.loose.size());
    }

    private void computeFalls() {
        Arrays.fill(falls, 0, lp.tight.size(), 0);
        if (enteringColumn == NONE) {
            addToFalls(enteringRow, 1);
            return;
        }
        for (int i = 0; i < lp.tight.size(); i++) {
            Row row = lp.tight.get(i);
            for (int j = 0; j < row.columns.length; j++) {
                if (row.columns[j] == enteringColumn) {
                    addToFalls(i, row.coefficients[j]);
                }
            }
        }
    }

    private void addToFalls(int tightRow, double factor) {
        for (int position = 0; position < lp.tight.size(); position++) {
            falls[position] += factor * lp.inverse.line(position)[tightRow];
        }
    }

    /** Raises the entering variable until the violation is gone, and updates the values, slacks and norms. */
    private void move(double pivot, double norm) {
        int size = lp.tight.size();
        double rise = violation / pivot;
        for (int position = 0; position < size; position++) {
            int column = lp.basics[position];
            lp.values[column] -= rise * falls[position];
            lp.norms[position] = updated(lp.norms[position], falls[position] / pivot, overlaps[position], norm);
            fallsByColumn[column] = falls[position];
            overlapsByColumn[column] = overlaps[position];
        }
        if (enteringColumn != NONE) {
            lp.values[enteringColumn] += rise;
            fallsByColumn[enteringColumn] = -1;
        }
        for (int i = 0; i < lp.loose.size(); i++) {
            Row row = lp.loose.get(i);
            double fall = row.times(fallsByColumn);
            if (Math.abs(fall) > ZERO) {
                row.slack += rise * fall;
                if (row.norm > 0) {
                    row.norm = Math.max(1, updated(row.norm, fall / pivot, row.times(overlapsByColumn), norm));
                }
            }
        }
        for (int position = 0; position < size; position++) {
            fallsByColumn[lp.basics[position]] = 0;
            overlapsByColumn[lp.basics[position]] = 0;
        }
        if (enteringColumn != NONE) {
            fallsByColumn[enteringColumn] = 0;
        }
    }

    /** The update of Forrest and Goldfarb. */
    private static double updated(double norm, double ratio, double overlap, double violatedNorm) {
        double updated = norm + ratio * (ratio * violatedNorm - 2 * overlap);
        return updated > LEAST_NORM ? updated : LEAST_NORM;
    }

    /** Returns the number of the inverse's entries that changed. */
    private int exchange(double pivot, double step, double enteringNorm) {
        int size = lp.tight.size();
        int position = enteringColumn == NONE ? NONE : violatedRow == NONE ? violatedPosition : size;
        int entry = violatedRow == NONE ? NONE : enteringRow == NONE ? size : enteringRow;
        int changed = lp.inverse.exchange(rowRates, falls, pivot, position, entry);
        if (enteringRow != NONE) {
            Row loosened = lp.tight.get(enteringRow);
            loosened.slack = violation / pivot;
            loosened.norm = Math.max(1, enteringNorm);
            loosened.age = 0;
            lp.loose.add(loosened);
        }
        if (violatedRow == NONE) {
            int column = lp.basics[violatedPosition];
            lp.positions[column] = NONE;
            lp.values[column] = side > 0 ? lp.uppers[column] : lp.lowers[column];
            lp.reducedGains[column] = side * step;
        } else {
            Row tightened = lp.loose.set(violatedRow, lp.loose.get(lp.loose.size() - 1));
            lp.loose.remove(lp.loose.size() - 1);
            tightened.dual = step;
            if (entry == size) {
                lp.tight.add(tightened);
            } else {
                lp.tight.set(entry, tightened);
            }
        }
        if (enteringColumn != NONE) {
            lp.reducedGains[enteringColumn] = 0;
            place(enteringColumn, position, enteringNorm);
        } else if (violatedRow == NONE) {
            shrink(size - 1);
        }
        return changed;
    }

    private void shrink(int last) {
        lp.inverse.remove(violatedPosition, enteringRow);
        lp.tight.set(enteringRow, lp.tight.get(last));
        lp.tight.remove(last);
        if (violatedPosition != last) {
            place(lp.basics[last], violatedPosition, lp.norms[last]);
        }
    }

    private void place(int column, int position, double norm) {
        lp.basics[position] = column;
        lp.positions[column] = position;
        lp.norms[position] = norm;
    }
}
