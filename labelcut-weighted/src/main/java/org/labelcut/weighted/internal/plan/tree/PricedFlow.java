package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.weighted.internal.plan.tree.Decisions.CUT;
import static org.labelcut.weighted.internal.plan.tree.Decisions.EXPOSED;
import static org.labelcut.weighted.internal.plan.tree.Decisions.OPEN;
import static org.labelcut.weighted.internal.plan.tree.Decisions.SAFE;

import java.util.Arrays;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * Bounds the value that a plan can protect, by sending value towards the target.
 *
 * <p>Put any amounts on the arcs. A vertex's <i>excess</i> is its value plus what enters less what leaves, and a label's
 * <i>load</i> is the amount on its arcs. The value of a safe set is at most its excess plus what leaves it, and that leaves over
 * cut labels. If no load is above {@code price * weight}, every plan therefore protects at most
 *
 * <pre>price * budget + the excess of the safe vertices + the positive excess of the open ones.</pre>
 *
 * <p>That holds for any amounts, so each run starts from those of the last, and a stopped run still has a bound. A run lowers the
 * bound along shortest augmenting paths, as in Dinic's algorithm. Where no label is shared it ends at the best bound for the price.
 * All arithmetic is in integers. For one thread.
 */
final class PricedFlow {
    /** The limit on {@code price * budget}. Scaled values total about a sixteenth of it. */
    static final long MAX_PRICE_OF_BUDGET = 1L << 54;

    private static final long MAX_STARTING_BOUND = 1L << 56;
    private static final long MAX_TOTAL_FLOW = 1L << 60;
    /**
     * A path that takes flow back from a shared label gives that room to the label's other arcs, so a tiny amount can open one path
     * after another almost without end. A phase is slow if so many like it would not reach the goal.
     */
    private static final int MOST_SLOW_PHASES = 128;

    private static final long UNLIMITED = Long.MAX_VALUE;
    private static final int FAR = Integer.MAX_VALUE;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Adjacency out;
    private final Adjacency in;
    private final Decisions decisions;
    private final Effort effort;
    private final long scale;
    private final long[] flows;
    private final long[] excesses;
    /** By label plus one: how much more its arcs may carry. */
    private final long[] rooms;
    /** Steps to an exposed vertex or one of negative excess, over arcs with room or against flow. */
    private final int[] distances;

    private final int[] cursors;
    private final int[] queue;
    /** An arc of the path, or the complement of one that is crossed backwards. */
    private final int[] path;

    private final int[] timesOnPath;
    private long bound = UNLIMITED;

    PricedFlow(PlanNetwork network, Decisions decisions, Effort effort) {
        this.network = network;
        this.decisions = decisions;
        this.effort = effort;
        arcs = network.arcs();
        out = arcs.forward();
        in = arcs.backward();
        scale = Math.max(1, MAX_PRICE_OF_BUDGET / 16 / Math.max(1, network.totalValue()));
        flows = new long[arcs.arcCount()];
        excesses = new long[arcs.vertexCount()];
        rooms = new long[arcs.labelCount() + 1];
        timesOnPath = new int[rooms.length];
        distances = new int[excesses.length];
        cursors = new int[excesses.length];
        queue = new int[excesses.length];
        path = new int[excesses.length];
    }

    /** Amounts, prices and bounds are in units of value times this. */
    long scale() {
        return scale;
    }

    long bound() {
        return bound;
    }

    long excess(int vertex) {
        return excesses[vertex];
    }

    /** How much less than its price an open label carries; a plan that cuts it falls short of the bound by as much. */
    long room(int label) {
        return rooms[label + 1];
    }

    /** After a run that did not get below its goal: whether the vertex is in the safe set that is best at the price. */
    boolean isCutOff(int vertex) {
        return distances[vertex] == FAR || decisions.side(vertex) == SAFE;
    }

