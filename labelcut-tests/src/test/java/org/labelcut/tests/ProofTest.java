package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.labelcut.tests.ProofTexts.bySearch;
import static org.labelcut.tests.ProofTexts.provedBound;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.internal.testing.Problems;
import org.labelcut.api.internal.testing.RandomAndOrProblems;
import org.labelcut.api.internal.testing.RandomProblems;
import org.labelcut.core.internal.race.Prover;
import org.labelcut.exact.internal.members.ExactSolver;
import org.labelcut.weighted.internal.analysis.Proofs;

/** The search's proofs pass the checker, and prove all that the search found. */
class ProofTest {
    private static final LabelCut LABEL_CUT = LabelCut.load();
    private static final SolveOptions OPTIONS =
            SolveOptions.builder().threads(1).timeLimit(Duration.ofMinutes(5)).build();
    private static final List<OneMember> TREES = List.of(OneMember.values());
    private static final int ROUNDS = Integer.getInteger("labelcut.proofRounds", 1);

    /** Returns all the proofs as one text. */
    private static String assertProved(int count, LongFunction<Problem> problems) {
        return assertProved(
                count,
                problems,
                seed -> TREES.get((int) (seed / 3 % TREES.size())).prover());
    }

    private static String assertProved(int count, LongFunction<Problem> problems, LongFunction<Prover> provers) {
        StringBuilder all = new StringBuilder();
        for (int seed = 0; seed < count * ROUNDS; seed++) {
            Problem problem = problems.apply(seed);
            SolveOptions.Builder options = OPTIONS.toBuilder().threads(seed % 5 == 4 ? 3 : 1);
            if (seed % 7 == 6) {
                options.skipReduction("all");
            }
            Result result = LABEL_CUT.solve(problem, OPTIONS);
            if (result.hasCut()) {
                // A goal above the optimum makes the search find the cut itself, and lower its goal on the way.
                BigDecimal goal = result.weight().multiply(BigDecimal.valueOf(seed % 3 == 2 ? 1.5 : 1));
                Result known =
                        seed % 3 == 2 ? Result.builder("none").labels(List.of()).build() : result;
                ProofTexts.Text proof = bySearch(problem, goal, known, options.build(), provers.apply(seed));
                assertThat(provedBound(problem, proof)).as("seed %d", seed).isEqualByComparingTo(result.weight());
                all.append(seed < count ? proof.text() : "");
            }
        }
        return all.toString();
    }

    @Test
    void smallProblemsWithEveryFeature() {
        assertThat(assertProved(400, RandomProblems::small)).contains("\"hit\"", "\"fix\"", "\"flow\"", "\"part\"");
    }

    @Test
    void branchingOnLabels() {
        assertThat(assertProved(60, RandomProblems::branching)).contains("\"if-cut\"", "\"keep\"");
    }

    @Test
    void partsSideBySideAndInSeries() {
        assertThat(assertProved(100, RandomProblems::pieces)).contains("\"part\"", "\"if-unreached\"");
    }

    @Test
    void partsThatShowOnlyOnceTheSourcesAreMerged() {
        assertThat(assertProved(6, ProofTest::triangles).split("\"if-cut\"", -1))
                .hasSizeLessThan(6 * 40);
    }

    /** Each of twelve parts needs a branching or two, and so would thousands together. Odd seeds have AND vertices. */
    private static Problem triangles(long seed) {
        LabeledGraph.Builder graph = LabeledGraph.directed();
        for (int part = 0; part < 12; part++) {
            for (int side = 0; side < 3; side++) {
                String stop = "v" + part + "-" + side;
                graph.edge("s" + side % 2, stop, "l" + part + "-" + side)
                        .edge(stop, "t", "l" + part + "-" + (side + 1) % 3);
                if (seed % 2 == 1) {
                    graph.edge("s0", stop, "l" + part + "-" + side).andVertex(stop);
                }
            }
        }
        return Problem.builder(graph.build())
                .source("s0")
                .source("s1")
                .target("t")
                .build();
    }

