package org.labelcut.weighted.internal.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.Frontier.Point;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * Chooses the budget that a worker searches next. A budget is <i>settled</i> once its best plan is proved optimal.
 * Exposure against budget is a staircase with one stair for each plan, and a bound holds for all smaller budgets. So a
 * curve is proved once the budget just below the weight of each plan is settled. Safe for any thread.
 */
final class Agenda {
    private static final int MOST_POINTS = 200;
    private static final int FEWEST_POINTS = 12;
    /** Each plan of a curve takes a few passes over the network after the search, so a large one gets fewer. */
    private static final int MOST_POINTS_TIMES_ARCS = 6_000_000;

    /** A job, and what to do on it next. */
    record Turn(Job job, Job.Move move) {}

    private final PlanNetwork network;
    private final Frontier frontier;
    private final BigDecimal asked;
    private final boolean curve;
    /** A curve with more stairs is sampled at this many even budgets. */
    private final int mostPoints;

    private final TreeMap<BigDecimal, Job> jobs = new TreeMap<>();
    private long askedWork;
    private long otherWork;

    Agenda(PlanNetwork network, Frontier frontier, BigDecimal asked, boolean curve) {
        this.network = network;
        this.frontier = frontier;
        this.asked = asked;
        this.curve = curve;
        mostPoints = Math.max(
                FEWEST_POINTS,
                Math.min(
                        MOST_POINTS,
                        MOST_POINTS_TIMES_ARCS / (1 + network.arcs().arcCount())));
    }

    /** Null once every budget is settled. The one that was asked for gets as much work as all others together. */
    synchronized @Nullable Turn next() {
        SortedSet<BigDecimal> open = openBudgets();
        jobs.keySet().retainAll(open);
        if (open.isEmpty()) {
            return null;
        }
        BigDecimal budget = open.contains(asked) && askedWork <= otherWork ? asked : leastServed(open);
        Job job = jobs.computeIfAbsent(budget, unseen -> new Job(network, frontier, budget));
        return new Turn(job, job.nextMove());
    }

    boolean isSettled() {
        return openBudgets().isEmpty();
    }

    private SortedSet<BigDecimal> openBudgets() {
        TreeSet<BigDecimal> open = new TreeSet<>(curve ? curveBudgets() : List.of());
        open.add(asked);
        open.removeIf(frontier::isSettled);
        return open;
    }

    /**
     * The budget that has had least work. Ties are taken in the order of repeated halving, so that a short search
     * samples the whole curve.
     */
    private BigDecimal leastServed(SortedSet<BigDecimal> open) {
        List<BigDecimal> budgets = new ArrayList<>(open);
        int best = 0;
        long leastWork = Long.MAX_VALUE;
        for (int i = 0; i < budgets.size(); i++) {
            Job job = jobs.get(budgets.get(i));
            long work = job == null ? 0 : job.work();
            if (work < leastWork
                    || (work == leastWork && Integer.lowestOneBit(i + 1) > Integer.lowestOneBit(best + 1))) {
                leastWork = work;
                best = i;
            }
        }
        return budgets.get(best);
    }

    synchronized void record(Turn turn, long work) {
        turn.job().record(turn.move(), work);
        if (turn.job().budget.compareTo(asked) == 0) {
            askedWork += work;
        } else {
            otherWork += work;
        }
    }

    /** Frees the trees. Their bounds stay with the frontier. */
    synchronized void clear() {
        jobs.clear();
    }

    private List<BigDecimal> curveBudgets() {
        List<Point> points = frontier.points();
        return points.size() > mostPoints ? samples(points) : stairEnds(points);
    }

    private List<BigDecimal> stairEnds(List<Point> points) {
        List<BigDecimal> ends = new ArrayList<>(List.of(network.ceiling()));
        points.subList(1, points.size())
                .forEach(point ->
                        ends.add(point.weight().subtract(network.weightUnits().step())));
        return ends;
    }

    private List<BigDecimal> samples(List<Point> points) {
        BigDecimal top = points.get(points.size() - 1).weight();
        BigDecimal parts = BigDecimal.valueOf(mostPoints - 1);
        return IntStream.range(0, mostPoints)
                .mapToObj(i -> top.multiply(BigDecimal.valueOf(i)).divide(parts, top.scale(), RoundingMode.FLOOR))
                .toList();
    }

    /** The plans to show, lightest first. The one for the budget that was asked for is among them. */
    List<Point> curvePoints() {
        TreeMap<BigDecimal, Point> shown = new TreeMap<>();
        List<BigDecimal> budgets = new ArrayList<>(curveBudgets());
        budgets.add(asked);
        budgets.add(frontier.points().get(frontier.points().size() - 1).weight());
        budgets.stream().map(frontier::trulyBest).forEach(point -> shown.put(point.weight(), point));
        return List.copyOf(shown.values());
    }

    /** About as many as {@link #curvePoints} has. */
    int expectedPointCount() {
        return Math.min(mostPoints, frontier.points().size());
    }

    boolean isCurveComplete() {
        List<Point> points = frontier.points();
        return points.size() <= mostPoints
                && curvePoints().size() == points.size()
                && stairEnds(points).stream().allMatch(frontier::isSettled);
    }
}
