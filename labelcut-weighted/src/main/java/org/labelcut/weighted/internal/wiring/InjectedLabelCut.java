package org.labelcut.weighted.internal.wiring;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.labelcut.api.AllPairs;
import org.labelcut.api.Alternatives;
import org.labelcut.api.Certificate;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.HardenProblem;
import org.labelcut.api.Hardening;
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
import org.labelcut.api.internal.services.StandInLabels;
import org.labelcut.api.spi.Plugin;
import org.labelcut.api.spi.Solver;
import org.labelcut.core.internal.race.Prover;
import org.labelcut.core.internal.reduce.Reductions;
import org.labelcut.core.internal.run.SolveRun;
import org.labelcut.weighted.internal.analysis.AlternativeSearch;
import org.labelcut.weighted.internal.analysis.Batch;
import org.labelcut.weighted.internal.analysis.Certifier;
import org.labelcut.weighted.internal.analysis.GlobalSearch;
import org.labelcut.weighted.internal.analysis.Proofs;
import org.labelcut.weighted.internal.harden.HardenSearch;
import org.labelcut.weighted.internal.pairs.SolvedPairs;
import org.labelcut.weighted.internal.plan.PlanSearch;
import org.labelcut.weighted.internal.portfolio.AutoSolver;

/** Picks the solver that the options name, or else the default one, and runs it. */
final class InjectedLabelCut implements LabelCut {
    private final Map<String, Solver> solvers;
    private final Strategies strategies;
    private final Solver defaultSolver;
    private final Provider<SolveOptions> defaultOptions;

    @Inject
    InjectedLabelCut(
            Map<String, Solver> solvers,
            Strategies strategies,
            @Named(DefaultBindings.DEFAULT_SOLVER) String defaultSolverId,
            Optional<Provider<SolveOptions>> boundOptions) {
        this.solvers = solvers;
        this.strategies = strategies;
        defaultSolver = PluginIds.select(Solver.class, solvers, defaultSolverId);
        defaultOptions = boundOptions.orElse(SolveOptions::defaults);
    }

    @Override
    public SolveOptions defaultOptions() {
        return defaultOptions.get();
    }

    @Override
    public Result solve(Problem problem, SolveOptions options) {
        StandInLabels.refuse(problem.weights());
        return SolveRun.execute(problem, options, checkedSolver(options));
    }

    @Override
    public Alternatives alternatives(Problem problem, int count, SolveOptions options) {
        StandInLabels.refuse(problem.weights());
        return new AlternativeSearch(problem, count, options, checkedSolver(options)).run();
    }

    @Override
    public GlobalCut global(LabelWeights weights, SolveOptions options) {
        StandInLabels.refuse(weights);
        if (weights.graph().hasAndVertices()) {
            throw new InvalidInputException("a graph with AND vertices has no global cut, since what is reached depends"
                    + " on the sources; name sources and targets, and solve that");
        }
        return GlobalSearch.solve(weights, options, checkedSolver(options));
    }

    @Override
    public Plan plan(PlanProblem problem, SolveOptions options) {
        StandInLabels.refuse(problem.problem().weights());
        Solver solver = checkedSolver(options);
        SolveRun.requireSupport(problem.problem(), solver);
        return PlanSearch.solve(problem, options, solver);
    }

    @Override
    public Hardening harden(HardenProblem problem, SolveOptions options) {
        problem.problems().forEach(each -> StandInLabels.refuse(each.weights()));
        return HardenSearch.solve(problem, options, checkedSolver(options));
    }

    @Override
    public StopReason solveAll(Iterator<Problem> problems, SolveOptions options, BiConsumer<Problem, Result> receiver) {
        Iterator<Problem> checked = new Iterator<>() {
            @Override
            public boolean hasNext() {
                return problems.hasNext();
            }

            @Override
            public Problem next() {
                Problem problem = problems.next();
                StandInLabels.refuse(problem.weights());
                return problem;
            }
        };
        return new Batch(checked, receiver).run(options, checkedSolver(options));
    }

    @Override
    public AllPairs allPairs(LabelWeights weights, SolveOptions options) {
        StandInLabels.refuse(weights);
        return SolvedPairs.of(this, weights, options, checkedSolver(options).id());
    }

    @Override
    public Certificate certify(Problem problem, SolveOptions options) {
        StandInLabels.refuse(problem.weights());
        checkedSolver(options);
        return new Certifier(options, Prover.among(solvers.values()), Optional.empty()).certify(problem);
    }

    @Override
    public Proof prove(Problem problem, Result result, SolveOptions options) {
        StandInLabels.refuse(problem.weights());
        return proofs(options).certificate(problem, result);
    }

    @Override
    public Proof prove(GlobalCut cut, SolveOptions options) {
        StandInLabels.refuse(cut.asProblem().weights());
        return proofs(options).certificate(cut);
    }

    @Override
    public Proof proveInVipr(Problem problem, Result result, SolveOptions options) {
        StandInLabels.refuse(problem.weights());
        return proofs(options).vipr(problem, result);
    }

    private Proofs proofs(SolveOptions options) {
        checkedSolver(options);
        return new Proofs(options, Prover.among(solvers.values()));
    }

    /** Also refuses a mistyped strategy, setting or reduction. */
    private Solver checkedSolver(SolveOptions options) {
        Solver solver = options.chosenSolver()
                .map(id -> PluginIds.select(Solver.class, solvers, id))
                .orElse(defaultSolver);
        Reductions.validate(options);
        strategies.validate(options, solver instanceof AutoSolver auto ? auto.guests() : List.of(solver));
        return solver;
    }

    @Override
    public <T extends Plugin> List<T> installed(Class<T> kind) {
        PluginIds.requireKind(kind);
        Collection<? extends Plugin> plugins = strategies.byKind().getOrDefault(kind, solvers.values());
        return plugins.stream().map(kind::cast).toList();
    }

    @Override
    public Map<String, String> reductions() {
        return Reductions.descriptions();
    }
}
