package org.labelcut.exact.internal.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Computes an LP's values afresh from its basis, so that rounding errors do not build up. For one thread. */
final class BasisRecomputer {
    private static final double MAX_RESIDUAL = 1e-7;

    private final double[] basicValues;
    private final BooleanSupplier stop;
    long work;

    BasisRecomputer(int maxBasis, BooleanSupplier stop) {
        basicValues = new double[maxBasis];
        this.stop = stop;
    }

    /** Recomputes the values, slacks and objective. If they show that the inverse has drifted, it rebuilds that too. */
    void refresh(CoveringLp lp) {
        if (!computeValues(lp)) {
            rebuild(lp);
        }
    }

    /** Recomputes the inverse, the values and the duals from the tight rows and basic labels alone. */
    void rebuild(CoveringLp lp) {
        int size = lp.basisSize();
        for (int p = 0; p < size; p++) {
            Arrays.fill(lp.inverse.line(p), 0, size, 0);
        }
        for (int r = 0; r < size; r++) {
            for (int label : lp.tightRows[r].live) {
                if (lp.basicPositions[label] != CoveringLp.NONE) {
                    lp.inverse.line(lp.basicPositions[label])[r]++;
                }
            }
        }
        work += (long) size * size * (size + 64) / 32;
        if (lp.inverse.invert(stop) && computeValues(lp)) {
            computeDuals(lp);
            Arrays.fill(lp.nonbinding.norms, NonbindingRows.UNKNOWN_NORM);
        } else {
            lp.clearBasis();
            computeValues(lp);
        }
    }

    /** Returns whether the tight rows come out tight. */
    private boolean computeValues(CoveringLp lp) {
        int size = lp.basisSize();
        for (int label = 0; label < lp.labelCount(); label++) {
            lp.values[label] = lp.isAtOne(label) && lp.basicPositions[label] == CoveringLp.NONE ? 1 : 0;
        }
        Arrays.fill(basicValues, 0, size, 0);
        for (int r = 0; r < size; r++) {
            BasisInverse.addMultiple(basicValues, -lp.slack(lp.tightRows[r]), lp.inverse.line(r), size);
        }
        for (int p = 0; p < size; p++) {
            lp.values[lp.basicLabels[p]] = basicValues[p];
        }
        lp.objective = 0;
        for (int label = 0; label < lp.labelCount(); label++) {
            lp.objective += lp.costs[label] * lp.values[label];
        }
        for (int row = 0; row < lp.nonbinding.count; row++) {
            lp.nonbinding.slacks[row] = lp.slack(lp.nonbinding.rows[row]);
        }
        work += lp.labelCount() + 4L * lp.nonbinding.count + size * (8L + size / 16);
        for (int r = 0; r < size; r++) {
            if (!(Math.abs(lp.slack(lp.tightRows[r])) < MAX_RESIDUAL)) {
                return false;
            }
        }
        return true;
    }

    private static void computeDuals(CoveringLp lp) {
        int size = lp.basisSize();
        System.arraycopy(lp.costs, 0, lp.reducedCosts, 0, lp.labelCount());
        Arrays.fill(lp.basicNorms, 0, size, 0);
        for (int r = 0; r < size; r++) {
            double[] line = lp.inverse.line(r);
            double dual = 0;
            for (int p = 0; p < size; p++) {
                dual += line[p] * lp.costs[lp.basicLabels[p]];
                lp.basicNorms[p] += line[p] * line[p];
            }
            lp.duals[r] = dual;
            for (int label : lp.tightRows[r].live) {
                lp.reducedCosts[label] -= dual;
            }
        }
    }
}
