package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.weighted.internal.plan.tree.Decisions.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.labelcut.weighted.internal.plan.heuristic.LocalPlanner;
import org.labelcut.weighted.internal.plan.lp.BoxedLp.Outcome;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.PlanTree.Node;
import org.labelcut.weighted.internal.plan.tree.PlanTree.Trail;

/**
 * Branch and bound by a {@link PlanLp}, which pays for a shared label once. Floating point only picks multipliers, and {@link
 * PricedRows} makes each bound from them. It gives up a tree whose program outgrows the simplex.
 */
public final class RowClimber extends Climber {
    /** After so much work on a node, a bound that has fallen is told to the tree, and other searches get a turn. */
    private static final long WORK_OF_A_SOLVE = 1 << 22;
    /** After so much, a node is split whether or not its program is solved. */
    private static final long WORK_OF_A_VISIT = 1 << 27;

    private static final double LEAST_SHARING = 0.25;
    private static final double LEAST_DOUBT = 1e-3;

    private final DearVertices dear;
    private final RowFinder finder;
    private final PricedRows bound;
    private final Rounding rounding;
    private final SavedBases bases = new SavedBases();
    private final double[] loads;
    private @Nullable PlanLp program;
    /** The child that the program's present basis was last made for. */
    private @Nullable Node expected;

    public RowClimber(
            PlanNetwork network, Frontier frontier, Exposure exposure, Effort effort, LocalPlanner planner, long seed) {
        super(network, effort);
        rounding = new Rounding(network, frontier, exposure, effort, planner, seed);
        dear = new DearVertices(network, decisions, effort);
        finder = new RowFinder(network, decisions, effort);
        bound = new PricedRows(network, decisions);
        loads = new double[decisions.columnCount()];
    }

    /** Where few labels are shared, flows are faster and nearly as strong. With one source, an ordinary solve does the work. */
    public static boolean suits(PlanNetwork network) {
        return network.sourceCount() > 1 && (network.hasAndVertices() || network.sharing() >= LEAST_SHARING);
    }

    @Override
    @Nullable
    Node visit(PlanTree tree, Node node) {
        mostProtected = node.mostProtected();
        IntArrayList fixed = new IntArrayList();
        if (mostProtected < tree.goal()
                || !restore(tree, node)
                || !(node.trail() == null ? dear.exposeFar(fixed) : dear.exposeNear())) {
            return close(tree, node);
        }
        PlanLp lp = programFor(tree, node);
        for (long end = effort.spent() + WORK_OF_A_VISIT; ; ) {
            Outcome outcome = lp.solve(tree.goal(), node.depth() == 0, effort.spent() + WORK_OF_A_SOLVE);
            mostProtected = Math.min(mostProtected, lp.mostProtected(bound));
            if (mostProtected >= tree.goal()) {
                rounding.offerPlans(lp, decisions, tree.budget());
            }
            long goal = tree.goal();
            int fixedBefore = fixed.size();
            if (mostProtected < goal || !fix(goal, fixed)) {
                return close(tree, node);
            }
            if (outcome == Outcome.FULL) {
                tree.giveUp();
                return postpone(tree, node, fixed, lp);
            }
            if (outcome == Outcome.UNFINISHED && mostProtected < node.mostProtected()) {
                return postpone(tree, node, fixed, lp);
            }
            boolean goesOn = outcome == Outcome.UNFINISHED || (fixed.size() > fixedBefore && !lp.fitsDecisions());
            if (!goesOn || effort.spent() >= end) {
                return branch(tree, node, fixed, lp);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // Only the very node that the last split returned will do.
    private PlanLp programFor(PlanTree tree, Node node) {
        long budget = network.budgetInUnits(tree.budget());
        if (program == null || !program.serves(budget)) {
            program = new PlanLp(network, decisions, finder, effort, budget);
            bases.clear();
        }
        program.setBudget(budget);
        if (node != expected) {
            bases.find(node).ifPresent(program::resume);
        }
        return program;
    }

    /** Adds the decisions that the last bound forces to {@code fixed}. Returns false if the node then has no better plan. */
    private boolean fix(long goal, IntArrayList fixed) {
        int first = fixed.size();
        bound.listForced(goal, fixed);
        for (int i = first; i < fixed.size(); i++) {
            decisions.add(fixed.getInt(i));
        }
        return first == fixed.size() || dear.exposeNear();
    }

    private static @Nullable Node close(PlanTree tree, Node node) {
        tree.replace(node, null, null);
        return null;
    }

    /** Puts the node back into the tree, with what was learnt about it. */
    private @Nullable Node postpone(PlanTree tree, Node node, IntArrayList fixed, PlanLp lp) {
        Node again = new Node(new Trail(fixed.toIntArray(), node.trail()), node.depth(), mostProtected, 0);
        bases.keepFor(again, lp.save());
        tree.replace(node, null, again);
        return null;
    }

    private @Nullable Node branch(PlanTree tree, Node node, IntArrayList fixed, PlanLp lp) {
        int column = chooseColumn(lp);
        if (column == Branching.NONE) {
            rounding.offerPlans(lp, decisions, tree.budget());
            return close(tree, node);
        }
        Node next = split(tree, node, fixed, decisions.ofColumn(column, lp.level(column) > 0.5));
        bases.keepForSibling(next, lp.save());
        expected = next;
        return next;
    }

    /**
     * Takes the open column whose level is furthest from whole, times the value whose ways pass it. A vertex counts for more
     * if many arcs lead into it: if it is exposed, all ways may end there. {@code NONE} if no label is open.
     */
    private int chooseColumn(PlanLp lp) {
        lp.measureLoads(loads);
        int labels = network.arcs().labelCount();
        int best = Branching.NONE;
        double most = -1;
        for (int column = 0; column < loads.length; column++) {
            if (decisions.state(column) == OPEN) {
                double level = lp.level(column);
                double doubt = level * (1 - level);
                double score;
                if (doubt > LEAST_DOUBT && loads[column] > 0) {
                    double reach =
                            column < labels ? 1 : Math.sqrt(1.0 + network.arcs().inDegree(column - labels));
                    score = 2 + doubt * loads[column] * reach;
                } else {
                    // Rounding, or a solve cut short, can leave a node open though all is whole. Labels then end the
                    // search.
                    score = column < labels ? (level > 0 ? level : 0) + (loads[column] > 0 ? 0.5 : 0) : -1;
                }
                if (score > most) {
                    most = score;
                    best = column;
                }
            }
        }
        return best;
    }
}
