package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.labelcut.api.Alternatives;
import org.labelcut.api.Cut;
import org.labelcut.api.CutCheck;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.internal.testing.BruteForce;
import org.labelcut.api.internal.testing.RandomAndOrProblems;
import org.labelcut.api.internal.testing.ResultChecks;
import org.labelcut.api.spi.Solver;

/** Problems with AND vertices, against brute force. */
class AndOrTest {
    private static final LabelCut LABEL_CUT = LabelCut.load();
    private static final int SEEDS = Integer.getInteger("seeds", 150);

    private static SolveOptions.Builder options(String solver) {
        return SolveOptions.builder().solver(solver).threads(1);
    }

    private static Stream<Problem> problems(int seeds) {
        return LongStream.range(0, seeds).mapToObj(seed -> switch ((int) (seed % 10)) {
            case 0 -> RandomAndOrProblems.layered(seed, 4, 5, 9);
            case 1 -> RandomAndOrProblems.tree(seed, 30, 8);
            default -> RandomAndOrProblems.small(seed);
        });
    }

    private static void assertProved(Problem problem, SolveOptions.Builder options, Optional<BigDecimal> optimum) {
        Result result = LABEL_CUT.solve(problem, options.build());
        ResultChecks.assertSound(problem, result, optimum);
        if (optimum.isPresent()) {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            ResultChecks.assertNoNeedlessLabel(problem, result);
        }
    }

    @Test
    void theProversFindTheOptimumWithAnyOneReductionOrNone() {
        List<String> reductions = List.copyOf(LABEL_CUT.reductions().keySet());
        problems(SEEDS).forEach(problem -> {
            Optional<BigDecimal> optimum = BruteForce.optimum(problem);
            assertProved(problem, options("auto"), optimum);
            assertProved(problem, options("exact").skipReduction("all"), optimum);
            for (String kept : reductions) {
                SolveOptions.Builder options = options("exact");
                reductions.stream().filter(id -> !id.equals(kept)).forEach(options::skipReduction);
                assertProved(problem, options, optimum);
            }
        });
    }

    @Test
    void partsSideBySideAreSolvedOneByOne() {
        LabeledGraph.Builder graph = LabeledGraph.directed();
        Map<String, BigDecimal> weightOf = new HashMap<>();
        BigDecimal optimum = BigDecimal.ZERO;
        for (int seed = 0; seed < 60; seed++) {
            Problem part = RandomAndOrProblems.layered(seed, 4, 5, 9);
            addCopy(part, "/" + seed, graph, weightOf);
            optimum = optimum.add(BruteForce.optimum(part).orElseThrow());
        }
        LabeledGraph whole = graph.build();
        LabelWeights.Builder weights = LabelWeights.builder(whole);
        weightOf.forEach(weights::weight);
        Problem problem = Problem.builder(whole)
                .weights(weights.build())
                .source("s")
                .target("t")
                .build();
        assertProved(problem, options("exact"), Optional.of(optimum));
    }

