package org.labelcut.api.internal.services;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;

/**
 * Marks graphs in which one label stands in for many that are added only for a question, such as the discs on a map. Solving such
 * a graph as it is would answer another question, so the solver refuses it. Safe for any thread.
 */
public final class StandInLabels {
    private record Mark(int label, String advice) {}

    /** Graphs are compared by identity, and a mark goes with its graph. */
    private static final Map<LabeledGraph, Mark> MARKS = Collections.synchronizedMap(new WeakHashMap<>());

    private StandInLabels() {}

    /** The advice is the message of {@link #refuse}. */
    public static void mark(LabeledGraph graph, int label, String advice) {
        MARKS.put(graph, new Mark(label, advice));
    }

    /** Gives a copy of a graph the original's mark, if it has one. */
    public static void inherit(LabeledGraph original, LabeledGraph copy) {
        Mark mark = MARKS.get(original);
        if (mark != null) {
            MARKS.put(copy, mark);
        }
    }

    /** Throws if the graph has a stand-in that may be cut. If it may not, neither may those that it stands for. */
    public static void refuse(LabelWeights weights) {
        Mark mark = MARKS.get(weights.graph());
        if (mark != null && weights.isCuttable(mark.label)) {
            throw new InvalidInputException(mark.advice);
        }
    }
}
