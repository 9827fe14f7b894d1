package org.labelcut.core.internal.run;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.StopReason;
import org.labelcut.api.spi.Solver;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.EncodedProblem;
import org.labelcut.core.internal.search.Bottleneck;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One solve from problem to result. It answers the degenerate cases itself and leaves the rest to the solver. */
public final class SolveRun {
    private static final Logger LOG = LoggerFactory.getLogger(SolveRun.class);

    private SolveRun() {}

    public static Result execute(Problem problem, SolveOptions options, Solver solver) {
        return execute(problem, options, solver, null);
    }

    /** With a limit, only lighter cuts are looked for, and a result with no cut may have a bound that reaches it. */
    public static Result execute(Problem problem, SolveOptions options, Solver solver, @Nullable BigDecimal limit) {
        StopSignal signal = new StopSignal(options);
        Result.Builder result = Result.builder(solver.id());
        EncodedProblem encoded = EncodedProblem.of(problem);
        LOG.debug("network: {}", encoded.network());
        PathFinder paths = new PathFinder(encoded.network());
        ResidualView view = new ResidualView(encoded.network());
        boolean connected = paths.isConnected(view);
        view.removeAll();
        if (!connected) {
            result.labels(List.of());
        } else if (paths.isConnected(view)) {
            result.uncuttablePath(encoded.vertexNames(paths.path().toIntArray()));
        } else {
            EncodedProblem searched = encoded.isRounded() ? withoutHopelessLabels(encoded) : encoded;
            search(searched, new SolveState(searched, options, solver, signal, limit), solver, signal, result);
        }
        return result.solveTime(signal.elapsed()).build();
    }

    private static void search(
            EncodedProblem encoded, SolveState state, Solver solver, StopSignal signal, Result.Builder result) {
        try {
            if (!state.isProved()) {
                solver.solve(state);
            }
        } catch (RuntimeException | LinkageError failure) {
            state.rethrowCallerFailure();
            throw PluginFaults.failed(solver, failure);
        }
        state.rethrowCallerFailure();
        if (state.hasCut()) {
            int[] cut = state.bestCut();
            CompactNetwork network = encoded.network();
            result.labels(encoded.describe(
                    state.options().polish()
                            ? new CutMinimizer(network, new ResidualView(network)).minimize(cut)
                            : cut));
            if (!encoded.isRounded()) {
                state.guarantee().ifPresent(result::guaranteedRatio);
            }
        }
        result.lowerBound(encoded.trueBound(state.lowerBound()))
                .weightsRounded(encoded.isRounded())
                .stopReason(state.isProved() ? StopReason.FINISHED : signal.reason());
    }

    /**
     * One huge weight that stands for "never" would round all the others to zero. The labels up to the bottleneck form a
     * cut, so a label heavier than all of them together is in no optimal cut and can be left out before rounding.
     */
    private static EncodedProblem withoutHopelessLabels(EncodedProblem encoded) {
        int[] labels = IntStream.range(0, encoded.network().labelCount()).toArray();
        IntArrays.stableSort(labels, (a, b) -> encoded.trueWeight(b).compareTo(encoded.trueWeight(a)));
        int bottleneck = Bottleneck.label(encoded.network(), labels);
        int[] lightCut =
                Arrays.stream(labels).dropWhile(label -> label != bottleneck).toArray();
        return encoded.withoutLabelsAbove(encoded.trueWeight(lightCut));
    }
}
