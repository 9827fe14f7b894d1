package org.labelcut.weighted.internal.localsearch;

import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.plugin.BuiltIn;
import org.labelcut.core.internal.reduce.Presolve;
import org.labelcut.core.internal.thread.WorkerThreads;

/** Reductions, then local search on every thread until the solve stops. */
public final class LocalSearchSolver implements Solver, BuiltIn {
    @Override
    public String id() {
        return "local-search";
    }

    @Override
    public String description() {
        return "improves a cut by ruin and repair until the time limit";
    }

    @Override
    public boolean supportsAndVertices() {
        return true;
    }

    @Override
    public void solve(SolverContext context) {
        Presolve.run(context)
                .ifPresent(reduced -> WorkerThreads.runTasks(reduced, member -> new RuinAndRepair(reduced, member)));
    }
}
