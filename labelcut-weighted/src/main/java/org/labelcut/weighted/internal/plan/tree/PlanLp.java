package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.weighted.internal.plan.tree.Decisions.OPEN;
import static org.labelcut.weighted.internal.plan.tree.Decisions.SAFE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.weighted.internal.plan.lp.Basis;
import org.labelcut.weighted.internal.plan.lp.BoxedLp;
import org.labelcut.weighted.internal.plan.lp.BoxedLp.Outcome;
import org.labelcut.weighted.internal.plan.lp.Row;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * The linear program that protects most value if labels can be cut in part. It has a {@linkplain Decisions#state column} for each
 * label and vertex, a row for the budget, and those of {@link RowFinder}'s rows that were violated lately. These hold whatever is
 * decided, so one program serves the whole search. For one thread.
 */
final class PlanLp {
    /** About 50 MB. A row for each source would otherwise take quadratic room where paths are long. */
    static final int MOST_ENTRIES = 1 << 22;

    /** A program serves the budgets that are within this factor of its first, which keeps its numbers near 1. */
    private static final int BUDGET_RANGE = 64;

    /** About the number of labels in a plan, so that a usual label weighs about 1 in the program. */
    private static final double FIRST_BUDGET_SCALED = 8;

    private static final double LEAST_VIOLATION = 1e-3;
    private static final int MOST_ROUNDS = 20;
    private static final int MOST_ROUNDS_AT_ROOT = 200;
    /** No more rows are sought once two rounds have closed less than this share of the gap to the goal. */
    private static final double LEAST_PROGRESS = 0.1;

    private static final double LEAST_PROGRESS_AT_ROOT = 0.03;
    /** While rows are violated by more than this on average, the objective is on a plateau, and slow rounds are no sign of the end. */
    private static final double PLATEAU = 0.3;
    /** How far the running average of the shares moves towards each new solution. */
    private static final double SMOOTHING = 0.3;
    /** The changes that break ties add up to less than this many units of value. */
    private static final double TIE_BREAKS = 0.02;

    private static final double MOST_TIE_BREAK = 2e-6;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Decisions decisions;
    private final RowFinder finder;
    private final Effort effort;
    private final long firstBudget;
    /** The value that counts as 1 in the program. It is the geometric mean over the sources. */
    private final double valueUnit;

    private final BoxedLp lp;
    private final Row budgetRow;
    /** Rows found for an average of the last solutions cut deeper than those for the last alone. */
    private final double[] averageShares;

    private double meanViolation;

    PlanLp(PlanNetwork network, Decisions decisions, RowFinder finder, Effort effort, long budget) {
        this.network = network;
        this.decisions = decisions;
        this.finder = finder;
        this.effort = effort;
        arcs = network.arcs();
        firstBudget = Math.max(1, budget);
        valueUnit = StrictMath.exp(IntStream.range(0, arcs.vertexCount())
                .filter(vertex -> network.value(vertex) > 0)
                .mapToDouble(vertex -> StrictMath.log((double) network.value(vertex)))
                .average()
                .orElse(0));
        lp = new BoxedLp(gains(), effort);
        // A heavier label is spared at every budget that the program serves.
        int[] labels = IntStream.range(0, arcs.labelCount())
                .filter(label -> arcs.weight(label) <= BUDGET_RANGE * firstBudget)
                .toArray();
        double[] weights = Arrays.stream(labels)
                .mapToDouble(label -> scaled(arcs.weight(label)))
                .toArray();
        budgetRow = new Row(labels, weights, scaled(budget));
        lp.add(budgetRow);
        averageShares = new double[arcs.labelCount()];
    }

    private double scaled(long weight) {
        return FIRST_BUDGET_SCALED * (double) weight / (double) firstBudget;
    }

    /** Each is lowered by a hair, so that ties do not stall the simplex. */
    private double[] gains() {
        double[] gains = new double[decisions.columnCount()];
        double hair = Math.min(MOST_TIE_BREAK, TIE_BREAKS / valueUnit / gains.length);
        SplittableRandom noise = new SplittableRandom(gains.length);
        Arrays.setAll(gains, column -> -hair * noise.nextDouble(0.5, 1));
        for (int vertex = 0; vertex < arcs.vertexCount(); vertex++) {
            gains[arcs.labelCount() + vertex] += (double) network.value(vertex) / valueUnit;
        }
        return gains;
    }

    boolean serves(long budget) {
        return budget <= BUDGET_RANGE * firstBudget && firstBudget <= BUDGET_RANGE * Math.max(1, budget);
    }

    void setBudget(long budget) {
        budgetRow.setLimit(scaled(budget));
    }

    long entryCount() {
        return lp.entryCount();
    }

    Basis save() {
        return lp.save();
    }

    void resume(Basis basis) {
        lp.resume(basis);
    }

    /**
     * Solves the program for the present decisions, in rounds that each add violated rows. It stops early once the objective is
     * below the goal, when rounds gain little, or when the effort reaches {@code end}.
     */
    Outcome solve(long goal, boolean atRoot, long end) {
        for (int column = 0; column < decisions.columnCount(); column++) {
            int lower = decisions.isOne(column) ? 1 : 0;
            lp.setRange(column, lower, decisions.state(column) == OPEN ? 1 : lower);
        }
        double cutoff = ((double) goal - 2 * TIE_BREAKS) / valueUnit;
        double last = Double.POSITIVE_INFINITY;
        double secondLast = last;
        for (int round = 0; ; round++) {
            Outcome outcome = lp.solve(cutoff, end);
            if (outcome != Outcome.OPTIMAL) {
                return outcome;
            }
            double objective = lp.objective();
            // On a plateau, rows that were dropped would be found again and again.
            if (objective < last - LEAST_VIOLATION / 10) {
                lp.dropIdleRows(budgetRow);
            }
            if (entryCount() >= MOST_ENTRIES) {
                return Outcome.FULL;
            }
            double leastProgress = (atRoot ? LEAST_PROGRESS_AT_ROOT : LEAST_PROGRESS) * (objective - cutoff);
            if (round == (atRoot ? MOST_ROUNDS_AT_ROOT : MOST_ROUNDS)
                    || (secondLast - objective < leastProgress && meanViolation < PLATEAU)
                    || !findRows()) {
                return outcome;
            }
            secondLast = last;
            last = objective;
        }
    }

    private boolean findRows() {
        for (int label = 0; label < averageShares.length; label++) {
            averageShares[label] += SMOOTHING * (lp.value(label) - averageShares[label]);
        }
        finder.search(label -> decisions.fate(label) == OPEN ? averageShares[label] : lp.value(label));
        if (addViolatedRows()) {
            return true;
        }
        finder.search(lp::value);
        return addViolatedRows();
    }

    private boolean addViolatedRows() {
        double levels = 0;
        double violations = 0;
        long room = MOST_ENTRIES - entryCount();
        for (int vertex = 0; vertex < arcs.vertexCount() && room > 0; vertex++) {
            if (needsRows(vertex)) {
                levels += lp.value(arcs.labelCount() + vertex);
                if (finder.hasWay(vertex)) {
                    IntArrayList row = finder.row(vertex);
                    double violation = addIfViolated(row);
                    violations += violation;
                    room -= violation > 0 ? row.size() : 0;
                }
            }
        }
        meanViolation = violations == 0 ? 0 : violations / levels;
        return violations > 0;
    }

    /** Any other vertex can be 0 in the program at no loss, which meets its rows. */
    private boolean needsRows(int vertex) {
        return (network.value(vertex) > 0 || decisions.side(vertex) == SAFE)
                && lp.value(arcs.labelCount() + vertex) > LEAST_VIOLATION;
    }

    /** Returns the violation, or zero if the row was not added. */
    private double addIfViolated(IntArrayList columns) {
        double violation = lp.value(columns.getInt(0));
        for (int i = 1; i < columns.size(); i++) {
            violation -= lp.value(columns.getInt(i));
        }
        if (!(violation > LEAST_VIOLATION)) {
            return 0;
        }
        double[] coefficients = new double[columns.size()];
        Arrays.fill(coefficients, -1);
        coefficients[0] = 1;
        lp.add(new Row(columns.toIntArray(), coefficients, 0));
        return violation;
    }

    /** Whether the last solution agrees with what has been decided since about labels and sources. */
    boolean fitsDecisions() {
        for (int column = 0; column < decisions.columnCount(); column++) {
            if (decisions.state(column) != OPEN
                    && hasOwnLevel(column)
                    && Math.abs(lp.value(column) - (decisions.isOne(column) ? 1 : 0)) > LEAST_VIOLATION) {
                return false;
            }
        }
        return true;
    }

    private boolean hasOwnLevel(int column) {
        return column < arcs.labelCount() || network.value(column - arcs.labelCount()) > 0;
    }

    /** For each column, writes the value of the sources that are protected in part, and whose shortest ways pass it. */
    void measureLoads(double[] loads) {
        finder.search(lp::value);
        Arrays.fill(loads, 0);
        for (int vertex = 0; vertex < arcs.vertexCount(); vertex++) {
            if (needsRows(vertex) && finder.hasWay(vertex)) {
                double value = (double) network.value(vertex) / valueUnit + (decisions.side(vertex) == SAFE ? 1 : 0);
                finder.forEachOnWay(vertex, column -> loads[column] += value);
            }
        }
    }

    /** The share of a label that is cut, or how far a vertex is protected. For one that is no source, first measure the loads. */
    double level(int column) {
        return hasOwnLevel(column) ? lp.value(column) : finder.distance(column - arcs.labelCount());
    }

    /** The exact bound that the last solve's multipliers give. */
    long mostProtected(PricedRows bound) {
        bound.clear();
        lp.forEachMultiplier((row, multiplier) -> {
            if (row == budgetRow) {
                bound.setPrice(multiplier * valueUnit * scaled(1));
            } else {
                bound.add(row.columns(), multiplier * valueUnit);
            }
        });
        effort.add(2 * decisions.columnCount());
        return bound.mostProtected();
    }
}
