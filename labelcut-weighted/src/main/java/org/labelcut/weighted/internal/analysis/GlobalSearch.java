package org.labelcut.weighted.internal.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Cut;
import org.labelcut.api.CutCheck;
import org.labelcut.api.CutLabel;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.StopReason;
import org.labelcut.api.spi.Solver;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.Pacer;

/**
 * The global label cut. With the vertices in any order, a split has a first vertex on the other side from all before it.
 * So it is enough to cut each vertex off from all the earlier ones together, in both directions if edges have any. Each
 * solve looks only for cuts below the best so far, and the growing set of earlier vertices makes most of them trivial. For
 * one thread.
 */
public final class GlobalSearch {
    /**
     * In the first round a solve gets the remaining time divided by this, so that a hard one leaves time for the
     * others.
     */
    private static final int FIRST_ROUND_PARTS = 3;

    private static final class Subproblem {
        final int position;
        final boolean intoVertex;
        BigDecimal bound;

        Subproblem(int position, boolean intoVertex, BigDecimal bound) {
            this.position = position;
            this.intoVertex = intoVertex;
            this.bound = bound;
        }
    }

    private final LabelWeights weights;
    private final LabeledGraph graph;
    private final Subsolver subsolver;
    private final AttachmentOrder order;
    private final List<Subproblem> open = new ArrayList<>();
    private @Nullable Cut best;
    private Problem separated;
    private boolean weightsRounded;

    private GlobalSearch(LabelWeights weights, Subsolver subsolver, AttachmentOrder order) {
        this.weights = weights;
        this.subsolver = subsolver;
        this.order = order;
        graph = weights.graph();
        separated = problem(new Subproblem(1, true, BigDecimal.ZERO));
    }

    public static GlobalCut solve(LabelWeights weights, SolveOptions options, Solver solver) {
        LabeledGraph graph = weights.graph();
        if (graph.vertexCount() < 2) {
            throw new InvalidInputException("a graph needs two vertices to be split");
        }
        Subsolver subsolver = new Subsolver(options, solver);
        return Pacer.attemptToGet(() -> new AttachmentOrder(weights, Pacer.withGrace(subsolver::shouldStop)))
                .map(order -> new GlobalSearch(weights, subsolver, order).run())
                .orElseGet(() -> GlobalCut.of(
                        subsolver.result(false).build(),
                        Problem.builder(graph)
                                .weights(weights)
                                .source(graph.vertexName(0))
                                .target(graph.vertexName(1))
                                .build()));
    }

    private GlobalCut run() {
        boolean anyDirected = IntStream.range(0, graph.edgeCount()).anyMatch(graph::isDirected);
        for (boolean intoVertex : anyDirected ? List.of(true, false) : List.of(true)) {
            offerLightestStar(intoVertex);
            for (int position = 1; position < graph.vertexCount(); position++) {
                AttachmentOrder.Tie tie = order.tie(order.vertexAt(position), intoVertex);
                if (!tie.isUnbreakable()) {
                    open.add(new Subproblem(position, intoVertex, tie.bound()));
                }
            }
        }
        // Vertices late in the order are quick to solve, and their cuts lower the weight that the hard early ones must
        // beat.
        open.sort(Comparator.comparingInt(subproblem -> -subproblem.position));
        boolean anyCutShort = solveOpen(left -> Math.min(left, FIRST_ROUND_PARTS));
        if (anyCutShort) {
            anyCutShort = solveOpen(left -> left);
        }
        return answer(!anyCutShort);
    }

