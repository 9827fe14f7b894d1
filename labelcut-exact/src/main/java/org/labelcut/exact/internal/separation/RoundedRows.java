package org.labelcut.exact.internal.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.log.RowOrigin;
import org.labelcut.core.internal.log.Rule;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.SharedRows;
import org.labelcut.core.internal.reduce.Reductions;
import org.labelcut.core.internal.search.VertexHeap;
import org.labelcut.exact.internal.simplex.CoveringLp;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * Makes new rows from old ones by Chvátal and Gomory's rounding. Add some rows, each a whole number of times, divide by a whole
 * number, and round every count up: the left side is then whole for any cut, so the demand may be rounded up as well. From
 * a + b ≥ 1, b + c ≥ 1 and a + c ≥ 1, halving gives a + b + c ≥ 2. A count may be rounded down instead, if the demand falls by as
 * much, since no value is above 1.
 *
 * <p>The basis suggests which rows to add, for each label whose value is a simple fraction. Such values are common where a problem
 * has many small knots, and branching would have to untie them in every combination. The new row is computed in integers, so it
 * holds whatever was suggested. For one thread.
 */
public final class RoundedRows {
    private static final int MAX_DIVISOR = 12;
    private static final int MAX_ROWS_ADDED_UP = 40;
    /** Rows are made of rounded rows in turn, and this keeps their numbers small. */
    private static final int MAX_LENGTH = 100;

    private static final double WHOLE = 1e-6;
    private static final double MIN_VIOLATION = 0.1;

    private record Rounded(
            IntArrayList labels, int demand, @Nullable RowOrigin origin) {}

    private final int[] counts;
    private final IntArrayList counted = new IntArrayList();

    /** The positions of the rows to add up, and how often each is taken. */
    private final IntArrayList rows = new IntArrayList();

    private final IntArrayList times = new IntArrayList();
    private final IntArrayList labels = new IntArrayList();
    private final LongOpenHashSet seen = new LongOpenHashSet();
    private final List<Rounded> found = new ArrayList<>();
    private final VertexHeap deepestFirst = new VertexHeap();
    private final boolean keepsOrigins;
    private final BooleanSupplier stop;
    private final IntArrayList roundedDown = new IntArrayList();
    private long work;

    /** Only a proof needs to know how each row was made. */
    public RoundedRows(int labelCount, boolean keepsOrigins, BooleanSupplier stop) {
        this.stop = stop;
        this.keepsOrigins = keepsOrigins;
        counts = new int[labelCount];
    }

    /** Whether the options, and the proof if there is one, let rows be rounded. */
    public static boolean areAllowed(Arena arena) {
        return Reductions.isOn(Reductions.ROUNDED_ROWS, arena.solve().options())
                && arena.observer().canProve(Rule.ROUNDING);
    }

    public long work() {
        return work;
    }

    /** Adds rows that the solved LP violates, up to this many, and returns how many. A thorough search also tries {@link EvenSums}. */
    public int separate(CoveringLp lp, int maxRows, boolean isThorough) {
        work += 8L * lp.basisSize();
        for (int position = 0; position < lp.basisSize(); position++) {
            double value = lp.value(lp.basicLabel(position));
            int divisor = isWhole(value) ? 0 : divisorOf(value, 1);
            divisor = divisor == 0 ? 0 : findRows(lp, position, divisor);
            if (divisor > 0) {
                int factor = bestFactor((int) Math.round(value * divisor), divisor);
                times.clear();
                for (int row : rows) {
                    times.add(Math.floorMod(factor * Math.round(lp.rate(position, row) * divisor), divisor));
                }
                round(lp, divisor);
            }
        }
        return isThorough ? separateByHalving(lp, maxRows) : addFound(lp, maxRows);
    }

    /** The same by {@link EvenSums} alone, which need no basis. */
    public int separateByHalving(LpState lp, int maxRows) {
        long searching = EvenSums.find(lp, sum -> halve(lp, sum), stop);
        work += searching;
        return addFound(lp, maxRows);
    }

    private void halve(LpState lp, int[] positions) {
        rows.clear();
        rows.addElements(0, positions);
        times.clear();
        rows.forEach(row -> times.add(1));
        round(lp, 2);
    }

