package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.spi.Network;
import org.labelcut.core.internal.log.NodeLog;
import org.labelcut.core.internal.log.Notes;
import org.labelcut.core.internal.log.RowOrigin;
import org.labelcut.exact.internal.simplex.CoveringLp;
import org.labelcut.exact.internal.simplex.LpState;
import org.labelcut.exact.internal.simplex.Row;

/**
 * Turns an LP's floating-point duals into a proof, in integer arithmetic. Scratch space for one thread.
 *
 * <p>Give each path any amount y ≥ 0, and let d be a label's weight less the amounts of its paths. A cut holds a label of
 * every path, so it weighs at least Σy plus the d of its labels. That is at least Σy, plus d for each label that is
 * decided cut, plus every negative d of a free label. This holds for any amounts, so an error in the duals can weaken
 * the bound but never falsify it. Amounts are fixed-point numbers, rounded down. A row that demands k labels adds its amount k times to Σy.
 */
public final class SafeBound {
    private static final long MAX_SUM = 1L << 61;
    private static final int MAX_FRACTION_BITS = 30;

    private final long[] scaledWeights;
    private final long[] leftovers;
    private final int fractionBits;
    private long[] amounts = LongArrays.EMPTY_ARRAY;
    private long scaledBound;

    public SafeBound(Network network) {
        long total = IntStream.range(0, network.labelCount())
                .mapToLong(network::weight)
                .sum();
        fractionBits = Math.max(0, Math.min(MAX_FRACTION_BITS, Long.numberOfLeadingZeros(total) - 4));
        scaledWeights = new long[network.labelCount()];
        Arrays.setAll(scaledWeights, label -> network.weight(label) << fractionBits);
        leftovers = new long[scaledWeights.length];
    }

    /** A weight that no cut which agrees with the LP's decisions is below. */
    public long compute(LpState lp) {
        double scale = Math.scalb(lp.costUnit(), fractionBits);
        amounts = LongArrays.grow(amounts, lp.tightRowCount(), 0);
        for (int r = 0; r < lp.tightRowCount(); r++) {
            amounts[r] = (long) (lp.dual(r) * scale);
        }
        return evaluate(lp);
    }

    /**
     * After {@link #compute}: the same for the amounts that use up each basic label's true weight. The LP's own duals are for
     * costs that are a hair lower, and have 16 digits, which matters where weights have many.
     */
    long refine(CoveringLp lp) {
        double[] unused = new double[lp.basisSize()];
        for (int p = 0; p < unused.length; p++) {
            unused[p] = (double) leftovers[lp.basicLabel(p)];
        }
        for (int r = 0; r < unused.length; r++) {
            amounts[r] = Math.max(0, Math.min(MAX_SUM, amounts[r]))
                    + (long) Math.max(-0x1p61, Math.min(0x1p61, Math.rint(lp.dualChange(r, unused))));
        }
        return evaluate(lp);
    }

    private long evaluate(LpState lp) {
        System.arraycopy(scaledWeights, 0, leftovers, 0, leftovers.length);
        long sum = 0;
        for (int r = 0; r < lp.tightRowCount(); r++) {
            int demand = lp.demand(r);
            long amount = Math.min(amounts[r], demand == 1 ? MAX_SUM - sum : (MAX_SUM - sum) / demand);
            if (amount > 0) {
                sum += amount * demand;
                for (int label : lp.tightRow(r)) {
                    // A row may hold a label many times.
                    leftovers[label] = Math.max(-MAX_SUM, leftovers[label] - amount);
                }
            }
        }
        // Each leftover lies within ±2^61 and the positive ones sum to less, so stopping here rules out overflow.
        for (int label = 0; label < leftovers.length && sum > -MAX_SUM; label++) {
            if (lp.isCut(label) || (leftovers[label] < 0 && lp.isFree(label))) {
                sum += leftovers[label];
            }
        }
        scaledBound = sum;
        return roundUp(sum);
    }

    /** What the last amounts prove. */
    long latest() {
        return roundUp(scaledBound);
    }

    /** The last amounts as steps of a proof. The basis must not have changed since. */
    Notes notes(LpState lp, NodeLog log) {
        Notes notes = new Notes().sum(1L << fractionBits);
        long sum = 0;
        for (int r = 0; r < lp.tightRowCount(); r++) {
            long amount = Math.min(amounts[r], (MAX_SUM - sum) / lp.demand(r));
            if (amount > 0) {
                sum += amount * lp.demand(r);
                pack(notes, lp.tightRow(r), lp.origin(r), amount, log);
            }
        }
        return notes;
    }

    /** A row with no origin is a path. */
    static void pack(Notes notes, int[] row, @Nullable RowOrigin origin, long amount, NodeLog log) {
        if (origin == null) {
            notes.pack(row, row.length, amount);
        } else {
            notes.packRounded(log.numberOf(origin), amount);
        }
    }

    /** After {@link #compute}: the bound for those cuts that also hold this free label. */
    long ifCut(int label) {
        return roundUp(scaledBound + Math.max(0, leftovers[label]));
    }

    /** A row that has no label left that could be cut. */
    static Optional<Row> uncuttableRow(CoveringLp lp) {
        return lp.rows().filter(row -> allKept(lp, row.labels())).findFirst();
    }

    private static boolean allKept(CoveringLp lp, int[] row) {
        for (int label : row) {
            if (!lp.isKept(label)) {
                return false;
            }
        }
        return true;
    }

    /** Cuts weigh whole numbers, so a fractional bound rounds up. */
    private long roundUp(long scaled) {
        return Math.max(0, -(-scaled >> fractionBits));
    }
}
