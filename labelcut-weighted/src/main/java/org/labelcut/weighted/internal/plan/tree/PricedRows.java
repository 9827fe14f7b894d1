package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.weighted.internal.plan.tree.Decisions.OPEN;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * Bounds the value that a plan can protect, from any amounts on {@linkplain RowFinder#row rows} and any price.
 *
 * <p>Let a column be 1 if its label is cut or its vertex is safe. In every solution, a row's first column is at most the sum of
 * its others, and the open labels that are cut fit the budget left. So the protected value does not fall if we add each row's
 * slack times its amount, and the unspent budget times the price. That sum is {@code price * budget} plus a <i>gain</i> for each
 * column that is 1. It is therefore at most
 *
 * <pre>price * budget + the gains of the columns decided to be 1 + the positive gains of the open ones.</pre>
 *
 * <p>Amounts and price are rounded to integers first, so the bound is exact however they were found. For one thread.
 */
final class PricedRows {
    /** The magnitudes of all terms add up to about this at most, so no sum overflows. */
    private static final double MOST_IN_ALL = 0x1p61;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Decisions decisions;
    private final List<int[]> rows = new ArrayList<>();
    private final DoubleArrayList amounts = new DoubleArrayList();
    private final long[] gains;
    private double price;

    /** Gains and the bound are in units of value times this. Zero if there is no bound. */
    private long scale;

    private long bound;

    PricedRows(PlanNetwork network, Decisions decisions) {
        this.network = network;
        this.decisions = decisions;
        arcs = network.arcs();
        gains = new long[decisions.columnCount()];
    }

    void clear() {
        rows.clear();
        amounts.clear();
        price = 0;
    }

    /** In units of value for a unit of weight. One that is not positive counts as zero. */
    void setPrice(double wanted) {
        price = wanted > 0 ? wanted : 0;
    }

    /** The amount is in units of value. One that is not positive is passed over. */
    void add(int[] row, double amount) {
        if (amount > 0) {
            rows.add(row);
            amounts.add(amount);
        }
    }

    /** The most value that a solution within the decisions protects. */
    long mostProtected() {
        scale = (long) (MOST_IN_ALL / magnitude());
        if (scale == 0) {
            return network.totalValue();
        }
        long wholePrice = (long) (price * (double) scale);
        int firstVertex = arcs.labelCount();
        for (int label = 0; label < firstVertex; label++) {
            gains[label] = decisions.fate(label) == OPEN ? -wholePrice * arcs.weight(label) : 0;
        }
        for (int vertex = 0; vertex < arcs.vertexCount(); vertex++) {
            gains[firstVertex + vertex] = scale * network.value(vertex);
        }
        for (int i = 0; i < rows.size(); i++) {
            int[] row = rows.get(i);
            long amount = (long) (amounts.getDouble(i) * (double) scale);
            gains[row[0]] -= amount;
            for (int j = 1; j < row.length; j++) {
                gains[row[j]] += amount;
            }
        }
        bound = wholePrice * decisions.budgetLeft();
        for (int column = 0; column < gains.length; column++) {
            if (decisions.isOne(column) || (decisions.state(column) == OPEN && gains[column] > 0)) {
                bound += gains[column];
            }
        }
        return Math.floorDiv(bound, scale);
    }

    private double magnitude() {
        double weight = 1 + (double) decisions.budgetLeft();
        for (int label = 0; label < arcs.labelCount(); label++) {
            weight += decisions.fate(label) == OPEN ? (double) arcs.weight(label) : 0;
        }
        double sum = 1 + (double) network.totalValue() + price * weight;
        for (int i = 0; i < rows.size(); i++) {
            sum += amounts.getDouble(i) * rows.get(i).length;
        }
        return sum;
    }

    /**
     * Lists the decisions whose opposite would take the last bound below the goal. That bound must be at least the goal, and the
     * decisions must not have changed since.
     */
    void listForced(long goal, IntArrayList forced) {
        long spare = bound - goal * scale;
        for (int column = 0; scale > 0 && column < gains.length; column++) {
            if (Math.abs(gains[column]) > spare && decisions.state(column) == OPEN) {
                forced.add(decisions.ofColumn(column, gains[column] > 0));
            }
        }
    }
}
