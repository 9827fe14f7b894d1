package org.labelcut.spark.internal.task;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;

/** A graph with no AND vertex, and its weights, in a form that Spark can send. An executor unpacks it once for all its tasks. */
final class PackedGraph implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String[] vertices;
    private final String[] labels;
    private final BigDecimal[] weights;
    private final BitSet forbidden = new BitSet();
    private final BitSet alreadyCut = new BitSet();
    private final int[][] vertexLabels;
    /** For each edge: its tail, its head, 1 if it is directed, the number of its labels, and those. */
    private final int[] edges;

    private transient @Nullable LabelWeights unpacked;

    PackedGraph(LabelWeights source) {
        LabeledGraph graph = source.graph();
        vertices = IntStream.range(0, graph.vertexCount())
                .mapToObj(graph::vertexName)
                .toArray(String[]::new);
        labels = IntStream.range(0, graph.labelCount())
                .mapToObj(graph::labelName)
                .toArray(String[]::new);
        weights = IntStream.range(0, labels.length).mapToObj(source::weight).toArray(BigDecimal[]::new);
        IntStream.range(0, labels.length).filter(source::isForbidden).forEach(forbidden::set);
        IntStream.range(0, labels.length).filter(source::isAlreadyCut).forEach(alreadyCut::set);
        vertexLabels = new int[vertices.length][];
        Arrays.setAll(
                vertexLabels,
                vertex -> IntStream.range(0, graph.vertexLabelCount(vertex))
                        .map(i -> graph.vertexLabel(vertex, i))
                        .toArray());
        IntStream.Builder numbers = IntStream.builder();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            numbers.add(graph.tail(edge)).add(graph.head(edge)).add(graph.isDirected(edge) ? 1 : 0);
            numbers.add(graph.edgeLabelCount(edge));
            for (int i = 0; i < graph.edgeLabelCount(edge); i++) {
                numbers.add(graph.edgeLabel(edge, i));
            }
        }
        edges = numbers.build().toArray();
    }

    /** Vertices, edges and labels keep their numbers. */
    synchronized LabelWeights unpack() {
        if (unpacked == null) {
            LabelWeights.Builder builder = LabelWeights.builder(unpackGraph());
            for (int label = 0; label < labels.length; label++) {
                builder.weight(labels[label], weights[label]);
            }
            forbidden.stream().forEach(label -> builder.forbid(labels[label]));
            alreadyCut.stream().forEach(label -> builder.alreadyCut(labels[label]));
            unpacked = builder.build();
        }
        return unpacked;
    }

    private LabeledGraph unpackGraph() {
        LabeledGraph.Builder graph = LabeledGraph.directed();
        Arrays.stream(labels).forEach(graph::addLabel);
        for (int vertex = 0; vertex < vertices.length; vertex++) {
            graph.vertex(
                    vertices[vertex],
                    Arrays.stream(vertexLabels[vertex])
                            .mapToObj(label -> labels[label])
                            .toArray(String[]::new));
        }
        for (int at = 0; at < edges.length; ) {
            int end = at + 4 + edges[at + 3];
            graph.numberedEdge(edges[at], edges[at + 1], edges[at + 2] == 1, Arrays.copyOfRange(edges, at + 4, end));
            at = end;
        }
        return graph.build();
    }
}
