package org.labelcut.exact.internal.simplex;

import java.util.Arrays;

/**
 * The second half of a pivot: the primal step, the steepest-edge weights and the inverse. The entering variable is a
 * label or a tight row's slack, and the leaving one a basic label or a nonbinding row's slack; the other of each pair is
 * {@code NONE}. Scratch space for one thread.
 */
final class BasisUpdate {
    private static final int NONE = CoveringLp.NONE;
    private static final double SMALLEST_NORM = 1e-4;

    /** Filled by the simplex: how the leaving variable changes with each tight row's slack. */
    private final double[] slackRates;
    /** How each basic label changes with the entering variable. */
    private final double[] edge;
    /** The product of each basic label's row of the inverse with the leaving variable's. */
    private final double[] overlaps;
    /** The two arrays above by label and interleaved, so that a row's sums read one cache line a label. */
    private final double[] byLabel;

    private int enteringLabel;
    private int enteringPosition;
    private double step;
    private double rate;
    private double enteringNorm;

    BasisUpdate(int labelCount, double[] slackRates) {
        this.slackRates = slackRates;
        edge = new double[slackRates.length];
        overlaps = new double[slackRates.length];
        byLabel = new double[2 * labelCount];
    }

    /** Moves the entering variable by the step. The rate and the norm are the leaving variable's. */
    void moveAlongEdge(CoveringLp lp, int label, int position, double stepLength, double pivotRate, double norm) {
        enteringLabel = label;
        enteringPosition = position;
        step = stepLength;
        rate = pivotRate;
        enteringNorm = norm / (rate * rate);
        computeEdge(lp);
        updateInverse(lp.inverse);
        for (int p = 0; p < lp.basisSize(); p++) {
            int basic = lp.basicLabels[p];
            lp.values[basic] += step * edge[p];
            double updated = updatedNorm(lp.basicNorms[p], edge[p], overlaps[p]);
            lp.basicNorms[p] = updated > SMALLEST_NORM ? updated : SMALLEST_NORM;
            byLabel[2 * basic] = edge[p];
            byLabel[2 * basic + 1] = overlaps[p];
        }
        if (label != NONE) {
            lp.values[label] += step;
            byLabel[2 * label] = 1;
        }
        updateNonbindingRows(lp.nonbinding);
        Arrays.fill(byLabel, 0);
    }

    /** Swaps the two variables in the basis. The leaving one gets the dual step as its price. */
    void exchange(CoveringLp lp, int leavingRow, int leavingPosition, double dualStep) {
        int size = lp.basisSize();
        if (leavingRow != NONE && enteringLabel != NONE) {
            slackRates[size] = 0;
            lp.inverse.resize(size + 1);
        }
        if (leavingRow == NONE) {
            int leaving = lp.basicLabels[leavingPosition];
            lp.basicPositions[leaving] = NONE;
            lp.reducedCosts[leaving] = dualStep;
            if (lp.isFree(leaving) && lp.values[leaving] > 0.5) {
                lp.states[leaving] = CoveringLp.RAISED;
            }
            lp.values[leaving] = lp.isAtOne(leaving) ? 1 : 0;
        }
        if (enteringLabel == NONE) {
            lp.nonbinding.add(lp.tightRows[enteringPosition], step, Math.max(1, enteringNorm));
        } else {
            makeBasic(lp, leavingRow == NONE ? leavingPosition : size);
        }
        if (leavingRow != NONE) {
            makeTight(lp, leavingRow, enteringLabel == NONE ? enteringPosition : size, dualStep);
        } else if (enteringLabel == NONE) {
            shrink(lp, leavingPosition);
        }
    }

    private void computeEdge(CoveringLp lp) {
        int size = lp.basisSize();
        if (enteringLabel == NONE) {
            System.arraycopy(lp.inverse.line(enteringPosition), 0, edge, 0, size);
            return;
        }
        Arrays.fill(edge, 0, size, 0);
        for (int r = 0; r < size; r++) {
            for (int label : lp.tightRows[r].live) {
                if (label == enteringLabel) {
                    BasisInverse.addMultiple(edge, -1, lp.inverse.line(r), size);
                }
            }
        }
    }

    private void updateInverse(BasisInverse inverse) {
        int size = inverse.size();
        Arrays.fill(overlaps, 0, size, 0);
        for (int r = 0; r < size; r++) {
            if (slackRates[r] != 0) {
                readAndUpdate(inverse.line(r), slackRates[r], -slackRates[r] / rate, edge, overlaps, size);
            }
        }
    }

    private static void readAndUpdate(
            double[] line, double slackRate, double factor, double[] edge, double[] overlaps, int size) {
        for (int p = 0; p < size; p++) {
            double entry = line[p];
            overlaps[p] += slackRate * entry;
            line[p] = entry + factor * edge[p];
        }
    }

    private void updateNonbindingRows(NonbindingRows nonbinding) {
        for (int row = 0; row < nonbinding.count; row++) {
            double change = 0;
            double overlap = 0;
            for (int label : nonbinding.rows[row].live) {
                change += byLabel[2 * label];
                overlap += byLabel[2 * label + 1];
            }
            nonbinding.slacks[row] += step * change;
            double updated = updatedNorm(nonbinding.norms[row], change, overlap);
            nonbinding.norms[row] = updated > 1 ? updated : 1;
        }
    }

    /** The formula of Forrest and Goldfarb. */
    private double updatedNorm(double norm, double change, double overlap) {
        return norm + change * (change * enteringNorm - 2 / rate * overlap);
    }

    private void makeBasic(CoveringLp lp, int position) {
        lp.basicLabels[position] = enteringLabel;
        lp.states[enteringLabel] = CoveringLp.FREE;
        lp.basicPositions[enteringLabel] = position;
        lp.basicNorms[position] = Math.max(SMALLEST_NORM, enteringNorm);
        lp.reducedCosts[enteringLabel] = 0;
        edge[position] = 1;
        for (int r = 0; r < lp.basisSize(); r++) {
            lp.inverse.line(r)[position] = -slackRates[r] / rate;
        }
    }

    private void makeTight(CoveringLp lp, int row, int position, double dual) {
        lp.tightRows[position] = lp.nonbinding.rows[row];
        lp.duals[position] = dual;
        lp.nonbinding.remove(row);
        double[] line = lp.inverse.line(position);
        double scale = 1 / rate;
        for (int p = 0; p < lp.basisSize(); p++) {
            line[p] = edge[p] * scale;
        }
    }

    private void shrink(CoveringLp lp, int leavingPosition) {
        lp.inverse.delete(enteringPosition, leavingPosition);
        int last = lp.basisSize();
        lp.tightRows[enteringPosition] = lp.tightRows[last];
        lp.duals[enteringPosition] = lp.duals[last];
        if (leavingPosition != last) {
            lp.basicLabels[leavingPosition] = lp.basicLabels[last];
            lp.basicNorms[leavingPosition] = lp.basicNorms[last];
            lp.basicPositions[lp.basicLabels[last]] = leavingPosition;
        }
    }
}
