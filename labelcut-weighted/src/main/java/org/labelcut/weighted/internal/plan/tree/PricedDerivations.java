package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.search.Marks;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * The bound of {@link PricedFlow} with derivations in place of paths. Each source sends its value over derivations of its
 * exposure, with at most the price times its weight over each open label. A plan that protects the source cuts a label of each
 * of them, so it protects at most the price times the budget, plus what was not sent. The sending is greedy. For one thread.
 */
final class PricedDerivations {
    /** Values are scaled to about this total, so that whole prices are fine enough. */
    static final long SCALED_TOTAL = 1L << 60;

    /** Each search serves all sources at once, and the first few send nearly all that can be sent. */
    private static final int MAX_SEARCHES = 24;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final Decisions decisions;
    private final Effort effort;
    private final long scale;
    private final int[] sources;
    private final long[] unsent;
    private final long[] rooms;
    private final int[] firstArcs;
    private final Marks derived;
    private final Marks verticesSeen;
    private final Marks labelsSeen;
    private final IntArrayList stack = new IntArrayList();
    private final IntArrayList arcsWithOpenLabels = new IntArrayList();
    private final IntArrayList openLabels = new IntArrayList();

    PricedDerivations(PlanNetwork network, Decisions decisions, Effort effort) {
        this.network = network;
        this.decisions = decisions;
        this.effort = effort;
        arcs = network.arcs();
        scale = SCALED_TOTAL / Math.max(1, network.totalValue());
        sources = IntStream.range(0, arcs.vertexCount())
                .filter(vertex -> network.value(vertex) > 0)
                .toArray();
        unsent = new long[sources.length];
        rooms = new long[arcs.labelCount()];
        firstArcs = new int[arcs.vertexCount()];
        derived = new Marks(arcs.vertexCount());
        verticesSeen = new Marks(arcs.vertexCount());
        labelsSeen = new Marks(arcs.labelCount());
    }

    long scale() {
        return scale;
    }

    /** The most value that a plan within the decisions protects. The price times the budget must be at most the scaled total. */
    long mostProtected(long price) {
        Arrays.setAll(rooms, label -> decisions.fate(label) == Decisions.OPEN ? price * arcs.weight(label) : 0);
        Arrays.setAll(unsent, index -> scale * network.value(sources[index]));
        boolean sent = true;
        for (int round = 0; round < MAX_SEARCHES && sent; round++) {
            search();
            sent = false;
            for (int index = 0; index < sources.length; index++) {
                sent |= unsent[index] > 0 && derived.contains(sources[index]) && send(index);
            }
        }
        return (Arrays.stream(unsent).sum() + price * decisions.budgetLeft()) / scale;
    }

    /** The open labels that the last sending filled. To cut them protects about what was not sent. */
    IntStream fullLabels() {
        return IntStream.range(0, rooms.length)
                .filter(label -> decisions.fate(label) == Decisions.OPEN && rooms[label] == 0);
    }

    /** The open label on which most exposure rests for its weight, or {@code NO_LABEL} if cutting more would gain nothing. */
    int busiestLabel() {
        Arrays.fill(rooms, 1);
        search();
        double[] loads = new double[rooms.length];
        int busiest = NO_LABEL;
        for (int source : sources) {
            if (derived.contains(source)) {
                for (int label : openLabelsOf(source)) {
                    loads[label] += (double) network.value(source) / Math.max(0.5, (double) arcs.weight(label));
                    busiest = busiest == NO_LABEL || loads[label] > loads[busiest] ? label : busiest;
                }
            }
        }
        return busiest;
    }

    private boolean send(int index) {
        long amount = unsent[index];
        IntArrayList labels = openLabelsOf(sources[index]);
        for (int i = 0; i < labels.size(); i++) {
            amount = Math.min(amount, rooms[labels.getInt(i)]);
        }
        for (int i = 0; i < labels.size(); i++) {
            rooms[labels.getInt(i)] -= amount;
        }
        unsent[index] -= amount;
        return amount > 0;
    }

    /** Derives what it can without the labels that are cut or full, taking an open label only when nothing else is left. */
    private void search() {
        effort.add(arcs.arcCount() + rooms.length);
        derived.clear();
        arcsWithOpenLabels.clear();
        derived.add(PlanNetwork.TARGET);
        spreadFrom(PlanNetwork.TARGET);
        for (int next = 0; next < arcsWithOpenLabels.size(); next++) {
            int arc = arcsWithOpenLabels.getInt(next);
            if (derived.add(arcs.tail(arc))) {
                firstArcs[arcs.tail(arc)] = arc;
                spreadFrom(arcs.tail(arc));
            }
        }
    }

    private void spreadFrom(int start) {
        for (stack.add(start); !stack.isEmpty(); ) {
            int vertex = stack.popInt();
            for (int i = 0; i < arcs.inDegree(vertex); i++) {
                int arc = arcs.inArc(vertex, i);
                int tail = arcs.tail(arc);
                byte fate = decisions.fate(arcs.label(arc));
                if (fate == Decisions.OPEN && rooms[arcs.label(arc)] > 0) {
                    arcsWithOpenLabels.add(arc);
                } else if (fate == Decisions.SPARED
                        && (!network.needsBoth(tail) || derived.contains(network.otherHead(arc)))
                        && derived.add(tail)) {
                    firstArcs[tail] = arc;
                    stack.add(tail);
                }
            }
        }
    }

    /** Of the derivation that the last search found. The list is reused. */
    private IntArrayList openLabelsOf(int source) {
        openLabels.clear();
        labelsSeen.clear();
        verticesSeen.clear();
        verticesSeen.add(PlanNetwork.TARGET);
        int steps = 0;
        for (stack.add(source); !stack.isEmpty(); ) {
            for (int vertex = stack.popInt(); verticesSeen.add(vertex); vertex = arcs.head(firstArcs[vertex])) {
                int label = arcs.label(firstArcs[vertex]);
                if (network.needsBoth(vertex)) {
                    stack.add(network.otherHead(firstArcs[vertex]));
                } else if (decisions.fate(label) == Decisions.OPEN && labelsSeen.add(label)) {
                    openLabels.add(label);
                }
                steps++;
            }
        }
        effort.add(steps);
        return openLabels;
    }
}
