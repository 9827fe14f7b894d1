package org.labelcut.weighted.internal.plan.tree;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.labelcut.core.internal.network.Adjacency;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/**
 * What is fixed in one part of the search. A solution is a set of labels with a <i>safe set</i> of vertices, which lacks the
 * target and is left only by arcs with those labels. An AND vertex in it needs only one of its two heads there.
 * A decision puts a vertex in or out of that set, or cuts or spares a label,
 * and is written as one int. For one thread.
 */
final class Decisions {
    static final byte OPEN = 0;
    static final byte SAFE = 1;
    static final byte EXPOSED = 2;
    static final byte CUT = 3;
    static final byte SPARED = 4;

    private final PlanNetwork network;
    private final CompactNetwork arcs;
    private final byte[] sides;
    /** Indexed by label plus one, so that {@code NO_LABEL} has an entry, which is always {@code SPARED}. */
    private final byte[] fates;

    private final IntArrayList pending = new IntArrayList();
    private final IntArrayList cut = new IntArrayList();
    private long budgetLeft;
    private boolean contradictory;

    Decisions(PlanNetwork network) {
        this.network = network;
        arcs = network.arcs();
        sides = new byte[arcs.vertexCount()];
        fates = new byte[arcs.labelCount() + 1];
    }

    static int of(byte state, int vertexOrLabel) {
        return (vertexOrLabel << 2) | (state - 1);
    }

    static int opposite(int decision) {
        return decision ^ 1;
    }

    void reset(long budget) {
        Arrays.fill(sides, OPEN);
        Arrays.fill(fates, OPEN);
        fates[NO_LABEL + 1] = SPARED;
        pending.clear();
        cut.clear();
        budgetLeft = budget;
        contradictory = false;
        add(of(EXPOSED, PlanNetwork.TARGET));
    }

    byte side(int vertex) {
        return sides[vertex];
    }

    byte fate(int label) {
        return fates[label + 1];
    }

    /** The labels and then the vertices are numbered as one list of <i>columns</i>. */
    byte state(int column) {
        return column < arcs.labelCount() ? fate(column) : side(column - arcs.labelCount());
    }

    int columnCount() {
        return arcs.labelCount() + sides.length;
    }

    /** A column is 1 if its label is cut or its vertex is safe. */
    boolean isOne(int column) {
        return state(column) == CUT || state(column) == SAFE;
    }

    int ofColumn(int column, boolean isOne) {
        return column < arcs.labelCount()
                ? of(isOne ? CUT : SPARED, column)
                : of(isOne ? SAFE : EXPOSED, column - arcs.labelCount());
    }

    long budgetLeft() {
        return budgetLeft;
    }

    IntArrayList cutLabels() {
        return cut;
    }

    /** Whether an arc could leave the safe set. */
    boolean mayCross(int arc) {
        return sides[arcs.tail(arc)] != EXPOSED && sides[arcs.head(arc)] != SAFE;
    }

    void add(int decision) {
        byte state = (byte) ((decision & 3) + 1);
        int subject = decision >>> 2;
        byte[] states = state < CUT ? sides : fates;
        int index = state < CUT ? subject : subject + 1;
        if (states[index] != OPEN) {
            contradictory |= states[index] != state;
            return;
        }
        states[index] = state;
        if (state == CUT) {
            cut.add(subject);
            budgetLeft -= arcs.weight(subject);
            contradictory |= budgetLeft < 0;
        } else {
            pending.add(decision);
        }
    }

    /** Draws the consequences of the decisions, and returns false if no solution fits them. */
    boolean propagate() {
        long checkedBudget = -1;
        while (!contradictory && (!pending.isEmpty() || checkedBudget != budgetLeft)) {
            if (pending.isEmpty()) {
                checkedBudget = budgetLeft;
                spareUnaffordable();
            } else {
                follow(pending.popInt());
            }
        }
        return !contradictory;
    }

    private void spareUnaffordable() {
        for (int label = 0; label < arcs.labelCount(); label++) {
            if (arcs.weight(label) > budgetLeft && fate(label) == OPEN) {
                add(of(SPARED, label));
            }
        }
    }

    private void follow(int decision) {
        int state = (decision & 3) + 1;
        int subject = decision >>> 2;
        if (state == SPARED) {
            for (int i = 0; i < arcs.labelArcCount(subject); i++) {
                check(arcs.labelArc(subject, i));
            }
        } else {
            Adjacency around = state == SAFE ? arcs.forward() : arcs.backward();
            for (int position = around.start(subject); position < around.end(subject); position++) {
                check(around.arc(position));
            }
        }
    }

    /** An arc from a safe vertex to an exposed one must be cut, so any two of those facts give the third. */
    private void check(int arc) {
        boolean leavesSafe = sides[arcs.tail(arc)] == SAFE;
        boolean entersExposed = sides[arcs.head(arc)] == EXPOSED;
        if (network.needsBoth(arcs.tail(arc))) {
            checkBoth(arcs.tail(arc), arcs.head(arc), network.otherHead(arc));
        } else if (fate(arcs.label(arc)) != SPARED) {
            if (leavesSafe && entersExposed) {
                add(of(CUT, arcs.label(arc)));
            }
        } else if (leavesSafe) {
            add(of(SAFE, arcs.head(arc)));
        } else if (entersExposed) {
            add(of(EXPOSED, arcs.tail(arc)));
        }
    }

    private void checkBoth(int tail, int head, int otherHead) {
        if (sides[head] == EXPOSED && sides[otherHead] == EXPOSED) {
            add(of(EXPOSED, tail));
        } else if (sides[head] == EXPOSED && sides[tail] == SAFE) {
            add(of(SAFE, otherHead));
        }
    }
}
