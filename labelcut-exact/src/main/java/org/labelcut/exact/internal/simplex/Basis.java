package org.labelcut.exact.internal.simplex;

import java.util.Arrays;

/** A saved point of a {@link CoveringLp}, which any thread may resume. Immutable. */
public final class Basis {
    private final byte[] states;
    private final int[] basicLabels;
    private final Row[] tightRows;

    Basis(byte[] states, int[] basicLabels, Row[] tightRows) {
        this.states = states;
        this.basicLabels = basicLabels;
        this.tightRows = tightRows;
    }

    /** Roughly the memory that it holds, apart from the shared rows. */
    public long bytes() {
        return 128 + states.length + 8L * basicLabels.length;
    }

    /** Restores the decisions and the basis. The caller must then compute the inverse and the values. */
    void writeTo(CoveringLp lp) {
        System.arraycopy(states, 0, lp.states, 0, states.length);
        System.arraycopy(basicLabels, 0, lp.basicLabels, 0, basicLabels.length);
        System.arraycopy(tightRows, 0, lp.tightRows, 0, tightRows.length);
        Arrays.fill(lp.basicPositions, CoveringLp.NONE);
        for (int position = 0; position < basicLabels.length; position++) {
            lp.basicPositions[basicLabels[position]] = position;
        }
        lp.inverse.resize(basicLabels.length);
        lp.nonbinding.count = 0;
    }
}
