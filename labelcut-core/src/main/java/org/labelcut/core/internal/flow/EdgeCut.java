package org.labelcut.core.internal.flow;

import static org.labelcut.api.spi.Network.NO_LABEL;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.network.Pacer;

/** A minimum edge cut in which each arc's capacity depends on its label. Scratch space for one thread. */
public final class EdgeCut {
    /** The capacity of a label whose arcs are gone. */
    public static final long ABSENT = -1;

    private final Network network;
    private final MaxFlow flow = new MaxFlow();

    public EdgeCut(Network network) {
        this.network = network;
    }

    /**
     * Gives the receiver the label of each arc in the cut, or returns false if it was stopped. Unlabelled arcs and those of
     * capacity {@link MaxFlow#INFINITE} cannot be cut, and must not form a path.
     */
    public boolean find(IntToLongFunction capacityOfLabel, BooleanSupplier stop, IntConsumer receiver) {
        Pacer pacer = new Pacer(stop);
        if (!Pacer.attempt(() -> addEdges(capacityOfLabel, pacer))
                || !flow.run(network.source(), network.target(), stop)) {
            return false;
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (flow.isOnSourceSide(network.tail(arc))
                    && !flow.isOnSourceSide(network.head(arc))
                    && capacityOfLabel.applyAsLong(network.label(arc)) != ABSENT) {
                receiver.accept(network.label(arc));
            }
        }
        return true;
    }

    private void addEdges(IntToLongFunction capacityOfLabel, Pacer pacer) {
        int shift = overflowShift(capacityOfLabel);
        flow.reset(network.vertexCount());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            long capacity =
                    network.label(arc) == NO_LABEL ? MaxFlow.INFINITE : capacityOfLabel.applyAsLong(network.label(arc));
            pacer.advance(1);
            if (capacity != ABSENT) {
                flow.addEdge(
                        network.tail(arc),
                        network.head(arc),
                        capacity == MaxFlow.INFINITE ? capacity : capacity >> shift,
                        0);
            }
        }
    }

    /** The bits to drop from every capacity so that their sum over all arcs stays finite; zero but for huge weights. */
    private int overflowShift(IntToLongFunction capacityOfLabel) {
        double total = 0;
        for (int label = 0; label < network.labelCount(); label++) {
            long capacity = capacityOfLabel.applyAsLong(label);
            total += capacity == ABSENT || capacity == MaxFlow.INFINITE
                    ? 0
                    : (double) capacity * network.labelArcCount(label);
        }
        return Math.max(0, Math.getExponent(total) - 60);
    }
}