    @Test
    void flowsWithTiesAndBranching() {
        assertThat(assertProved(
                        24,
                        seed -> ProofTexts.lightlyShared(seed, 6 + (int) (seed % 6), seed % 2 == 0 ? 6 : 40),
                        seed -> OneMember.FLOWS.prover()))
                .contains("\"tie\"", "\"if-cut\"", "\"if-unreached\"");
    }

    @Test
    void derivations() {
        assertProved(300, RandomAndOrProblems::small);
        assertProved(10, seed -> RandomAndOrProblems.tree(seed, 60, (int) (seed % 2 * 9)));
        assertThat(assertProved(10, seed -> RandomAndOrProblems.layered(seed, 4, 6, 25)))
                .contains("\"if-cut\"");
    }

    @Test
    void coresWithLemmasAndCounters() {
        LongFunction<Prover> cores = seed -> OneMember.CORES.prover();
        assertThat(assertProved(
                        30,
                        seed -> RandomProblems.hitting(seed, 60, 2 + (int) (seed % 2), 24, 1 + (int) (seed % 3 * 4)),
                        cores))
                .contains("\"lemma\"", "\"count\"", "\"delete\"");
        assertProved(10, seed -> RandomAndOrProblems.layered(seed, 4, 6, 25), cores);
    }

    @Test
    void walksAlongTheBorder() {
        assertThat(assertProved(
                        12,
                        seed -> ProofTexts.lightlyShared(seed, 5 + (int) (seed % 2), 6),
                        seed -> OneMember.BORDER.prover()))
                .contains("\"walk\"");
    }

    @Test
    void roundedRows() {
        for (OneMember member : List.of(OneMember.LP, OneMember.LAGRANGIAN)) {
            assertThat(assertProved(6, RandomProblems::knots, seed -> member.prover()))
                    .contains("\"round\"");
        }
    }

    @Test
    void cliques() {
        for (OneMember member : List.of(OneMember.LP, OneMember.LAGRANGIAN)) {
            assertThat(assertProved(8, seed -> RandomProblems.hitting(seed, 90, 2, 16, 40), seed -> member.prover()))
                    .contains("\"round\"");
        }
    }

    @Test
    void labelsOfAHittingSetThatOthersReplace() {
        assertThat(assertProved(
                        60,
                        seed -> RandomProblems.hitting(
                                seed, 8 + (int) (seed % 20), 3 + (int) (seed % 5), 30, 1 + (int) (seed % 2 * 30))))
                .contains("\"swap\"");
    }

    @Test
    void aHubIsTakenOnEachSide() {
        assertThat(assertProved(1, ProofTest::aroundHub, seed -> new ExactSolver()))
                .contains("\"if-unreached\"");
    }

    /** Layers too hard for the first try, and a vertex with an edge from and to each of a middle layer's. */
    private static Problem aroundHub(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LabeledGraph.Builder graph = LabeledGraph.directed();
        for (int path = 0; path < 150; path++) {
            String[] stops = {"s", "a" + path, "b" + path, "c" + path, "t"};
            for (int i = 1; i < stops.length; i++) {
                graph.edge(stops[i - 1], stops[i], "l" + random.nextInt(60));
            }
            graph.edge("b" + path, "hub", "in" + path % 120).edge("hub", "b" + path, "out" + path % 120);
        }
        return Problem.builder(graph.build()).source("s").target("t").build();
    }

    @Test
    void globalCuts() {
        for (int seed = 0; seed < 230 * ROUNDS; seed++) {
            LabelWeights weights =
                    (seed % 23 < 20 ? RandomProblems.small(seed) : RandomProblems.branching(seed)).weights();
            GlobalCut cut = LABEL_CUT.global(weights, OPTIONS);
            assertThat(ProofTexts.provedGlobalBound(weights, ProofTexts.of(LABEL_CUT.prove(cut, OPTIONS))))
                    .as("seed %d", seed)
                    .isEqualByComparingTo(cut.result().hasCut() ? cut.result().weight() : BigDecimal.ZERO);
        }
    }

