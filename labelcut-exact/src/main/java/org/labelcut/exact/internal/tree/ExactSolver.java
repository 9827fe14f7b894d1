package org.labelcut.exact.internal.tree;

import java.util.function.Supplier;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.reduce.Presolve;
import org.labelcut.core.internal.run.Crew;
import org.labelcut.core.internal.run.Prover;
import org.labelcut.core.internal.run.Task;
import org.labelcut.exact.internal.lp.LpRelaxation;
import org.labelcut.exact.internal.packing.PackingRelaxation;

/** Reductions, then branch and bound on every thread, with LP2 and path packing as the bounds. */
public final class ExactSolver implements Prover {
    @Override
    public String id() {
        return "exact";
    }

    @Override
    public String description() {
        return "branch and bound in pure Java, with the path LP and path packing as bounds";
    }

    @Override
    public void solve(SolverContext context) {
        Presolve.run(context).ifPresent(reduced -> {
            Supplier<Task> tasks = begin(reduced);
            Crew.runTasks(reduced, member -> tasks.get());
        });
    }

    @Override
    public Supplier<Task> begin(SolverContext context) {
        OpenNodes<LpRelaxation.Waiting> lpNodes = new OpenNodes<>(context);
        OpenNodes<PackingRelaxation.Waiting> packingNodes = new OpenNodes<>(context);
        TreeRace race = new TreeRace(lpNodes, packingNodes);
        long typicalWeight = context.bestWeight();
        return () -> race.join(
                new TreeWorker<>(context, lpNodes, new LpRelaxation(context, typicalWeight)),
                new TreeWorker<>(context, packingNodes, new PackingRelaxation(context)));
    }
}
