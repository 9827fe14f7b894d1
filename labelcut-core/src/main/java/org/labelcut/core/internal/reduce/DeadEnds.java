package org.labelcut.core.internal.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * A vertex lies on no path if the source reaches it only through the target or not at all, or the other way round.
 */
final class DeadEnds implements Reduction {
    @Override
    public String id() {
        return "dead-ends";
    }

    @Override
    public String description() {
        return "drops vertices that lie on no path from source to target";
    }

    /** Every vertex of a derivation lies on a path. */
    @Override
    public boolean holdsWithAndVertices() {
        return true;
    }

    @Override
    public void apply(CompactNetwork network, long limit, Rewrite rewrite) {
        boolean[] fromSource = reach(network, true, rewrite.pacer());
        boolean[] toTarget = reach(network, false, rewrite.pacer());
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            if (!fromSource[vertex] || !toTarget[vertex]) {
                rewrite.dropVertex(vertex);
            }
        }
    }

    private static boolean[] reach(CompactNetwork network, boolean forward, Pacer pacer) {
        Adjacency arcs = forward ? network.forward() : network.backward();
        boolean[] reached = new boolean[network.vertexCount()];
        reached[network.source()] = true;
        reached[network.target()] = true;
        IntArrayList stack = IntArrayList.of(forward ? network.source() : network.target());
        while (!stack.isEmpty()) {
            int vertex = stack.popInt();
            pacer.advance(arcs.degree(vertex));
            for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
                int next = arcs.neighbour(position);
                if (!reached[next]
                        && (!forward || !network.isAnd(next) || reached[network.otherPremise(next, vertex)])) {
                    reached[next] = true;
                    stack.add(next);
                }
            }
        }
        return reached;
    }
}
