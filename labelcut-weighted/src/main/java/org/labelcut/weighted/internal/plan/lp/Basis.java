package org.labelcut.weighted.internal.plan.lp;

import java.util.Arrays;
import java.util.List;

/** A copy of the rows and basis of a {@link BoxedLp}, to which only that program can return. Immutable. */
public final class Basis {
    private final List<Row> tight;
    private final List<Row> loose;
    private final double[] duals;
    private final double[] looseNorms;
    private final int[] basics;
    private final double[] norms;
    private final double[] values;
    private final double[] reducedGains;
    private final double[][] lines;

    Basis(BoxedLp lp) {
        int size = lp.tight.size();
        tight = List.copyOf(lp.tight);
        loose = List.copyOf(lp.loose);
        duals = new double[size];
        Arrays.setAll(duals, i -> tight.get(i).dual);
        looseNorms = new double[loose.size()];
        Arrays.setAll(looseNorms, i -> loose.get(i).norm);
        basics = Arrays.copyOf(lp.basics, size);
        norms = Arrays.copyOf(lp.norms, size);
        values = lp.values.clone();
        reducedGains = lp.reducedGains.clone();
        lines = lp.inverse.copyLines();
    }

    /** About how many numbers it holds. */
    public int size() {
        return lines.length * (lines.length + 4) + 2 * loose.size() + 2 * values.length;
    }

    void writeTo(BoxedLp lp) {
        lp.tight.clear();
        lp.tight.addAll(tight);
        lp.loose.clear();
        lp.loose.addAll(loose);
        Arrays.fill(lp.positions, BoxedLp.NONE);
        for (int i = 0; i < duals.length; i++) {
            tight.get(i).dual = duals[i];
            lp.basics[i] = basics[i];
            lp.norms[i] = norms[i];
            lp.positions[basics[i]] = i;
        }
        for (int i = 0; i < looseNorms.length; i++) {
            loose.get(i).norm = looseNorms[i];
            loose.get(i).age = 0;
        }
        System.arraycopy(values, 0, lp.values, 0, values.length);
        System.arraycopy(reducedGains, 0, lp.reducedGains, 0, values.length);
        lp.inverse.setLines(lines);
    }
}
