package org.labelcut.core.internal.reduce;

import static org.labelcut.api.spi.Network.NO_LABEL;

import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;

/** An arc adds nothing beside a parallel one that stands whenever it does: one with the same label, or with none. */
final class ParallelArcs implements Reduction {
    @Override
    public String id() {
        return "parallel-arcs";
    }

    @Override
    public String description() {
        return "drops an arc beside one with the same label or with none";
    }

    /** The two arcs into an AND vertex are never parallel. */
    @Override
    public boolean holdsWithAndVertices() {
        return true;
    }

    @Override
    public void apply(CompactNetwork network, long limit, Rewrite rewrite) {
        Marks heads = new Marks(network.vertexCount());
        // Arcs of one label come in order of their tails, so each run of one tail is checked on its own.
        for (int label = NO_LABEL; label < network.labelCount(); label++) {
            int tail = -1;
            for (int i = 0; i < network.labelArcCount(label); i++) {
                int arc = network.labelArc(label, i);
                rewrite.pacer().advance(1);
                if (network.tail(arc) != tail) {
                    tail = network.tail(arc);
                    heads.clear();
                }
                if (!heads.add(network.head(arc))) {
                    rewrite.dropArc(arc);
                }
            }
        }
        int lastTail = -1;
        for (int i = 0; i < network.labelArcCount(NO_LABEL); i++) {
            int tail = network.tail(network.labelArc(NO_LABEL, i));
            if (tail != lastTail) {
                dropBesideUnlabelled(network.forward(), tail, heads, rewrite);
                lastTail = tail;
            }
        }
    }

    private static void dropBesideUnlabelled(Adjacency arcs, int tail, Marks heads, Rewrite rewrite) {
        rewrite.pacer().advance(arcs.degree(tail));
        heads.clear();
        for (int arc = arcs.start(tail); arc < arcs.end(tail); arc++) {
            if (arcs.label(arc) == NO_LABEL) {
                heads.add(arcs.neighbour(arc));
            }
        }
        for (int arc = arcs.start(tail); arc < arcs.end(tail); arc++) {
            if (arcs.label(arc) != NO_LABEL && heads.contains(arcs.neighbour(arc))) {
                rewrite.dropArc(arc);
            }
        }
    }
}