    @Test
    void aStoppedSolveIsProvedAsFarAsItsBound() {
        Problem problem = RandomProblems.layered(1, 16, 14, 80, 60);
        Result result = LABEL_CUT.solve(problem, stoppedAfter(300, () -> true));
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(provedBound(problem, ProofTexts.of(LABEL_CUT.prove(problem, result, OPTIONS))))
                .isGreaterThanOrEqualTo(result.lowerBound())
                .isPositive();
    }

    @Test
    void aSearchThatIsStoppedOrRunsOutOfMemoryKeepsItsProofSoFar() {
        List<BooleanSupplier> endings = List.of(() -> true, () -> {
            throw new OutOfMemoryError();
        });
        for (Problem problem :
                List.of(RandomProblems.layered(2, 12, 10, 50, 60), ProofTexts.lightlyShared(1, 12, 40))) {
            Result result = LABEL_CUT.solve(problem, OPTIONS);
            for (BooleanSupplier ending : endings) {
                List<BigDecimal> bounds = new ArrayList<>();
                for (int polls = 1; polls < 600; polls *= 3) {
                    bounds.add(provedBound(
                            problem,
                            bySearch(
                                    problem, result.weight(), result, stoppedAfter(polls, ending), new ExactSolver())));
                }
                assertThat(bounds)
                        .isSorted()
                        .anyMatch(bound -> bound.signum() > 0 && bound.compareTo(result.weight()) < 0);
            }
        }
    }

    private static SolveOptions stoppedAfter(int polls, BooleanSupplier ending) {
        AtomicInteger left = new AtomicInteger(polls);
        return OPTIONS.toBuilder()
                .cancelWhen(() -> left.decrementAndGet() < 0 && ending.getAsBoolean())
                .build();
    }

    @Test
    void weightsWithManyDigits() {
        String edges = "s-t:a|b s-t:b|c s-t:a|c s-x:a x-t:never";
        Problem huge = Problems.of(edges, "a=1e-40 b=2e-40 c=3e-40 never=1e300");
        assertThat(provedBound(huge, ProofTexts.of(LABEL_CUT.prove(huge, LABEL_CUT.solve(huge), OPTIONS))))
                .isEqualByComparingTo("3e-40");
        Problem rounded = Problems.of(edges, "a=1.00000000000000000000001 b=2 c=2.5 never=1e300");
        Result result = LABEL_CUT.solve(rounded);
        assertThat(provedBound(rounded, ProofTexts.of(LABEL_CUT.prove(rounded, result, OPTIONS))))
                .isBetween(result.lowerBound(), result.weight());
    }

    @Test
    void oneLabelMayOutweighAllLighterOnesByFar() {
        Problem problem = Problems.of("s-t:big s-x:a s-x:b", "big=4000 a=0.12345678901234567 b=1e-30");
        Result result = LABEL_CUT.solve(problem);
        assertThat(provedBound(problem, bySearch(problem, result.weight(), result, OPTIONS, new ExactSolver())))
                .isEqualByComparingTo("4000");
    }

    @Test
    void pathsAreKeptIfMemoryRunsOut() {
        Problem problem = RandomProblems.layered(2, 12, 10, 50, 60);
        AtomicInteger polls = new AtomicInteger();
        SolveOptions failingOnce = OPTIONS.toBuilder()
                .cancelWhen(() -> {
                    if (polls.incrementAndGet() == 50) {
                        throw new OutOfMemoryError();
                    }
                    return false;
                })
                .build();
        assertThat(LABEL_CUT.certify(problem, failingOnce).provedBound(problem)).isPositive();
        assertThat(polls).hasValueGreaterThanOrEqualTo(50);
    }

    @Test
    void withNoProverTheProofIsAGreedyPacking() {
        Problem problem = Problems.of("s-t:a|b s-t:b|c s-t:a|c", "");
        Proofs proofs = new Proofs(OPTIONS, Optional.empty());
        assertThat(provedBound(problem, ProofTexts.of(proofs.certificate(problem, LABEL_CUT.solve(problem)))))
                .isEqualByComparingTo("1");
    }
}
