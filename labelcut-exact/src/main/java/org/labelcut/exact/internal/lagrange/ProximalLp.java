package org.labelcut.exact.internal.lagrange;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.log.RowOrigin;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * LP2 over some of its rows, solved by the augmented Lagrangian method, one dual at a time. It has no basis, so a sweep over the rows
 * takes no longer than reading them; but it only nears the optimum. For one thread.
 *
 * <p>A label's <i>pull</i> is its value after the last sweep, plus the part of its cost by which the duals of its rows exceed that cost. Its
 * value is the pull, kept within 0 and 1. A sweep moves each row's dual until the row's values sum to its demand, or the dual is 0.
 */
public final class ProximalLp implements LpState {
    /** A row is dropped after this many sweeps with no dual. */
    private static final int MAX_IDLE_SWEEPS = 20;

    private static final double TOLERANCE = 1e-9;

    private final double[] costs;
    private final double[] reducedCosts;

    /** For each label, its pull and how much that moves with the dual of one of its rows; side by side, to be read together. */
    private final double[] cells;

    private int[][] rows = {};
    private int[] demands = {};
    private double[] duals = {};
    private int[] idleSweeps = {};
    private @Nullable RowOrigin[] origins = {};
    private int rowCount;
    private long rowLabels;
    private long work;

    /** Starts with no rows. */
    public ProximalLp(Network network) {
        costs = new double[network.labelCount()];
        Arrays.setAll(costs, label -> Math.max(0.5, (double) network.weight(label)));
        reducedCosts = costs.clone();
        cells = new double[2 * costs.length];
        for (int label = 0; label < costs.length; label++) {
            cells[2 * label + 1] = 1 / costs[label];
        }
    }

    public long work() {
        return work;
    }

    /** The labels of all rows. */
    public long rowLabels() {
        return rowLabels;
    }

    public void sweep() {
        // Until the sweep ends, a label's reduced cost is offset by its pull, so that only the pull needs to change
        // with a dual.
        for (int label = 0; label < costs.length; label++) {
            cells[2 * label] = value(label) - reducedCosts[label] / costs[label];
            reducedCosts[label] += cells[2 * label] * costs[label];
        }
        adjustDuals();
        for (int label = 0; label < costs.length; label++) {
            reducedCosts[label] -= cells[2 * label] * costs[label];
        }
        work += 2L * costs.length;
    }

    private void adjustDuals() {
        int kept = 0;
        for (int row = 0; row < rowCount; row++) {
            double dual = adjust(rows[row], demands[row], duals[row]);
            int idle = dual > 0 ? 0 : idleSweeps[row] + 1;
            work += 4 + rows[row].length;
            if (idle <= MAX_IDLE_SWEEPS) {
                if (kept != row) {
                    rows[kept] = rows[row];
                    demands[kept] = demands[row];
                    origins[kept] = origins[row];
                }
                duals[kept] = dual;
                idleSweeps[kept++] = idle;
            } else {
                rowLabels -= rows[row].length;
            }
        }
        rowCount = kept;
    }

    /** Returns the row's new dual. */
    private double adjust(int[] row, int demand, double dual) {
        double sum = sumAfter(row, 0);
        double missing = demand - sum;
        if (missing < TOLERANCE && (dual == 0 || missing > -TOLERANCE)) {
            return dual;
        }
        double change = Math.max(-dual, estimateChange(row, missing));
        double gained = sumAfter(row, change) - sum;
        change *= Math.abs(gained) > Math.abs(missing) ? missing / gained : 1;
        for (int label : row) {
            cells[2 * label] += change * cells[2 * label + 1];
        }
        work += 12 + 4L * row.length;
        return dual + change;
    }

    /** The sum of the row's values if its dual changed by this much. */
    private double sumAfter(int[] row, double change) {
        double sum = 0;
        for (int label : row) {
            sum += clamp(cells[2 * label] + change * cells[2 * label + 1]);
        }
        return sum;
    }

    /** The least change by which the labels that move with the dual already, or any one other, would make up what is missing. */
    private double estimateChange(int[] row, double missing) {
        double size = Math.abs(missing);
        double slope = 0;
        double length = Double.POSITIVE_INFINITY;
        for (int label : row) {
            double pull = missing > 0 ? cells[2 * label] : 1 - cells[2 * label];
            double rate = cells[2 * label + 1];
            if (pull < 0) {
                length = size - pull < length * rate ? (size - pull) / rate : length;
            } else if (pull < 1) {
                slope += rate;
            }
        }
        length = Math.min(length, size / slope);
        return Double.isFinite(length) ? Math.copySign(length, missing) : 0;
    }

    /** Keeps the pull within 0 and 1, with no branch. */
    private static double clamp(double pull) {
        return 0.5 * (1 + Math.abs(pull) - Math.abs(pull - 1));
    }

    @Override
    public int labelCount() {
        return costs.length;
    }

    @Override
    public double value(int label) {
        return Math.max(0, Math.min(1, cells[2 * label]));
    }

    @Override
    public boolean isFree(int label) {
        return true;
    }

    @Override
    public boolean isCut(int label) {
        return false;
    }

    @Override
    public double costUnit() {
        return 1;
    }

    @Override
    public double reducedCost(int label) {
        return reducedCosts[label];
    }

    @Override
    public double meanCostInUse() {
        return IntStream.range(0, costs.length)
                .filter(label -> value(label) > 0)
                .mapToDouble(label -> costs[label])
                .average()
                .orElse(0);
    }

    @Override
    public int tightRowCount() {
        return rowCount;
    }

    @Override
    public int[] tightRow(int position) {
        return rows[position];
    }

    @Override
    public int demand(int position) {
        return demands[position];
    }

    @Override
    public @Nullable RowOrigin origin(int position) {
        return origins[position];
    }

    @Override
    public double dual(int position) {
        return duals[position];
    }

    @Override
    public void addRow(int[] labels, int demand, @Nullable RowOrigin origin) {
        if (rowCount == rows.length) {
            int capacity = 16 + 2 * rowCount;
            rows = Arrays.copyOf(rows, capacity);
            demands = Arrays.copyOf(demands, capacity);
            duals = Arrays.copyOf(duals, capacity);
            idleSweeps = Arrays.copyOf(idleSweeps, capacity);
            origins = Arrays.copyOf(origins, capacity);
        }
        rows[rowCount] = labels;
        demands[rowCount] = demand;
        duals[rowCount] = 0;
        idleSweeps[rowCount] = 0;
        origins[rowCount++] = origin;
        rowLabels += labels.length;
    }
}
