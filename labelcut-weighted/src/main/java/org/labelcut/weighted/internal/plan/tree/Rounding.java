package org.labelcut.weighted.internal.plan.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.Random;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.weighted.internal.plan.heuristic.LocalPlanner;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/** Makes plans from the labels that a {@link PlanLp} cuts in part. For one thread. */
final class Rounding {
    private static final double LEAST_SHARE = 1e-3;
    private static final int MOST_REPAIRS = 4;
    /** Repairs get at most one in so many parts of the thread's work. */
    private static final int WORK_PARTS = 10;
    /** A repair starts from labels that weigh up to so many budgets. */
    private static final double MOST_BUDGETS = 3;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Frontier frontier;
    private final Exposure exposure;
    private final Effort effort;
    private final LocalPlanner planner;
    private final Random random;
    private final IntArrayList labels = new IntArrayList();
    private final double[] ranks;
    private long workOfRepairs;

    Rounding(
            PlanNetwork network, Frontier frontier, Exposure exposure, Effort effort, LocalPlanner planner, long seed) {
        this.network = network;
        this.frontier = frontier;
        this.exposure = exposure;
        this.effort = effort;
        this.planner = planner;
        arcs = network.arcs();
        random = new Random(seed);
        ranks = new double[arcs.labelCount()];
    }

    /** The first plan offered is the labels decided to be cut, with those of the largest shares that fit. */
    void offerPlans(PlanLp lp, Decisions decisions, BigDecimal budget) {
        rank(lp, 0);
        IntArrayList plan = new IntArrayList(decisions.cutLabels());
        long left = decisions.budgetLeft();
        for (int label : labels) {
            if (decisions.fate(label) == Decisions.OPEN && arcs.weight(label) <= left) {
                left -= arcs.weight(label);
                plan.add(label);
            }
        }
        frontier.offer(plan.toIntArray(), exposure);
        for (int i = 0; i < MOST_REPAIRS && WORK_PARTS * workOfRepairs < effort.spent(); i++) {
            long before = effort.spent();
            repair(lp, budget);
            workOfRepairs += effort.spent() - before;
        }
    }

    private void repair(PlanLp lp, BigDecimal budget) {
        rank(lp, 1);
        double limit = (double) network.budgetInUnits(budget) * (1 + (MOST_BUDGETS - 1) * random.nextDouble());
        int count = 0;
        for (long weight = 0; count < labels.size() && (double) weight < limit; count++) {
            weight += arcs.weight(labels.getInt(count));
        }
        labels.size(count);
        planner.repair(labels.toIntArray(), budget);
    }

    /** Lists the labels with a share, largest first, where noise raises each share by up to so many times itself. */
    private void rank(PlanLp lp, double noise) {
        labels.clear();
        for (int label = 0; label < ranks.length; label++) {
            if (lp.level(label) > LEAST_SHARE) {
                labels.add(label);
                ranks[label] = lp.level(label) * (1 + noise * random.nextDouble());
            }
        }
        labels.sort((a, b) -> Double.compare(ranks[b], ranks[a]));
        effort.add(ranks.length + 10 * labels.size());
    }
}
