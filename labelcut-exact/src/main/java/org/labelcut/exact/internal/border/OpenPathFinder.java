package org.labelcut.exact.internal.border;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;

/** Breadth-first search for {@linkplain OpenPaths open paths}, forwards from the source's side and backwards from the target's. For one thread. */
final class OpenPathFinder {
    /** A search near an arc gives up after reading this many arcs. */
    private static final int NEARBY_ARCS = 200;

    private static final int START = -1;

    private final CompactNetwork network;
    private final Sides sides;
    private final Marks seen;
    /** For each vertex seen: the arc by which it was found, and the side from which. */
    private final int[] foundBy;

    private final byte[] foundFrom;
    private final IntArrayList queue = new IntArrayList();
    private final IntArrayList arcs = new IntArrayList();
    private long work;

    OpenPathFinder(CompactNetwork network, Sides sides) {
        this.network = network;
        this.sides = sides;
        seen = new Marks(network.vertexCount());
        foundBy = new int[network.vertexCount()];
        foundFrom = new byte[network.vertexCount()];
    }

    long work() {
        return work;
    }

    /** A short path that begins or ends at this crossing arc, or null if none is close by. */
    int @Nullable [] near(int arc) {
        clear();
        startFrom(network.tail(arc));
        startFrom(network.head(arc));
        return search(work + NEARBY_ARCS);
    }

    /** Null only if there is no open path. Of equally short ones, it prefers those at the vertices placed last. */
    int @Nullable [] anywhere() {
        clear();
        for (int index = sides.placedCount() - 1; index >= 0; index--) {
            startFrom(sides.placed(index));
        }
        return search(Long.MAX_VALUE);
    }

    private void clear() {
        seen.clear();
        queue.clear();
    }

    private void startFrom(int vertex) {
        reach(vertex, START, sides.of(vertex));
    }

    private void reach(int vertex, int arc, byte side) {
        seen.add(vertex);
        foundBy[vertex] = arc;
        foundFrom[vertex] = side;
        queue.add(vertex);
    }

    private int @Nullable [] search(long workLimit) {
        for (int next = 0; next < queue.size() && work < workLimit; next++) {
            int vertex = queue.getInt(next);
            byte side = foundFrom[vertex];
            Adjacency adjacency = side == Sides.SOURCE ? network.forward() : network.backward();
            work += 2 + adjacency.degree(vertex);
            for (int position = adjacency.start(vertex); position < adjacency.end(vertex); position++) {
                int neighbour = adjacency.neighbour(position);
                int arc = adjacency.arc(position);
                byte other = seen.contains(neighbour) ? foundFrom[neighbour] : sides.of(neighbour);
                if (other == Sides.UNPLACED) {
                    reach(neighbour, arc, side);
                } else if (other != side && !sides.isCrossing(arc)) {
                    return pathThrough(arc);
                }
            }
        }
        return null;
    }

    private int[] pathThrough(int middle) {
        arcs.clear();
        for (int arc = middle; arc != START; arc = arcThatFound(network.tail(arc))) {
            arcs.add(arc);
        }
        IntArrays.reverse(arcs.elements(), 0, arcs.size());
        for (int arc = arcThatFound(network.head(middle)); arc != START; arc = arcThatFound(network.head(arc))) {
            arcs.add(arc);
        }
        int[] path = new int[OpenPaths.FIRST_STEP + OpenPaths.STEP * arcs.size()];
        path[0] = network.tail(arcs.getInt(0));
        for (int i = 0, step = OpenPaths.FIRST_STEP; i < arcs.size(); i++, step += OpenPaths.STEP) {
            path[step] = arcs.getInt(i);
            path[step + OpenPaths.LABEL] = network.label(path[step]) + 1;
            path[step + OpenPaths.HEAD] = network.head(path[step]);
        }
        work += 30 + path.length;
        return path;
    }

    private int arcThatFound(int vertex) {
        return seen.contains(vertex) ? foundBy[vertex] : START;
    }
}
