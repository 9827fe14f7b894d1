package org.labelcut.core.internal.reduce;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;

/**
 * A label that is the only one on some path is in every cut. Only each label's own arcs are searched, so the rule takes
 * linear time; other rules merge away most of the unlabelled arcs that could hide such a path.
 */
final class ForcedLabels implements Reduction {
    @Override
    public String id() {
        return "forced-labels";
    }

    @Override
    public String description() {
        return "cuts a label that is alone on a path";
    }

    /** A labelled arc enters no AND vertex, so the paths that are found are derivations. */
    @Override
    public boolean holdsWithAndVertices() {
        return true;
    }

    @Override
    public void apply(CompactNetwork network, long limit, Rewrite rewrite) {
        OneLabelSearch search = new OneLabelSearch(network);
        Marks tried = new Marks(network.labelCount());
        Adjacency out = network.forward();
        for (int arc = out.start(network.source()); arc < out.end(network.source()); arc++) {
            int label = out.label(arc);
            if (label != NO_LABEL && tried.add(label) && !rewrite.isDecided(label)) {
                rewrite.pacer().advance(network.labelArcCount(label));
                if (search.reachesTarget(label)) {
                    rewrite.cut(label);
                }
            }
        }
    }

    private static final class OneLabelSearch {
        private final CompactNetwork network;
        /** A label's arcs come in order of their tails, so those of one tail are a run that starts here. */
        private final int[] runStarts;

        private final Marks tails;
        private final Marks reached;
        private final IntArrayList stack = new IntArrayList();

        OneLabelSearch(CompactNetwork network) {
            this.network = network;
            runStarts = new int[network.vertexCount()];
            tails = new Marks(network.vertexCount());
            reached = new Marks(network.vertexCount());
        }

        boolean reachesTarget(int label) {
            int count = network.labelArcCount(label);
            tails.clear();
            for (int i = 0; i < count; i++) {
                int tail = network.tail(network.labelArc(label, i));
                if (tails.add(tail)) {
                    runStarts[tail] = i;
                }
            }
            reached.clear();
            stack.clear();
            stack.add(network.source());
            while (!stack.isEmpty() && !reached.contains(network.target())) {
                int vertex = stack.popInt();
                int index = tails.contains(vertex) ? runStarts[vertex] : count;
                for (; index < count && network.tail(network.labelArc(label, index)) == vertex; index++) {
                    int head = network.head(network.labelArc(label, index));
                    if (reached.add(head)) {
                        stack.add(head);
                    }
                }
            }
            return reached.contains(network.target());
        }
    }
}
