package org.labelcut.core.internal.strategy;

import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.CutSelectionStrategy;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.flow.MaxFlow;

/** A minimum edge cut of the remaining multigraph, which has no more edges than any layer cut. */
public final class MinimumEdgeCut implements CutSelectionStrategy {
    @Override
    public String id() {
        return "min-cut";
    }

    @Override
    public String description() {
        return "a minimum edge cut of the remaining graph, by max-flow";
    }

    @Override
    public void selectCut(CutContext context) {
        Network network = context.network();
        MaxFlow flow = context.workspace(MaxFlow.class, unused -> new MaxFlow());
        int shift = overflowShift(context);
        flow.reset(network.vertexCount());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (context.isPresent(arc)) {
                long capacity = context.length(arc) == 0
                        ? MaxFlow.INFINITE
                        : Math.max(1, context.copies(network.label(arc)) >> shift);
                flow.addEdge(network.tail(arc), network.head(arc), capacity, 0);
            }
        }
        if (!flow.run(network.source(), network.target(), context::shouldStop)) {
            return;
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (flow.isOnSourceSide(network.tail(arc))
                    && !flow.isOnSourceSide(network.head(arc))
                    && context.isPresent(arc)) {
                context.addLabel(network.label(arc));
            }
        }
    }

    /** The bits to drop from every capacity so that their sum over all arcs stays finite; zero but for huge weights. */
    private static int overflowShift(CutContext context) {
        double total = 0;
        for (int label = 0; label < context.network().labelCount(); label++) {
            if (context.isAdmissible(label)) {
                total += (double) context.copies(label) * context.network().labelArcCount(label);
            }
        }
        return Math.max(0, Math.getExponent(total) - 60);
    }
}