    /** Returns whether some subproblem lacked time. */
    private boolean solveOpen(IntUnaryOperator partsOfTime) {
        open.removeIf(this::isSettled);
        boolean anyCutShort = false;
        List<Subproblem> infeasible = new ArrayList<>();
        for (int index = 0; index < open.size(); index++) {
            Subproblem subproblem = open.get(index);
            if (isSettled(subproblem)) {
                continue;
            }
            if (subsolver.shouldStop()) {
                anyCutShort = true;
                break;
            }
            Problem problem = problem(subproblem);
            Result result = subsolver.solve(
                    problem, partsOfTime.applyAsInt(open.size() - index), best == null ? null : best.weight());
            subproblem.bound = subproblem.bound.max(result.lowerBound());
            weightsRounded |= result.weightsRounded();
            anyCutShort |= !result.stopReason().equals(StopReason.FINISHED);
            if (result.status() == Status.INFEASIBLE) {
                infeasible.add(subproblem);
            } else if (result.hasCut()) {
                offer(result.cut(), problem);
            }
        }
        open.removeAll(new HashSet<>(infeasible));
        return anyCutShort;
    }

    private boolean isSettled(Subproblem subproblem) {
        return best != null && subproblem.bound.compareTo(best.weight()) >= 0;
    }

    private void offerLightestStar(boolean intoVertex) {
        int lightest = -1;
        BigDecimal lightestWeight = BigDecimal.ZERO;
        for (int vertex = 0; vertex < graph.vertexCount() && (lightest < 0 || !subsolver.shouldStop()); vertex++) {
            Optional<BigDecimal> weight = order.edges()
                    .star(vertex, intoVertex)
                    .map(star -> star.intStream().mapToObj(weights::weight).reduce(BigDecimal.ZERO, BigDecimal::add));
            if (weight.isPresent() && (lightest < 0 || weight.get().compareTo(lightestWeight) < 0)) {
                lightest = vertex;
                lightestWeight = weight.get();
            }
        }
        if (lightest >= 0) {
            int alone = lightest;
            Problem problem =
                    order.between(vertex -> (vertex == alone) != intoVertex, vertex -> (vertex == alone) == intoVertex);
            List<CutLabel> star = order.edges()
                    .star(alone, intoVertex)
                    .orElseThrow()
                    .intStream()
                    .mapToObj(label -> CutLabel.of(weights, label))
                    .toList();
            Pacer pacer = Pacer.withGrace(subsolver::shouldStop);
            offer(
                    Pacer.attemptToGet(() -> EncodedProblem.of(problem, pacer)
                                    .minimizer(pacer)
                                    .apply(star))
                            .orElseGet(() -> Cut.of(star)),
                    problem);
        }
    }

    private void offer(Cut cut, Problem problem) {
        if (best == null || cut.weight().compareTo(best.weight()) < 0) {
            best = cut;
            separated = problem;
            subsolver.report(cut.weight(), BigDecimal.ZERO);
        }
    }

    private GlobalCut answer(boolean finished) {
        Cut cut = best;
        Stream<BigDecimal> bounds = open.stream().map(subproblem -> subproblem.bound);
        boolean ranOut = !finished && !open.stream().allMatch(this::isSettled);
        Result.Builder result = subsolver.result(!ranOut).weightsRounded(weightsRounded);
        if (ranOut && !subsolver.shouldStop()) {
            result.stopReason(StopReason.TIME_LIMIT);
        }
        if (cut == null) {
            if (open.isEmpty()) {
                // A solve could run out of time here, and leave a finished search with no answer.
                result.uncuttablePath(order.edges().uncuttablePath(order.vertexAt(0), order.vertexAt(1)));
            }
            return GlobalCut.of(
                    result.lowerBound(bounds.min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO))
                            .build(),
                    separated);
        }
        BigDecimal bound = bounds.reduce(cut.weight(), BigDecimal::min);
        subsolver.report(cut.weight(), bound);
        CutCheck sides = CutCheck.of(separated, cut.names());
        return GlobalCut.of(
                result.labels(cut.labels()).lowerBound(bound).build(),
                order.between(sides::isReachedFromSource, vertex -> !sides.isReachedFromSource(vertex)));
    }

    private Problem problem(Subproblem subproblem) {
        return order.problem(subproblem.position, subproblem.intoVertex);
    }
}
