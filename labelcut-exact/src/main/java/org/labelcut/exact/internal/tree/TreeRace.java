package org.labelcut.exact.internal.tree;

import org.labelcut.core.internal.bound.BoundHistory;
import org.labelcut.core.internal.thread.BoundedSearch;
import org.labelcut.core.internal.thread.Task;

/**
 * Shares work between two complete searches of one problem. LP2 gives a stronger bound than path packing, and that a stronger one than
 * a walk along the border, but the weaker is far cheaper; which wins depends on the graph. The search whose bound was higher after
 * equal work gets most of the work. Safe for any thread.
 */
final class TreeRace implements BoundedSearch {
    /**
     * The search that leads gets this many times the work of the other. A strong bound starts slowly, so it keeps a larger
     * share when it is behind than a cheap one does.
     */
    private static final int STRONG_LEAD = 16;

    private static final int CHEAP_LEAD = 12;

    private final BoundedSearch strongSearch;
    private final BoundedSearch cheapSearch;
    private final BoundHistory strong = new BoundHistory();
    private final BoundHistory cheap = new BoundHistory();

    TreeRace(BoundedSearch strongSearch, BoundedSearch cheapSearch) {
        this.strongSearch = strongSearch;
        this.cheapSearch = cheapSearch;
    }

    @Override
    public long bound() {
        return Math.max(strongSearch.bound(), cheapSearch.bound());
    }

    @Override
    public Task taskOf(int member) {
        Task strongWorker = strongSearch.taskOf(member);
        Task cheapWorker = cheapSearch.taskOf(member);
        return budget -> {
            boolean strongsTurn = isStrongsTurn();
            long done = (strongsTurn ? strongWorker : cheapWorker).advance(budget);
            record(strongsTurn, done);
            return done;
        };
    }

    private synchronized boolean isStrongsTurn() {
        long equalWork = Math.min(strong.work(), cheap.work());
        boolean strongLeads = strongSearch.isStarting() || strong.boundAfter(equalWork) > cheap.boundAfter(equalWork);
        return strongLeads ? strong.work() <= STRONG_LEAD * cheap.work() : CHEAP_LEAD * strong.work() < cheap.work();
    }

    private synchronized void record(boolean strongsTurn, long done) {
        (strongsTurn ? strong : cheap).record(done, (strongsTurn ? strongSearch : cheapSearch).bound());
    }
}
