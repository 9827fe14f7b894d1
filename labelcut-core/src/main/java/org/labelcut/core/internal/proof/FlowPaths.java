package org.labelcut.core.internal.proof;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.ObjLongConsumer;
import org.labelcut.core.internal.flow.FlowModel;
import org.labelcut.core.internal.log.TreeLog;

/** Takes a flow apart into paths, for a format that has no flows. Cycles, and flow that ends short of the target, are dropped. */
public final class FlowPaths implements TreeLog.Reader {
    private static final int NONE = -1;

    private final FlowModel model;
    private final long[] amounts;
    private final int[] heads;
    /** The edges whose flow leaves each vertex, in linked lists. */
    private final int[] firstEdge;

    private final int[] nextEdge;
    private long scale = 1;

    /** The log is finished, and has one sum, at its root. */
    public FlowPaths(FlowModel model, TreeLog log) {
        this.model = model;
        amounts = new long[model.edgeCount()];
        heads = new int[amounts.length];
        nextEdge = new int[amounts.length];
        firstEdge = new int[model.vertexCount()];
        Arrays.fill(firstEdge, NONE);
        log.replay(0, this);
    }

    /** What the amounts are to be divided by. */
    public long scale() {
        return scale;
    }

    @Override
    public void sum(long newScale) {
        scale = newScale;
    }

    @Override
    public void flow(int edge, long amount) {
        int tail = amount > 0 ? model.tail(edge) : model.head(edge);
        heads[edge] = amount > 0 ? model.head(edge) : model.tail(edge);
        amounts[edge] = Math.abs(amount);
        nextEdge[edge] = firstEdge[tail];
        firstEdge[tail] = edge;
    }

    /** Gives each path's distinct labels and its amount, which uses the flow up. */
    public void forEach(ObjLongConsumer<int[]> receiver) {
        int source = model.network().source();
        IntArrayList walk = new IntArrayList();
        // For each vertex of the walk, the number of edges before it.
        int[] places = new int[firstEdge.length];
        Arrays.fill(places, NONE);
        places[source] = 0;
        while (!walk.isEmpty() || firstEdge[source] != NONE) {
            int vertex = walk.isEmpty() ? source : heads[walk.topInt()];
            int edge = firstEdge[vertex];
            if (edge == NONE) {
                places[vertex] = NONE;
                amounts[walk.popInt()] = 0;
            } else if (amounts[edge] == 0) {
                firstEdge[vertex] = nextEdge[edge];
            } else if (heads[edge] != model.network().target() && places[heads[edge]] == NONE) {
                walk.add(edge);
                places[heads[edge]] = walk.size();
            } else {
                int start = Math.max(0, places[heads[edge]]);
                walk.add(edge);
                int[] edges = walk.subList(start, walk.size()).toIntArray();
                long amount = drain(edges);
                if (heads[edge] == model.network().target()) {
                    receiver.accept(labelsOf(edges), amount);
                }
                walk.popInt();
                while (walk.size() > start) {
                    places[heads[walk.popInt()]] = NONE;
                }
            }
        }
    }

    private long drain(int[] edges) {
        long amount =
                Arrays.stream(edges).mapToLong(edge -> amounts[edge]).min().orElseThrow();
        for (int edge : edges) {
            amounts[edge] -= amount;
        }
        return amount;
    }

    private int[] labelsOf(int[] edges) {
        return Arrays.stream(edges)
                .map(model::label)
                .filter(label -> label != NO_LABEL)
                .distinct()
                .toArray();
    }
}