    /** Lowers the bound until it is below the goal, no path is left, or it hardly falls. */
    void run(long price, long goal) {
        // Old flow on a shared label would take room that no augmenting path can win back.
        if (network.hasSharedLabels() || !start(price)) {
            Arrays.fill(flows, 0);
            start(price);
        }
        int slowPhases = 0;
        for (long before = UNLIMITED; bound < before && bound >= goal && slowPhases < MOST_SLOW_PHASES; ) {
            before = bound;
            int reached = measureDistances();
            for (int i = 0; i < reached && bound >= goal; i++) {
                if (hasSupply(queue[i])) {
                    drain(queue[i], goal);
                }
            }
            if (network.hasSharedLabels() && before - bound < (bound - goal) / MOST_SLOW_PHASES) {
                slowPhases++;
            }
        }
    }

    /** Trims the flow to fit the price and the decisions. Returns false if what is left is so large that sums could overflow. */
    private boolean start(long price) {
        rooms[0] = UNLIMITED;
        for (int label = 0; label < arcs.labelCount(); label++) {
            byte fate = decisions.fate(label);
            rooms[label + 1] = fate == OPEN ? price * arcs.weight(label) : fate == CUT ? 0 : UNLIMITED;
        }
        for (int vertex = 0; vertex < excesses.length; vertex++) {
            excesses[vertex] = scale * network.value(vertex);
        }
        long totalFlow = 0;
        for (int arc = 0; arc < flows.length && totalFlow <= MAX_TOTAL_FLOW; arc++) {
            totalFlow += flows[arc] == 0 ? 0 : trim(arc);
        }
        bound = price * decisions.budgetLeft();
        for (int vertex = 0; vertex < excesses.length; vertex++) {
            byte side = decisions.side(vertex);
            bound += side == SAFE ? excesses[vertex] : side == OPEN ? Math.max(0, excesses[vertex]) : 0;
        }
        return totalFlow <= MAX_TOTAL_FLOW && bound <= MAX_STARTING_BOUND;
    }

    private long trim(int arc) {
        long amount = decisions.mayCross(arc) ? Math.min(flows[arc], rooms[out.label(arc) + 1]) : 0;
        flows[arc] = 0;
        carry(arc, amount);
        excesses[arcs.tail(arc)] -= amount;
        excesses[arcs.head(arc)] += amount;
        return amount;
    }

    private void carry(int arc, long amount) {
        flows[arc] += amount;
        int slot = out.label(arc) + 1;
        if (rooms[slot] != UNLIMITED) {
            rooms[slot] -= amount;
        }
    }

    private boolean hasSupply(int vertex) {
        return excesses[vertex] > 0 ? decisions.side(vertex) != EXPOSED : decisions.side(vertex) == SAFE;
    }

    private boolean hasDemand(int vertex) {
        return excesses[vertex] < 0 ? decisions.side(vertex) != SAFE : decisions.side(vertex) == EXPOSED;
    }

    private int measureDistances() {
        int reached = 0;
        for (int vertex = 0; vertex < distances.length; vertex++) {
            distances[vertex] = FAR;
            if (hasDemand(vertex)) {
                distances[vertex] = 0;
                queue[reached++] = vertex;
            }
        }
        Arrays.fill(cursors, 0);
        for (int next = 0; next < reached; next++) {
            if (decisions.side(queue[next]) != SAFE) {
                reached = reachFrom(queue[next], reached);
            }
        }
        effort.add(distances.length + flows.length);
        return reached;
    }

