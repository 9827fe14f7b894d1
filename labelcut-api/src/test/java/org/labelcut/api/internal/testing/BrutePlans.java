package org.labelcut.api.internal.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;

/** The oracle for plans: the exposure under every set of labels. It shares no code with any solver or checker. */
public final class BrutePlans {
    private record Way(int from, int to, long labels) {}

    private final PlanProblem problem;
    private final List<Way> ways = new ArrayList<>();
    /** The least exposure at each weight where it falls. */
    private final TreeMap<BigDecimal, BigDecimal> stairs = new TreeMap<>();

    public BrutePlans(PlanProblem problem) {
        this.problem = problem;
        LabelWeights weights = problem.problem().weights();
        LabeledGraph graph = weights.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            List<Integer> labels = BruteForce.fellingLabels(graph, edge);
            long mask = labels.stream().mapToLong(label -> 1L << label).reduce(0, (a, b) -> a | b);
            if (labels.stream().noneMatch(weights::isAlreadyCut)) {
                ways.add(new Way(graph.tail(edge), graph.head(edge), mask));
                if (!graph.isDirected(edge)) {
                    ways.add(new Way(graph.head(edge), graph.tail(edge), mask));
                }
            }
        }
        TreeMap<BigDecimal, BigDecimal> least = new TreeMap<>();
        for (long subset = 0; subset < 1L << graph.labelCount(); subset++) {
            BitSet labels = BitSet.valueOf(new long[] {subset});
            if (labels.stream().allMatch(weights::isCuttable)) {
                BigDecimal weight = labels.stream().mapToObj(weights::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
                least.merge(weight, exposure(subset), BigDecimal::min);
            }
        }
        least.forEach((weight, exposed) -> {
            if (stairs.isEmpty() || exposed.compareTo(stairs.lastEntry().getValue()) < 0) {
                stairs.put(weight, exposed);
            }
        });
    }

    /**
     * A small problem in which most vertices are sources. By seed, its labels are shared freely, belong to one edge or leave one
     * vertex, and its weights and values are whole, decimal, or too long to be scaled.
     */
    public static PlanProblem.Builder random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return withSourcesAndValues(
                seed % 3 == 0 ? RandomProblems.small(seed) : directory(random, seed % 3 == 1), seed, random, 4);
    }

    /** As {@link #random}, with AND vertices and fewer sources. */
    public static PlanProblem.Builder randomAndOr(long seed) {
        Problem base = seed % 5 == 0 ? RandomAndOrProblems.tree(seed, 25, 8) : RandomAndOrProblems.small(seed);
        return withSourcesAndValues(base, seed, new SplittableRandom(seed), seed % 3 == 0 ? 2 : 1);
    }

    /** One in {@code odds} of the other vertices does not become a source. */
    private static PlanProblem.Builder withSourcesAndValues(
            Problem base, long seed, SplittableRandom random, int odds) {
        Problem.Builder problem = base.toBuilder();
        IntStream.range(0, base.graph().vertexCount())
                .mapToObj(base.graph()::vertexName)
                .filter(name -> !base.targetNames().contains(name) && random.nextInt(odds) > 0)
                .forEach(problem::source);
        if (seed % 7 == 0) {
            LabelWeights.Builder weights = base.weights().toBuilder();
            IntStream.range(0, base.graph().labelCount())
                    .forEach(label -> weights.weight(base.graph().labelName(label), random.nextDouble()));
            problem.weights(weights.build());
        }
        Problem built = problem.build();
        PlanProblem.Builder plan = PlanProblem.builder(built);
        for (String source : seed % 2 == 0 ? built.sourceNames() : List.<String>of()) {
            plan.value(source, BigDecimal.valueOf(random.nextInt(6) * (long) random.nextInt(40), (int) (seed % 4) / 2));
        }
        return plan;
    }

    private static Problem directory(SplittableRandom random, boolean byHolder) {
        int vertices = 6 + random.nextInt(6);
        LabeledGraph.Builder graph = LabeledGraph.directed().vertex("v0").vertex("v1");
        for (int edge = 0; edge < (byHolder ? 2 * vertices : 11); edge++) {
            int tail = 1 + random.nextInt(vertices - 1);
            int head = random.nextInt(random.nextInt(4) == 0 ? vertices : tail);
            String[] labels = random.nextInt(8) == 0 ? new String[0] : new String[] {"l" + (byHolder ? tail : edge)};
            graph.edge("v" + tail, "v" + head, labels);
        }
        LabeledGraph built = graph.build();
        LabelWeights.Builder weights = LabelWeights.builder(built);
        IntStream.range(0, built.labelCount())
                .forEach(label -> weights.weight(built.labelName(label), (long) random.nextInt(5)));
        return Problem.builder(built)
                .weights(weights.build())
                .source("v1")
                .target("v0")
                .build();
    }

    /** The weights at which the least exposure falls, from zero on. */
    public List<BigDecimal> stairWeights() {
        return List.copyOf(stairs.keySet());
    }

    public BigDecimal optimum(BigDecimal budget) {
        return stairs.floorEntry(budget).getValue();
    }

    public BigDecimal exposure(Collection<String> labels) {
        return exposure(labels.stream()
                .mapToLong(
                        name -> 1L << problem.problem().graph().findLabel(name).orElseThrow())
                .sum());
    }

    private BigDecimal exposure(long cut) {
        BitSet exposed = new BitSet();
        LabelWeights weights = problem.problem().weights();
        IntPredicate isReached = weights.graph().hasAndVertices()
                ? BruteForce.derived(
                        problem.problem(), label -> ((cut >> label) & 1) != 0 || weights.isAlreadyCut(label))::get
                : vertex -> true;
        IntStream.of(problem.problem().targets()).filter(isReached).forEach(exposed::set);
        for (int before = 0; before != exposed.cardinality(); ) {
            before = exposed.cardinality();
            for (Way way : ways) {
                if ((way.labels() & cut) == 0 && exposed.get(way.to()) && isReached.test(way.from())) {
                    exposed.set(way.from());
                }
            }
        }
        return exposed.stream().mapToObj(problem::value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
