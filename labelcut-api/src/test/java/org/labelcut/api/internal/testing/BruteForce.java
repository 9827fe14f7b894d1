package org.labelcut.api.internal.testing;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.spi.Network;

/** The oracle. It reads problems through the API alone and shares no code with any solver. */
public final class BruteForce {
    private BruteForce() {}

    /** Whether cutting the labels with these numbers leaves no path, straight from the problem's definition. */
    public static boolean isCut(Problem problem, IntPredicate isChosen) {
        LabeledGraph graph = problem.graph();
        IntPredicate isGone = label -> isChosen.test(label) || problem.weights().isAlreadyCut(label);
        if (graph.hasAndVertices()) {
            return Arrays.stream(problem.targets()).noneMatch(derived(problem, isGone)::get);
        }
        List<List<Integer>> neighbours = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(graph.vertexCount())
                .toList();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (fellingLabels(graph, edge).stream().noneMatch(isGone::test)) {
                neighbours.get(graph.tail(edge)).add(graph.head(edge));
                if (!graph.isDirected(edge)) {
                    neighbours.get(graph.head(edge)).add(graph.tail(edge));
                }
            }
        }
        BitSet reached = reach(neighbours, problem.sources());
        return Arrays.stream(problem.targets()).noneMatch(reached::get);
    }

    /** The least fixed point, by passes over all edges until nothing is added. */
    public static BitSet derived(Problem problem, IntPredicate isGone) {
        LabeledGraph graph = problem.graph();
        int[] fallen = IntStream.range(0, graph.edgeCount())
                .map(edge -> fellingLabels(graph, edge).stream().anyMatch(isGone::test) ? 1 : 0)
                .toArray();
        BitSet reached = new BitSet();
        Arrays.stream(problem.sources()).forEach(reached::set);
        for (int before = 0; before < reached.cardinality(); ) {
            before = reached.cardinality();
            BitSet entered = new BitSet();
            BitSet lacking = new BitSet();
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                if (fallen[edge] == 0 && reached.get(graph.tail(edge))) {
                    entered.set(graph.head(edge));
                } else if (graph.isAnd(graph.head(edge))) {
                    lacking.set(graph.head(edge));
                }
                if (fallen[edge] == 0 && !graph.isDirected(edge) && reached.get(graph.head(edge))) {
                    entered.set(graph.tail(edge));
                }
            }
            entered.andNot(lacking);
            reached.or(entered);
        }
        return reached;
    }

    /** The labels on an edge and on its two ends. */
    public static List<Integer> fellingLabels(LabeledGraph graph, int edge) {
        List<Integer> labels = new ArrayList<>();
        for (int i = 0; i < graph.edgeLabelCount(edge); i++) {
            labels.add(graph.edgeLabel(edge, i));
        }
        for (int vertex : new int[] {graph.tail(edge), graph.head(edge)}) {
            for (int i = 0; i < graph.vertexLabelCount(vertex); i++) {
                labels.add(graph.vertexLabel(vertex, i));
            }
        }
        return labels;
    }

    /** The least weight of any cut, or nothing if there is no cut. */
    public static Optional<BigDecimal> optimum(Problem problem) {
        return optimalCut(problem).map(cut -> weight(problem, cut));
    }

    /** The label numbers of one lightest cut. */
    public static Optional<BitSet> optimalCut(Problem problem) {
        BitSet best = null;
        for (long subset = 0; subset < 1L << problem.graph().labelCount(); subset++) {
            BitSet cut = BitSet.valueOf(new long[] {subset});
            if (cut.stream().noneMatch(problem.weights()::isForbidden)
                    && (best == null || weight(problem, cut).compareTo(weight(problem, best)) < 0)
                    && isCut(problem, cut::get)) {
                best = cut;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether removing the chosen labels from a network leaves no path. */
    public static boolean isCut(Network network, IntPredicate isChosen) {
        List<List<Integer>> neighbours = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(network.vertexCount())
                .toList();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.label(arc) == Network.NO_LABEL || !isChosen.test(network.label(arc))) {
                neighbours.get(network.tail(arc)).add(network.head(arc));
            }
        }
        return !reach(neighbours, network.source()).get(network.target());
    }

    /** One lightest cut of a network among those that the filter allows. */
    public static Optional<int[]> optimalCut(Network network, Predicate<BitSet> isAllowed) {
        BitSet best = null;
        long bestWeight = Long.MAX_VALUE;
        for (long subset = 0; subset < 1L << network.labelCount(); subset++) {
            BitSet cut = BitSet.valueOf(new long[] {subset});
            long weight = cut.stream().mapToLong(network::weight).sum();
            if (weight < bestWeight && isAllowed.test(cut) && isCut(network, cut::get)) {
                best = cut;
                bestWeight = weight;
            }
        }
        return Optional.ofNullable(best).map(cut -> cut.stream().toArray());
    }

    private static BigDecimal weight(Problem problem, BitSet labels) {
        return labels.stream().mapToObj(problem.weights()::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BitSet reach(List<List<Integer>> neighbours, int... roots) {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(Arrays.stream(roots).boxed().toList());
        while (!waiting.isEmpty()) {
            int vertex = waiting.pop();
            if (!reached.get(vertex)) {
                reached.set(vertex);
                waiting.addAll(neighbours.get(vertex));
            }
        }
        return reached;
    }
}
