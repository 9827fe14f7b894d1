package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.weighted.internal.plan.tree.Decisions.CUT;
import static org.labelcut.weighted.internal.plan.tree.Decisions.EXPOSED;
import static org.labelcut.weighted.internal.plan.tree.Decisions.OPEN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * Exposes the vertices that the budget left cannot protect. Put amounts on paths from a vertex to exposed ones, with no more
 * than its weight on the paths of each open label. To protect the vertex, a label of each path must be cut, which costs at least
 * the sum of the amounts. Each vertex so exposed shortens the paths of others. For one thread.
 */
final class DearVertices {
    /** The search with long paths ends after so many vertices in a row that it could not expose. */
    private static final int MOST_FAILURES = 16;

    private static final int MOST_NEAR_PASSES = 16;
    /** The search with long paths may work as long as so many passes over the network take. */
    private static final int MOST_FAR_PASSES = 100;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Adjacency out;
    private final Decisions decisions;
    private final Effort effort;
    private final int[] mostArcsFirst;
    private final Marks listed;
    private final Marks reached;
    private final long[] rooms;
    private final int[] queue;
    private final int[] lastArcs;
    private final IntArrayList labels = new IntArrayList();

    DearVertices(PlanNetwork network, Decisions decisions, Effort effort) {
        this.network = network;
        this.decisions = decisions;
        this.effort = effort;
        arcs = network.arcs();
        out = arcs.forward();
        mostArcsFirst = IntStream.range(0, arcs.vertexCount()).toArray();
        IntArrays.stableSort(mostArcsFirst, (a, b) -> out.degree(b) - out.degree(a));
        listed = new Marks(arcs.labelCount());
        reached = new Marks(arcs.vertexCount());
        rooms = new long[arcs.labelCount()];
        queue = new int[arcs.vertexCount()];
        lastArcs = new int[queue.length];
    }

    /** Propagates the decisions, and applies the rule with paths of one arc. Returns false if no solution fits. */
    boolean exposeNear() {
        boolean changed = true;
        for (int pass = 0; decisions.propagate(); pass++) {
            if (!changed || pass == MOST_NEAR_PASSES) {
                return true;
            }
            changed = false;
            int work = queue.length;
            for (int vertex : mostArcsFirst) {
                if (decisions.side(vertex) == OPEN) {
                    work += out.degree(vertex);
                    if (weightIntoExposed(vertex) > decisions.budgetLeft()) {
                        decisions.add(Decisions.of(EXPOSED, vertex));
                        changed = true;
                    }
                }
            }
            effort.add(work);
        }
        return false;
    }

    private long weightIntoExposed(int vertex) {
        listed.clear();
        long weight = 0;
        for (int arc = out.start(vertex), end = out.end(vertex); arc < end; arc++) {
            int label = out.label(arc);
            if (decisions.side(out.neighbour(arc)) == EXPOSED && decisions.fate(label) == OPEN && listed.add(label)) {
                weight += arcs.weight(label);
            }
        }
        return weight;
    }

    /** As {@link #exposeNear}, and with longer paths from the vertices with most arcs. Adds what those decide to a list. */
    boolean exposeFar(IntArrayList fixed) {
        long end = effort.spent() + (long) MOST_FAR_PASSES * arcs.arcCount();
        int failures = 0;
        for (int i = 0; i < queue.length && failures < MOST_FAILURES && effort.spent() < end; i++) {
            int vertex = mostArcsFirst[i];
            if (decisions.side(vertex) == OPEN) {
                failures++;
                if (isTooDear(vertex, end)) {
                    failures = 0;
                    fixed.add(Decisions.of(EXPOSED, vertex));
                    decisions.add(Decisions.of(EXPOSED, vertex));
                    if (!decisions.propagate()) {
                        return false;
                    }
                }
            }
        }
        return exposeNear();
    }

    private boolean isTooDear(int vertex, long end) {
        Arrays.setAll(rooms, arcs::weight);
        effort.add(rooms.length / 4);
        for (long sum = 0; effort.spent() < end && findPath(vertex); ) {
            long amount = decisions.budgetLeft() + 1;
            for (int i = 0; i < labels.size(); i++) {
                amount = Math.min(amount, rooms[labels.getInt(i)]);
            }
            for (int i = 0; i < labels.size(); i++) {
                rooms[labels.getInt(i)] -= amount;
            }
            sum += amount;
            if (sum > decisions.budgetLeft()) {
                return true;
            }
        }
        return false;
    }

    /** Searches breadth first, over labels with room and past no AND vertex, and lists the path's open labels. */
    private boolean findPath(int start) {
        reached.clear();
        reached.add(start);
        queue[0] = start;
        for (int next = 0, count = 1; next < count; next++) {
            int vertex = queue[next];
            effort.add(1 + out.degree(vertex));
            for (int arc = out.start(vertex); arc < out.end(vertex) && !network.needsBoth(vertex); arc++) {
                byte fate = decisions.fate(out.label(arc));
                int head = out.neighbour(arc);
                if (fate != CUT && (fate != OPEN || rooms[out.label(arc)] > 0) && reached.add(head)) {
                    lastArcs[head] = arc;
                    queue[count++] = head;
                    if (decisions.side(head) == EXPOSED) {
                        listLabels(start, head);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private void listLabels(int start, int end) {
        labels.clear();
        listed.clear();
        for (int vertex = end; vertex != start; vertex = arcs.tail(lastArcs[vertex])) {
            int label = out.label(lastArcs[vertex]);
            if (decisions.fate(label) == OPEN && listed.add(label)) {
                labels.add(label);
            }
        }
    }
}
