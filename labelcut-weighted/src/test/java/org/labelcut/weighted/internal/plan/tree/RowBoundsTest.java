package org.labelcut.weighted.internal.plan.tree;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.weighted.internal.plan.heuristic.LocalPlanner;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;
import org.labelcut.weighted.internal.plan.tree.SmallNetwork.Solution;

/** Each rule and bound of {@link RowClimber} alone, and then the climber, against brute force. */
class RowBoundsTest {
    private static final int TRIES = 6;
    private static final List<SmallNetwork> NETWORKS =
            IntStream.range(0, SmallNetwork.SEEDS).mapToObj(SmallNetwork::new).toList();

    private final Effort effort = new Effort(Pacer.unlimited());
    private final SplittableRandom random = new SplittableRandom(1);

    private static long openCount(Decisions decisions) {
        return IntStream.range(0, decisions.columnCount())
                .filter(column -> decisions.state(column) == Decisions.OPEN)
                .count();
    }

    private static long best(List<Solution> solutions) {
        return solutions.stream().mapToLong(Solution::value).max().orElseThrow();
    }

    private List<int[]> randomRows(PlanNetwork network, Decisions decisions) {
        RowFinder finder = new RowFinder(network, decisions, effort);
        double[] shares = random.doubles(network.arcs().labelCount(), 0, 0.3).toArray();
        finder.search(label -> shares[label]);
        return IntStream.range(0, network.arcs().vertexCount())
                .filter(finder::hasWay)
                .mapToObj(vertex -> finder.row(vertex).toIntArray())
                .toList();
    }

    @Test
    void propagationAndDearVerticesLoseNoSolution() {
        long near = 0;
        IntArrayList far = new IntArrayList();
        for (SmallNetwork small : NETWORKS) {
            Decisions decisions = new Decisions(small.network);
            DearVertices dear = new DearVertices(small.network, decisions, effort);
            for (int i = 0; i < TRIES; i++) {
                List<Solution> solutions = small.decideAtRandom(decisions, random);
                assertThat(decisions.propagate()).isTrue();
                long open = openCount(decisions);
                assertThat(dear.exposeNear()).isTrue();
                near += open - openCount(decisions);
                assertThat(dear.exposeFar(far)).isTrue();
                assertThat(solutions).allMatch(solution -> SmallNetwork.fits(solution, decisions));
            }
        }
        assertThat(near).isPositive();
        assertThat(far.size()).isPositive();
    }

    @Test
    void aRowHoldsForEverySolutionWhateverWasDecidedWhenItWasFound() {
        int count = 0;
        for (SmallNetwork small : NETWORKS) {
            Decisions decisions = new Decisions(small.network);
            small.decideAtRandom(decisions, random);
            for (int[] row : randomRows(small.network, decisions)) {
                count++;
                assertThat(row).doesNotHaveDuplicates();
                assertThat(small.solutions)
                        .allMatch(solution -> !solution.ones().get(row[0])
                                || Arrays.stream(row, 1, row.length).anyMatch(solution.ones()::get));
            }
        }
        assertThat(count).isGreaterThan(NETWORKS.size());
    }

