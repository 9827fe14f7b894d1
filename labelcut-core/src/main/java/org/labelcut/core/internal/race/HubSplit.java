package org.labelcut.core.internal.race;

import static org.labelcut.api.spi.Network.NO_LABEL;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.reduce.Reductions;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.core.internal.thread.Search;
import org.labelcut.core.internal.thread.Task;

/**
 * Splits a slow search by the side of a hub, a vertex that is far dearer to cut off than the best cut. With the hub merged
 * into a terminal, paths need to lead only half as far, so they use up fewer labels and the bounds rise much sooner. The
 * split copies the network twice, so the plain search has a try first. Safe for any thread.
 */
public final class HubSplit implements Search {
    public static final int NO_HUB = -1;

    /** A hub's arcs in, and its arcs out, have labels that weigh this many times the best cut. */
    private static final double STRENGTH = 2;

    /** The plain search's try takes about as long as making and reducing the two copies would. */
    private static final long FIRST_TRY_PER_ARC = 100;

    private static final long LEAST_FIRST_TRY = 1 << 20;

    /** About what the two copies and their searches take. */
    private static final int BYTES_PER_ARC = 400;

    private final Supplier<Search> split;
    private final AtomicLong workLeft;
    private volatile Search current;

    HubSplit(CompactNetwork network, Search plain, Supplier<Search> split) {
        this.split = split;
        current = plain;
        workLeft = new AtomicLong(LEAST_FIRST_TRY + FIRST_TRY_PER_ARC * network.arcCount());
    }

    /** The hub by which to split a solve, or {@link #NO_HUB}. */
    static int find(SolverContext solve) {
        return hasMemoryForCopies(solve.network()) ? hubOf(solve) : NO_HUB;
    }

    /** The hub of a network that is not split for lack of memory, or {@link #NO_HUB}. */
    public static int findTooLargeToCopy(SolverContext solve) {
        return hasMemoryForCopies(solve.network()) ? NO_HUB : hubOf(solve);
    }

    private static boolean hasMemoryForCopies(Network network) {
        return (long) BYTES_PER_ARC * network.arcCount() < Runtime.getRuntime().maxMemory();
    }

    /** The vertex with most arcs, if it is a hub. */
    private static int hubOf(SolverContext solve) {
        if (!Reductions.isOnForPaths(Reductions.HUB_SPLIT, solve)) {
            return NO_HUB;
        }
        CompactNetwork network = CompactNetwork.of(solve.network());
        long bestWeight = solve.bestWeight();
        int busiest = NO_HUB;
        int most = 0;
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            int degree = Math.min(network.inDegree(vertex), network.outDegree(vertex));
            if (degree > most && vertex != network.source() && vertex != network.target()) {
                busiest = vertex;
                most = degree;
            }
        }
        boolean isHub = busiest != NO_HUB
                && weightAt(network, network.forward(), busiest) >= STRENGTH * bestWeight
                && weightAt(network, network.backward(), busiest) >= STRENGTH * bestWeight;
        return isHub ? busiest : NO_HUB;
    }

    private static long weightAt(CompactNetwork network, Adjacency arcs, int vertex) {
        Marks seen = new Marks(network.labelCount());
        long weight = 0;
        for (int position = arcs.start(vertex); position < arcs.end(vertex); position++) {
            int label = arcs.label(position);
            weight += label != NO_LABEL && seen.add(label) ? network.weight(label) : 0;
        }
        return weight;
    }

    @Override
    public Task taskOf(int thread) {
        return new Task() {
            private Search search = current;
            private Task task = search.taskOf(thread);

            @Override
            public long advance(long budget) {
                if (search != current) {
                    search = current;
                    task = search.taskOf(thread);
                }
                long done = task.advance(budget);
                long left = workLeft.addAndGet(-done);
                // Only the thread whose work ends the first try sees the sign change.
                if (left <= 0 && left + done > 0) {
                    current = split.get();
                }
                return done;
            }
        };
    }

    @Override
    public void finish() {
        current.finish();
    }
}
