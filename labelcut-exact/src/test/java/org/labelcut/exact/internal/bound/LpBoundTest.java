package org.labelcut.exact.internal.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelcut.api.Problem;
import org.labelcut.api.internal.testing.BruteForce;
import org.labelcut.api.internal.testing.Problems;
import org.labelcut.api.internal.testing.RandomProblems;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.exact.internal.branching.Decision;
import org.labelcut.exact.internal.separation.PathSeparator;
import org.labelcut.exact.internal.separation.RoundedRows;
import org.labelcut.exact.internal.simplex.Basis;
import org.labelcut.exact.internal.simplex.CoveringLp;
import org.labelcut.exact.internal.simplex.DualSimplex;
import org.labelcut.exact.internal.simplex.WrongDuals;

class LpBoundTest {
    private static CompactNetwork network(Problem problem) {
        return EncodedProblem.of(problem, Pacer.unlimited()).network();
    }

    private static CoveringLp solveWithRows(CompactNetwork network, CoveringLp lp, DualSimplex simplex) {
        PathSeparator separator =
                new PathSeparator(network, network.source(), network.target(), row -> {}, () -> false);
        while (simplex.solve(lp, Double.POSITIVE_INFINITY, 10_000) == DualSimplex.Outcome.OPTIMAL
                && separator.separate(lp, 10, 1e-4, new PathSeparator.Effort(8, 2.5, 0.1, 1, Long.MAX_VALUE)) > 0) {
            assertThat(lp.rows().count()).isLessThan(10_000);
        }
        return lp;
    }

    private static CoveringLp solveRoot(CompactNetwork network) {
        return solveWithRows(network, new CoveringLp(network, 50), new DualSimplex(network.labelCount(), () -> false));
    }

    @Test
    void threeOverlappingEdgesGiveThreeHalvesWhichRoundsUpToTwo() {
        CompactNetwork network = network(Problems.of("s-t:a|b s-t:b|c s-t:a|c", ""));
        CoveringLp lp = solveRoot(network);
        assertThat(lp.objective()).isCloseTo(1.5, within(1e-5));
        assertThat(new SafeBound(network).compute(lp)).isEqualTo(2);
    }

    @Test
    void refiningClosesTheGapThatLoweredCostsLeaveOnLargeWeights() {
        CompactNetwork network =
                network(Problems.of("s-t:a|b s-t:c|d", "a=49999999 b=49999999 c=25000000001 d=25000000001"));
        CoveringLp lp = solveRoot(network);
        SafeBound safe = new SafeBound(network);
        assertThat(safe.compute(lp)).isLessThan(25_050_000_000L);
        assertThat(safe.refine(lp)).isEqualTo(25_050_000_000L);
    }

    @Test
    void roundingFindsThatEachOfTwoTrianglesNeedsTwoLabels() {
        CompactNetwork network = network(Problems.of("s-t:a|b s-t:b|c s-t:a|c s-t:d|e s-t:e|f s-t:d|f", ""));
        CoveringLp lp = solveRoot(network);
        assertThat(new SafeBound(network).compute(lp)).isEqualTo(3);
        assertThat(new RoundedRows(network.labelCount(), false, () -> false).separate(lp, 10, false))
                .isEqualTo(2);
        solveWithRows(network, lp, new DualSimplex(network.labelCount(), () -> false));
        assertThat(new SafeBound(network).compute(lp)).isEqualTo(4);
    }

    @Test
    void halvingFindsThatARingOfFiveNeedsThreeLabels() {
        CompactNetwork network =
                network(Problems.of("s-t:a|b s-t:b|c s-t:c|d s-t:d|e s-t:e|a", "a=10 b=10 c=10 d=10 e=11"));
        CoveringLp lp = solveRoot(network);
        assertThat(new SafeBound(network).compute(lp)).isEqualTo(26);
        assertThat(new RoundedRows(network.labelCount(), false, () -> false).separateByHalving(lp, 10))
                .isEqualTo(1);
        solveWithRows(network, lp, new DualSimplex(network.labelCount(), () -> false));
        assertThat(new SafeBound(network).compute(lp)).isEqualTo(30);
    }

    /** The rows are made below a decision, and must hold for the cuts that disagree with it too. */
    @Test
    void everyCutMeetsEveryRoundedRow() {
        int checked = 0;
        for (int seed = 0; seed < 150; seed++) {
            CompactNetwork network = network(RandomProblems.hitting(seed, 24, 2 + seed % 2, 11, 1 + seed % 3 * 4));
            DualSimplex simplex = new DualSimplex(network.labelCount(), () -> false);
            RoundedRows rounded = new RoundedRows(network.labelCount(), false, () -> false);
            CoveringLp lp = solveRoot(network);
            boolean cutsFirst = seed % 4 < 2;
            Decision.of(lp, 0, cutsFirst).applyTo(lp);
            for (int round = 0; round < 4; round++) {
                rounded.separate(solveWithRows(network, lp, simplex), 10, seed % 5 < 3);
            }
            solveWithRows(network, lp, simplex);
            long bound = new SafeBound(network).compute(lp);
            BruteForce.optimalCut(network, cut -> cut.get(0) == cutsFirst)
                    .ifPresent(cut -> assertThat(bound).isLessThanOrEqualTo(network.weightOf(cut)));
            for (int position = 0; position < lp.basisSize(); position++) {
                int[] row = lp.tightRow(position);
                int demand = lp.demand(position);
                if (demand > 1) {
                    checked++;
                    assertThat(BruteForce.optimalCut(
                                    network,
                                    cut -> IntStream.of(row).filter(cut::get).count() < demand))
                            .as("a cut that fails a row, with seed %d", seed)
                            .isEmpty();
                }
            }
        }
        assertThat(checked).isGreaterThan(50);
    }

