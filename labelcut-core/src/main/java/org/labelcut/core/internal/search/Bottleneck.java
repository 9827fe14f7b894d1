package org.labelcut.core.internal.search;

import java.util.stream.IntStream;
import org.labelcut.core.internal.network.CompactNetwork;

/**
 * The least weight W for which the labels no heavier than W form a cut. Every cut holds a label of at least that
 * weight, since some path has no lighter one.
 */
public final class Bottleneck {
    private Bottleneck() {}

    /** The network must have a path and a cut. */
    public static long weight(CompactNetwork network) {
        int[] labels = IntStream.range(0, network.labelCount()).toArray();
        network.sortHeaviestFirst(labels, labels.length);
        return network.weight(label(network, labels));
    }

    /** The label that first opens a path when all are restored in the given order, heaviest first. */
    public static int label(CompactNetwork network, int[] heaviestFirst) {
        ResidualView view = new ResidualView(network);
        view.removeAll();
        CutMinimizer minimizer = new CutMinimizer(network, view);
        minimizer.start();
        for (int label : heaviestFirst) {
            if (!minimizer.tryRestore(label)) {
                return label;
            }
        }
        throw new IllegalArgumentException("the network has no path from source to target");
    }
}
