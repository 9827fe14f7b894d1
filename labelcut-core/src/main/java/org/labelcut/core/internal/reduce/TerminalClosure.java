package org.labelcut.core.internal.reduce;

import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.CutMinimizer;
import org.labelcut.core.internal.search.ResidualView;

/**
 * A vertex that the source reaches by unlabelled arcs is reached whatever is cut, so it may as well be the source. The
 * same holds towards the target. The two sets are disjoint because a cut exists.
 */
final class TerminalClosure implements Reduction {
    @Override
    public String id() {
        return "terminal-closure";
    }

    @Override
    public String description() {
        return "merges into a terminal what is joined to it whatever is cut";
    }

    /** An AND vertex stays apart from the target, which would otherwise need its premises too. */
    @Override
    public boolean holdsWithAndVertices() {
        return true;
    }

    @Override
    public void apply(CompactNetwork network, long limit, Rewrite rewrite) {
        ResidualView view = new ResidualView(network);
        view.removeAll();
        CutMinimizer sides = new CutMinimizer(network, view, rewrite.pacer());
        sides.start();
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            if (sides.isReachedFromSource(vertex)) {
                rewrite.merge(vertex, network.source());
            } else if (sides.reachesTarget(vertex) && !network.isAnd(vertex)) {
                rewrite.merge(vertex, network.target());
            }
        }
    }
}
