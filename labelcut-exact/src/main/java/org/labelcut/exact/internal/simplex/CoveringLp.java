package org.labelcut.exact.internal.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.log.RowOrigin;

/**
 * LP2 over some of its rows, with some labels decided, and a dual feasible basis. A row is the constraint of one path,
 * held as the array of its distinct labels (for LP1, of all its labels); rows are shared and never changed. A row's <em>demand</em> is
 * what its values must sum to, which is 1 unless the row was made from others. For one
 * thread.
 *
 * <p>A basis pairs k <em>tight</em> rows, whose values sum to exactly their demand, with k <em>basic</em> labels, whose values
 * those equations determine. Any other label is 1 if it is cut or raised, and 0 otherwise. Adding a row and deciding a label both
 * keep the basis dual feasible, so {@link DualSimplex} goes on from where it was.
 */
public final class CoveringLp implements LpState {
    static final byte FREE = 0;
    static final byte CUT = 1;
    static final byte KEPT = 2;

    /** A free label that is not basic and stands at 1. Only rows that demand several labels push a value so high. */
    static final byte RAISED = 3;

    static final int NONE = -1;

    private static final double AGEING_PER_SLACK = 10;
    private static final int LABELS_PER_NEWLY_KEPT = 16;

    /** The labels' weights in units of {@link #costUnit}, each a hair lower so that ties do not stall the simplex. */
    final double[] costs;

    final double costUnit;
    final byte[] states;
    final double[] values;
    final double[] reducedCosts;
    final int[] basicPositions;

    final BasisInverse inverse = new BasisInverse();
    final int[] basicLabels;
    final Row[] tightRows;
    final double[] duals;
    /** Steepest-edge weights: the squared norms of the full inverse's rows. */
    final double[] basicNorms;

    final NonbindingRows nonbinding = new NonbindingRows();
    double objective;
    /** The labels kept since the rows were last shortened. */
    private int newlyKept;

    /** Starts with no rows. The typical weight, that of a good cut, sets the scale of the tolerances. */
    public CoveringLp(Network network, long typicalWeight) {
        this(new double[network.labelCount()], Math.max(1, (double) typicalWeight));
        SplittableRandom noise = new SplittableRandom(costs.length);
        Arrays.setAll(costs, label -> network.weight(label) / costUnit * (1 - 2e-7 * noise.nextDouble()));
        clearBasis();
    }

    private CoveringLp(double[] costs, double costUnit) {
        this.costs = costs;
        this.costUnit = costUnit;
        int labels = costs.length;
        states = new byte[labels];
        values = new double[labels];
        reducedCosts = new double[labels];
        basicPositions = new int[labels];
        int maxBasis = Math.min(labels, DualSimplex.MAX_BASIS) + 1;
        basicLabels = new int[maxBasis];
        tightRows = new Row[maxBasis];
        duals = new double[maxBasis];
        basicNorms = new double[maxBasis];
    }

    public CoveringLp copy() {
        CoveringLp copy = new CoveringLp(costs, costUnit);
        copy.copyFrom(this);
        return copy;
    }

    /** The other must have the same costs. */
    public void copyFrom(CoveringLp other) {
        int labels = costs.length;
        System.arraycopy(other.states, 0, states, 0, labels);
        System.arraycopy(other.values, 0, values, 0, labels);
        System.arraycopy(other.reducedCosts, 0, reducedCosts, 0, labels);
        System.arraycopy(other.basicPositions, 0, basicPositions, 0, labels);
        inverse.copyFrom(other.inverse);
        System.arraycopy(other.basicLabels, 0, basicLabels, 0, basisSize());
        System.arraycopy(other.tightRows, 0, tightRows, 0, basisSize());
        System.arraycopy(other.duals, 0, duals, 0, basisSize());
        System.arraycopy(other.basicNorms, 0, basicNorms, 0, basisSize());
        nonbinding.copyFrom(other.nonbinding);
        objective = other.objective;
        newlyKept = other.newlyKept;
    }

    @Override
    public int labelCount() {
        return costs.length;
    }

    public int basisSize() {
        return inverse.size();
    }

    public int basicLabel(int position) {
        return basicLabels[position];
    }

    /** The objective in units of weight. It is approximate, and so no bound. */
    public double objective() {
        return objective * costUnit;
    }

    @Override
    public int tightRowCount() {
        return basisSize();
    }

    @Override
    public double value(int label) {
        return values[label];
    }

    @Override
    public int[] tightRow(int position) {
        return tightRows[position].labels;
    }

    @Override
    public int demand(int position) {
        return tightRows[position].demand;
    }

    @Override
    public @Nullable RowOrigin origin(int position) {
        return tightRows[position].origin;
    }

