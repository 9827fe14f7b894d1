package org.labelcut.core.internal.strategy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.StageContext;
import org.labelcut.core.internal.search.Marks;

/**
 * Steps 10 and 11 of Algorithm 4.1. Layer V(i) holds the vertices at distance i from the source, and E(i) the arcs from
 * V(i) to V(i+1). With the target in V(t), each of E(0) to E(t-1) is a cut. An arc of length 0 never leads to a later
 * layer, so these cuts hold admissible labels only (Lemma 4.2).
 */
final class Layers {
    /** The cost of a layer cut, built up arc by arc. */
    interface Measure {
        /** What one more arc with this label adds; {@code first} is whether the label is new to the layer. */
        long cost(StageContext graph, int label, boolean first);
    }

    private final Network network;
    private final LevelSearch search;
    private final Marks labelsSeen;
    private final int[] firstOfLayer;
    private final int[] verticesByLayer;
    private final IntArrayList arcLabels = new IntArrayList();

    Layers(Network network) {
        this.network = network;
        search = LevelSearch.fromSource(network);
        labelsSeen = new Marks(network.labelCount());
        firstOfLayer = new int[network.vertexCount() + 1];
        verticesByLayer = new int[network.vertexCount()];
    }

    /** Adds the labels of the layer cut with the least measure; the first such, on a tie. */
    void selectLeast(CutContext context, Measure measure) {
        int cutCount = partition(context);
        if (cutCount == 0) {
            return;
        }
        int bestLayer = 0;
        long bestCost = Long.MAX_VALUE;
        for (int layer = 0; layer < cutCount; layer++) {
            collectArcLabels(context, layer);
            labelsSeen.clear();
            long cost = 0;
            for (int i = 0; i < arcLabels.size() && cost < bestCost; i++) {
                int label = arcLabels.getInt(i);
                cost += measure.cost(context, label, labelsSeen.add(label));
                cost = cost < 0 ? Long.MAX_VALUE : cost;
            }
            if (cost < bestCost) {
                bestCost = cost;
                bestLayer = layer;
            }
        }
        collectArcLabels(context, bestLayer);
        for (int i = 0; i < arcLabels.size(); i++) {
            context.addLabel(arcLabels.getInt(i));
        }
    }

    /** Groups the vertices before the target's layer, and returns the target's distance; 0 if the solve stopped. */
    private int partition(StageContext graph) {
        search.start();
        // The target's own layer need not be searched: no cut leaves it.
        while (search.hasNext() && search.level() < search.distance(network.target())) {
            search.extend(graph, null);
        }
        int layerCount = search.distance(network.target());
        if (layerCount == LevelSearch.UNREACHED) {
            return 0;
        }
        Arrays.fill(firstOfLayer, 0, layerCount + 1, 0);
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            if (search.distance(vertex) < layerCount) {
                firstOfLayer[search.distance(vertex)]++;
            }
        }
        for (int layer = 0; layer < layerCount; layer++) {
            firstOfLayer[layer + 1] += firstOfLayer[layer];
        }
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            if (search.distance(vertex) < layerCount) {
                verticesByLayer[--firstOfLayer[search.distance(vertex)]] = vertex;
            }
        }
        return layerCount;
    }

    private void collectArcLabels(StageContext graph, int layer) {
        arcLabels.clear();
        for (int position = firstOfLayer[layer]; position < firstOfLayer[layer + 1]; position++) {
            if (LevelSearch.isTimeToPoll(position + 1) && graph.shouldStop()) {
                return;
            }
            int vertex = verticesByLayer[position];
            for (int i = 0, degree = network.outDegree(vertex); i < degree; i++) {
                int arc = network.outArc(vertex, i);
                if (search.distance(network.head(arc)) > layer && graph.isPresent(arc)) {
                    arcLabels.add(network.label(arc));
                }
            }
        }
    }
}
