package org.labelcut.core.internal.reduce;

import static org.labelcut.api.spi.Network.NO_LABEL;

import org.labelcut.core.internal.network.Chains;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.LinkTable;

/**
 * Compares the sets of labels on {@linkplain LinkTable links}, as the reductions for hitting sets do. Each of its three steps can
 * open the way for another, so it repeats them on what has changed:
 *
 * <ul>
 *   <li>A label is kept if each of its links has another label, and those weigh no more together: they can take its place.
 *   <li>A link is dropped if a parallel one has only labels that it has too: whatever cuts that one cuts it as well.
 *   <li>A label is cut if it is the only one left on a link from the source to the target.
 * </ul>
 */
final class LabelSets implements Reduction {
    /** The comparison reads every link, so it is made only if one arc in so many leads on to another label of its link. */
    private static final int ARCS_PER_CHAINED = 16;

    private static final int MAX_ARCS = 1 << 23;

    private static final int SAMPLED_ARCS = 128;

    @Override
    public String id() {
        return "label-sets";
    }

    @Override
    public String description() {
        return "on edges with several labels, keeps those that lighter ones can replace, and drops an edge beside one with fewer";
    }

    /** No link passes an AND vertex, and the two that enter one are not parallel. */
    @Override
    public boolean holdsWithAndVertices() {
        return true;
    }

    @Override
    public void apply(CompactNetwork network, long limit, Rewrite rewrite) {
        if (network.arcCount() <= MAX_ARCS && hasManyChains(network)) {
            new LabelSetComparison(network, rewrite).run();
        }
    }

    private static boolean hasManyChains(CompactNetwork network) {
        int sampled = Math.min(SAMPLED_ARCS, network.arcCount());
        int chained = 0;
        for (int i = 0; i < sampled; i++) {
            int arc = (int) ((long) i * network.arcCount() / sampled);
            int head = network.head(arc);
            chained += network.label(arc) != NO_LABEL
                            && Chains.isInner(network, head)
                            && network.label(network.outArc(head, 0)) != NO_LABEL
                    ? 1
                    : 0;
        }
        return chained > 0 && chained >= sampled / ARCS_PER_CHAINED;
    }
}
