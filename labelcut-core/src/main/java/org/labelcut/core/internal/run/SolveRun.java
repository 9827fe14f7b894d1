package org.labelcut.core.internal.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.StopReason;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.plugin.PluginFaults;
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
        requireSupport(problem, solver);
        StopSignal signal = new StopSignal(options);
        Result.Builder result = Result.builder(solver.id());
        Pacer pacer = Pacer.withGrace(signal::isRaised);
        if (!Pacer.attempt(() -> prepare(problem, pacer, result)
                .ifPresent(encoded -> search(
                        encoded, new SolveState(encoded, options, solver, signal, limit), solver, signal, result)))) {
            result.stopReason(signal.reason());
        }
        return result.solveTime(signal.elapsed()).build();
    }

    /** Refuses a solver that would take the problem's AND vertices for ordinary ones. */
    public static void requireSupport(Problem problem, Solver solver) {
        if (problem.graph().hasAndVertices() && !solver.supportsAndVertices()) {
            throw new InvalidInputException("the solver '" + solver.id() + "' does not support AND vertices, which this"
                    + " graph has; auto, exact, local-search and cp-sat do");
        }
    }

    /** A solve of a network that has a path and a cut, for a caller that runs the search. Only cuts below the limit count. */
    public static SolverContext contextBelow(
            BigDecimal limit, EncodedProblem encoded, SolveOptions options, Solver solver, StopSignal signal) {
        return new SolveState(encoded, options, solver, signal, limit);
    }

    /** The network to search; or nothing, after writing the answer, if it has no path or no cut. */
    private static Optional<EncodedProblem> prepare(Problem problem, Pacer pacer, Result.Builder result) {
        EncodedProblem encoded = EncodedProblem.of(problem, pacer);
        LOG.debug("network: {}", encoded.network());
        PathFinder paths = new PathFinder(encoded.network(), pacer);
        ResidualView view = new ResidualView(encoded.network());
        if (!paths.isConnected(view)) {
            result.labels(List.of());
            return Optional.empty();
        }
        view.removeAll();
        if (paths.isConnected(view)) {
            result.uncuttablePath(encoded.vertexNames(paths.path().toIntArray()));
            return Optional.empty();
        }
        return Optional.of(
                encoded.isRounded() ? encoded.withoutLabelsAbove(encoded.lightCutWeight(pacer), pacer) : encoded);
    }

    private static void search(
            EncodedProblem encoded, SolveState state, Solver solver, StopSignal signal, Result.Builder result) {
        StopReason reason = runSolver(state, solver, signal);
        state.rethrowCallerFailure();
        if (state.hasCut()) {
            int[] cut = state.bestCut();
            CompactNetwork network = encoded.network();
            result.labels(encoded.describe(
                    state.options().polish()
                            ? new CutMinimizer(network, new ResidualView(network), Pacer.withGrace(signal::isRaised))
                                    .minimizeUntilStopped(cut)
                            : cut));
            if (!encoded.isRounded()) {
                state.guarantee().ifPresent(result::guaranteedRatio);
            }
        }
        result.lowerBound(encoded.trueBound(state.lowerBound()))
                .weightsRounded(state.isRounded())
                .stopReason(state.isProved() ? StopReason.FINISHED : reason);
    }

    private static StopReason runSolver(SolveState state, Solver solver, StopSignal signal) {
        try {
            if (!state.isProved()) {
                solver.solve(state);
            }
            return signal.reason();
        } catch (OutOfMemoryError exhausted) {
            // The solver's scratch space is garbage by now, and the best cut and bound were checked when they came.
            if (!state.hasCut()) {
                throw exhausted;
            }
            return StopReason.OUT_OF_MEMORY;
        } catch (RuntimeException | LinkageError failure) {
            state.rethrowCallerFailure();
            throw PluginFaults.failed(solver, failure);
        }
    }
}
