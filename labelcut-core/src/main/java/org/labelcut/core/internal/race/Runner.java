package org.labelcut.core.internal.race;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.bound.BoundHistory;
import org.labelcut.core.internal.context.ForwardingSolverContext;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;

/**
 * A member in one race. It is also the context that the member reports to, and so sees what the member contributes. The race's
 * lock guards the fields that are not volatile.
 */
final class Runner extends ForwardingSolverContext {
    final boolean isProver;
    final boolean isSteady;
    final long delay;
    /** How its own bound rose with its work. */
    private final BoundHistory history = new BoundHistory();

    /** Its part of the race's work, from 0 to 1. */
    double share;
    /** The work that it is owed: positive when it has had less than its share. */
    double owed;
    /** The same for the work that threads do when the runner whose turn it is has none for them. */
    double owedSpare;

    /** The weight of the last cut by which it improved on the best. */
    volatile long lastCutWeight = NO_CUT;

    private final Member member;
    private final Arena arena;
    private final Scoreboard.Score score;
    private final AtomicLong bound = new AtomicLong();

    private volatile @Nullable Search search;

    Runner(Member member, Arena arena, Scoreboard.Score score) {
        super(arena.solve());
        this.member = member;
        this.arena = arena;
        this.score = score;
        isProver = member.isProver();
        isSteady = member.isSteady();
        delay = member.delay(arena);
    }

    /** The first thread that asks starts the member. */
    synchronized Task taskOf(int thread) {
        Search started = search;
        if (started == null) {
            started = member.start(arena.with(this));
            search = started;
        }
        return started.taskOf(thread);
    }

    boolean hasWork() {
        Search started = search;
        return started == null || started.hasWork();
    }

    boolean isStarting() {
        Search started = search;
        return started == null || started.isStarting();
    }

    boolean isAboutToWiden() {
        Search started = search;
        return started != null && started.isAboutToWiden();
    }

    void finish() {
        Search started = search;
        if (started != null) {
            started.finish();
        }
    }

    long work() {
        return history.work();
    }

    /** What this member alone has proved. */
    long bound() {
        return bound.get();
    }

    /** By how much its bound has lately risen with each doubling of its work. */
    double pace() {
        return history.paceTo(bound());
    }

    void record(long done) {
        history.record(done, bound());
        score.addWork(done);
    }

    @Override
    public void offerCut(int[] labels) {
        long before = bestWeight();
        host.offerCut(labels);
        long after = bestWeight();
        if (after < before) {
            lastCutWeight = after;

            score.addBetterCut(after <= lowerBound());
        }
    }

    @Override
    public void offerLowerBound(long offered) {
        if (offered > bound.get()) {
            bound.accumulateAndGet(offered, Math::max);
            if (offered > lowerBound()) {
                score.addHigherBound(offered >= bestWeight());
            }
            host.offerLowerBound(offered);
        }
    }
}
