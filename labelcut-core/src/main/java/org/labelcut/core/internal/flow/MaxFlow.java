package org.labelcut.core.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * A minimum cut by the first phase of Goldberg and Tarjan's push-relabel method, with a first-in first-out queue and
 * global relabelling. All arithmetic is in integers. Scratch space for one thread, reused between runs.
 *
 * <p>The source starts with an excess of {@link #INFINITE} and is discharged like any vertex, so no sum can overflow.
 */
public final class MaxFlow {
    /** The capacity of an arc that cannot be cut. A run needs some cut of smaller capacity. */
    public static final long INFINITE = (1L << 62) - 1;

    private static final int DISCHARGES_BETWEEN_POLLS = 1 << 12;

    private final FlowGraph graph = new FlowGraph();
    private int vertexCount;
    private int target;
    /** A lower bound on the residual distance to the target; {@code vertexCount} if there is no way there. */
    private int[] heights = IntArrays.EMPTY_ARRAY;

    private int[] currentArcs = IntArrays.EMPTY_ARRAY;
    private long[] excesses = LongArrays.EMPTY_ARRAY;
    /** A ring of the vertices with excess that may still reach the target. */
    private int[] queue = IntArrays.EMPTY_ARRAY;

    private int queueStart;
    private int queueSize;
    private long relabelWork;

    /** Starts a new graph with no edges. */
    public void reset(int vertices) {
        vertexCount = vertices;
        graph.clear();
        heights = IntArrays.grow(heights, vertices, 0);
        currentArcs = IntArrays.grow(currentArcs, vertices, 0);
        excesses = LongArrays.grow(excesses, vertices, 0);
        queue = IntArrays.grow(queue, vertices, 0);
    }

    /** Capacities are from zero to {@link #INFINITE}. */
    public void addEdge(int tail, int head, long capacity, long reverseCapacity) {
        graph.add(tail, head, capacity, reverseCapacity);
    }

    /** Returns false if it was stopped; {@link #value} is then a lower bound and the sides mean nothing. */
    public boolean run(int source, int sink, BooleanSupplier stop) {
        target = sink;
        graph.arrange(vertexCount);
        Arrays.fill(excesses, 0, vertexCount, 0);
        excesses[source] = INFINITE;
        relabelAll();
        long relabelBudget = vertexCount + graph.first[vertexCount] / 4L;
        for (int discharges = 1; queueSize > 0; discharges++) {
            if (discharges % DISCHARGES_BETWEEN_POLLS == 0 && stop.getAsBoolean()) {
                return false;
            }
            int vertex = queue[queueStart];
            queueStart = queueStart + 1 == vertexCount ? 0 : queueStart + 1;
            queueSize--;
            discharge(vertex);
            if (relabelWork > relabelBudget) {
                relabelAll();
            }
        }
        relabelAll();
        return true;
    }

    /** The flow that has reached the target: after a whole run, the capacity of a minimum cut. */
    public long value() {
        return excesses[target];
    }

    /** The side of a vertex in the minimum cut nearest to the target. */
    public boolean isOnSourceSide(int vertex) {
        return heights[vertex] == vertexCount;
    }

    private void discharge(int vertex) {
        int end = graph.first[vertex + 1];
        while (heights[vertex] < vertexCount) {
            int downhill = heights[vertex] - 1;
            for (int arc = currentArcs[vertex]; arc < end; arc++) {
                if (graph.residuals[arc] > 0 && heights[graph.heads[arc]] == downhill) {
                    push(vertex, arc);
                    if (excesses[vertex] == 0) {
                        currentArcs[vertex] = arc;
                        return;
                    }
                }
            }
            relabel(vertex);
        }
    }

    private void push(int vertex, int arc) {
        int head = graph.heads[arc];
        long amount = Math.min(excesses[vertex], graph.residuals[arc]);
        graph.residuals[arc] -= amount;
        graph.residuals[graph.mates[arc]] += amount;
        excesses[vertex] -= amount;
        if (excesses[head] == 0 && head != target) {
            int slot = queueStart + queueSize++;
            queue[slot >= vertexCount ? slot - vertexCount : slot] = head;
        }
        excesses[head] += amount;
    }

    private void relabel(int vertex) {
        int lowest = vertexCount - 1;
        int start = graph.first[vertex];
        int end = graph.first[vertex + 1];
        for (int arc = start; arc < end; arc++) {
            if (graph.residuals[arc] > 0) {
                lowest = Math.min(lowest, heights[graph.heads[arc]]);
            }
        }
        heights[vertex] = lowest + 1;
        currentArcs[vertex] = start;
        relabelWork += end - start;
    }

    /** Sets every height to the true distance, and queues the vertices with excess, farthest first. */
    private void relabelAll() {
        Arrays.fill(heights, 0, vertexCount, vertexCount);
        System.arraycopy(graph.first, 0, currentArcs, 0, vertexCount);
        heights[target] = 0;
        queue[0] = target;
        int reached = 1;
        for (int next = 0; next < reached; next++) {
            int vertex = queue[next];
            for (int arc = graph.first[vertex], end = graph.first[vertex + 1]; arc < end; arc++) {
                int neighbour = graph.heads[arc];
                if (heights[neighbour] == vertexCount && graph.residuals[graph.mates[arc]] > 0) {
                    heights[neighbour] = heights[vertex] + 1;
                    queue[reached++] = neighbour;
                }
            }
        }
        queueStart = 0;
        queueSize = 0;
        for (int i = 1; i < reached; i++) {
            if (excesses[queue[i]] > 0) {
                queue[queueSize++] = queue[i];
            }
        }
        IntArrays.reverse(queue, 0, queueSize);
        relabelWork = 0;
    }
}
