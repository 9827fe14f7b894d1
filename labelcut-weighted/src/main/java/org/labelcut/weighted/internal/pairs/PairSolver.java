package org.labelcut.weighted.internal.pairs;

import java.util.Iterator;
import java.util.Spliterators;
import java.util.function.BiConsumer;
import java.util.stream.StreamSupport;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.StopReason;

/** Solves pairs of one graph, one on each thread at a time, and counts the solves. */
final class PairSolver {
    private final LabelCut labelCut;
    private final LabelWeights weights;
    private final SolveOptions options;
    private final Thread caller = Thread.currentThread();
    private volatile long solveCount;

    PairSolver(LabelCut labelCut, LabelWeights weights, SolveOptions options) {
        this.labelCut = labelCut;
        this.weights = weights;
        this.options = options;
    }

    /** The receiver is called from any thread, one call at a time. Returns false if the run was cancelled. */
    boolean solve(Iterator<Pair> pairs, BiConsumer<Pair, Result> receiver) {
        Iterator<Problem> problems = StreamSupport.stream(Spliterators.spliteratorUnknownSize(pairs, 0), false)
                .map(this::problem)
                .iterator();
        StopReason reason = labelCut.solveAll(problems, options, (problem, result) -> {
            count();
            receiver.accept(new Pair(problem.sources()[0], problem.targets()[0]), result);
        });
        return reason.equals(StopReason.FINISHED);
    }

    private Problem problem(Pair pair) {
        LabeledGraph graph = weights.graph();
        return Problem.builder(graph)
                .weights(weights)
                .source(graph.vertexName(pair.source()))
                .target(graph.vertexName(pair.target()))
                .build();
    }

    private synchronized void count() {
        solveCount++;
    }

    long solveCount() {
        return solveCount;
    }

    int threads() {
        return options.threads();
    }

    boolean isCancelled() {
        return caller.isInterrupted() || options.cancelWhen().getAsBoolean();
    }
}
