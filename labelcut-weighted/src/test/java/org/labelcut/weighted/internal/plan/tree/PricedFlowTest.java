package org.labelcut.weighted.internal.plan.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.Exposure;
import org.labelcut.weighted.internal.plan.model.Frontier;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

class PricedFlowTest {

    /** The sources are one side of a grid, and the targets the other. */
    private static PlanNetwork grid(long seed, int side, BigDecimal budget) {
        SplittableRandom random = new SplittableRandom(seed);
        LabeledGraph.Builder graph = LabeledGraph.undirected();
        for (int cell = 0; cell < side * (side - 1); cell++) {
            graph.edge("v" + cell, "v" + (cell + side), "l" + random.nextInt(4 * side));
            if (cell % side > 0) {
                graph.edge("v" + cell, "v" + (cell - 1), "l" + random.nextInt(4 * side));
            }
        }
        Problem.Builder problem = Problem.builder(graph.build());
        for (int cell = 0; cell < side; cell++) {
            problem.source("v" + cell).target("v" + (side * (side - 1) + cell));
        }
        return new PlanNetwork(PlanProblem.builder(problem.build()).build(), budget, Pacer.unlimited());
    }

    private static boolean visitsEnd(long seed, int side, int visits) {
        BigDecimal budget = BigDecimal.valueOf(side / 2);
        PlanNetwork network = grid(seed, side, budget);
        AtomicInteger polls = new AtomicInteger();
        // The pacer asks after each quarter of a million steps.
        Effort effort = new Effort(new Pacer(() -> polls.incrementAndGet() > 30));
        Frontier frontier = new Frontier(network);
        Climber climber = Climber.byFlows(network, frontier, new Exposure(network, effort), effort);
        PlanTree tree = new PlanTree(network, frontier, budget);
        return Pacer.attempt(() -> {
            for (int visit = 0; visit < visits && climber.dive(tree, 0); visit++) {
                polls.set(0);
            }
        });
    }

    @Test
    void tinyAmountsOnSharedLabelsDoNotKeepARunGoing() {
        assertThat(visitsEnd(74, 12, 1)).isTrue();
        assertThat(visitsEnd(4, 10, 200)).isTrue();
    }
}
