package org.labelcut.exact.internal.separation;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.labelcut.core.internal.network.Chains;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.race.SharedRows;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.core.internal.search.VertexHeap;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * Looks for paths whose labels sum to less than 1 in an LP solution. It searches from both terminals, and each place
 * where the searches meet gives one path. It may miss violated paths, which weakens a bound but never falsifies it. For
 * one thread.
 */
public final class PathSeparator {
    /**
     * How hard to look.
     *
     * @param width the paths kept at each vertex
     * @param reach the search ends when its two radii sum to this; beyond 1, it finds paths that are short only because
     *     their halves share labels
     * @param surchargeFactor scales the surcharges of {@link LabelLengths}
     * @param crowdingFactor scales the penalty on rows of one round that share labels
     * @param maxWork the search ends after about this much, unless there are AND vertices
     */
    public record Effort(int width, double reach, double surchargeFactor, double crowdingFactor, long maxWork) {}

    /** The search ends early when it has this many promising paths for each row that is wanted. */
    private static final int CANDIDATES_PER_ROW = 4;

    private static final double PROMISING_LENGTH = 1.12;
    /**
     * Spreads the rows of one round over different labels: a new row must be violated by this much more for each
     * earlier row of the round that a label of it is in, divided by the square root of its length.
     */
    private static final double CROWDING_PENALTY = 0.04;

    private static final int STEPS_BETWEEN_POLLS = 1024;

    private final LabelSets sets;
    private final LabelLengths lengths;
    private final LabelDijkstra fromSource;
    private final LabelDijkstra fromTarget;
    /** Indexes into {@link #meetingPaths}, shortest first. */
    private final VertexHeap meetings = new VertexHeap();
    /** A path from the source and one from the target for each meeting. */
    private final IntArrayList meetingPaths = new IntArrayList();

    private final Marks labelsSeen;
    private final int[] uses;
    private final IntArrayList labels = new IntArrayList();
    private final LongOpenHashSet rowsSeen = new LongOpenHashSet();
    private final Consumer<int[]> receiver;
    private final boolean hasAndVertices;
    private final BooleanSupplier stop;
    private long work;

    /** Its paths lead between these two vertices. The receiver gets each row too. */
    public PathSeparator(
            CompactNetwork network, int source, int target, Consumer<int[]> receiver, BooleanSupplier stop) {
        this.receiver = receiver;
        hasAndVertices = network.hasAndVertices();
        this.stop = stop;
        sets = new LabelSets(network.labelCount());
        lengths = new LabelLengths(network.labelCount(), sets.bitCount());
        Chains chains = new Chains(network);
        fromSource = new LabelDijkstra(network, chains, source, target, null, lengths, sets);
        fromTarget = new LabelDijkstra(network, chains, target, source, fromSource, lengths, sets);
        labelsSeen = new Marks(network.labelCount());
        uses = new int[network.labelCount()];
    }

    public long work() {
        return work;
    }

    /** Adds up to this many violated rows to the LP, and returns how many. */
    public int separate(LpState lp, int maxRows, double minViolation, Effort effort) {
        lengths.load(lp, effort.surchargeFactor());
        sets.clear();
        meetings.clear();
        meetingPaths.clear();
        fromSource.start(effort.width());
        fromTarget.start(effort.width());
        if (hasAndVertices) {
            searchInTurn(maxRows);
        } else {
            searchUntilEnoughMeet(maxRows, effort);
        }
        work += 2 * (fromSource.work + fromTarget.work + lp.labelCount());
        return addRows(lp, maxRows, minViolation, effort.crowdingFactor());
    }

    private void searchUntilEnoughMeet(int maxRows, Effort effort) {
        int promising = advance(fromSource, fromTarget) + advance(fromTarget, fromSource);
        for (int step = 1; promising < CANDIDATES_PER_ROW * maxRows; step++) {
            if (fromSource.radius() + fromTarget.radius() >= effort.reach() || isStoppedAt(step)) {
                break;
            }
            if (2 * (fromSource.work + fromTarget.work) > effort.maxWork()) {
                meetWaiting();
                break;
            }
            boolean forward =
                    fromTarget.isExhausted() || (!fromSource.isExhausted() && fromSource.work <= fromTarget.work);
            promising += forward ? advance(fromSource, fromTarget) : advance(fromTarget, fromSource);
        }
    }