    @Test
    void anyAmountsAndPriceGiveABoundAndForceOnlyWhatTheBestSolutionsShare() {
        double[] factors = {1, 1, 1, 1, 1, 0, -1, 1e5, 1e17, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
        int forced = 0;
        for (SmallNetwork small : NETWORKS) {
            Decisions decisions = new Decisions(small.network);
            PricedRows bound = new PricedRows(small.network, decisions);
            double usual = (double) small.network.totalValue() / Math.max(1, small.network.sourceCount());
            for (int i = 0; i < TRIES; i++) {
                List<Solution> solutions = small.decideAtRandom(decisions, random);
                double factor = factors[random.nextInt(factors.length)];
                bound.clear();
                bound.setPrice(usual * factors[random.nextInt(factors.length)] / (double) (1 + decisions.budgetLeft()));
                randomRows(small.network, decisions)
                        .forEach(row -> bound.add(row, usual * factor * random.nextDouble()));
                assertThat(bound.mostProtected()).isGreaterThanOrEqualTo(best(solutions));
                forced += assertForcesNoBestSolutionAway(bound, decisions, solutions);
            }
        }
        assertThat(forced).isPositive();
    }

    @Test
    void theProgramsBoundIsValidAndMostlyExact() {
        int exact = 0;
        for (SmallNetwork small : NETWORKS) {
            Decisions decisions = new Decisions(small.network);
            PricedRows bound = new PricedRows(small.network, decisions);
            for (int i = 0; i < TRIES; i++) {
                List<Solution> solutions = small.decideAtRandom(decisions, random);
                decisions.propagate();
                long budget = decisions.budgetLeft()
                        + small.network.arcs().weightOf(decisions.cutLabels().toIntArray());
                PlanLp lp = new PlanLp(
                        small.network, decisions, new RowFinder(small.network, decisions, effort), effort, budget);
                lp.solve(0, true, Long.MAX_VALUE);
                long most = lp.mostProtected(bound);
                assertThat(most).isGreaterThanOrEqualTo(best(solutions));
                exact += most == best(solutions) ? 1 : 0;
                assertForcesNoBestSolutionAway(bound, decisions, solutions);
            }
        }
        assertThat(exact).isGreaterThan(NETWORKS.size() * TRIES / 2);
    }

    @Test
    void rowsOfLongPathsTakeLimitedRoom() {
        int length = 4000;
        LabeledGraph.Builder chain = LabeledGraph.directed();
        IntStream.range(0, length).forEach(i -> chain.edge("v" + (i + 1), "v" + i, "l" + i));
        Problem.Builder problem = Problem.builder(chain.build()).target("v0");
        IntStream.rangeClosed(1, length).forEach(i -> problem.source("v" + i));
        PlanNetwork network =
                new PlanNetwork(PlanProblem.builder(problem.build()).build(), null, Pacer.unlimited());
        Decisions decisions = new Decisions(network);
        decisions.reset(1);
        PlanLp lp = new PlanLp(network, decisions, new RowFinder(network, decisions, effort), effort, 1);

        lp.solve(0, true, 0);

        assertThat(lp.entryCount()).isBetween((long) PlanLp.MOST_ENTRIES, PlanLp.MOST_ENTRIES + length + 2L);
        assertThat(lp.mostProtected(new PricedRows(network, decisions))).isEqualTo(length);
    }

    /** Returns the number of forced decisions. */
    private static int assertForcesNoBestSolutionAway(PricedRows bound, Decisions decisions, List<Solution> solutions) {
        long best = best(solutions);
        IntArrayList forced = new IntArrayList();
        bound.listForced(best, forced);
        forced.forEach(decisions::add);
        assertThat(solutions).allMatch(solution -> solution.value() < best || SmallNetwork.fits(solution, decisions));
        return forced.size();
    }

    @Test
    void oneClimberProvesTheBestPlanAtOneBudgetAfterAnother() {
        for (SmallNetwork small : NETWORKS) {
            PlanNetwork network = small.network;
            Frontier frontier = new Frontier(network);
            Exposure exposure = new Exposure(network, effort);
            Climber climber = new RowClimber(
                    network, frontier, exposure, effort, new LocalPlanner(network, frontier, exposure, effort, 0), 0);
            for (int i = 0; i < TRIES; i++) {
                BigDecimal budget = small.solutions
                        .get(random.nextInt(small.solutions.size()))
                        .trueWeight();
                List<Solution> within = new ArrayList<>(small.solutions);
                within.removeIf(solution -> solution.trueWeight().compareTo(budget) > 0);
                long least = network.totalValue() - best(within);
                PlanTree tree = new PlanTree(network, frontier, budget);
                while (climber.dive(tree, i % 2 * 1000L)) {
                    assertThat(frontier.bound(budget)).isLessThanOrEqualTo(least);
                }
                assertThat(tree.bound()).isEqualTo(least);
                assertThat(frontier.best(budget).exposed()).isEqualTo(least);
            }
        }
    }
}
