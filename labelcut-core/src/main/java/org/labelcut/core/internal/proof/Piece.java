package org.labelcut.core.internal.proof;

import static org.labelcut.api.spi.Network.NO_LABEL;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.core.internal.encoding.EncodedProblem;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.parts.Part;
import org.labelcut.core.internal.reduce.Kernel;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;

/**
 * Some arcs of the user's graph as a network, with the way back to the proof's numbers. No vertex of it is merged with
 * another, so each of its paths is one of the graph. Immutable.
 */
final class Piece {
    /** A vertex that the encoding added. */
    static final int NO_NODE = -1;

    private final CompactNetwork network;
    private final int[] nodes;
    private final int[] graphLabels;

    private Piece(CompactNetwork network, int[] nodes, int[] graphLabels) {
        this.network = network;
        this.nodes = nodes;
        this.graphLabels = graphLabels;
    }

    static Piece of(EncodedProblem encoded, LabeledGraph graph) {
        CompactNetwork network = encoded.network();
        int[] nodes = new int[network.vertexCount()];
        Arrays.fill(nodes, NO_NODE);
        nodes[network.source()] = ProofOutput.REACHED;
        nodes[network.target()] = ProofOutput.UNREACHED;
        for (int vertex = 0; vertex < graph.vertexCount(); vertex++) {
            nodes[encoded.exitOf(vertex)] = ProofOutput.exit(graph, vertex);
            nodes[vertex] = ProofOutput.entry(vertex);
        }
        return new Piece(
                network,
                nodes,
                IntStream.range(0, network.labelCount())
                        .map(encoded::graphLabel)
                        .toArray());
    }

    Piece inner(Part part) {
        return new Piece(
                part.network(),
                IntStream.range(0, part.network().vertexCount())
                        .map(vertex -> nodes[part.outerVertex(vertex)])
                        .toArray(),
                IntStream.range(0, part.network().labelCount())
                        .map(label -> graphLabels[part.outerLabel(label)])
                        .toArray());
    }

    /** For a part that has this piece's vertices, and then a source and a target of its own. */
    Piece withNewTerminals(Part part) {
        int[] more = Arrays.copyOf(nodes, nodes.length + 2);
        more[part.network().source()] = ProofOutput.REACHED;
        more[part.network().target()] = ProofOutput.UNREACHED;
        return new Piece(part.network(), more, graphLabels);
    }

    /** For a kernel whose vertices are this piece's. */
    Piece inner(Kernel kernel) {
        return new Piece(
                kernel.network(),
                nodes,
                IntStream.range(0, kernel.network().labelCount())
                        .map(label -> graphLabels[kernel.originalLabel(label)])
                        .toArray());
    }

    /** For any kernel. Its vertices stand for no node, so only its labels are of use. */
    Piece innerByLabels(Kernel kernel) {
        int[] none = new int[kernel.network().vertexCount()];
        Arrays.fill(none, NO_NODE);
        return new Piece(kernel.network(), none, inner(kernel).graphLabels);
    }

    CompactNetwork network() {
        return network;
    }

    int node(int vertex) {
        return nodes[vertex];
    }

    /** Whether the vertex is a node of the graph, on whose side a proof may split. */
    boolean isInGraph(int vertex) {
        return nodes[vertex] > ProofOutput.UNREACHED;
    }

    int graphLabel(int label) {
        return label == NO_LABEL ? NO_LABEL : graphLabels[label];
    }

    int[] graphLabels(int[] labels) {
        int[] outer = new int[labels.length];
        Arrays.setAll(outer, i -> graphLabels[labels[i]]);
        return outer;
    }

    int[] allGraphLabels() {
        return graphLabels.clone();
    }

    boolean hasPath() {
        return new PathFinder(network).isConnected(new ResidualView(network));
    }

    boolean isCutBy(int[] labels) {
        ResidualView view = new ResidualView(network);
        view.removeOnly(labels);
        return !new PathFinder(network).isConnected(view);
    }

    boolean hasCut() {
        return isCutBy(IntStream.range(0, network.labelCount()).toArray());
    }
}
