package org.labelcut.bench;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.MinimumSTCutAlgorithm;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.jgrapht.graph.WeightedMultigraph;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;

/** JGraphT's max-flow, where each label is on one edge. */
final class FlowPeer {
    private static final int SOURCE = -1;
    private static final int TARGET = -2;

    private FlowPeer() {}

    static boolean accepts(LabeledGraph graph) {
        return !graph.hasAndVertices()
                && IntStream.range(0, graph.labelCount()).allMatch(label -> graph.felledEdgeCount(label) == 1)
                && IntStream.range(0, graph.edgeCount())
                        .allMatch(edge ->
                                graph.edgeLabelCount(edge) <= 1 && graph.isDirected(edge) == graph.isDirected(0));
    }

    static Outcome solve(
            Problem problem,
            Function<Graph<Integer, DefaultWeightedEdge>, MinimumSTCutAlgorithm<Integer, DefaultWeightedEdge>>
                    algorithm) {
        LabeledGraph graph = problem.graph();
        double uncuttable = 1
                + IntStream.range(0, graph.labelCount())
                        .mapToDouble(label -> problem.weights().weight(label).doubleValue())
                        .sum();
        Graph<Integer, DefaultWeightedEdge> network = graph.isDirected(0)
                ? new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class)
                : new WeightedMultigraph<>(DefaultWeightedEdge.class);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            boolean cuttable =
                    graph.edgeLabelCount(edge) == 1 && !problem.weights().isForbidden(graph.edgeLabel(edge, 0));
            if (graph.tail(edge) != graph.head(edge)) {
                Graphs.addEdgeWithVertices(
                        network,
                        graph.tail(edge),
                        graph.head(edge),
                        cuttable
                                ? problem.weights()
                                        .weight(graph.edgeLabel(edge, 0))
                                        .doubleValue()
                                : uncuttable);
            }
        }
        Arrays.stream(problem.sources())
                .forEach(source -> Graphs.addEdgeWithVertices(network, SOURCE, source, uncuttable));
        Arrays.stream(problem.targets())
                .forEach(target -> Graphs.addEdgeWithVertices(network, target, TARGET, uncuttable));
        double weight = algorithm.apply(network).calculateMinCut(SOURCE, TARGET);
        return weight < uncuttable ? Outcome.of(true, weight, weight) : Outcome.none("no cut");
    }
}
