package org.labelcut.weighted.internal.wiring;

import jakarta.inject.Inject;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.spi.Plugin;
import org.labelcut.api.spi.Solver;
import org.labelcut.core.internal.run.SolveRun;

/** Picks the solver that the options name and runs it. */
final class InjectedLabelCut implements LabelCut {
    private final Map<String, Solver> solvers;
    private final Strategies strategies;

    @Inject
    InjectedLabelCut(Map<String, Solver> solvers, Strategies strategies) {
        this.solvers = solvers;
        this.strategies = strategies;
    }

    @Override
    public Result solve(Problem problem, SolveOptions options) {
        Solver solver = PluginIds.select(Solver.class, solvers, options.solver());
        strategies.validate(options);
        return SolveRun.execute(problem, options, solver);
    }

    @Override
    public <T extends Plugin> List<T> installed(Class<T> kind) {
        Collection<? extends Plugin> plugins =
                kind == Solver.class ? solvers.values() : strategies.byKind().getOrDefault(kind, List.of());
        return plugins.stream().map(kind::cast).toList();
    }
}
