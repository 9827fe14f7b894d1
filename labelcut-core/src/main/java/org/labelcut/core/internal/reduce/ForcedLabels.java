package org.labelcut.core.internal.reduce;

import static org.labelcut.api.spi.Network.NO_LABEL;

import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.ResidualView;

/** A label that is the only one on some path is in every cut. */
final class ForcedLabels implements Reduction {
    /** One test may read most of the network, so the rule gives up on long paths after this many passes over it. */
    private static final long MAX_PASSES = 2;

    private static final long MIN_WORK = 10_000;

    @Override
    public void apply(CompactNetwork network, long limit, Rewrite rewrite) {
        ResidualView view = new ResidualView(network);
        view.removeAll();
        CutMinimizer probe = new CutMinimizer(network, view);
        probe.start();
        boolean[] leavesSourceSide = new boolean[network.labelCount()];
        Adjacency out = network.forward();
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            for (int arc = out.start(vertex); arc < out.end(vertex) && probe.isReachedFromSource(vertex); arc++) {
                int label = out.label(arc);
                if (label != NO_LABEL) {
                    leavesSourceSide[label] = true;
                    if (probe.reachesTarget(out.neighbour(arc)) && !rewrite.isDecided(label)) {
                        rewrite.cut(label);
                    }
                }
            }
        }
        long budget = probe.work() + MIN_WORK + MAX_PASSES * network.arcCount();
        for (int label = 0; label < network.labelCount() && probe.work() <= budget; label++) {
            if (leavesSourceSide[label] && !rewrite.isDecided(label) && probe.isNeeded(label)) {
                rewrite.cut(label);
            }
        }
    }
}