    /** How much a basic label's value moves with the sum of a tight row. Both are given by position. */
    public double rate(int labelPosition, int rowPosition) {
        return inverse.line(rowPosition)[labelPosition];
    }

    @Override
    public double dual(int position) {
        return duals[position];
    }

    @Override
    public double meanCostInUse() {
        double mean = 0;
        for (int position = 0; position < basisSize(); position++) {
            mean += costs[basicLabels[position]] / basisSize();
        }
        return mean;
    }

    @Override
    public double reducedCost(int label) {
        return reducedCosts[label];
    }

    @Override
    public double costUnit() {
        return costUnit;
    }

    /** Every row that the LP has now. */
    public Stream<Row> rows() {
        return Stream.concat(
                Arrays.stream(nonbinding.rows, 0, nonbinding.count), Arrays.stream(tightRows, 0, basisSize()));
    }

    public boolean isKept(int label) {
        return states[label] == KEPT;
    }

    @Override
    public boolean isFree(int label) {
        return states[label] == FREE || states[label] == RAISED;
    }

    /** Whether the label's value is 1 unless it is basic. */
    public boolean isAtOne(int label) {
        return states[label] == CUT || states[label] == RAISED;
    }

    @Override
    public boolean isCut(int label) {
        return states[label] == CUT;
    }

    public void cut(int label) {
        states[label] = CUT;
    }

    public void keep(int label) {
        states[label] = KEPT;
        newlyKept++;
    }

    /** How far a tight row's dual must move for each basic label's reduced cost to fall by these amounts, by position. */
    public double dualChange(int position, double[] amounts) {
        double[] line = inverse.line(position);
        double change = 0;
        for (int p = 0; p < basisSize(); p++) {
            change += line[p] * amounts[p];
        }
        return change;
    }

    @Override
    public void addRow(int[] labels, int demand, @Nullable RowOrigin origin) {
        nonbinding.add(
                shortened(new Row(labels, labels, demand, origin)), sum(labels) - demand, NonbindingRows.UNKNOWN_NORM);
    }

    /** Leaves kept labels out of the rows, if there are enough to pay for it. */
    void shortenRows() {
        if (newlyKept > labelCount() / LABELS_PER_NEWLY_KEPT) {
            newlyKept = 0;
            for (int r = 0; r < basisSize(); r++) {
                tightRows[r] = shortened(tightRows[r]);
            }
            for (int row = 0; row < nonbinding.count; row++) {
                nonbinding.rows[row] = shortened(nonbinding.rows[row]);
            }
        }
    }

    private Row shortened(Row row) {
        int[] live = new int[row.live.length];
        int count = 0;
        for (int label : row.live) {
            live[count] = label;
            count += states[label] == KEPT && basicPositions[label] == NONE ? 0 : 1;
        }
        return count == live.length ? row : new Row(row.labels, Arrays.copyOf(live, count), row.demand, row.origin);
    }

    /** Ages the nonbinding rows, faster the more slack they have, and drops the old ones and those that cut labels satisfy. */
    public void dropIdleRows(int maxAge) {
        for (int row = nonbinding.count - 1; row >= 0; row--) {
            nonbinding.ages[row] += 1 + (int) (AGEING_PER_SLACK * nonbinding.slacks[row]);
            if (nonbinding.ages[row] > maxAge || isMetByCutLabels(nonbinding.rows[row])) {
                nonbinding.remove(row);
            }
        }
    }

    /** The decisions and the basis, in far less memory than a copy. */
    public Basis save() {
        return new Basis(
                states.clone(), Arrays.copyOf(basicLabels, basisSize()), Arrays.copyOf(tightRows, basisSize()));
    }

    public double sum(int[] row) {
        double sum = 0;
        for (int label : row) {
            sum += values[label];
        }
        return sum;
    }

    /** Returns to the basis with no tight row, which is always dual feasible. */
    void clearBasis() {
        for (int r = 0; r < basisSize(); r++) {
            nonbinding.add(tightRows[r], 0, 1);
        }
        Arrays.fill(nonbinding.norms, 1);
        inverse.resize(0);
        Arrays.fill(basicPositions, NONE);
        for (int label = 0; label < states.length; label++) {
            states[label] = states[label] == RAISED ? FREE : states[label];
        }
        System.arraycopy(costs, 0, reducedCosts, 0, costs.length);
    }

    /** How far the row's sum is above its demand. */
    double slack(Row row) {
        return sum(row.live) - row.demand;
    }

    private boolean isMetByCutLabels(Row row) {
        int missing = row.demand;
        for (int label : row.live) {
            if (states[label] == CUT && --missing == 0) {
                return true;
            }
        }
        return false;
    }
}
