package org.labelcut.weighted.internal.twostage;

import java.util.function.BooleanSupplier;
import org.labelcut.core.internal.network.CompactNetwork;

/**
 * The approximation ratios that hold for one network. The paper's are for simple graphs with one label an edge. Here n
 * counts the network's vertices, those inside edges with several labels too, and parallel arcs multiply μ. Immutable.
 */
final class Ratios {
    private final double vertices;
    private final int parallelArcs;

    Ratios(CompactNetwork network, BooleanSupplier stop) {
        vertices = network.vertexCount();
        parallelArcs = network.mostParallelArcs(stop);
    }

    /** Lemma 4.3 with its constant: the most edges that the thinnest of this many layer cuts can have. */
    double thinnestLayerBound(long maxCopies, int distance) {
        return (double) parallelArcs * maxCopies * Math.pow(vertices / distance, 2);
    }

    /** Theorem 4.1 for one copy of each label, where an optimal cut has at least this many labels. */
    double byCount(long optimumAtLeast) {
        return base() / Math.cbrt((double) optimumAtLeast);
    }

    /**
     * Theorem 5.1 for a guess k ≥ |O| and a guess V from W to fW. With the unit u = V/k, the multigraph has μ ≤ k copies
     * of an arc and an optimum of at most OPT/u + |O| (Lemma 5.1). Each copy costs at most u, so the cut weighs at most
     * 2·n<sup>2/3</sup>·V<sup>1/3</sup>·(OPT + V)<sup>2/3</sup>, and V ≤ f·OPT.
     */
    double onRoundedWeights(double overshoot) {
        return base() * Math.cbrt(overshoot * (1 + overshoot) * (1 + overshoot));
    }

    /** The same with u = 1 and no rounding, which leaves 2·n<sup>2/3</sup>·V<sup>1/3</sup>·OPT<sup>2/3</sup>. */
    double onTrueWeights(double overshoot) {
        return base() * Math.cbrt(overshoot);
    }

    private double base() {
        return 2 * Math.cbrt(vertices * vertices * parallelArcs);
    }
}