    @Test
    void noValueRisesAboveOneToMeetARowThatDemandsSeveralLabels() {
        CompactNetwork network =
                network(Problems.of("s-t:a|b s-t:b|c s-t:a|c s-t:a|d s-t:b|d s-t:c|d", "a=1 b=10 c=100 d=1000"));
        DualSimplex simplex = new DualSimplex(network.labelCount(), () -> false);
        CoveringLp lp = new CoveringLp(network, 50);
        lp.addRow(new int[] {0, 1, 2, 3}, 3, null);
        assertThat(simplex.solve(lp, Double.POSITIVE_INFINITY, 100)).isEqualTo(DualSimplex.Outcome.OPTIMAL);
        assertThat(new SafeBound(network).compute(lp)).isEqualTo(111);

        CoveringLp resumed = new CoveringLp(network, 50);
        simplex.resume(resumed, lp.save());
        Decision.of(resumed, 0, false).applyTo(resumed);
        simplex.solve(resumed, Double.POSITIVE_INFINITY, 100);
        assertThat(new SafeBound(network).compute(resumed)).isEqualTo(1110);
    }

    @Test
    void aLabelCountsOnceOnAPath() {
        assertThat(solveRoot(network(Problems.of("s-x:a x-y:a y-t:a s-z:b z-t:b", "a=9 b=7")))
                        .objective())
                .isCloseTo(16, within(1e-4));
    }

    /** A feasible primal and a feasible dual of equal value prove each other optimal. */
    @Test
    void theSimplexEndsWithMatchingPrimalAndDualThroughDecisionsAndResumes() {
        for (int seed = 0; seed < 60; seed++) {
            CompactNetwork network = network(RandomProblems.hitting(seed, 120, 4, 40, seed % 2 == 0 ? 1 : 1000));
            DualSimplex simplex = new DualSimplex(network.labelCount(), () -> false);
            CoveringLp lp = solveRoot(network);
            for (int depth = 0; depth < 4 && lp.basisSize() > 0; depth++) {
                int label = lp.basicLabel(depth % lp.basisSize());
                if (depth % 2 == 1) {
                    Basis saved = lp.save();
                    lp = new CoveringLp(network, 50);
                    simplex.resume(lp, saved);
                }
                Decision.of(lp, label, (seed + depth) % 3 == 0).applyTo(lp);
                lp = solveWithRows(network, lp.copy(), simplex);
                if (SafeBound.uncuttableRow(lp).isEmpty()) {
                    assertOptimal(network, lp);
                }
            }
        }
    }

    private static void assertOptimal(CompactNetwork network, CoveringLp lp) {
        double primal = IntStream.range(0, lp.labelCount())
                .mapToDouble(label -> network.weight(label) * lp.value(label))
                .sum();
        assertThat(IntStream.range(0, lp.labelCount()).mapToDouble(lp::value)).allMatch(value -> value > -1e-5);
        assertThat(lp.rows()).allMatch(row -> lp.sum(row.labels()) > 1 - 1e-5);
        assertThat(IntStream.range(0, lp.basisSize()).mapToObj(lp::tightRow))
                .allMatch(row -> Math.abs(lp.sum(row) - 1) < 1e-5);
        assertThat((double) new SafeBound(network).compute(lp)).isBetween(primal * (1 - 1e-5), primal + 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 10, 1e30, Double.NaN})
    void theBoundHoldsHoweverWrongTheDualsAre(double error) {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < 90; seed++) {
            CompactNetwork network = network(RandomProblems.branching(seed));
            CoveringLp lp = solveRoot(network);
            lp.cut(0);
            lp.keep(1);
            WrongDuals.add(lp, error, random);
            SafeBound safe = new SafeBound(network);
            long bound = safe.compute(lp);
            BruteForce.optimalCut(network, cut -> cut.get(0) && !cut.get(1))
                    .ifPresent(cut -> assertThat(bound).isLessThanOrEqualTo(network.weightOf(cut)));
            BruteForce.optimalCut(network, cut -> cut.get(0) && !cut.get(1) && cut.get(2))
                    .ifPresent(cut -> assertThat(safe.ifCut(2)).isLessThanOrEqualTo(network.weightOf(cut)));
            long refined = safe.refine(lp);
            BruteForce.optimalCut(network, cut -> cut.get(0) && !cut.get(1))
                    .ifPresent(cut -> assertThat(refined).isLessThanOrEqualTo(network.weightOf(cut)));
        }
    }
}
