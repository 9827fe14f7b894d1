package org.labelcut.exact.internal.border;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;

/**
 * A few paths between the terminals that have only heavy labels. While none of a path's labels is paid for, a cut must still pay for
 * its lightest at least. A set of these paths is a bit mask, with the path that proves most in the lowest bit. For one thread.
 */
final class UncutPaths {
    static final long ALL = -1;

    private static final int CAPACITY = Long.SIZE;
    /** The next path's labels must weigh this many times the last one's lightest, or after a failure, a little less than before. */
    private static final double AMBITION = 1.05;

    private static final double RETREAT = 0.9;

    private record Known(IntList labels, long lightest) implements Comparable<Known> {
        @Override
        public int compareTo(Known other) {
            return Long.compare(other.lightest, lightest);
        }
    }

    private final CompactNetwork network;
    private final ResidualView view;
    private final PathFinder finder;
    /** Oldest first. */
    private final Deque<Known> known = new ArrayDeque<>();
    /** Indexed by label plus one. */
    private final long[] pathsWithLabel;

    /** By bit, and zero for the empty set. */
    private final long[] lightest = new long[CAPACITY + 1];

    private double wantedWeight;
    private long work;

    UncutPaths(CompactNetwork network) {
        this.network = network;
        view = new ResidualView(network);
        finder = new PathFinder(network);
        pathsWithLabel = new long[network.labelCount() + 1];
    }

    long work() {
        return work + finder.work();
    }

    /** Those of these paths that do not have a label, which is given plus one. */
    long without(long paths, int labelPlusOne) {
        return paths & ~pathsWithLabel[labelPlusOne];
    }

    /** A weight that it takes to cut all of these paths. */
    long leastToCut(long paths) {
        return lightest[Long.numberOfTrailingZeros(paths)];
    }

    /**
     * Looks for a path that avoids the labels whose price is zero, and returns whether it found one. If so, every set of paths is out of
     * date. The prices are indexed by label plus one.
     */
    boolean learn(long[] prices) {
        view.restoreAll();
        for (int label = 0; label < network.labelCount(); label++) {
            if (prices[label + 1] <= wantedWeight) {
                view.remove(label);
            }
        }
        work += 4L * network.labelCount();
        if (!finder.isConnected(view)) {
            wantedWeight *= RETREAT;
            return false;
        }
        int[] labels = finder.pathLabels();
        long least = BorderWalk.ENDLESS;
        for (int label : labels) {
            least = Math.min(least, network.weight(label));
        }
        wantedWeight = AMBITION * (double) least;
        if (known.size() == CAPACITY) {
            known.removeFirst();
        }
        known.add(new Known(IntList.of(labels), least));
        assignBits();
        return true;
    }

    private void assignBits() {
        Known[] sorted = known.toArray(new Known[0]);
        Arrays.sort(sorted);
        Arrays.fill(pathsWithLabel, 0);
        for (int bit = 0; bit < sorted.length; bit++) {
            lightest[bit] = sorted[bit].lightest();
            IntList labels = sorted[bit].labels();
            for (int i = 0; i < labels.size(); i++) {
                pathsWithLabel[labels.getInt(i) + 1] |= 1L << bit;
            }
            work += 20 + labels.size();
        }
    }
}
