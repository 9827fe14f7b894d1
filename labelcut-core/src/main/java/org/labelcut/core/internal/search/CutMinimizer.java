package org.labelcut.core.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;

/**
 * Restores labels to a residual view for as long as it stays a cut.
 *
 * <p>It keeps the set of vertices that the source reaches and the set that reach the target. They stay disjoint and only
 * grow, so all successful restorations together read the graph once. A label that was refused stays needed, because
 * restoring others only adds paths; one pass therefore leaves no needless label.
 *
 * <p>With AND vertices, the target's side holds vertices that would open the way to the target if they were reached, though
 * perhaps not all of them. The source's side is whole, so no opening is missed.
 */
public final class CutMinimizer {
    private static final byte NEITHER = 0;
    private static final byte SOURCE_SIDE = 1;
    private static final byte TARGET_SIDE = 2;

    private final CompactNetwork network;
    private final ResidualView view;
    private final Pacer pacer;
    private final byte[] sides;
    private final boolean hasAndVertices;
    private final Frontier fromSource;
    private final Frontier fromTarget;
    private long work;

    public CutMinimizer(CompactNetwork network, ResidualView view, Pacer pacer) {
        this.network = network;
        this.pacer = pacer;
        this.view = view;
        hasAndVertices = network.hasAndVertices();
        sides = new byte[network.vertexCount()];
        fromSource = new Frontier(network.forward(), SOURCE_SIDE, sides.length);
        fromTarget = new Frontier(network.backward(), TARGET_SIDE, sides.length);
    }

    /** The needed labels of a cut, after restoring the heaviest first. The view is left with just these removed. */
    public int[] minimize(int[] cut) {
        int[] labels = heaviestFirst(cut);
        view.removeOnly(labels);
        restoreNeedless(labels);
        return removedAmong(labels);
    }

    /** The same, except that it keeps the labels not yet tried if the pacer stops it. The sides then mean nothing. */
    public int[] minimizeUntilStopped(int[] cut) {
        view.removeOnly(cut);
        return restoreInOrder(heaviestFirst(cut));
    }

    /**
     * Begins from the view as it is, tries to restore these labels in turn, and returns those that stay removed. If the pacer
     * stops it, those not yet tried stay too.
     */
    public int[] restoreInOrder(int[] labels) {
        pacer.restart();
        Pacer.attempt(() -> restoreNeedless(labels));
        return removedAmong(labels);
    }

    /** Restores only labels of weight zero, so that the cut's weight stays. */
    public int[] withoutNeedlessFreeLabels(int[] cut) {
        view.removeOnly(cut);
        restoreInOrder(
                Arrays.stream(cut).filter(label -> network.weight(label) == 0).toArray());
        return removedAmong(cut);
    }

    private int[] heaviestFirst(int[] cut) {
        int[] labels = cut.clone();
        network.sortHeaviestFirst(labels, labels.length);
        return labels;
    }

    private void restoreNeedless(int[] labels) {
        start();
        for (int label : labels) {
            tryRestore(label);
        }
    }

    private int[] removedAmong(int[] labels) {
        IntArrayList removed = new IntArrayList();
        for (int label : labels) {
            if (view.isRemoved(label)) {
                removed.add(label);
            }
        }
        return removed.toIntArray();
    }

    /** Begins from the view as it is, which must be a cut. */
    public void start() {
        Arrays.fill(sides, NEITHER);
        fromSource.clear();
        fromTarget.clear();
        reach(fromSource, network.source());
        reach(fromTarget, network.target());
        if (!spread()) {
            throw new IllegalArgumentException("the removed labels are not a cut");
        }
    }

    /** Restores a removed label unless that would open a path, and returns whether it did. */
    public boolean tryRestore(int label) {
        fromSource.clear();
        fromTarget.clear();
        view.restore(label);
        boolean stillCut = false;
        try {
            stillCut = crossArcsOf(label) && spread();
        } finally {
            // Also when the pacer stops the search, so that the view is a cut at all times.
            if (!stillCut) {
                view.remove(label);
                undo(fromSource);
                undo(fromTarget);
            }
        }
        return stillCut;
    }

    public boolean isReachedFromSource(int vertex) {
        return sides[vertex] == SOURCE_SIDE;
    }

    public boolean reachesTarget(int vertex) {
        return sides[vertex] == TARGET_SIDE;
    }

    /** The number of arcs read so far: a clock that does not depend on the machine. */
    public long work() {
        return work;
    }

    private boolean crossArcsOf(int label) {
        int count = network.labelArcCount(label);
        pacer.advance(count);
        for (int i = 0; i < count; i++) {
            int arc = network.labelArc(label, i);
            int tail = network.tail(arc);
            int head = network.head(arc);
            if (sides[tail] == SOURCE_SIDE && sides[head] == TARGET_SIDE) {
                work += i;
                return false;
            } else if (sides[tail] == SOURCE_SIDE && sides[head] == NEITHER) {
                reach(fromSource, head);
            } else if (sides[tail] == NEITHER && sides[head] == TARGET_SIDE) {
                reach(fromTarget, tail);
            }
        }
        work += count;
        return true;
    }

    /** Grows both sides in turn, so that a meeting is seen early. Returns false if they meet. */
    private boolean spread() {
        while (fromSource.hasNext() || fromTarget.hasNext()) {
            if ((fromSource.hasNext() && !extend(fromSource)) || (fromTarget.hasNext() && !extend(fromTarget))) {
                return false;
            }
        }
        return true;
    }

    private boolean extend(Frontier frontier) {
        Adjacency arcs = frontier.arcs;
        int vertex = frontier.queue[frontier.next++];
        work += PathFinder.VERTEX_WORK + arcs.degree(vertex);
        pacer.advance(1 + arcs.degree(vertex));
        for (int position = arcs.start(vertex), end = arcs.end(vertex); position < end; position++) {
            int neighbour = arcs.neighbour(position);
            if (sides[neighbour] != frontier.side && !view.isRemoved(arcs.label(position))) {
                if (hasAndVertices && waitsForPremise(frontier, vertex, neighbour)) {
                    continue;
                }
                if (sides[neighbour] != NEITHER) {
                    return false;
                }
                reach(frontier, neighbour);
            }
        }
        return true;
    }

    /** If the arc enters an AND vertex of the target's side, the premise that it waits for joins that side. */
    private boolean waitsForPremise(Frontier frontier, int vertex, int neighbour) {
        int head = frontier == fromSource ? neighbour : vertex;
        if (!network.isAnd(head)) {
            return false;
        }
        int other = network.otherPremise(head, frontier == fromSource ? vertex : neighbour);
        if (frontier == fromSource && sides[head] == TARGET_SIDE && sides[other] == NEITHER) {
            reach(fromTarget, other);
        }
        return sides[other] != SOURCE_SIDE;
    }

    private void reach(Frontier frontier, int vertex) {
        sides[vertex] = frontier.side;
        frontier.queue[frontier.size++] = vertex;
    }

    private void undo(Frontier frontier) {
        for (int i = 0; i < frontier.size; i++) {
            sides[frontier.queue[i]] = NEITHER;
        }
    }

    /** The vertices that one side gained in the current step. */
    private static final class Frontier {
        final Adjacency arcs;
        final byte side;
        final int[] queue;
        int next;
        int size;

        Frontier(Adjacency arcs, byte side, int vertexCount) {
            this.arcs = arcs;
            this.side = side;
            queue = new int[vertexCount];
        }

        void clear() {
            next = 0;
            size = 0;
        }

        boolean hasNext() {
            return next < size;
        }
    }
}
