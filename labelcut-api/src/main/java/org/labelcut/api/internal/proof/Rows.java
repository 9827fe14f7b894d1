package org.labelcut.api.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** The rule {@code row}: a path or a derivation shows that every cut in hand holds one of some labels. */
final class Rows {
    /** A row takes this much room, and one more for each label. */
    private static final int ROOM_PER_ROW = 8;

    private static final int LEAST_ROOM = 1 << 21;

    private final Nodes nodes;
    private final Facts facts;
    private final List<int[]> rows = new ArrayList<>();
    /** A label is in the row, and a node is derived, if its entry here is the stamp. */
    private final long[] listed;

    private final long[] derived;
    private long stamp;
    private long room;
    private long partings;

    Rows(Nodes nodes, Facts facts, int labelCount) {
        this.nodes = nodes;
        this.facts = facts;
        listed = new long[labelCount];
        derived = new long[nodes.count()];
    }

    /** Reads the labels, and then nodes that are reached one after another if none of those labels is cut. */
    void add(Steps steps, Numbering numbers) {
        forgetIfStale();
        stamp++;
        int[] labels = numbers.labels();
        for (int label : labels) {
            Flaw.unless(listed[label] != stamp, "a label is repeated");
            listed[label] = stamp;
        }
        IntPredicate stands = label -> listed[label] == stamp || facts.isNeverCut(label);
        IntPredicate isReached = node -> derived[node] == stamp || facts.areTied(node, Nodes.REACHED);
        int node = Nodes.REACHED;
        while (steps.hasValue()) {
            int previous = node;
            node = numbers.node(0);
            // Along a path the second test succeeds, and spares the third its search of all the edges into a hub.
            Flaw.unless(
                    isReached.test(node)
                            || nodes.followsFrom(previous, node, stands)
                            || nodes.follows(node, isReached, stands),
                    "a node does not follow from those before it by these labels");
            derived[node] = stamp;
        }
        Flaw.unless(facts.areTied(node, Nodes.UNREACHED), "it does not end at a target");
        room += ROOM_PER_ROW + labels.length;
        Flaw.unless(room <= LEAST_ROOM + nodes.size(), "there are too many rows at once");
        rows.add(labels);
    }

    /** Reads a row's number, and returns its labels. */
    int[] read(Numbering numbers) {
        forgetIfStale();
        return rows.get(numbers.within(0, rows.size()));
    }

    /** A row rests on the sides of nodes, and on no other fact that can be taken back. */
    private void forgetIfStale() {
        if (partings != facts.partings()) {
            forget();
        }
    }

    void forget() {
        rows.clear();
        room = 0;
        partings = facts.partings();
    }
}
