package org.labelcut.exact.internal.separation;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * Looks for rows to add up so that halving and rounding gives a violated row: Caprara and Fischetti's {0, 1/2}-cuts. The sum must have an
 * odd demand, and few labels with an odd count, each of which costs the distance of its value from 0 or 1. So labels are eliminated
 * modulo 2, the dearest first, after Koster, Zymolka and Kutschka (2009). For one thread.
 */
final class EvenSums {
    private static final int MAX_ROWS = 40;
    private static final int MAX_ODD_LABELS = 60;
    private static final long WORK_BETWEEN_POLLS = 1 << 16;

    /** The new row is violated by half of what the cost lacks of 1. */
    private static final double MAX_COST = 0.8;

    /** The positions of some tight rows, and the fractional labels that they hold an odd number of times; both sorted. */
    private static final class Sum {
        int[] rows;
        int[] oddLabels;

        /** Whether the demand is odd, once the odd counts of labels above a half are rounded down. */
        boolean isOdd;

        boolean isSpent;

        Sum(int[] rows, int[] oddLabels, boolean isOdd) {
            this.rows = rows;
            this.oddLabels = oddLabels;
            this.isOdd = isOdd;
        }
    }

    private final LpState lp;
    private final Consumer<int[]> receiver;
    private final double[] costs;

    /** For each fractional label, the sums that hold it or once did. */
    private final Int2ObjectMap<List<Sum>> holders = new Int2ObjectOpenHashMap<>();

    private final IntArrayList scratch = new IntArrayList();
    private long work;

    private EvenSums(LpState lp, Consumer<int[]> receiver) {
        this.lp = lp;
        this.receiver = receiver;
        costs = new double[lp.labelCount()];
        Arrays.setAll(costs, label -> Math.min(lp.value(label), 1 - lp.value(label)));
        work = costs.length;
    }

    /** Gives the receiver the positions of the rows of each promising sum, until it is stopped, and returns the work. */
    static long find(LpState lp, Consumer<int[]> receiver, BooleanSupplier stop) {
        EvenSums search = new EvenSums(lp, receiver);
        for (int position = 0; position < lp.tightRowCount(); position++) {
            search.addRow(position);
        }
        int[] labels = search.holders.keySet().toIntArray();
        IntArrays.unstableSort(
                labels,
                (a, b) ->
                        search.costs[a] == search.costs[b] ? a - b : Double.compare(search.costs[b], search.costs[a]));
        long nextPoll = WORK_BETWEEN_POLLS;
        for (int label : labels) {
            if (search.work >= nextPoll) {
                if (stop.getAsBoolean()) {
                    break;
                }
                nextPoll = search.work + WORK_BETWEEN_POLLS;
            }
            search.eliminate(label);
        }
        return search.work;
    }

    private void addRow(int position) {
        int[] labels = lp.tightRow(position).clone();
        Arrays.sort(labels);
        work += 16 + 8L * labels.length;
        boolean isOdd = lp.demand(position) % 2 == 1;
        scratch.clear();
        for (int label : labels) {
            isOdd ^= lp.value(label) > 0.5;
            if (!scratch.isEmpty() && scratch.topInt() == label) {
                scratch.popInt();
            } else if (costs[label] > LpState.INTEGRAL) {
                scratch.add(label);
            }
        }
        Sum sum = new Sum(new int[] {position}, scratch.toIntArray(), isOdd);
        for (int label : sum.oddLabels) {
            holders.computeIfAbsent(label, unseen -> new ArrayList<>()).add(sum);
        }
    }

    /** Adds the shortest sum that holds the label to all the others that do. */
    private void eliminate(int label) {
        Sum pivot = null;
        List<Sum> sums = holders.get(label);
        work += 8L * sums.size();
        for (Sum sum : sums) {
            if (holds(sum, label)
                    && (pivot == null
                            || sum.rows.length + sum.oddLabels.length < pivot.rows.length + pivot.oddLabels.length)) {
                pivot = sum;
            }
        }
        if (pivot != null) {
            pivot.isSpent = true;
            for (Sum sum : sums) {
                if (holds(sum, label)) {
                    add(pivot, sum);
                }
            }
        }
    }

    private static boolean holds(Sum sum, int label) {
        return !sum.isSpent && Arrays.binarySearch(sum.oddLabels, label) >= 0;
    }

    private void add(Sum addend, Sum sum) {
        for (int label : addend.oddLabels) {
            if (!holds(sum, label)) {
                holders.get(label).add(sum);
            }
        }
        sum.rows = inExactlyOne(sum.rows, addend.rows);
        sum.oddLabels = inExactlyOne(sum.oddLabels, addend.oddLabels);
        sum.isOdd ^= addend.isOdd;
        sum.isSpent = sum.rows.length > MAX_ROWS || sum.oddLabels.length > MAX_ODD_LABELS;
        double cost = 0;
        for (int label : sum.oddLabels) {
            cost += costs[label];
        }
        work += 32 + 8L * addend.oddLabels.length;
        if (sum.isOdd && !sum.isSpent && cost < MAX_COST) {
            receiver.accept(sum.rows);
        }
    }

    private int[] inExactlyOne(int[] first, int[] second) {
        scratch.clear();
        work += 2L * (first.length + second.length);
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            if (j == second.length || (i < first.length && first[i] < second[j])) {
                scratch.add(first[i++]);
            } else if (i == first.length || second[j] < first[i]) {
                scratch.add(second[j++]);
            } else {
                i++;
                j++;
            }
        }
        return scratch.toIntArray();
    }
}