    /** Gives the ending to all names but those of the terminals. */
    private static void addCopy(
            Problem part, String ending, LabeledGraph.Builder copy, Map<String, BigDecimal> weightOf) {
        LabeledGraph graph = part.graph();
        IntFunction<String> name =
                vertex -> graph.vertexName(vertex) + (graph.vertexName(vertex).length() == 1 ? "" : ending);
        IntStream.range(0, graph.vertexCount())
                .filter(graph::isAnd)
                .mapToObj(name)
                .forEach(copy::andVertex);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            String[] labels = new String[graph.edgeLabelCount(edge)];
            for (int i = 0; i < labels.length; i++) {
                labels[i] = graph.labelName(graph.edgeLabel(edge, i)) + ending;
                weightOf.put(labels[i], part.weights().weight(graph.edgeLabel(edge, i)));
            }
            copy.edge(name.apply(graph.tail(edge)), name.apply(graph.head(edge)), labels);
        }
    }

    @Test
    void cpSatAgrees() {
        problems(SEEDS / 6)
                .forEach(problem ->
                        assertProved(problem, options("cp-sat").skipReduction("all"), BruteForce.optimum(problem)));
        for (long seed = 0; seed < SEEDS / 50; seed++) {
            Problem problem = RandomAndOrProblems.layered(seed, 5, 12, 50);
            BigDecimal optimum =
                    LABEL_CUT.solve(problem, options("cp-sat").build()).weight();
            assertProved(problem, options("exact").threads(2), Optional.of(optimum));
        }
    }

    @Test
    void localSearchFindsTheOptimumAndClaimsNoRatio() {
        problems(SEEDS / 5).forEach(problem -> {
            Optional<BigDecimal> optimum = BruteForce.optimum(problem);
            AtomicInteger polls = new AtomicInteger();
            Result result = LABEL_CUT.solve(
                    problem,
                    options("local-search")
                            .skipReduction("all")
                            .cancelWhen(() -> polls.incrementAndGet() > 5000)
                            .build());
            ResultChecks.assertSound(problem, result, optimum);
            optimum.ifPresent(weight -> assertThat(result.weight()).isEqualByComparingTo(weight));
            assertThat(result.guaranteedRatio()).isEmpty();
        });
    }

    @Test
    void theIndependentCheckAgrees() {
        problems(SEEDS).forEach(problem -> {
            List<String> cut = IntStream.range(0, problem.graph().labelCount())
                    .filter(label -> label % 3 == 0 && !problem.weights().isForbidden(label))
                    .mapToObj(problem.graph()::labelName)
                    .toList();
            assertThat(CutCheck.of(problem, cut).isCut())
                    .isEqualTo(BruteForce.isCut(
                            problem, label -> cut.contains(problem.graph().labelName(label))));
        });
    }

    @Test
    void alternativesAreTheCheapestMinimalCuts() {
        problems(SEEDS / 5).forEach(problem -> {
            Alternatives found =
                    LABEL_CUT.alternatives(problem, 5, options("auto").build());
            assertThat(found.cuts().stream().map(Cut::weight))
                    .usingElementComparator(BigDecimal::compareTo)
                    .containsExactlyElementsOf(minimalCutWeights(problem).stream()
                            .sorted()
                            .limit(5)
                            .toList());
        });
    }

    private static List<BigDecimal> minimalCutWeights(Problem problem) {
        List<BigDecimal> weights = new ArrayList<>();
        List<Long> minimal = new ArrayList<>();
        for (long subset = 0; subset < 1L << problem.graph().labelCount(); subset++) {
            long bits = subset;
            BitSet cut = BitSet.valueOf(new long[] {subset});
            if (cut.stream().allMatch(problem.weights()::isCuttable)
                    && minimal.stream().noneMatch(smaller -> (smaller & ~bits) == 0)
                    && BruteForce.isCut(problem, cut::get)) {
                minimal.add(subset);
                weights.add(cut.stream().mapToObj(problem.weights()::weight).reduce(BigDecimal.ZERO, BigDecimal::add));
            }
        }
        return weights;
    }

    /** Local search proves nothing, so the bound can only come from the reductions and max-flow. */
    @Test
    void aTreeNeedsNoSearch() {
        Problem problem = RandomAndOrProblems.tree(1, 20_000, 0);
        LabeledGraph graph = problem.graph();
        long[] costs = new long[graph.vertexCount()];
        for (int leaf : problem.sources()) {
            costs[leaf] = problem.weights().weight(graph.vertexLabel(leaf, 0)).longValueExact();
        }
        for (int edge = graph.edgeCount() - 1; edge >= 0; edge--) {
            int parent = graph.head(edge);
            long child = costs[graph.tail(edge)];
            costs[parent] =
                    graph.isAnd(parent) && costs[parent] > 0 ? Math.min(costs[parent], child) : costs[parent] + child;
        }
        Result result = LABEL_CUT.solve(problem, options("local-search").build());
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.weight().longValueExact()).isEqualTo(costs[problem.targets()[0]]);
    }

    @Test
    void whatCannotHandleThemRefuses() {
        Problem problem = RandomAndOrProblems.tree(1, 10, 0);
        List<Solver> others = LABEL_CUT.installed(Solver.class).stream()
                .filter(solver ->
                        !List.of("auto", "exact", "local-search", "cp-sat").contains(solver.id()))
                .toList();
        assertThat(others)
                .isNotEmpty()
                .allSatisfy(solver -> assertThatThrownBy(() ->
                                LABEL_CUT.solve(problem, options(solver.id()).build()))
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining("'" + solver.id() + "' does not support AND vertices"));
        assertThatThrownBy(() -> LABEL_CUT.global(problem.weights(), SolveOptions.defaults()))
                .hasMessageContaining("has no global cut");
    }
}
