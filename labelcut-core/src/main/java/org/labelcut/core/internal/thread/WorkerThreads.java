package org.labelcut.core.internal.thread;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.Pacer;

/**
 * Runs one task on several threads, and returns when all have ended. The threads are its members, numbered from 0,
 * which is the calling thread.
 */
public final class WorkerThreads {
    /**
     * The work that a task does in one turn. It takes a fraction of a millisecond: short enough to switch tasks fairly,
     * and long enough to hide the switch.
     */
    private static final long SLICE = 1 << 17;

    private static final int SLICES_ALONE = 8;
    private static final long IDLE_NANOS = 200_000;

    /**
     * The slices that a new JVM with two cores does on one thread. Until the search is compiled, the compiler makes better
     * use of the other core, and threads would fight over its counters.
     */
    private static final AtomicInteger COLD_SLICES =
            new AtomicInteger(Runtime.getRuntime().availableProcessors() <= 2 ? 256 : 0);

    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Gives each of the solve's threads a task, and advances them until the solve should stop. */
    public static void runTasks(SolverContext solve, IntFunction<Task> taskOfMember) {
        Pacer.attempt(() -> {
            Task first = taskOfMember.apply(0);
            // A small problem is over before a thread could start.
            for (int slice = 0; slice < SLICES_ALONE && !solve.shouldStop(); slice++) {
                first.advance(SLICE);
            }
            while (!solve.shouldStop() && isCompilerShortOfACore(solve.options().threads())) {
                first.advance(SLICE);
            }
            WorkerThreads workers = new WorkerThreads();
            workers.run(
                    solve.shouldStop() ? 1 : solve.options().threads(),
                    member ->
                            Pacer.attempt(() -> workers.work(solve, member == 0 ? first : taskOfMember.apply(member))));
        });
    }

    private static boolean isCompilerShortOfACore(int threads) {
        return threads == 2 && COLD_SLICES.get() > 0 && COLD_SLICES.getAndDecrement() > 0;
    }

    private void work(SolverContext solve, Task task) {
        while (!solve.shouldStop() && !hasFailed()) {
            if (task.advance(SLICE) == 0) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }

    /** Whether a member has thrown; the others poll this and return. */
    public boolean hasFailed() {
        return failure.get() != null;
    }

    /** Gives the task each member's number, 0 for the caller, and rethrows the first failure. */
    public void run(int size, IntConsumer task) {
        List<Thread> helpers = new ArrayList<>();
        guard(() -> {
            for (int member = 1; member < size; member++) {
                int number = member;
                Thread helper = new Thread(() -> guard(() -> task.accept(number)), "labelcut-" + member);
                helper.setDaemon(true);
                helper.start();
                helpers.add(helper);
            }
            task.accept(0);
        });
        helpers.forEach(WorkerThreads::await);
        rethrow(failure.get());
    }

    /** Throws on this thread what another has thrown, if anything. */
    public static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
        }
    }

    private void guard(Runnable work) {
        try {
            work.run();
        } catch (Throwable thrown) {
            failure.compareAndSet(null, thrown);
        }
    }

    /**
     * Waits for a thread to end. The helpers watch the caller's interrupt flag, and {@code join} would clear it, so an
     * interrupted caller sets it again and polls.
     */
    public static void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            while (helper.isAlive()) {
                Thread.onSpinWait();
            }
        }
    }
}
