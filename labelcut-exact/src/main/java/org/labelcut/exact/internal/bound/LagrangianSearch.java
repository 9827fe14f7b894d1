package org.labelcut.exact.internal.bound;

import java.util.List;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.Rule;
import org.labelcut.core.internal.log.TreeLog;
import org.labelcut.core.internal.network.Chains;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.Arena;
import org.labelcut.core.internal.race.HubSplit;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Solo;
import org.labelcut.core.internal.thread.Task;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * The Lagrangian bound of a whole network, and cuts made from its values. Safe for any thread.
 *
 * <p>If the network has a hub, there are two cases, each with a bound of its own: a cut either leaves the hub unreached, and so separates
 * the source from it, or it separates the hub from the target. Unlike {@link HubSplit}, this copies nothing.
 */
public final class LagrangianSearch implements Search {
    /** Rounding the LP to a cut gets at most the bound's work divided by this. */
    private static final int ROUNDING_SHARE = 10;

    private final Arena arena;
    private final List<Case> cases;

    public LagrangianSearch(Arena arena) {
        this(
                arena,
                arena.observer().canProve(Rule.SHORTCUT)
                        ? HubSplit.findTooLargeToCopy(arena.solve())
                        : HubSplit.NO_HUB);
    }

    /** Any vertex but a terminal serves as the hub, if the network has no AND vertex. */
    LagrangianSearch(Arena arena, int hub) {
        this.arena = arena;
        CompactNetwork network = arena.network();
        // The search for rows cannot start or end inside a chain.
        if (hub == HubSplit.NO_HUB || Chains.isInner(network, hub)) {
            TreeLog tree = arena.observer().newTree();
            NodeLog log = null;
            if (tree != null) {
                log = tree.newWorker();
                log.enter(tree.root());
            }
            cases = List.of(new Whole(new LagrangianBound(arena, network.source(), network.target(), log)));
        } else {
            cases = List.of(
                    new Case(new LagrangianBound(arena, network.source(), hub, null)),
                    new Case(new LagrangianBound(arena, hub, network.target(), null)));
        }
    }

    /** Only the least bound counts, so the search is over when that one is finished. */
    @Override
    public boolean hasWork() {
        return !lowestFirst().get(0).ascent.isFinished();
    }

    @Override
    public boolean isStarting() {
        return lowestFirst().get(0).ascent.isStarting();
    }

    private List<Case> lowestFirst() {
        Case first = cases.get(0);
        Case last = cases.get(cases.size() - 1);
        return first.ascent.bound() <= last.ascent.bound() ? cases : List.of(last, first);
    }

    @Override
    public Task taskOf(int thread) {
        return budget -> {
            for (Case next : lowestFirst()) {
                long done = next.taskOf(thread).advance(budget);
                if (done > 0) {
                    return done;
                }
            }
            return 0;
        };
    }

    private class Case extends Solo {
        final LagrangianBound ascent;

        Case(LagrangianBound ascent) {
            this.ascent = ascent;
        }

        @Override
        protected long advance(long budget) {
            long start = work();
            while (work() - start < budget
                    && !ascent.isFinished()
                    && !arena.solve().shouldStop()) {
                if (ascent.step()) {
                    endRound();
                }
            }
            return work() - start;
        }

        long work() {
            return ascent.work();
        }

        void endRound() {
            long least =
                    cases.stream().mapToLong(each -> each.ascent.bound()).min().orElseThrow();
            arena.solve().offerLowerBound(Math.min(least, arena.solve().bestWeight()));
        }
    }

    /** The only case. Its rows are paths of the network, so other members can use them. */
    private final class Whole extends Case {
        private final Rounding rounding = new Rounding(arena.solve(), arena.network());
        private long workAtLastSharing;

        Whole(LagrangianBound ascent) {
            super(ascent);
        }

        @Override
        long work() {
            return super.work() + rounding.work();
        }

        @Override
        void endRound() {
            super.endRound();
            LpState lp = ascent.lp();
            if (ascent.isFinished() || rounding.work() * ROUNDING_SHARE < ascent.work()) {
                rounding.offerCutNear(lp);
            }
            if (ascent.isFinished() || work() > 2 * workAtLastSharing) {
                workAtLastSharing = work();
                lp.tightPaths().forEach(arena.rows()::add);
            }
        }
    }
}
