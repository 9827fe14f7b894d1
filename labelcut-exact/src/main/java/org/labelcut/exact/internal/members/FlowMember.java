package org.labelcut.exact.internal.members;

import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.bound.SharedFlow;
import org.labelcut.core.internal.flow.FlowModel;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.Rule;
import org.labelcut.core.internal.log.TreeLog;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.Member;
import org.labelcut.core.internal.reduce.Reductions;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Solo;
import org.labelcut.exact.internal.flows.FlowRelaxation;
import org.labelcut.exact.internal.tree.Tree;

/** Branch and bound on flows, where few labels are shared. */
final class FlowMember implements Member {

    @Override
    public String name() {
        return "flows";
    }

    /** On a hitting set it is no stronger than the LP. */
    @Override
    public boolean suits(Arena arena) {
        return Reductions.isOnForPaths(Reductions.MAX_FLOW, arena.solve())
                && SharedFlow.isPromising(arena.network())
                && !arena.rows().isComplete();
    }

    /** Its first bound comes almost whole at once, and the rest mostly at the end. */
    @Override
    public boolean isSteady() {
        return false;
    }

    /** A proof with no rules for flows can still take one flow apart into paths, so the search then stops at its root. */
    @Override
    public Search start(Arena arena) {
        SolverContext solve = arena.solve();
        FlowModel model = new FlowModel(arena.network(), new Pacer(solve::shouldStop));
        TreeLog log = arena.observer().newTree(model);
        if (log != null && !arena.observer().canProve(Rule.FLOWS)) {
            return new Solo() {
                @Override
                protected long advance(long budget) {
                    retire();
                    return boundRoot(solve, model, log);
                }
            };
        }
        long knownWeight = solve.bestWeight();
        return Tree.of(solve, log, node -> new FlowRelaxation(solve, model, knownWeight, node));
    }

    /** Returns its work. */
    static long boundRoot(SolverContext solve, FlowModel model, TreeLog log) {
        NodeLog root = log.newWorker();
        root.enter(log.root());
        FlowRelaxation relaxation = new FlowRelaxation(solve, model, solve.bestWeight(), root);
        relaxation.boundRoot();
        return relaxation.work();
    }
}
