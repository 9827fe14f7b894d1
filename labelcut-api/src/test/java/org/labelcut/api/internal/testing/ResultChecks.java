package org.labelcut.api.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.Status;

/** What must hold of every result. */
public final class ResultChecks {
    private ResultChecks() {}

    /** The cut is a cut, its weight is the sum, and bound ≤ optimum ≤ weight ≤ ratio × optimum. */
    public static void assertSound(Problem problem, Result result, Optional<BigDecimal> optimum) {
        if (optimum.isEmpty()) {
            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertUncuttable(problem, result.uncuttablePath());
            return;
        }
        assertIsCut(problem, result);
        assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum.get());
        assertThat(result.weight()).isGreaterThanOrEqualTo(optimum.get());
        result.guaranteedRatio()
                .ifPresent(ratio -> assertThat(result.weight().doubleValue())
                        .isLessThanOrEqualTo(ratio * optimum.get().doubleValue()));
    }

    public static void assertIsCut(Problem problem, Result result) {
        BitSet cut = numbers(problem, result);
        assertThat(cut.cardinality())
                .as("distinct labels")
                .isEqualTo(result.labels().size());
        assertThat(BruteForce.isCut(problem, cut::get))
                .as("is a cut: %s", result)
                .isTrue();
        assertThat(cut.stream())
                .noneMatch(label -> problem.weights().isForbidden(label)
                        || problem.weights().isAlreadyCut(label));
        assertThat(result.weight())
                .isEqualByComparingTo(
                        cut.stream().mapToObj(problem.weights()::weight).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public static void assertNoNeedlessLabel(Problem problem, Result result) {
        BitSet cut = numbers(problem, result);
        assertThat(cut.stream())
                .as("needless labels")
                .noneMatch(spared -> BruteForce.isCut(problem, label -> label != spared && cut.get(label)));
    }

    public static List<String> names(Result result) {
        return result.labels().stream().map(CutLabel::name).toList();
    }

    private static BitSet numbers(Problem problem, Result result) {
        BitSet numbers = new BitSet();
        names(result)
                .forEach(name -> numbers.set(problem.graph().findLabel(name).orElseThrow()));
        return numbers;
    }

    private static void assertUncuttable(Problem problem, List<String> path) {
        LabeledGraph graph = problem.graph();
        int[] vertices = path.stream()
                .mapToInt(name -> graph.findVertex(name).orElseThrow())
                .toArray();
        assertThat(problem.sources()).contains(vertices[0]);
        assertThat(problem.targets()).contains(vertices[vertices.length - 1]);
        if (graph.hasAndVertices()) {
            assertEachIsDerived(problem, vertices);
            return;
        }
        for (int i = 1; i < vertices.length; i++) {
            int from = vertices[i - 1];
            int to = vertices[i];
            assertThat(IntStream.range(0, graph.edgeCount()))
                    .anyMatch(edge -> ((graph.tail(edge) == from && graph.head(edge) == to)
                                    || (!graph.isDirected(edge) && graph.tail(edge) == to && graph.head(edge) == from))
                            && BruteForce.fellingLabels(graph, edge).stream().allMatch(problem.weights()::isForbidden));
        }
    }

    private static void assertEachIsDerived(Problem problem, int[] vertices) {
        LabeledGraph graph = problem.graph();
        BitSet earlier = new BitSet();
        for (int vertex : vertices) {
            List<Boolean> waysIn = IntStream.range(0, graph.edgeCount())
                    .filter(edge ->
                            graph.head(edge) == vertex || (graph.tail(edge) == vertex && !graph.isDirected(edge)))
                    .mapToObj(edge -> earlier.get(graph.head(edge) == vertex ? graph.tail(edge) : graph.head(edge))
                            && BruteForce.fellingLabels(graph, edge).stream().allMatch(problem.weights()::isForbidden))
                    .toList();
            if (Arrays.binarySearch(problem.sources(), vertex) < 0) {
                assertThat(waysIn).contains(true);
                assertThat(graph.isAnd(vertex) && waysIn.contains(false)).isFalse();
            }
            earlier.set(vertex);
        }
    }

    /** As {@link #assertSound} against brute force, and a cut that is not proved optimal comes with a ratio. */
    public static void assertSoundWithRatio(Problem problem, Result result) {
        assertSound(problem, result, BruteForce.optimum(problem));
        assertThat(result.status() != Status.FEASIBLE
                        || result.guaranteedRatio().isPresent())
                .as("has a ratio: %s", result)
                .isTrue();
    }
}
