package org.labelcut.core.internal.run;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.StopReason;

/** Watches the clock, the caller's condition and the caller's thread. Safe for any thread; the first reason sticks. */
public final class StopSignal {
    /** Longer limits are cut to this, which fits a count of nanoseconds. */
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final long startNanos = System.nanoTime();
    private final long limitNanos;
    private final BooleanSupplier cancelled;
    private final Thread caller = Thread.currentThread();
    private volatile @Nullable StopReason reason;

    public StopSignal(SolveOptions options) {
        limitNanos = (options.timeLimit().compareTo(FOREVER) < 0 ? options.timeLimit() : FOREVER).toNanos();
        cancelled = options.cancelWhen();
    }

    public boolean isRaised() {
        if (reason == null) {
            if (caller.isInterrupted() || cancelled.getAsBoolean()) {
                reason = StopReason.CANCELLED;
            } else if (System.nanoTime() - startNanos >= limitNanos) {
                reason = StopReason.TIME_LIMIT;
            }
        }
        return reason != null;
    }

    /** {@code FINISHED} unless the solver was told to stop. */
    public StopReason reason() {
        StopReason seen = reason;
        return seen == null ? StopReason.FINISHED : seen;
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, limitNanos - (System.nanoTime() - startNanos)));
    }
}