    private int addFound(LpState lp, int maxRows) {
        int added = 0;
        for (; added < maxRows && !deepestFirst.isEmpty(); added++) {
            Rounded row = found.get(deepestFirst.pop());
            lp.addRow(row.labels().toIntArray(), row.demand(), row.origin());
        }
        seen.clear();
        found.clear();
        deepestFirst.clear();
        return added;
    }

    private static boolean isWhole(double number) {
        return Math.abs(number - Math.rint(number)) < WHOLE;
    }

    /** The least multiple of the step that makes the number whole, or 0 if that is too large. */
    private static int divisorOf(double number, int step) {
        for (int divisor = step; divisor <= MAX_DIVISOR; divisor += step) {
            if (isWhole(number * divisor)) {
                return divisor;
            }
        }
        return 0;
    }

    /** Lists the rows that give the label its fraction. Returns their common divisor, or 0 if they are not simple enough. */
    private int findRows(CoveringLp lp, int position, int divisorOfValue) {
        rows.clear();
        int divisor = divisorOfValue;
        for (int row = 0; row < lp.basisSize() && divisor > 0; row++) {
            double rate = lp.rate(position, row);
            work += 2;
            if (!isWhole(rate)) {
                rows.add(row);
                divisor = rows.size() > MAX_ROWS_ADDED_UP ? 0 : divisorOf(rate, divisor);
            }
        }
        return divisor;
    }

    /** The multiple of the fraction that is least above a whole number, since rounding up then gains most. */
    private static int bestFactor(int numerator, int divisor) {
        int best = 1;
        for (int factor = 2; factor < divisor; factor++) {
            int rest = Math.floorMod(factor * numerator, divisor);
            best = rest > 0 && rest < Math.floorMod(best * numerator, divisor) ? factor : best;
        }
        return best;
    }

    private void round(LpState lp, int divisor) {
        long total = 0;
        roundedDown.clear();
        for (int i = 0; i < rows.size(); i++) {
            int row = rows.getInt(i);
            if (times.getInt(i) > 0) {
                total += (long) times.getInt(i) * lp.demand(row);
                count(lp.tightRow(row), times.getInt(i));
            }
        }
        for (int i = 0; i < counted.size(); i++) {
            int label = counted.getInt(i);
            // Of the two ways to round a count, this takes the one that costs less of the violation.
            int rest = counts[label] % divisor;
            int down = rest * (1 - lp.value(label)) < (divisor - rest) * lp.value(label) ? rest : 0;
            counts[label] -= down;
            total -= down;
            if (down > 0) {
                roundedDown.add(label);
            }
        }
        int demand = (int) Math.min(MAX_LENGTH + 1, Math.max(0, (total + divisor - 1) / divisor));
        labels.clear();
        double violation = demand;
        double squares = 0;
        for (int i = 0; i < counted.size(); i++) {
            int label = counted.getInt(i);
            // A label that meets the demand alone need count no more.
            int count = Math.min(demand, (counts[label] + divisor - 1) / divisor);
            counts[label] = 0;
            violation -= count * lp.value(label);
            squares += lp.isFree(label) ? (double) count * count : 0;
            for (; count > 0 && labels.size() <= MAX_LENGTH; count--) {
                labels.add(label);
            }
        }
        counted.clear();
        if (violation > MIN_VIOLATION
                && Math.max(demand, labels.size()) <= MAX_LENGTH
                && seen.add(SharedRows.fingerprint(labels))) {
            deepestFirst.push(found.size(), Math.sqrt(squares) / violation);
            found.add(new Rounded(new IntArrayList(labels), demand, keepsOrigins ? originOf(lp, divisor) : null));
        }
    }

    private RowOrigin originOf(LpState lp, int divisor) {
        List<RowOrigin> addends = new ArrayList<>();
        IntArrayList positiveTimes = new IntArrayList();
        for (int i = 0; i < rows.size(); i++) {
            if (times.getInt(i) > 0) {
                RowOrigin origin = lp.origin(rows.getInt(i));
                addends.add(origin == null ? RowOrigin.path(lp.tightRow(rows.getInt(i))) : origin);
                positiveTimes.add(times.getInt(i));
            }
        }
        return RowOrigin.rounded(addends, positiveTimes.toIntArray(), divisor, roundedDown.toIntArray());
    }

    private void count(int[] row, int repeats) {
        work += 4L * row.length;
        for (int label : row) {
            if (counts[label] == 0) {
                counted.add(label);
            }
            counts[label] += repeats;
        }
    }
}