    /** Searches that are cut short touch at many vertices that neither has settled. Labels on both halves count twice here. */
    private void meetWaiting() {
        IntList vertices = fromSource.touched();
        work += 4L * vertices.size();
        for (int i = 0; i < vertices.size(); i++) {
            int first = fromSource.latestPath(vertices.getInt(i));
            int second = fromTarget.latestPath(vertices.getInt(i));
            double length = second == LabelDijkstra.NO_PATH
                    ? LabelLengths.HORIZON
                    : fromSource.distance(first) + fromTarget.distance(second);
            if (length < PROMISING_LENGTH) {
                addMeeting(first, second, length);
            }
        }
    }

    private void addMeeting(int pathFromSource, int pathFromTarget, double length) {
        meetings.push(meetingPaths.size(), length);
        meetingPaths.add(pathFromSource);
        meetingPaths.add(pathFromTarget);
    }

    /**
     * The search from the target needs side paths to cross AND vertices, so that from the source runs first. Its paths then show
     * where a short derivation can pass, and the search from the target goes on only there.
     */
    private void searchInTurn(int maxRows) {
        for (int step = 1; fromSource.radius() < PROMISING_LENGTH && !isStoppedAt(step); step++) {
            advance(fromSource, fromTarget);
        }
        int wanted = CANDIDATES_PER_ROW * maxRows;
        for (int step = 1; wanted > 0 && fromTarget.radius() < PROMISING_LENGTH && !isStoppedAt(step); step++) {
            int path = fromTarget.settleNext();
            if (path != LabelDijkstra.NO_PATH && meet(fromTarget, path, fromSource) < PROMISING_LENGTH) {
                fromTarget.extend(path);
                wanted--;
            }
        }
    }

    private boolean isStoppedAt(int step) {
        return step % STEPS_BETWEEN_POLLS == 0 && stop.getAsBoolean();
    }

    /** Settles, extends and joins one path. Returns 1 if the result is promising, and otherwise 0. */
    private int advance(LabelDijkstra side, LabelDijkstra other) {
        int path = side.settleNext();
        if (path == LabelDijkstra.NO_PATH) {
            return 0;
        }
        side.extend(path);
        return meet(side, path, other) < PROMISING_LENGTH ? 1 : 0;
    }

    /** Joins a settled path to the best partner, and returns their length; the horizon if there is none. */
    private double meet(LabelDijkstra side, int path, LabelDijkstra other) {
        double shortest = LabelLengths.HORIZON;
        int partner = LabelDijkstra.NO_PATH;
        int otherPath = other.latestPath(side.vertex(path));
        for (; otherPath != LabelDijkstra.NO_PATH; otherPath = other.earlierPath(otherPath)) {
            double length = side.joinedLength(path, other, otherPath);
            work += 8;
            if (length < shortest) {
                shortest = length;
                partner = otherPath;
            }
        }
        if (partner == LabelDijkstra.NO_PATH) {
            return shortest;
        }
        addMeeting(side == fromSource ? path : partner, side == fromSource ? partner : path, shortest);
        return shortest;
    }

    private int addRows(LpState lp, int maxRows, double minViolation, double crowdingFactor) {
        rowsSeen.clear();
        Arrays.fill(uses, 0);
        int added = 0;
        for (int tried = 0;
                !meetings.isEmpty() && added < maxRows && tried < 16 * CANDIDATES_PER_ROW * maxRows;
                tried++) {
            int meeting = meetings.pop();
            labelsSeen.clear();
            labels.clear();
            fromSource.collectLabels(meetingPaths.getInt(meeting), labelsSeen, labels);
            fromTarget.collectLabels(meetingPaths.getInt(meeting + 1), labelsSeen, labels);
            work += 16 + 8L * labels.size();
            if (crowdedLength(lp, crowdingFactor) < 1 - minViolation && rowsSeen.add(SharedRows.fingerprint(labels))) {
                int[] row = labels.toIntArray();
                for (int label : row) {
                    uses[label]++;
                }
                lp.addRow(row);
                receiver.accept(row);
                added++;
            }
        }
        return added;
    }

    private double crowdedLength(LpState lp, double crowdingFactor) {
        double sum = 0;
        int crowding = 0;
        for (int i = 0; i < labels.size(); i++) {
            int label = labels.getInt(i);
            sum += lp.value(label);
            crowding += lp.isFree(label) ? uses[label] : 0;
        }
        return sum + crowdingFactor * CROWDING_PENALTY * crowding / Math.sqrt(labels.size());
    }
}
