package org.labelcut.exact.internal.tree;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.TreeLog;
import org.labelcut.core.internal.thread.LazyTask;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;
import org.labelcut.exact.internal.bound.Relaxation;

/** One complete search by branch and bound, with a relaxation for each thread that takes part. Safe for any thread. */
public final class Tree<S extends Relaxation.Saved> implements Search {
    private final SolverContext solve;
    private final OpenNodes<S> open;
    private final Supplier<Relaxation<S>> relaxations;

    Tree(SolverContext solve, Supplier<Relaxation<S>> relaxations) {
        this.solve = solve;
        this.relaxations = relaxations;
        open = new OpenNodes<>(solve);
    }

    /** With a log, each thread's relaxation gets a place to write its steps, and otherwise null. */
    public static <S extends Relaxation.Saved> Search of(
            SolverContext solve, @Nullable TreeLog log, Function<@Nullable NodeLog, Relaxation<S>> relaxationWith) {
        return log == null
                ? new Tree<>(solve, () -> relaxationWith.apply(null))
                : new Tree<>(solve, () -> new LoggedRelaxation<>(solve, log, relaxationWith));
    }

    @Override
    public Task taskOf(int thread) {
        return new LazyTask(() -> new TreeWorker<>(solve, open, relaxations.get()));
    }

    @Override
    public boolean isStarting() {
        return !open.hasBranched();
    }

    @Override
    public boolean isAboutToWiden() {
        return !open.hasBranched();
    }
}
