package org.labelcut.exact.internal.cores;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.labelcut.exact.internal.clauses.SatSolver;

/** Short searches that ask whether some variables are a core. Where one does not find out soon, the answer is no. For one thread. */
final class Trials {
    /**
     * A trial ends after it has decided a number of variables in a row with no conflict: its patience. That is 0 at first, since
     * propagation alone shortens the cores of an easy search. It grows by one with so many conflicts, and twice as fast while it is short.
     */
    private static final int CONFLICTS_PER_PATIENCE = 100;

    private static final int SHORT_PATIENCE = 10;
    private static final int MOST_PATIENCE = 150;
    private static final long WORK_PER_PATIENCE = 15_000;
    private static final long WORK_PER_CORE = 1 << 25;

    private final SatSolver solver;

    Trials(SatSolver solver) {
        this.solver = solver;
    }

    boolean isCore(IntList variables) {
        solver.assume(variables);
        int grown = solver.conflicts() / CONFLICTS_PER_PATIENCE;
        int patience = Math.min(MOST_PATIENCE, grown + Math.min(grown, SHORT_PATIENCE));
        return solver.search(WORK_PER_PATIENCE * Math.max(patience, SHORT_PATIENCE), patience)
                == SatSolver.Outcome.CORE;
    }

    /** The core that the solver has just found, after trying to do without each variable in turn, the cheapest first. */
    IntArrayList shortenedCore(LongArrayList prices) {
        long limit = solver.work() + WORK_PER_CORE;
        Runnable deleteLonger = solver.coreDeletion();
        IntArrayList needed = new IntArrayList();
        IntArrayList untried = solver.core();
        untried.sort((first, second) -> Long.compare(prices.getLong(second), prices.getLong(first)));
        while (!untried.isEmpty() && needed.size() + untried.size() > 1 && solver.work() < limit) {
            int variable = untried.popInt();
            IntArrayList rest = new IntArrayList(needed);
            rest.addAll(untried);
            if (isCore(rest)) {
                deleteLonger.run();
                deleteLonger = solver.coreDeletion();
                IntOpenHashSet smaller = new IntOpenHashSet(solver.core());
                needed.retainAll(smaller);
                untried.retainAll(smaller);
            } else {
                needed.add(variable);
            }
        }
        needed.addAll(untried);
        return needed;
    }
}
