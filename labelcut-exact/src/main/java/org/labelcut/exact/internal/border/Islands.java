package org.labelcut.exact.internal.border;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;

/**
 * Notices when a border has closed around vertices with no terminal among them. Of a cut's arcs, take a subset that is a cut and has no
 * needless arc. The source reaches the tail of each through its own side, and the head reaches the target through the other. So the
 * search can do without any border for which that fails. For one thread.
 */
final class Islands {
    /** A larger island goes unnoticed. */
    private static final int MAX_VERTICES = 100;

    private final CompactNetwork network;
    private final Sides sides;
    private final Marks seen;
    private final IntArrayList queue = new IntArrayList();
    private long work;

    Islands(CompactNetwork network, Sides sides) {
        this.network = network;
        this.sides = sides;
        seen = new Marks(network.vertexCount());
    }

    long work() {
        return work;
    }

    /** Whether one end of this crossing arc is shut off from its terminal. */
    boolean lieAt(int arc) {
        return isShutOff(network.head(arc), network.forward(), network.target(), Sides.SOURCE)
                || isShutOff(network.tail(arc), network.backward(), network.source(), Sides.TARGET);
    }

    private boolean isShutOff(int start, Adjacency arcs, int terminal, byte otherSide) {
        seen.clear();
        queue.clear();
        seen.add(start);
        queue.add(start);
        for (int next = 0; next < queue.size(); next++) {
            if (seen.contains(terminal) || queue.size() > MAX_VERTICES) {
                return false;
            }
            int vertex = queue.getInt(next);
            work += 2 + arcs.degree(vertex);
            for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
                int neighbour = arcs.neighbour(position);
                if (sides.of(neighbour) != otherSide && seen.add(neighbour)) {
                    queue.add(neighbour);
                }
            }
        }
        return true;
    }
}
