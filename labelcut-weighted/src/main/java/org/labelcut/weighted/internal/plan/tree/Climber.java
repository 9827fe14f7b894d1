package org.labelcut.weighted.internal.plan.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.PlanTree.Node;
import org.labelcut.weighted.internal.plan.tree.PlanTree.Trail;

/** One thread's branch and bound. */
public abstract class Climber {
    final PlanNetwork network;
    final Effort effort;
    final Decisions decisions;
    private final int[] freeLabels;

    /** What is known of the node that is being visited. */
    long mostProtected;

    long price;

    Climber(PlanNetwork network, Effort effort) {
        this.network = network;
        this.effort = effort;
        decisions = new Decisions(network);
        freeLabels = IntStream.range(0, network.arcs().labelCount())
                .filter(label -> network.arcs().weight(label) == 0
                        && network.trueWeight(label).signum() == 0)
                .toArray();
    }

    /** A climber whose bounds come from sending value towards the target. */
    public static Climber byFlows(PlanNetwork network, Frontier frontier, Exposure exposure, Effort effort) {
        return network.hasAndVertices()
                ? new DerivationClimber(network, frontier, exposure, effort)
                : new TreeClimber(network, frontier, exposure, effort);
    }

    /** Takes the best open node and follows one child of each split, for about this much work. Returns false if none was open. */
    public boolean dive(PlanTree tree, long work) {
        Node node = tree.take();
        if (node == null) {
            return false;
        }
        long end = effort.spent() + work;
        try {
            do {
                node = visit(tree, node);
            } while (node != null && effort.spent() < end);
        } finally {
            if (node != null) {
                tree.replace(node, null, new Node(node.trail(), node.depth(), mostProtected, price));
            }
        }
        return true;
    }

    /** Closes or splits a node, and returns the child to go on with. */
    abstract @Nullable Node visit(PlanTree tree, Node node);

    /** Makes a node's decisions the current ones, and returns false if no plan fits them. */
    boolean restore(PlanTree tree, Node node) {
        effort.add(network.arcs().arcCount());
        decisions.reset(network.budgetInUnits(tree.budget()));
        for (int label : freeLabels) {
            decisions.add(Decisions.of(Decisions.CUT, label));
        }
        for (Trail trail = node.trail(); trail != null; trail = trail.earlier) {
            for (int decision : trail.decisions) {
                decisions.add(decision);
            }
        }
        // Rounded weights let more into the budget than truly fits.
        return decisions.propagate()
                && (!network.weightUnits().isRounded()
                        || network.trueWeight(decisions.cutLabels().toIntArray())
                                        .compareTo(tree.budget())
                                <= 0);
    }

    /** Returns the child that takes the decision, and leaves the other in the tree. */
    Node split(PlanTree tree, Node node, IntArrayList fixed, int decision) {
        Trail common = fixed.isEmpty() ? node.trail() : new Trail(fixed.toIntArray(), node.trail());
        Node next = new Node(new Trail(new int[] {decision}, common), node.depth() + 1, mostProtected, price);
        Trail other = new Trail(new int[] {Decisions.opposite(decision)}, common);
        tree.replace(node, next, new Node(other, node.depth() + 1, mostProtected, price));
        return next;
    }
}
