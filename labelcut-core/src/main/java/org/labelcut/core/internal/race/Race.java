package org.labelcut.core.internal.race;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.labelcut.api.spi.SearchContext;
import org.labelcut.core.internal.thread.LazyTask;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;

/**
 * Shares the threads between searches of one network, a slice of work at a time. A slice goes to the runner that, at its
 * {@linkplain Shares share}, will soonest be owed half of one. If that one has no work for the thread, another gets the slice, and it
 * is not held against that one's share; early in a race, the thread may wait instead. Safe for any thread.
 */
final class Race implements Search {
    /** Threads share caches and often a core, so spare work slows the leader. It is not done while the race may still be a short one. */
    private static final long SHORT_RACE = 1L << 26;

    /** Nor while a tree is at its root, unless that takes longer than this. */
    private static final long LONG_ROOT = 1L << 29;

    private final List<Runner> runners;
    private final Shares shares;
    private final AtomicInteger busyThreads = new AtomicInteger();
    private final AtomicLong work = new AtomicLong();

    /** There are at most 64 runners. */
    Race(SearchContext solve, List<Runner> runners) {
        this.runners = runners;
        shares = new Shares(solve, runners);
        shares.update();
    }

    @Override
    public Task taskOf(int thread) {
        List<Task> tasks = new ArrayList<>();
        for (Runner runner : runners) {
            tasks.add(new LazyTask(() -> runner.taskOf(thread)));
        }
        return budget -> {
            long idle = 0;
            for (int next = choose(idle, budget); next >= 0; next = choose(idle, budget)) {
                busyThreads.incrementAndGet();
                long done = tasks.get(next).advance(budget);
                boolean othersAreBusy = busyThreads.decrementAndGet() > 0;
                if (done > 0) {
                    record(runners.get(next), done, idle);
                    return done;
                }
                if (othersAreBusy && isWorthWaitingFor(runners.get(next))) {
                    return 0;
                }
                idle |= 1L << next;
            }
            refresh();
            return 0;
        };
    }

    private boolean isWorthWaitingFor(Runner runner) {
        return runner.isSteady && work.get() < (runner.isAboutToWiden() ? LONG_ROOT : SHORT_RACE);
    }

    private synchronized void refresh() {
        shares.update();
    }

    /** The place of a runner, or -1. The bits are those of the runners that had no work for this thread just now. */
    private synchronized int choose(long idle, long budget) {
        int chosen = -1;
        double soonest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < runners.size(); place++) {
            Runner runner = runners.get(place);
            if ((idle >>> place & 1) == 0 && runner.share > 0 && runner.hasWork()) {
                double wait = (budget / 2.0 - (idle == 0 ? runner.owed : runner.owedSpare)) / runner.share;
                chosen = wait < soonest ? place : chosen;
                soonest = Math.min(soonest, wait);
            }
        }
        return chosen;
    }

    private synchronized void record(Runner worker, long done, long idle) {
        work.addAndGet(done);
        worker.record(done);
        shares.update();
        double total = Double.MIN_NORMAL;
        for (int place = 0; place < runners.size(); place++) {
            total += (idle >>> place & 1) == 0 ? runners.get(place).share : 0;
        }
        for (int place = 0; place < runners.size(); place++) {
            Runner runner = runners.get(place);
            double earned = done * (runner.share / total - (runner == worker ? 1 : 0));
            if (idle == 0) {
                runner.owed += earned;
            } else if ((idle >>> place & 1) == 0) {
                runner.owedSpare += earned;
            }
        }
    }

    @Override
    public void finish() {
        runners.forEach(Runner::finish);
    }
}
