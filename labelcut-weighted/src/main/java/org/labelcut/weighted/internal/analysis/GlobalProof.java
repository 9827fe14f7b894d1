package org.labelcut.weighted.internal.analysis;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.core.internal.proof.BoundProver;
import org.labelcut.core.internal.proof.CertificateText;
import org.labelcut.core.internal.proof.PathSum;

/** Proves a bound for each subproblem of the {@link GlobalSearch}, most of them by their direct edges. For one thread. */
final class GlobalProof {
    private final LabeledGraph graph;
    private final BoundProver bounds;
    private final CertificateText text;
    private final AttachmentOrder order;

    GlobalProof(LabelWeights weights, BoundProver bounds, CertificateText text) {
        this.bounds = bounds;
        this.text = text;
        graph = weights.graph();
        order = new AttachmentOrder(weights, Pacer.unlimited());
    }

    /** Returns the units that it proves. */
    long write() {
        text.step("global").add(order.vertexAt(0));
        long bound = pass(true, bounds.goalUnits());
        return IntStream.range(0, graph.edgeCount()).anyMatch(graph::isDirected) ? pass(false, bound) : bound;
    }

    private long pass(boolean intoVertex, long boundSoFar) {
        long bound = boundSoFar;
        BitSet earlier = new BitSet();
        for (int position = 1; position < graph.vertexCount(); position++) {
            earlier.set(order.vertexAt(position - 1));
            int vertex = order.vertexAt(position);
            text.step(intoVertex ? "target" : "source").add(vertex);
            long proved = packDirectEdges(vertex, earlier, intoVertex, bound);
            if (proved < bound && !bounds.isOutOfTime()) {
                proved = Math.max(proved, bounds.prove(order.problem(position, intoVertex), text));
            }
            text.end();
            bound = Math.min(bound, proved);
        }
        return bound;
    }

    /** Edges with one label go first, which proves at least the bound of the order's own tie. */
    private long packDirectEdges(int vertex, BitSet earlier, boolean intoVertex, long goal) {
        StandingEdges edges = order.edges();
        PathSum sum = new PathSum(graph, bounds, goal);
        for (boolean hasOneLabel : new boolean[] {true, false}) {
            for (int edge : edges.at(vertex)) {
                int other = edges.otherEnd(edge, vertex);
                int[] labels =
                        earlier.get(other) && edges.leads(edge, vertex, intoVertex) ? edges.cuttableLabels(edge) : null;
                if (labels != null && hasOneLabel == (labels.length <= 1)) {
                    sum.add(labels, intoVertex ? new int[] {other, vertex} : new int[] {vertex, other}, goal);
                }
            }
        }
        sum.write(text);
        return sum.bound();
    }
}
