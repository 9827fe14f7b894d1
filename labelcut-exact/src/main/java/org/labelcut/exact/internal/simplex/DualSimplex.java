package org.labelcut.exact.internal.simplex;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The dual simplex method for a {@link CoveringLp}, with steepest-edge pricing and Harris's ratio test. The objective
 * only rises, so it can be stopped at any pivot and still give a bound. Scratch space for one thread.
 */
public final class DualSimplex {
    /** The inverse is dense, so its size is capped: 32 MB, and about a millisecond a pivot. */
    static final int MAX_BASIS = 2000;

    private static final int MAX_BASIS_FOR_EXACT_NORMS = 200;
    private static final double MAX_DENSITY_FOR_ESTIMATES = 0.15;
    private static final double PRIMAL_TOLERANCE = 1e-6;

    private static final double DUAL_TOLERANCE = 1e-11;
    private static final double PIVOT_TOLERANCE = 1e-6;
    private static final double ZERO = 1e-11;
    private static final int NONE = CoveringLp.NONE;

    /** How a call to {@link #solve} ended. */
    public enum Outcome {
        /** No row of the LP is violated. */
        OPTIMAL,
        /** The objective reached the cutoff. */
        CUTOFF,
        /** The pivots ran out or the solve should stop; another call goes on. */
        UNFINISHED,
        /** No pivot is possible: a row has only kept labels, the basis is full, or rounding is in the way. */
        STUCK
    }

    private final BooleanSupplier stop;
    private final BasisRecomputer recomputer;
    private final BasisUpdate update;
    /** How the leaving variable changes with each tight row's slack, and with each label. */
    private final double[] slackRates;

    private final double[] labelRates;
    private int[] positions = IntArrays.EMPTY_ARRAY;
    private final int[] candidates;
    /** The tight rows with a rate, whose lines of the inverse a pivot changes. */
    private int movingRows;

    /** Their part of the basis, as a mean of recent pivots. */
    private double density;

    private int leavingPosition;
    private int leavingRow;
    private double shortfall;
    private int enteringLabel;
    private int enteringPosition;
    private long work;

    public DualSimplex(int labelCount, BooleanSupplier stop) {
        this.stop = stop;
        int maxBasis = Math.min(labelCount, MAX_BASIS) + 1;
        recomputer = new BasisRecomputer(maxBasis, stop);
        slackRates = new double[maxBasis];
        labelRates = new double[labelCount];
        candidates = new int[labelCount + maxBasis];
        update = new BasisUpdate(labelCount, slackRates);
    }

    /** A clock that does not depend on the machine; a unit takes about as long as reading an arc. */
    public long work() {
        return work + recomputer.work;
    }

    /** Makes the LP the saved one. */
    public void resume(CoveringLp lp, Basis basis) {
        basis.writeTo(lp);
        recomputer.rebuild(lp);
    }

    /** Pivots until the LP is solved or its objective, in units of weight, reaches the cutoff. */
    public Outcome solve(CoveringLp lp, double cutoff, int maxPivots) {
        lp.shortenRows();
        recomputer.refresh(lp);
        for (int row = 0; row < lp.nonbinding.count; row++) {
            if (lp.nonbinding.norms[row] == NonbindingRows.UNKNOWN_NORM) {
                lp.nonbinding.norms[row] = 1 + normOf(lp, lp.nonbinding.rows[row].live);
            }
        }
        for (int pivot = 0; lp.objective() < cutoff; pivot++) {
            if (!chooseLeaving(lp)) {
                return Outcome.OPTIMAL;
            }
            if (pivot == maxPivots || (pivot % 16 == 15 && stop.getAsBoolean())) {
                return Outcome.UNFINISHED;
            }
            if (!pivot(lp)) {
                return Outcome.STUCK;
            }
        }
        return Outcome.CUTOFF;
    }

    /** In a large and sparse basis this is an estimate, which takes the labels' rates to be at right angles. */
    private double normOf(CoveringLp lp, int[] labels) {
        if (lp.basisSize() <= MAX_BASIS_FOR_EXACT_NORMS || density > MAX_DENSITY_FOR_ESTIMATES) {
            work += 4L * lp.basisSize();
            return computeSlackRates(lp, labels);
        }
        double norm = 0;
        for (int label : labels) {
            norm += lp.basicPositions[label] == NONE ? 0 : lp.basicNorms[lp.basicPositions[label]];
        }
        work += labels.length;
        return norm;
    }

    private boolean chooseLeaving(CoveringLp lp) {
        double bestScore = 0;
        leavingPosition = NONE;
        leavingRow = NONE;
        for (int p = 0; p < lp.basisSize(); p++) {
            int label = lp.basicLabels[p];
            double value = lp.values[label];
            double missing = lp.isFree(label)
                    ? (value < 0 ? -value : value > 1 ? 1 - value : 0)
                    : (lp.isCut(label) ? 1 : 0) - value;
            if (Math.abs(missing) > PRIMAL_TOLERANCE && missing * missing > bestScore * lp.basicNorms[p]) {
                bestScore = missing * missing / lp.basicNorms[p];
                leavingPosition = p;
                shortfall = missing;
            }
        }
        NonbindingRows nonbinding = lp.nonbinding;
        for (int row = 0; row < nonbinding.count; row++) {
            double slack = nonbinding.slacks[row];
            if (slack < -PRIMAL_TOLERANCE && slack * slack > bestScore * nonbinding.norms[row]) {
                bestScore = slack * slack / nonbinding.norms[row];
                leavingPosition = NONE;
                leavingRow = row;
                shortfall = -slack;
            }
        }
        return bestScore > 0;
    }

