package org.labelcut.io.internal.reading.load;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.labelcut.io.internal.reading.raw.RawGraph;

/**
 * Leads from a graph's edges back to the rows that they were made of, which options may have left out, merged or split. A format
 * that attaches one has it filled as the graph is built. After that it is safe for any thread.
 */
public final class EdgeRows {
    /** Each row, once for every edge that it is part of. The edges are at the same places of the other array. */
    private int[] rows = {};

    private int[] edges = {};

    void fill(RawGraph raw, BitSet kept, MergedEdges merged) {
        int[] edgeOfFirstRow = new int[raw.edgeCount()];
        int[] firstRows = merged.firstRows().stream().toArray();
        for (int edge = 0; edge < firstRows.length; edge++) {
            edgeOfFirstRow[firstRows[edge]] = edge;
        }
        boolean mergesNone = firstRows.length == kept.cardinality();
        rows = kept.stream().map(raw::originalOf).toArray();
        edges = kept.stream()
                .map(row -> edgeOfFirstRow[mergesNone ? row : merged.firstRowOf(row)])
                .toArray();
    }

    /** The rows that have a felled edge. A row that was split counts only if all its edges are gone. */
    public BitSet rowsThatFall(IntPredicate isFelled, IntPredicate isGone) {
        BitSet found = new BitSet();
        for (int place = 0; place < rows.length; place++) {
            if (isFelled.test(edges[place])) {
                found.set(rows[place]);
            }
        }
        for (int place = 0; place < rows.length; place++) {
            if (found.get(rows[place]) && !isGone.test(edges[place])) {
                found.clear(rows[place]);
            }
        }
        return found;
    }
}
