package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.api.spi.Network.NO_LABEL;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.internal.testing.BrutePlans;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/** A seeded network, with every set of its labels and what that protects. */
final class SmallNetwork {
    static final int SEEDS = Integer.getInteger("plan.seeds", 150);

    /** @param ones the columns of the labels that are cut and the vertices that are then protected */
    record Solution(BitSet ones, long weight, BigDecimal trueWeight, long value) {}

    final PlanNetwork network;
    final List<Solution> solutions = new ArrayList<>();
    private final CompactNetwork arcs;

    /** By seed: AND vertices, odd weights and values, or a few labels on many edges. */
    SmallNetwork(long seed) {
        PlanProblem.Builder problem = seed % 3 == 0
                ? BrutePlans.randomAndOr(seed / 3)
                : seed % 3 == 1 ? BrutePlans.random(seed - 1) : widelyShared(new SplittableRandom(seed));
        network = new PlanNetwork(problem.build(), null, Pacer.unlimited());
        arcs = network.arcs();
        for (long subset = 0; subset < 1L << arcs.labelCount(); subset++) {
            solutions.add(solution(BitSet.valueOf(new long[] {subset})));
        }
    }

    private static PlanProblem.Builder widelyShared(SplittableRandom random) {
        LabeledGraph.Builder builder = LabeledGraph.directed();
        int vertices = 12 + random.nextInt(20);
        for (int tail = 1; tail < vertices; tail++) {
            for (int edges = 1 + random.nextInt(3); edges > 0; edges--) {
                builder.edge(
                        "v" + tail, "v" + random.nextInt(Math.min(vertices, edges * tail)), "l" + random.nextInt(9));
            }
        }
        LabeledGraph graph = builder.build();
        LabelWeights.Builder weights = LabelWeights.builder(graph);
        IntStream.range(0, graph.labelCount())
                .forEach(label -> weights.weight(graph.labelName(label), random.nextLong(1, 9)));
        Problem.Builder problem =
                Problem.builder(graph).weights(weights.build()).target("v0");
        IntStream.range(vertices / 2, vertices).forEach(vertex -> problem.source("v" + vertex));
        return PlanProblem.builder(problem.build());
    }

    private Solution solution(BitSet cut) {
        BitSet exposed = new BitSet();
        exposed.set(PlanNetwork.TARGET);
        for (int before = 0; before != exposed.cardinality(); ) {
            before = exposed.cardinality();
            for (int vertex = 0; vertex < arcs.vertexCount(); vertex++) {
                int open = 0;
                for (int i = 0; i < arcs.outDegree(vertex); i++) {
                    int arc = arcs.outArc(vertex, i);
                    open += exposed.get(arcs.head(arc)) && (arcs.label(arc) == NO_LABEL || !cut.get(arcs.label(arc)))
                            ? 1
                            : 0;
                }
                if (open >= (network.needsBoth(vertex) ? 2 : 1)) {
                    exposed.set(vertex);
                }
            }
        }
        int[] labels = cut.stream().toArray();
        BitSet ones = (BitSet) cut.clone();
        long value = 0;
        for (int vertex = exposed.nextClearBit(0);
                vertex < arcs.vertexCount();
                vertex = exposed.nextClearBit(vertex + 1)) {
            ones.set(arcs.labelCount() + vertex);
            value += network.value(vertex);
        }
        return new Solution(ones, arcs.weightOf(labels), network.trueWeight(labels), value);
    }

    /** Takes a budget and some decisions from a random solution, and returns all solutions that fit them. Nothing is propagated. */
    List<Solution> decideAtRandom(Decisions decisions, SplittableRandom random) {
        int someLabels = random.nextInt(solutions.size());
        Solution hidden = solutions.get(someLabels & random.nextInt(solutions.size()));
        decisions.reset(hidden.weight());
        for (int count = random.nextInt(4); count > 0; count--) {
            int column = random.nextInt(decisions.columnCount());
            decisions.add(decisions.ofColumn(column, hidden.ones().get(column)));
        }
        return solutions.stream()
                .filter(solution -> solution.weight() <= hidden.weight() && fits(solution, decisions))
                .toList();
    }

    static boolean fits(Solution solution, Decisions decisions) {
        return IntStream.range(0, decisions.columnCount())
                .allMatch(column -> decisions.state(column) == Decisions.OPEN
                        || decisions.isOne(column) == solution.ones().get(column));
    }
}
