package org.labelcut.weighted.internal.plan;

import java.math.BigDecimal;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.PlanTree;
import org.labelcut.weighted.internal.plan.tree.RowClimber;

/**
 * The search at one budget, and how its work is shared out. Local search gets a fifth. Two trees race for the proof, one with
 * bounds from flows and one from a linear program. The {@link Agenda} guards the counts of work.
 */
final class Job {
    /** While the program's tree leads, it gets so many times the work of the flows' tree. Otherwise they get the same. */
    private static final int LEAD_OF_ROWS = 32;

    enum Move {
        FILL,
        /** The root of the flows' tree alone, which gives a first bound soonest. */
        FIRST_FLOWS,
        DIVE_BY_FLOWS,
        DIVE_BY_ROWS,
        IMPROVE
    }

    final BigDecimal budget;
    final PlanTree flowTree;
    final PlanTree rowTree;
    private final boolean suitsRows;
    private long treeWork;
    private long localWork;
    /** The work that the flows' tree has had beyond its share. */
    private long flowsAhead;

    private long turns;

    Job(PlanNetwork network, Frontier frontier, BigDecimal budget) {
        this.budget = budget;
        flowTree = new PlanTree(network, frontier, budget);
        rowTree = new PlanTree(network, frontier, budget);
        suitsRows = RowClimber.suits(network);
    }

    Move nextMove() {
        if (++turns == 1) {
            return Move.FILL;
        }
        if (turns == 2 && suitsRows) {
            return Move.FIRST_FLOWS;
        }
        if (4 * localWork < treeWork) {
            return Move.IMPROVE;
        }
        return suitsRows && !rowTree.isGivenUp() && flowsAhead >= 0 ? Move.DIVE_BY_ROWS : Move.DIVE_BY_FLOWS;
    }

    void record(Move move, long work) {
        if (move == Move.FILL || move == Move.IMPROVE) {
            localWork += work;
            return;
        }
        treeWork += work;
        if (move == Move.DIVE_BY_ROWS) {
            flowsAhead -= rowTree.bound() > flowTree.bound() ? work / LEAD_OF_ROWS : work;
        } else {
            flowsAhead += work;
        }
    }

    long work() {
        return treeWork + localWork;
    }
}
