package org.labelcut.weighted.internal.plan.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.weighted.internal.plan.lp.BoxedLp.Outcome;
import org.labelcut.weighted.internal.plan.model.Effort;

/** A solution is optimal if it meets all rows and some multipliers bound the objective at its value. */
class BoxedLpTest {
    private static final int COLUMNS = 25;
    private static final double BELOW_ALL = -100;

    private static Row randomRow(SplittableRandom random) {
        int[] columns = random.ints(4, 0, COLUMNS).distinct().toArray();
        return new Row(
                columns, random.ints(columns.length, -2, 3).asDoubleStream().toArray(), random.nextInt(3) / 2.0);
    }

    private static double boundOfMultipliers(BoxedLp lp, double[] gains) {
        double[] reduced = gains.clone();
        double[] limits = {0};
        lp.forEachMultiplier((row, multiplier) -> {
            limits[0] += Math.max(0, multiplier) * row.limit;
            for (int i = 0; i < row.columns.length; i++) {
                reduced[row.columns[i]] -= Math.max(0, multiplier) * row.coefficients[i];
            }
        });
        return limits[0]
                + IntStream.range(0, gains.length)
                        .mapToDouble(column -> reduced[column] * (reduced[column] > 0 ? lp.uppers : lp.lowers)[column])
                        .sum();
    }

    private static void assertOptimal(BoxedLp lp, double[] gains, List<Row> rows) {
        assertThat(rows).allMatch(row -> row.times(lp.values) <= row.limit + 1e-5);
        assertThat(IntStream.range(0, COLUMNS))
                .allMatch(column ->
                        lp.value(column) >= lp.lowers[column] - 1e-5 && lp.value(column) <= lp.uppers[column] + 1e-5);
        double objective = IntStream.range(0, COLUMNS)
                .mapToDouble(column -> gains[column] * lp.value(column))
                .sum();
        assertThat(lp.objective()).isCloseTo(objective, within(1e-6));
        assertThat(boundOfMultipliers(lp, gains)).isCloseTo(objective, within(1e-6));
    }

    @Test
    void eachSolveIsProvedWhileRowsRangesAndBasesChange() {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] gains = random.doubles(COLUMNS, -1, 2).toArray();
            BoxedLp lp = new BoxedLp(gains, new Effort(Pacer.unlimited()));
            List<Row> rows = new ArrayList<>();
            Basis saved = lp.save();
            List<Row> savedRows = List.of();
            for (int step = 0; step < 20; step++) {
                for (int i = 0; i < 3; i++) {
                    rows.add(randomRow(random));
                    lp.add(rows.get(rows.size() - 1));
                }
                int lower = random.nextInt(4) / 3;
                lp.setRange(random.nextInt(6), lower, Math.max(lower, random.nextInt(2)));
                Outcome outcome = lp.solve(BELOW_ALL, Long.MAX_VALUE);
                seen.add(outcome);
                if (outcome == Outcome.OPTIMAL) {
                    assertOptimal(lp, gains, rows);
                } else {
                    assertThat(boundOfMultipliers(lp, gains)).isLessThan(BELOW_ALL);
                }
                if (step % 7 == 3) {
                    saved = lp.save();
                    savedRows = List.copyOf(rows);
                } else if (step % 7 == 6) {
                    lp.resume(saved);
                    rows = new ArrayList<>(savedRows);
                }
            }
        }
        assertThat(seen).containsExactly(Outcome.OPTIMAL, Outcome.CUTOFF);
    }

    @Test
    void aBasisThatCannotGrowStillGivesABound() {
        double[] gains = new double[BoxedLp.MAX_BASIS + 2];
        Arrays.fill(gains, 1);
        BoxedLp lp = new BoxedLp(gains, new Effort(Pacer.unlimited()));
        IntStream.range(0, gains.length).forEach(column -> lp.add(new Row(new int[] {column}, new double[] {1}, 0.5)));

        assertThat(lp.solve(BELOW_ALL, 0)).isEqualTo(Outcome.UNFINISHED);
        assertThat(lp.solve(BELOW_ALL, Long.MAX_VALUE)).isEqualTo(Outcome.FULL);
        assertThat(boundOfMultipliers(lp, gains)).isEqualTo(BoxedLp.MAX_BASIS / 2.0 + 2);
    }
}
