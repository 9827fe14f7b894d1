package org.labelcut.core.internal.bound;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Optional;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.flow.FlowModel;
import org.labelcut.core.internal.flow.MaxFlow;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * A maximum flow in which each label's weight is divided evenly among its edges. A cut's labels pay for all their edges, so
 * the flow is a lower bound, and the labels of the minimum edge cut are a cut. Where no label is shared the two agree, and
 * the problem is solved.
 */
public final class SharedFlow {
    /** The search by flows takes part where most labels are on at most this many edges. */
    private static final int FEW_EDGES = 3;

    private static final int SAMPLED_LABELS = 48;
    private static final int SAMPLED_ARCS = 24;
    private static final int SAMPLED_CHAIN = 8;

    private SharedFlow() {}

    /** Whether every label is on at most one edge as the network stands. */
    public static boolean isExact(CompactNetwork network) {
        for (int label = 0; label < network.labelCount(); label++) {
            if (network.labelArcCount(label) > 1 && !isOneTwoWayEdge(network, label)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOneTwoWayEdge(Network network, int label) {
        if (network.labelArcCount(label) != 2) {
            return false;
        }
        int first = network.labelArc(label, 0);
        int second = network.labelArc(label, 1);
        return network.tail(first) == network.head(second) && network.head(first) == network.tail(second);
    }

    /** Whether the search by flows should take part. */
    public static boolean isPromising(CompactNetwork network) {
        return fractionOnFewEdges(network, FEW_EDGES) >= 0.5;
    }

    /** An estimate, in constant time, of the fraction of labels that have at most this many edges in a {@link FlowModel}. */
    public static double fractionOnFewEdges(CompactNetwork network, int edges) {
        int sampled = Math.min(SAMPLED_LABELS, network.labelCount());
        int few = 0;
        for (int i = 0; i < sampled; i++) {
            few += estimateEdges(network, (int) ((2L * i + 1) * network.labelCount() / (2L * sampled))) <= edges
                    ? 1
                    : 0;
        }
        return few / (double) sampled;
    }

    private static int estimateEdges(CompactNetwork network, int label) {
        IntOpenHashSet tails = new IntOpenHashSet();
        IntOpenHashSet heads = new IntOpenHashSet();
        int count = network.labelArcCount(label);
        int sampled = Math.min(SAMPLED_ARCS, count);
        for (int i = 0; i < sampled; i++) {
            int arc = network.labelArc(label, (int) ((long) i * count / sampled));
            tails.add(endOfChain(network, network.backward(), network.tail(arc)));
            heads.add(endOfChain(network, network.forward(), network.head(arc)));
        }
        boolean twoWay = tails.size() > 1 && tails.equals(heads);
        return twoWay ? sampled / 2 : Math.min(tails.size(), heads.size());
    }

    private static int endOfChain(CompactNetwork network, Adjacency arcs, int start) {
        int vertex = start;
        for (int step = 0;
                step < SAMPLED_CHAIN && network.inDegree(vertex) == 1 && network.outDegree(vertex) == 1;
                step++) {
            vertex = arcs.neighbour(arcs.start(vertex));
        }
        return vertex;
    }

    /** Offers the solve the bound and the cut. */
    public static void run(SolverContext solve) {
        CompactNetwork network = CompactNetwork.of(solve.network());
        MaxFlow flow = new MaxFlow();
        Pacer pacer = new Pacer(solve::shouldStop);
        Optional<FlowModel> model = Pacer.attemptToGet(() -> addEdges(new FlowModel(network, pacer), flow, pacer));
        if (model.isPresent()) {
            if (flow.run(network.source(), network.target(), solve::shouldStop)) {
                solve.offerCut(model.get().labelsLeaving(flow::isOnSourceSide));
            }
            solve.offerLowerBound(flow.value());
        }
    }

    private static FlowModel addEdges(FlowModel model, MaxFlow flow, Pacer pacer) {
        flow.reset(model.vertexCount());
        int[] earlierEdges = new int[model.network().labelCount()];
        for (int edge = 0; edge < model.edgeCount(); edge++) {
            int label = model.label(edge);
            long share = label == NO_LABEL
                    ? MaxFlow.INFINITE
                    : (model.network().weight(label) + earlierEdges[label]++) / model.edgesWith(label);
            flow.addEdge(model.tail(edge), model.head(edge), share, model.isTwoWay(edge) ? share : 0);
            pacer.advance(1);
        }
        return model;
    }
}
