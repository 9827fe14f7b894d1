package org.labelcut.core.internal.proof;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.labelcut.core.internal.log.TreeLog;

/** The tree of a search by paths. For one thread. */
final class TreeArgument implements Argument {
    private final Piece piece;
    private final TreeLog log;
    private final IntUnaryOperator pieceLabel;
    private final RowWriter.Shared writer;

    /** The function takes a label of the search to the piece's. */
    TreeArgument(Piece piece, TreeLog log, IntUnaryOperator pieceLabel) {
        this(piece, log, pieceLabel, new RowWriter.Shared());
    }

    TreeArgument(Piece piece, TreeLog log, IntUnaryOperator pieceLabel, RowWriter.Shared writer) {
        this.writer = writer;
        this.piece = piece;
        this.log = log;
        this.pieceLabel = pieceLabel;
    }

    @Override
    public long bound() {
        return log.finish();
    }

    @Override
    public void write(long goal, ProofOutput out) {
        RowWriter rows = writer.of(piece, out);
        log.replay(goal, new TreeLog.Reader() {
            @Override
            public void sum(long scale) {
                out.sum(scale);
            }

            @Override
            public void pack(int[] labels, long amount) {
                Arrays.setAll(labels, i -> pieceLabel.applyAsInt(labels[i]));
                rows.pack(labels, amount);
            }

            @Override
            public void keep(int label) {
                out.keep(piece.graphLabel(pieceLabel.applyAsInt(label)));
            }

            @Override
            public void ifCut(int label) {
                out.ifCut(piece.graphLabel(pieceLabel.applyAsInt(label)));
            }

            @Override
            public void end() {
                out.end();
            }
        });
    }
}
