package org.labelcut.core.internal.race;

import java.util.stream.IntStream;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.CompactNetwork;

/**
 * What a member of a race works with.
 *
 * @param solve where cuts and bounds are offered
 * @param network the context's network, which has a path and a cut
 * @param rows the paths that the members of this race have shared
 */
public record Arena(SolverContext solve, CompactNetwork network, SharedRows rows, Observer observer) {
    public static Arena of(SolverContext solve, Observer observer) {
        CompactNetwork network = CompactNetwork.of(solve.network());
        return new Arena(solve, network, new SharedRows(network), observer);
    }

    /** An estimate of the labels in the best cut. A search that is being proved knows only the weight to beat, and no cut. */
    public double cutSize() {
        double meanWeight = IntStream.range(0, network.labelCount())
                .mapToLong(network::weight)
                .average()
                .orElse(1);
        return Math.min(network.labelCount(), solve.bestWeight() / meanWeight);
    }

    Arena with(SolverContext other) {
        return new Arena(other, network, rows, observer);
    }
}
