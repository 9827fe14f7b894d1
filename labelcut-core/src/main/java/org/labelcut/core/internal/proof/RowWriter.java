package org.labelcut.core.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.labelcut.core.internal.search.PathFinder;
import org.labelcut.core.internal.search.ResidualView;

/**
 * Writes amounts on rows. The search knows a row by its labels alone, so a path or derivation with those labels is looked up
 * when the row is first used. For one thread.
 */
final class RowWriter {
    /** As the checker counts: a row takes this much room and one more for each label, and half of its room is used. */
    static final int ROOM_PER_ROW = 8;

    static final int ROOM = 1 << 20;
    private static final int UNKNOWN = -1;

    /** One writer for trees of one piece that are written one after another, since each takes memory for the whole piece. */
    static final class Shared {
        private @Nullable RowWriter writer;

        RowWriter of(Piece piece, ProofOutput out) {
            if (writer == null) {
                writer = new RowWriter(piece, out);
            }
            return writer;
        }
    }

    private final Piece piece;
    private final ProofOutput out;
    private final PathFinder paths;
    private final ResidualView view;
    private final Object2IntOpenCustomHashMap<int[]> numbers =
            new Object2IntOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
    private final IntArrayList nodes = new IntArrayList();
    private int room;

    /** The proof's earlier rows are forgotten. */
    RowWriter(Piece piece, ProofOutput out) {
        this.piece = piece;
        this.out = out;
        paths = new PathFinder(piece.network());
        view = new ResidualView(piece.network());
        view.removeAll();
        numbers.defaultReturnValue(UNKNOWN);
    }

    /** Takes over the array, which has labels of the piece. */
    void pack(int[] labels, long amount) {
        Arrays.sort(labels);
        int number = numbers.getInt(labels);
        if (number == UNKNOWN) {
            if (numbers.isEmpty() || room > ROOM) {
                out.forget();
                numbers.clear();
                room = 0;
            }
            spell(labels);
            number = numbers.size();
            numbers.put(labels, number);
            room += ROOM_PER_ROW + labels.length;
        }
        out.pack(number, amount);
    }

    private void spell(int[] labels) {
        for (int label : labels) {
            view.restore(label);
        }
        if (!paths.isConnected(view)) {
            throw new IllegalStateException("the search used a row that is no path of the graph");
        }
        nodes.clear();
        if (piece.isInGraph(piece.network().source())) {
            nodes.add(piece.node(piece.network().source()));
        }
        IntArrayList arcs = paths.path();
        for (int i = 0; i < arcs.size(); i++) {
            int head = piece.network().head(arcs.getInt(i));
            if (piece.isInGraph(head) && (nodes.isEmpty() || nodes.topInt() != piece.node(head))) {
                nodes.add(piece.node(head));
            }
        }
        out.row(piece.graphLabels(paths.pathLabels()), nodes.toIntArray());
        for (int label : labels) {
            view.remove(label);
        }
    }
}
