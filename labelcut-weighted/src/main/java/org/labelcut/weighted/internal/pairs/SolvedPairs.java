package org.labelcut.weighted.internal.pairs;

import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.labelcut.api.AllPairs;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.api.StopReason;

/** A finished search for all pairs, which works out each answer again when asked. */
public final class SolvedPairs implements AllPairs {
    private final LabelWeights weights;
    private final String solverId;
    private final CutPool pool;
    private final Knowledge knowledge;
    private final Map<Pair, Estimate> solvedAlone = new HashMap<>();
    private final StopReason stopReason;
    private final long solveCount;

    private SolvedPairs(PairSearch search, LabelWeights weights, String solverId) {
        this.weights = weights;
        this.solverId = solverId;
        pool = search.pool();
        knowledge = search.knowledge();
        stopReason = search.run(solvedAlone::put);
        solveCount = search.solveCount();
    }

    public static AllPairs of(LabelCut labelCut, LabelWeights weights, SolveOptions options, String solverId) {
        return new SolvedPairs(
                new PairSearch(labelCut, weights, options, new EveryPair(weights.graph())), weights, solverId);
    }

    @Override
    public Result result(String source, String target) {
        Problem problem = Problem.builder(weights.graph())
                .weights(weights)
                .source(source)
                .target(target)
                .build();
        Pair pair = new Pair(problem.sources()[0], problem.targets()[0]);
        Estimate estimate = estimate(pool.isDirected() || pair.source() < pair.target() ? pair : pair.reversed());
        Result.Builder result = Result.builder(solverId)
                .lowerBound(estimate.lowerBound())
                .weightsRounded(estimate.isRounded())
                .stopReason(estimate.stopReason());
        estimate.cut().ifPresent(cut -> result.labels(cut.labels()));
        if (estimate.status() == Status.INFEASIBLE) {
            result.uncuttablePath(pool.uncuttablePath(pair.source(), pair.target()));
        }
        return result.build();
    }

    private Estimate estimate(Pair pair) {
        Estimate own = solvedAlone.get(pair);
        return own != null ? own : knowledge.between(pair.source(), pair.target(), pair.source());
    }

    @Override
    public StopReason stopReason() {
        return stopReason;
    }

    @Override
    public long solveCount() {
        return solveCount;
    }

    @Override
    public String toString() {
        return "all pairs of " + weights.graph().vertexCount() + " vertices, from " + solveCount + " solves";
    }

    /** Without directed edges, each pair in one order only. The answers are dropped. */
    private static final class EveryPair implements WantedPairs {
        private final int vertexCount;
        private final boolean directed;

        EveryPair(LabeledGraph graph) {
            vertexCount = graph.vertexCount();
            directed = IntStream.range(0, graph.edgeCount()).anyMatch(graph::isDirected);
        }

        @Override
        public PrimitiveIterator.OfLong keys() {
            return LongStream.range(0, (long) vertexCount * vertexCount)
                    .filter(key -> contains((int) (key / vertexCount), (int) (key % vertexCount)))
                    .iterator();
        }

        @Override
        public boolean contains(int source, int target) {
            return directed ? source != target : source < target;
        }

        @Override
        public void answer(int source, int target, Estimate estimate) {}
    }
}
