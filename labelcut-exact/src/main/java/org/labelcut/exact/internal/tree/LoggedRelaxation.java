package org.labelcut.exact.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.labelcut.api.spi.SearchContext;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.TreeLog;
import org.labelcut.exact.internal.bound.Relaxation;

/** Tells a relaxation's log which node of the tree it is at, however the tree moves its subproblems around. For one thread. */
final class LoggedRelaxation<S extends Relaxation.Saved> implements Relaxation<LoggedRelaxation.Placed<S>> {
    record Placed<S extends Relaxation.Saved>(S saved, TreeLog.Node node) implements Relaxation.Saved {
        @Override
        public long bytes() {
            return saved.bytes();
        }
    }

    private final SearchContext solve;
    private final TreeLog tree;
    private final NodeLog log;
    private final Relaxation<S> relaxation;
    private final Deque<TreeLog.Node> stack = new ArrayDeque<>();

    /** The relaxation writes its sums to the log, and its split before it says that it is ready to branch. */
    LoggedRelaxation(SearchContext solve, TreeLog tree, Function<NodeLog, Relaxation<S>> relaxationWith) {
        this.solve = solve;
        this.tree = tree;
        log = tree.newWorker();
        relaxation = relaxationWith.apply(log);
    }

    @Override
    public long bound() {
        return relaxation.bound();
    }

    @Override
    public Placed<S> root() {
        return new Placed<>(relaxation.root(), tree.root());
    }

    @Override
    public void resume(Placed<S> placed) {
        log.enter(placed.node());
        relaxation.resume(placed.saved());
    }

    @Override
    public Verdict step() {
        Verdict verdict = relaxation.step();
        if (verdict == Verdict.CLOSED) {
            log.close(solve.bestWeight());
        }
        return verdict;
    }

    @Override
    public Placed<S> saveChild(boolean first) {
        return new Placed<>(relaxation.saveChild(first), log.child(first));
    }

    @Override
    public void descend() {
        stack.add(log.child(false));
        log.enter(log.child(true));
        relaxation.descend();
    }

    @Override
    public void popNewest() {
        log.enter(stack.removeLast());
        relaxation.popNewest();
    }

    @Override
    public Placed<S> saveOldest() {
        return new Placed<>(relaxation.saveOldest(), stack.removeFirst());
    }

    @Override
    public long stackEntryBytes() {
        return relaxation.stackEntryBytes();
    }

    @Override
    public long work() {
        return relaxation.work();
    }
}
