package org.labelcut.weighted.internal.plan.tree;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * The parts of the search at one budget that may still hold a better plan. The one that could protect most is taken first, which
 * raises the bound fastest. Safe for any thread.
 */
public final class PlanTree {
    /** A list of decisions that shares its older part with others. */
    static final class Trail {
        final int[] decisions;
        final @Nullable Trail earlier;

        Trail(int[] decisions, @Nullable Trail earlier) {
            this.decisions = decisions;
            this.earlier = earlier;
        }
    }

    /**
     * One part of the search.
     *
     * @param mostProtected no solution in it protects more, unless one as good is known
     * @param price where the search for the best price starts; zero if nothing is known
     */
    record Node(@Nullable Trail trail, int depth, long mostProtected, long price) {}

    private final PlanNetwork network;
    private final Frontier frontier;
    private final BigDecimal budget;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingLong(Node::mostProtected)
            .thenComparingInt(Node::depth)
            .reversed());
    private final List<Node> taken = new ArrayList<>();
    private volatile long bound;
    private volatile boolean isGivenUp;

    public PlanTree(PlanNetwork network, Frontier frontier, BigDecimal budget) {
        this.network = network;
        this.frontier = frontier;
        this.budget = budget;
        open.add(new Node(null, 0, network.totalValue(), 0));
    }

    public BigDecimal budget() {
        return budget;
    }

    /** The bound on the exposure that this tree alone has proved. */
    public long bound() {
        return bound;
    }

    /** Whether its climbers can get no further. Its bound stands. */
    public boolean isGivenUp() {
        return isGivenUp;
    }

    void giveUp() {
        isGivenUp = true;
    }

    /** The least value that a better plan protects. */
    long goal() {
        return network.totalValue() - frontier.best(budget).exposed() + 1;
    }

    /** Null if all that is left is in other threads' hands. */
    synchronized @Nullable Node take() {
        Node node = open.poll();
        if (node != null) {
            taken.add(node);
        }
        return node;
    }

    /**
     * Replaces a taken node by its children, and tells the frontier the new bound. The caller goes on with {@code
     * next}, and any thread may take {@code later}; both are null if the node is closed.
     */
    synchronized void replace(Node node, @Nullable Node next, @Nullable Node later) {
        if (next != null) {
            taken.add(next);
        }
        if (later != null) {
            open.add(later);
        }
        taken.remove(node);
        long most = goal() - 1;
        if (!open.isEmpty() && open.element().mostProtected() <= most) {
            open.clear();
        }
        most = open.isEmpty() ? most : open.element().mostProtected();
        for (Node other : taken) {
            most = Math.max(most, other.mostProtected());
        }
        bound = network.totalValue() - most;
        frontier.proveBound(budget, bound);
    }
}
