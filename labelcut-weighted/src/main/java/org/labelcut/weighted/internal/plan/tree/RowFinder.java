package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.api.spi.Network.NO_LABEL;
import static org.labelcut.weighted.internal.plan.tree.Decisions.EXPOSED;
import static org.labelcut.weighted.internal.plan.tree.Decisions.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.core.internal.search.VertexHeap;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * Finds a short way from each vertex to those that are decided to be exposed, where a label's length is the share of it that is
 * cut. A <i>way</i> is a path, which forks at each AND vertex. It pays for a label once, however often it meets it. The shortest
 * such way is NP-hard to find, so this is Dijkstra's algorithm with a memory of the labels paid. For one thread.
 */
final class RowFinder {
    /** Added for each arc with an open label, since a row with fewer labels is stronger. */
    private static final double STEP = 1e-5;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Adjacency out;
    private final Adjacency in;
    private final Decisions decisions;
    private final Effort effort;

    /** These two are indexed by label plus one. Only the first 64 shared labels with a length have a bit. */
    private final double[] lengths;

    private final long[] bits;
    private final double[] lengthsOfBits = new double[Long.SIZE];
    /** The shared labels, those with most arcs first. */
    private final int[] sharedLabels;

    private final double[] distances;
    /** The bits of the labels on each vertex's way. */
    private final long[] paid;

    private final int[] firstArcs;
    private final Marks settled;
    private final VertexHeap heap = new VertexHeap();
    private final Marks listed;
    private final IntArrayList stack = new IntArrayList();
    private final IntArrayList row = new IntArrayList();

    RowFinder(PlanNetwork network, Decisions decisions, Effort effort) {
        this.network = network;
        this.decisions = decisions;
        this.effort = effort;
        arcs = network.arcs();
        out = arcs.forward();
        in = arcs.backward();
        lengths = new double[arcs.labelCount() + 1];
        bits = new long[lengths.length];
        sharedLabels = IntStream.range(0, arcs.labelCount())
                .filter(label -> network.hasAndVertices() || arcs.labelArcCount(label) > 1)
                .toArray();
        IntArrays.stableSort(sharedLabels, (a, b) -> arcs.labelArcCount(b) - arcs.labelArcCount(a));
        distances = new double[arcs.vertexCount()];
        paid = new long[distances.length];
        firstArcs = new int[distances.length];
        settled = new Marks(distances.length);
        listed = new Marks(decisions.columnCount());
    }

    /** Finds the ways that are shorter than 1. */
    void search(IntToDoubleFunction shares) {
        setLengths(shares);
        Arrays.fill(distances, 1);
        settled.clear();
        int work = lengths.length + distances.length;
        for (int vertex = 0; vertex < distances.length; vertex++) {
            if (decisions.side(vertex) == EXPOSED) {
                distances[vertex] = 0;
                paid[vertex] = 0;
                settled.add(vertex);
            }
        }
        for (int vertex = 0; vertex < distances.length; vertex++) {
            if (decisions.side(vertex) != EXPOSED) {
                for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
                    if (decisions.side(out.neighbour(arc)) == EXPOSED) {
                        relax(vertex, arc, out.label(arc), out.neighbour(arc));
                    }
                }
                work += out.degree(vertex);
            }
        }
        while (!heap.isEmpty()) {
            int vertex = heap.pop();
            if (settled.add(vertex)) {
                for (int position = in.start(vertex), end = in.end(vertex); position < end; position++) {
                    if (!settled.contains(in.neighbour(position))) {
                        relax(in.neighbour(position), in.arc(position), in.label(position), vertex);
                    }
                }
                work += 20 + 2 * in.degree(vertex);
            }
        }
        effort.add(work);
    }

    private void setLengths(IntToDoubleFunction shares) {
        for (int label = 0; label < arcs.labelCount(); label++) {
            lengths[label + 1] = Math.max(0, shares.applyAsDouble(label)) + (decisions.fate(label) == OPEN ? STEP : 0);
        }
        int used = 0;
        for (int label : sharedLabels) {
            bits[label + 1] = 0;
            if (used < Long.SIZE && lengths[label + 1] > 2 * STEP && lengths[label + 1] < 1) {
                lengthsOfBits[used] = lengths[label + 1];
                bits[label + 1] = 1L << used++;
            }
        }
    }

    private void relax(int tail, int arc, int label, int head) {
        double distance = distances[head] + ((paid[head] & bits[label + 1]) == 0 ? lengths[label + 1] : 0);
        long labels = paid[head] | bits[label + 1];
        if (label == NO_LABEL && network.needsBoth(tail)) {
            int other = network.otherHead(arc);
            if (!settled.contains(other)) {
                return;
            }
            distance += distances[other];
            for (long twice = labels & paid[other]; twice != 0; twice &= twice - 1) {
                distance -= lengthsOfBits[Long.numberOfTrailingZeros(twice)];
            }
            labels |= paid[other];
        }
        if (distance < distances[tail]) {
            distances[tail] = distance;
            paid[tail] = labels;
            firstArcs[tail] = arc;
            heap.push(tail, distance);
        }
    }

    /** The length of the vertex's way, or 1 if it has none. A label that has no bit may be counted more than once. */
    double distance(int vertex) {
        return distances[vertex];
    }

    /** Whether the last search found a way from a vertex that is not decided to be exposed. */
    boolean hasWay(int vertex) {
        return distances[vertex] < 1 && decisions.side(vertex) != EXPOSED;
    }

    /**
     * The row for a vertex that has a way: if the vertex is safe, then a label of the way is cut or one of its ends is safe. The
     * list has the vertex's column and then theirs, and is reused.
     */
    IntArrayList row(int start) {
        row.clear();
        row.add(arcs.labelCount() + start);
        forEachOnWay(start, column -> {
            if (column < arcs.labelCount() || decisions.state(column) == EXPOSED) {
                row.add(column);
            }
        });
        return row;
    }

    /** Gives the column of each label and vertex on a vertex's way once. */
    void forEachOnWay(int start, IntConsumer action) {
        listed.clear();
        int steps = 0;
        for (stack.add(start); !stack.isEmpty(); steps++) {
            int vertex = stack.popInt();
            if (listed.add(arcs.labelCount() + vertex)) {
                action.accept(arcs.labelCount() + vertex);
                if (decisions.side(vertex) != EXPOSED) {
                    follow(firstArcs[vertex], action);
                }
            }
        }
        effort.add(3 * steps);
    }

    private void follow(int arc, IntConsumer action) {
        stack.add(out.neighbour(arc));
        if (network.needsBoth(arcs.tail(arc))) {
            stack.add(network.otherHead(arc));
        } else if (out.label(arc) != NO_LABEL && listed.add(out.label(arc))) {
            action.accept(out.label(arc));
        }
    }
}