    private int reachFrom(int vertex, int reachedSoFar) {
        int reached = reachedSoFar;
        int distance = distances[vertex] + 1;
        for (int position = in.start(vertex), end = in.end(vertex); position < end; position++) {
            int tail = in.neighbour(position);
            if (distances[tail] == FAR && rooms[in.label(position) + 1] > 0) {
                distances[tail] = distance;
                queue[reached++] = tail;
            }
        }
        for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
            if (flows[arc] > 0 && distances[out.neighbour(arc)] == FAR) {
                distances[out.neighbour(arc)] = distance;
                queue[reached++] = out.neighbour(arc);
            }
        }
        return reached;
    }

    /** Sends a vertex's supply downhill until no way is left. A dead end's distance becomes negative. */
    private void drain(int source, long goal) {
        int vertex = source;
        int length = 0;
        while (distances[source] > 0) {
            if (distances[vertex] == 0 && hasDemand(vertex)) {
                augment(source, vertex, length, goal);
                if (bound < goal || !hasSupply(source)) {
                    return;
                }
                vertex = source;
                length = 0;
            } else if (distances[vertex] > 0 && findStep(vertex, length)) {
                int step = path[length++];
                vertex = step >= 0 ? arcs.head(step) : arcs.tail(~step);
            } else {
                distances[vertex] = -1;
                if (length > 0) {
                    int step = path[--length];
                    vertex = step >= 0 ? arcs.tail(step) : arcs.head(~step);
                }
            }
        }
    }

    private boolean findStep(int vertex, int index) {
        int downhill = distances[vertex] - 1;
        int outDegree = out.degree(vertex);
        int cursor = cursors[vertex];
        for (int first = out.start(vertex); cursor < outDegree; cursor++) {
            int arc = first + cursor;
            if (distances[out.neighbour(arc)] == downhill && rooms[out.label(arc) + 1] > 0) {
                cursors[vertex] = cursor;
                path[index] = arc;
                return true;
            }
        }
        for (int first = in.start(vertex) - outDegree, end = in.end(vertex); first + cursor < end; cursor++) {
            if (distances[in.neighbour(first + cursor)] == downhill && flows[in.arc(first + cursor)] > 0) {
                cursors[vertex] = cursor;
                path[index] = ~in.arc(first + cursor);
                return true;
            }
        }
        return false;
    }

    private void augment(int source, int sink, int length, long goal) {
        long amount = Math.min(bound - goal + 1, narrowest(length));
        if (decisions.side(source) == OPEN) {
            amount = Math.min(amount, excesses[source]);
        }
        if (decisions.side(sink) == OPEN) {
            amount = Math.min(amount, -excesses[sink]);
        }
        for (int i = 0; i < length; i++) {
            carry(path[i] >= 0 ? path[i] : ~path[i], path[i] >= 0 ? amount : -amount);
        }
        excesses[source] -= amount;
        excesses[sink] += amount;
        bound -= amount;
        if (network.hasSharedLabels()) {
            payForOverloads(length);
        }
        effort.add(length);
    }

    /**
     * A label that the path crosses k times more forwards than backwards has room for a k-th, which is rounded up so that the label
     * fills. So each path fills a label or empties an arc.
     */
    private long narrowest(int length) {
        boolean mayRepeat = network.hasSharedLabels();
        for (int i = 0; mayRepeat && i < length; i++) {
            timesOnPath[slotOnPath(i)] += path[i] < 0 ? -1 : 1;
        }
        long amount = UNLIMITED;
        for (int i = 0; i < length; i++) {
            if (path[i] < 0) {
                amount = Math.min(amount, flows[~path[i]]);
            } else {
                long room = rooms[slotOnPath(i)];
                int times = mayRepeat && room != UNLIMITED ? timesOnPath[slotOnPath(i)] : 1;
                if (times > 0) {
                    amount = Math.min(amount, times == 1 ? room : (room - 1) / times + 1);
                }
            }
        }
        return amount;
    }

    private int slotOnPath(int index) {
        return out.label(path[index] < 0 ? ~path[index] : path[index]) + 1;
    }

    /** What rounding put on a label beyond its price goes into the bound. */
    private void payForOverloads(int length) {
        for (int i = 0; i < length; i++) {
            int slot = slotOnPath(i);
            timesOnPath[slot] = 0;
            if (rooms[slot] < 0) {
                bound -= rooms[slot];
                rooms[slot] = 0;
            }
        }
    }
}
