package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Progress;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.StopReason;
import org.labelcut.api.internal.testing.BruteForce;
import org.labelcut.api.internal.testing.Problems;
import org.labelcut.api.internal.testing.RandomProblems;
import org.labelcut.api.internal.testing.ResultChecks;
import org.labelcut.api.spi.Solver;

/** All modules together, as the command has them. */
class EverySolverTest {
    private static final LabelCut LABEL_CUT = LabelCut.load();

    static Stream<String> solvers() {
        return LABEL_CUT.installed(Solver.class).stream().map(Solver::id);
    }

    /** Local search never ends by itself, so it alone gets a short limit. */
    private static Result solve(String solver, Problem problem) {
        Duration limit = solver.equals("local-search") ? Duration.ofMillis(200) : Duration.ofMinutes(1);
        return LABEL_CUT.solve(
                problem, SolveOptions.builder().solver(solver).timeLimit(limit).build());
    }

    @Test
    void autoProvesEverySmallProblemWithEveryStrategy() {
        List<String> paths = List.of("bfs", "bidirectional", "dijkstra");
        List<String> cuts = List.of("thinnest-layer", "cheapest-layer", "min-cut");
        for (int seed = 0; seed < 720; seed++) {
            Problem problem = seed < 540 ? RandomProblems.small(seed) : RandomProblems.branching(seed);
            SolveOptions options = SolveOptions.builder()
                    .pathStrategy(paths.get(seed / 2 % 3))
                    .cutStrategy(cuts.get(seed / 6 % 3))
                    .guessStrategy(seed / 18 % 2 == 0 ? "geometric" : "exhaustive")
                    .threads(1 + seed % 4)
                    .build();
            Result result = LABEL_CUT.solve(problem, options);
            ResultChecks.assertSound(problem, result, BruteForce.optimum(problem));
            if (result.hasCut()) {
                assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
                ResultChecks.assertNoNeedlessLabel(problem, result);
                assertThat(ProofTexts.provedBound(problem, ProofTexts.of(LABEL_CUT.prove(problem, result, options))))
                        .isEqualByComparingTo(result.weight());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lp-rounding", "lp2-rounding", "frequent-labels"})
    void theEarlierAlgorithmsAreSoundAndKeepTheirRatios(String solver) {
        for (int seed = 0; seed < 420; seed++) {
            Problem problem = seed < 300
                    ? RandomProblems.small(seed)
                    : seed < 390 ? RandomProblems.branching(seed) : RandomProblems.layered(seed, 40, 3, 9, 1);
            ResultChecks.assertSoundWithRatio(problem, solve(solver, problem));
        }
    }

    @Test
    void lpOneCountsALabelOnEachArcAndLpTwoOnce() {
        Problem problem = Problems.of("s-x:a x-t:a s-y:b y-t:b s-z:c z-t:c", "a=10 b=11 c=9");
        assertThat(solve("lp-rounding", problem).lowerBound()).isEqualByComparingTo("15");
        assertThat(solve("lp2-rounding", problem).lowerBound()).isEqualByComparingTo("30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact", "cp-sat"})
    void threeOverlappingEdgesNeedTwoLabels(String solver) {
        Result result = solve(solver, Problems.of("s-t:a|b s-t:b|c s-t:a|c", ""));
        assertThat(List.of(result.weight(), result.lowerBound())).containsOnly(BigDecimal.valueOf(2));
    }

    @Test
    void decimalsAreExact() {
        String edges = "s-x:a s-x:b x-t:c";
        assertThat(solve("auto", Problems.of(edges, "a=0.1 b=0.2 c=0.30000000000000001")))
                .hasToString("OPTIMAL [b=0.2, a=0.1], weight 0.3, bound 0.3");
        assertThat(ResultChecks.names(solve("auto", Problems.of(edges, "a=0.1 b=0.2 c=0.29999999999999999"))))
                .containsExactly("c");
    }

    @Test
    void aHugeWeightForNeverDoesNotBlurTheSmallOnes() {
        Result result = solve("auto", Problems.of("s-x:a s-x:b x-y:c y-t:never", "a=1 b=1.5 c=2 never=1e300"));
        assertThat(result).hasToString("OPTIMAL [c=2], weight 2, bound 2");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void seventeenDigitWeightsGiveTheTrueSumAndAValidBound(String solver) {
        for (int seed = 0; seed < 4; seed++) {
            LabeledGraph graph = RandomProblems.hitting(seed, 20, 3, 10, 1).graph();
            LabelWeights.Builder weights = LabelWeights.builder(graph);
            SplittableRandom random = new SplittableRandom(seed);
            IntStream.range(0, graph.labelCount())
                    .forEach(label ->
                            weights.weight(graph.labelName(label), Math.pow(10, 5 * random.nextDouble() - 2)));
            Problem problem = Problem.builder(graph)
                    .weights(weights.build())
                    .source("s")
                    .target("t")
                    .build();
            Result result = solve(solver, problem);
            ResultChecks.assertSound(problem, result, BruteForce.optimum(problem));
            if (solver.equals("auto")) {
                assertThat(result.stopReason()).isEqualTo(StopReason.FINISHED);
                assertThat(result.weightsRounded()).isTrue();
                assertThat(result.weight().subtract(result.lowerBound())).isLessThan(new BigDecimal("1e-12"));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aNeededZeroWeightLabelIsListedAndANeedlessOneIsNot(String solver) {
        Result result = solve(solver, Problems.of("s-t:free s-t:paid s-x:idle", "free=0 idle=0 paid=2"));
        assertThat(ResultChecks.names(result)).containsExactly("paid", "free");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void noCutIsInfeasibleAndNoPathIsTheEmptyCut(String solver) {
        assertThat(solve(solver, Problems.of("s-x:a x-t: s-t:b", "a=inf")).uncuttablePath())
                .containsExactly("s", "x", "t");
        assertThat(solve(solver, Problems.of("s-x:a y-t:b", ""))).hasToString("OPTIMAL [], weight 0, bound 0");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void hugeWeightsDoNotOverflow(String solver) {
        for (long base : new long[] {Long.MAX_VALUE - 9, (1L << 58) - 9}) {
            Problem problem = Problems.of(
                    "s-t:a|b s-t:b|c s-t:a|c ".repeat(40) + "s-t:d",
                    "a=%d b=%d c=%d d=%d".formatted(base, base + 1, base + 2, base + 3));
            for (String cut : List.of("thinnest-layer", "min-cut")) {
                Duration limit = solver.equals("local-search") ? Duration.ofMillis(100) : Duration.ofMinutes(1);
                Result result = LABEL_CUT.solve(
                        problem,
                        SolveOptions.builder()
                                .solver(solver)
                                .cutStrategy(cut)
                                .timeLimit(limit)
                                .build());
                ResultChecks.assertSound(problem, result, BruteForce.optimum(problem));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aPathOfTwoHundredThousandVerticesNeedsNoDeepStack(String solver) {
        LabeledGraph.Builder graph = LabeledGraph.undirected();
        for (int vertex = 0; vertex < 200_000; vertex++) {
            graph.edge(
                    "v" + vertex,
                    "v" + (vertex + 1),
                    vertex % 5 == 0 ? new String[0] : new String[] {"l" + vertex % 7});
        }
        Problem path =
                Problem.builder(graph.build()).source("v0").target("v200000").build();
        Result result = LABEL_CUT.solve(
                path,
                SolveOptions.builder()
                        .solver(solver)
                        .polish(true)
                        .timeLimit(Duration.ofMinutes(1))
                        .build());
        assertThat(result.labels()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "exact", "local-search", "cp-sat", "weighted"})
    void cancellingReturnsTheBestCutAndLeavesNoThread(String solver) {
        Problem problem = RandomProblems.endless();
        AtomicBoolean hasCut = new AtomicBoolean();
        AtomicInteger polls = new AtomicInteger();
        SolveOptions options = SolveOptions.builder()
                .solver(solver)
                .threads(3)
                .timeLimit(Duration.ofDays(1))
                .listener(progress -> hasCut.set(progress.weight().isPresent()))
                .cancelWhen(() -> hasCut.get()
                        && polls.incrementAndGet()
                                > Map.of("cp-sat", 200, "weighted", 20).getOrDefault(solver, 2000))
                .build();
        Result result = LABEL_CUT.solve(problem, options);
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        ResultChecks.assertIsCut(problem, result);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("labelcut-"));
    }

    @Test
    void anInterruptCancelsAndStaysSet() {
        Thread caller = Thread.currentThread();
        AtomicInteger events = new AtomicInteger();
        SolveOptions options = SolveOptions.builder()
                .threads(3)
                .timeLimit(Duration.ofDays(1))
                .listener(progress -> {
                    if (events.incrementAndGet() == 15) {
                        caller.interrupt();
                    }
                })
                .build();
        Result result = LABEL_CUT.solve(RandomProblems.endless(), options);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.CANCELLED);
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void theTimeLimitEndsASolveAndProgressOnlyImproves() {
        Problem problem = RandomProblems.endless();
        List<Progress> seen = new ArrayList<>();
        Result result = LABEL_CUT.solve(
                problem,
                SolveOptions.builder()
                        .timeLimit(Duration.ofMillis(700))
                        .listener(seen::add)
                        .build());
        assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        ResultChecks.assertNoNeedlessLabel(problem, result);
        assertThat(seen).extracting(Progress::lowerBound).isSorted().last().isEqualTo(result.lowerBound());
        assertThat(seen)
                .extracting(progress -> progress.weight().orElseThrow().negate())
                .isSorted()
                .last()
                .isEqualTo(result.weight().negate());
    }

    @Test
    void oneThreadAndOneSeedGiveTheSameLabels() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = RandomProblems.hitting(seed, 120, 4, 50, 1);
            SolveOptions options = SolveOptions.builder()
                    .threads(1)
                    .seed(seed)
                    .timeLimit(Duration.ofMinutes(1))
                    .build();
            assertThat(IntStream.range(0, 3)
                            .mapToObj(run -> LABEL_CUT.solve(problem, options).labels())
                            .distinct())
                    .hasSize(1);
        }
    }

    @Test
    void cpSatKeepsAProofWhoseBoundIsAHairLowAsADouble() {
        Problem problem =
                Problems.of("s-t:a|c s-t:e|a s-t:d|b s-t:b|e s-t:c|d s-t:d|e", "a=300 b=483 c=300 d=200 e=200");
        assertThat(solve("cp-sat", problem).lowerBound()).isEqualByComparingTo("700");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "cp-sat"})
    void anErrorInTheListenerReachesTheCallerFromAnyThread(String solver) {
        Thread caller = Thread.currentThread();
        AssertionError own = new AssertionError("from the listener");
        SolveOptions options = SolveOptions.builder()
                .solver(solver)
                .threads(3)
                .timeLimit(Duration.ofMinutes(1))
                .listener(progress -> {
                    if (!Thread.currentThread().equals(caller)) {
                        throw own;
                    }
                })
                .build();
        assertThatThrownBy(() -> LABEL_CUT.solve(RandomProblems.endless(), options))
                .isSameAs(own);
    }
}
