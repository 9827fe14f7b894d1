package org.labelcut.io.internal.fields.maps.cuts;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.labelcut.api.AllPairs;
import org.labelcut.api.Alternatives;
import org.labelcut.api.Certificate;
import org.labelcut.api.CutLabel;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.Plan;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.Proof;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.StopReason;
import org.labelcut.api.spi.Plugin;
import org.labelcut.io.internal.fields.maps.discs.Disc;
import org.labelcut.io.internal.fields.maps.discs.KeepOut;

/**
 * A solver for which every allowed disc is a label too. It takes problems on the graph that was read, and its cuts hold discs
 * that this graph lacks: {@link DiscLabels#withNamed} adds them. Finding the discs comes before the time limit, as reading does.
 */
public final class DiscCuts implements LabelCut {
    private final LabelCut solver;
    private final DiscLabels labels;
    private final Placing placing;

    public DiscCuts(LabelCut solver, DiscLabels labels) {
        this.solver = solver;
        this.labels = labels;
        placing = new Placing(labels);
    }

    /** Moves the discs of a cut that was found otherwise to the middle of their room. */
    public static Result placed(DiscLabels labels, Problem plain, Result result) {
        Problem named = labels.withNamed(plain, result.labels().stream().map(CutLabel::name));
        return new Placing(labels)
                .place(new Posed(plain, named, labels.keepOuts(plain), new BitSet()), result)
                .result();
    }

    static boolean isCancelled(SolveOptions options) {
        return options.cancelWhen().getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    private Optional<List<Disc>> discs(List<KeepOut> keepOuts, SolveOptions options) {
        return labels.terrain().allDiscs(keepOuts, () -> isCancelled(options));
    }

    @Override
    public Result solve(Problem problem, SolveOptions options) {
        List<KeepOut> keepOuts = labels.keepOuts(problem);
        return discs(keepOuts, options)
                .map(discs -> Posed.of(labels, problem, discs, keepOuts, new BitSet()))
                .map(posed -> placing.place(posed, solver.solve(posed.problem(), options))
                        .result())
                .orElseGet(() -> Results.cancelled(options));
    }

    @Override
    public Alternatives alternatives(Problem problem, int count, SolveOptions options) {
        if (count < 1) {
            return solver.alternatives(
                    problem.toBuilder()
                            .weights(DiscLabels.withoutDiscs(problem.weights()))
                            .build(),
                    count,
                    options);
        }
        return discs(labels.keepOuts(problem), options)
                .map(discs -> new OtherPlaces(solver, labels, placing, problem, discs).list(count, options))
                .orElseGet(() -> Alternatives.of(Results.cancelled(options), List.of(), false));
    }

    @Override
    public GlobalCut global(LabelWeights weights, SolveOptions options) {
        if (DiscLabels.weightIn(weights).isEmpty()) {
            return solver.global(weights, options);
        }
        return discs(List.of(), options)
                .map(discs -> new WeakestPair(solver, labels, weights, options).find(discs, placing))
                .orElseGet(() -> GlobalCut.of(
                        Results.cancelled(options),
                        solver.global(DiscLabels.withoutDiscs(weights), options).asProblem().toBuilder()
                                .weights(weights)
                                .build()));
    }

    @Override
    public StopReason solveAll(Iterator<Problem> problems, SolveOptions options, BiConsumer<Problem, Result> receiver) {
        if (!problems.hasNext()) {
            return solver.solveAll(problems, options, receiver);
        }
        return discs(List.of(), options)
                .map(everywhere -> solveEach(
                        solver,
                        labels,
                        everywhere,
                        problems,
                        options,
                        (posed, result) -> receiver.accept(
                                posed.plain(), placing.place(posed, result).result())))
                .orElse(StopReason.CANCELLED);
    }

    /** @param everywhere discs that stand for all, with nothing kept out */
    static StopReason solveEach(
            LabelCut solver,
            DiscLabels labels,
            List<Disc> everywhere,
            Iterator<Problem> problems,
            SolveOptions options,
            BiConsumer<Posed, Result> receiver) {
        // The solver never calls the iterator and the receiver at once.
        IdentityHashMap<Problem, Posed> running = new IdentityHashMap<>();
        Iterator<Problem> withDiscs = new Iterator<>() {
            @Override
            public boolean hasNext() {
                return problems.hasNext();
            }

            @Override
            public Problem next() {
                Problem plain = problems.next();
                List<KeepOut> keepOuts = labels.keepOuts(plain);
                List<Disc> allowed = labels.terrain()
                        .narrowed(everywhere, keepOuts, () -> false)
                        .orElseThrow();
                Posed posed = Posed.of(labels, plain, allowed, keepOuts, new BitSet());
                running.put(posed.problem(), posed);
                return posed.problem();
            }
        };
        return solver.solveAll(
                withDiscs,
                options,
                (problem, result) -> receiver.accept(Objects.requireNonNull(running.remove(problem)), result));
    }

    @Override
    public Certificate certify(Problem problem, SolveOptions options) {
        return solver.certify(labels.withAll(problem), options);
    }

    /** The proof is about the discs that stand for all. The result's own have been moved, so it is solved for again. */
    @Override
    public Proof prove(Problem problem, Result result, SolveOptions options) {
        Problem whole = labels.withAll(problem);
        return solver.prove(whole, solver.solve(whole, options), options);
    }

    @Override
    public Proof proveInVipr(Problem problem, Result result, SolveOptions options) {
        Problem whole = labels.withAll(problem);
        return solver.proveInVipr(whole, solver.solve(whole, options), options);
    }

    @Override
    public Proof prove(GlobalCut cut, SolveOptions options) {
        throw new InvalidInputException(
                "there is no certificate for a global cut by discs, since each pair has discs of its own");
    }

    @Override
    public AllPairs allPairs(LabelWeights weights, SolveOptions options) {
        throw new InvalidInputException(
                "pairs cannot share their solves, since each has discs of its own; use solveAll");
    }

    @Override
    public Plan plan(PlanProblem problem, SolveOptions options) {
        throw new InvalidInputException(
                "a plan cannot be made of discs; --radius is for solve, global, pairs, harden and verify");
    }

    @Override
    public SolveOptions defaultOptions() {
        return solver.defaultOptions();
    }

    @Override
    public <T extends Plugin> List<T> installed(Class<T> kind) {
        return solver.installed(kind);
    }

    @Override
    public Map<String, String> reductions() {
        return solver.reductions();
    }
}
