package org.labelcut.exact.internal.separation;

import java.util.Arrays;
import org.labelcut.exact.internal.simplex.LpState;

/**
 * An LP solution as lengths for {@link LabelDijkstra}, and the bit that stands for each label in a path's set. For one
 * thread.
 *
 * <p>A free label is a little longer than its value, and the more so the less of its weight the duals leave unused. Of
 * two equally violated rows this prefers the one whose dual can rise further, which saves most of the rounds.
 */
final class LabelLengths {
    /** No violated path is this long, surcharges included. */
    static final double HORIZON = 1.5;

    /** What the surcharges add to a path that is as scarce as the mean tight row. */
    private static final double PATH_SURCHARGE = 0.4;
    /**
     * A label pays half the surcharge when the weight that the duals leave unused is this fraction of a basic label's
     * mean weight.
     */
    private static final double HALF_SCARCE = 0.1;

    private static final double FIRST_PATH_LENGTH = 10;

    /** Indexed by label plus one. */
    private final double[] lengths;

    private final int[] bits;
    private final double[] bitLengths;

    LabelLengths(int labelCount, int bitCount) {
        lengths = new double[labelCount + 1];
        bits = new int[labelCount + 1];
        bitLengths = new double[bitCount];
    }

    /** The factor scales every surcharge. */
    void load(LpState lp, double surchargeFactor) {
        double surcharge = surchargeFactor * PATH_SURCHARGE / loadScarcities(lp);
        boolean roomForAll = lp.labelCount() < bitLengths.length;
        int nextBit = LabelSets.UNTRACKED + 1;
        for (int label = 0; label < lp.labelCount(); label++) {
            double value = Math.max(0, lp.value(label));
            boolean free = lp.isFree(label);
            boolean blocks = lp.isCut(label) || (free && value > 1 - LpState.INTEGRAL);
            lengths[label + 1] = blocks ? HORIZON : free ? value + surcharge * lengths[label + 1] : 0;
            boolean tracked = free && (roomForAll || (value > 0 && nextBit < bitLengths.length));
            bits[label + 1] = tracked ? nextBit++ : LabelSets.UNTRACKED;
            bitLengths[bits[label + 1]] = lengths[label + 1];
        }
    }

    /**
     * A label's scarcity is 1 if the duals use up its weight, and falls towards 0 the more they leave. This writes the
     * scarcities into the lengths, and returns their mean sum over a tight row.
     */
    private double loadScarcities(LpState lp) {
        int size = lp.tightRowCount();
        if (size == 0) {
            Arrays.fill(lengths, 1, lengths.length, 1);
            return FIRST_PATH_LENGTH;
        }
        double half = Double.MIN_NORMAL + HALF_SCARCE * lp.meanCostInUse();
        for (int label = 0; label < lp.labelCount(); label++) {
            lengths[label + 1] = lp.isFree(label) ? half / (half + Math.max(0, lp.reducedCost(label))) : 0;
        }
        double total = 0;
        for (int r = 0; r < size; r++) {
            for (int label : lp.tightRow(r)) {
                total += lengths[label + 1];
            }
        }
        return Math.max(1, total / size);
    }

    double of(int label) {
        return lengths[label + 1];
    }

    int bitOf(int label) {
        return bits[label + 1];
    }

    double ofBit(int bit) {
        return bitLengths[bit];
    }
}
