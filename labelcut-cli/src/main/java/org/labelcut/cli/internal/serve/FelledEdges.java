package org.labelcut.cli.internal.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.io.GraphFile;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.io.internal.reading.load.EdgeRows;

/** The edges that fall with an answer's labels, also those on no path between the terminals. */
final class FelledEdges {
    private final LabeledGraph graph;
    private final BitSet chosen = new BitSet();
    private final BitSet gone = new BitSet();

    FelledEdges(GraphFile file, Problem asked, List<CutLabel> labels) {
        Problem problem = Backgrounds.of(file).withLabels(asked, labels.stream().map(CutLabel::name));
        graph = problem.graph();
        labels.forEach(label -> chosen.set(graph.findLabel(label.name()).orElseThrow()));
        gone.or(chosen);
        IntStream.range(0, graph.labelCount())
                .filter(problem.weights()::isAlreadyCut)
                .forEach(gone::set);
    }

    /** Writes each edge as its two ends. */
    void writeEnds(JsonGenerator json) throws IOException {
        JsonOutput.lists(
                json,
                "edges",
                IntStream.range(0, graph.edgeCount())
                        .filter(edge -> fallsWith(chosen, edge))
                        .mapToObj(
                                edge -> List.of(graph.vertexName(graph.tail(edge)), graph.vertexName(graph.head(edge))))
                        .toList());
    }

    /** Writes each edge as its place in the columns. */
    void writeRows(JsonGenerator json, EdgeRows origins) throws IOException {
        BitSet rows = origins.rowsThatFall(edge -> fallsWith(chosen, edge), edge -> fallsWith(gone, edge));
        json.writeFieldName("edges");
        json.writeArray(rows.stream().toArray(), 0, rows.cardinality());
    }

    private boolean fallsWith(BitSet labels, int edge) {
        for (int index = 0; index < graph.edgeLabelCount(edge); index++) {
            if (labels.get(graph.edgeLabel(edge, index))) {
                return true;
            }
        }
        return hasAny(labels, graph.tail(edge)) || hasAny(labels, graph.head(edge));
    }

    private boolean hasAny(BitSet labels, int vertex) {
        for (int index = 0; index < graph.vertexLabelCount(vertex); index++) {
            if (labels.get(graph.vertexLabel(vertex, index))) {
                return true;
            }
        }
        return false;
    }
}
