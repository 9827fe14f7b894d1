package org.labelcut.exact.internal.tree;

import java.util.function.Supplier;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.thread.BoundedSearch;
import org.labelcut.core.internal.thread.LazyTask;
import org.labelcut.core.internal.thread.Task;
import org.labelcut.exact.internal.bound.Relaxation;

/** One complete search by branch and bound, with a relaxation for each thread that takes part. Safe for any thread. */
final class Tree<S extends Relaxation.Saved> implements BoundedSearch {
    private final SolverContext solve;
    private final OpenNodes<S> open;
    private final Supplier<Relaxation<S>> relaxations;

    Tree(SolverContext solve, Supplier<Relaxation<S>> relaxations) {
        this.solve = solve;
        this.relaxations = relaxations;
        open = new OpenNodes<>(solve);
    }

    @Override
    public Task taskOf(int member) {
        return new LazyTask(() -> new TreeWorker<>(solve, open, relaxations.get()));
    }

    @Override
    public long bound() {
        return open.leastBound();
    }

    @Override
    public boolean isStarting() {
        return !open.hasBranched();
    }
}