    private boolean pivot(CoveringLp lp) {
        int size = lp.basisSize();
        int[] leaving =
                leavingRow == NONE ? new int[] {lp.basicLabels[leavingPosition]} : lp.nonbinding.rows[leavingRow].live;
        double norm = computeSlackRates(lp, leaving) + (leavingRow == NONE ? 0 : 1);
        computeLabelRates(lp, leaving);
        double direction = Math.signum(shortfall);
        if (!chooseEntering(lp, direction) || (size == MAX_BASIS && leavingRow != NONE && enteringLabel != NONE)) {
            return false;
        }
        double rate = enteringLabel == NONE ? slackRates[enteringPosition] : labelRates[enteringLabel];
        int entering = enteringLabel == NONE ? labelRates.length + enteringPosition : enteringLabel;
        double dualStep = priceOf(lp, entering) / rateOf(lp, entering);
        BasisInverse.addMultiple(lp.reducedCosts, -dualStep, labelRates, labelRates.length);
        BasisInverse.addMultiple(lp.duals, -dualStep, slackRates, size);
        lp.objective += dualStep * shortfall;
        update.moveAlongEdge(lp, enteringLabel, enteringPosition, shortfall / rate, rate, norm);
        update.exchange(lp, leavingRow, leavingPosition, dualStep);
        density += (movingRows / (size + 1.0) - density) / 64;
        work += 100 + labelRates.length + size * (16L + movingRows / 8) + 6L * lp.nonbinding.count;
        return true;
    }

    /**
     * Computes how the sum of these labels' values changes with each tight row's slack, and returns the squared norm of
     * those rates.
     */
    private double computeSlackRates(CoveringLp lp, int[] labels) {
        int count = 0;
        positions = IntArrays.grow(positions, labels.length);
        for (int label : labels) {
            if (lp.basicPositions[label] != NONE) {
                positions[count++] = lp.basicPositions[label];
            }
        }
        double norm = 0;
        for (int r = 0; r < lp.basisSize(); r++) {
            double[] line = lp.inverse.line(r);
            double rate = 0;
            for (int i = 0; i < count; i++) {
                rate += line[positions[i]];
            }
            slackRates[r] = Math.abs(rate) < ZERO ? 0 : rate;
            norm += rate * rate;
        }
        return norm;
    }

    /** Computes how the same sum changes with each label's value. For a basic label that is zero. */
    private void computeLabelRates(CoveringLp lp, int[] labels) {
        Arrays.fill(labelRates, 0);
        movingRows = 0;
        for (int label : labels) {
            labelRates[label]++;
        }
        for (int r = 0; r < lp.basisSize(); r++) {
            double rate = slackRates[r];
            if (rate != 0) {
                movingRows++;
                for (int label : lp.tightRows[r].live) {
                    labelRates[label] -= rate;
                }
            }
        }
    }

    /** Among the variables whose ratio is within the tolerance of the least, takes the one with the largest rate. */
    private boolean chooseEntering(CoveringLp lp, double direction) {
        int labelCount = labelRates.length;
        int count = 0;
        for (int label = 0; label < labelCount; label++) {
            candidates[count] = label;
            count += (lp.states[label] == CoveringLp.RAISED ? -direction : direction) * labelRates[label]
                            > PIVOT_TOLERANCE
                    ? 1
                    : 0;
        }
        for (int r = 0; r < lp.basisSize(); r++) {
            candidates[count] = labelCount + r;
            count += direction * slackRates[r] > PIVOT_TOLERANCE ? 1 : 0;
        }
        double maxRatio = Double.POSITIVE_INFINITY;
        int close = 0;
        for (int i = 0; i < count; i++) {
            int variable = candidates[i];
            double rate = direction * rateOf(lp, variable);
            double price = priceOf(lp, variable);
            if (price <= maxRatio * rate
                    && (variable >= labelCount || (lp.isFree(variable) && lp.basicPositions[variable] == NONE))) {
                maxRatio = Math.min(maxRatio, (price + DUAL_TOLERANCE) / rate);
                candidates[close++] = variable;
            }
        }
        double bestRate = 0;
        for (int i = 0; i < close; i++) {
            int variable = candidates[i];
            double rate = direction * rateOf(lp, variable);
            if (rate > bestRate && priceOf(lp, variable) <= maxRatio * rate) {
                bestRate = rate;
                enteringLabel = variable < labelCount ? variable : NONE;
                enteringPosition = variable < labelCount ? NONE : variable - labelCount;
            }
        }
        return bestRate > 0;
    }

    /** Variables are the labels and then the tight rows' slacks. A raised label can only fall, so its rate and price are turned round. */
    private double rateOf(CoveringLp lp, int variable) {
        return variable < labelRates.length
                ? signOf(lp, variable) * labelRates[variable]
                : slackRates[variable - labelRates.length];
    }

    private double priceOf(CoveringLp lp, int variable) {
        double price = variable < labelRates.length
                ? signOf(lp, variable) * lp.reducedCosts[variable]
                : lp.duals[variable - labelRates.length];
        return price > 0 ? price : 0;
    }

    private static double signOf(CoveringLp lp, int label) {
        return lp.states[label] == CoveringLp.RAISED ? -1 : 1;
    }
}
