package org.labelcut.api.contract;

import org.junit.jupiter.api.Test;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.ShortestPathStrategy;

/** Checks a {@link ShortestPathStrategy}. */
public abstract class ShortestPathStrategyContract extends PluginContract<ShortestPathStrategy> {
    /** For subclasses. */
    protected ShortestPathStrategyContract() {}

    /** It gives a shortest path, or none where there is none, again and again as labels are removed. */
    @Test
    public final void findsAShortestPathInEachRemainingGraph() {
        ShortestPathStrategy strategy = plugin();
        Instance.forEach(strategy, instance -> {
            PlainStage stage = new PlainStage(instance, settings());
            do {
                strategy.findPath(stage);
                check(stage);
                stage.minDistance = stage.output.isEmpty() ? stage.minDistance : stage.distance();
            } while (stage.removeOneLabel());
        });
    }

    private static void check(PlainStage stage) {
        Network network = stage.network();
        String given = "the arcs " + stage.output;
        int vertex = network.source();
        int length = 0;
        for (int arc : stage.output) {
            Instance.require(
                    arc >= 0 && arc < network.arcCount() && stage.isPresent(arc),
                    given + " are not all in the remaining graph");
            Instance.require(network.tail(arc) == vertex, given + " do not form a path from the source");
            vertex = network.head(arc);
            length += stage.length(arc);
        }
        if (stage.distance() != PlainStage.NO_PATH || !stage.output.isEmpty()) {
            Instance.require(vertex == network.target(), given + " do not reach the target");
            Instance.require(
                    length == stage.distance(),
                    given + " have length " + length + ", but the distance is " + stage.distance());
        }
    }
}
