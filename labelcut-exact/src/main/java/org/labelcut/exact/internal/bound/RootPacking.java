package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.labelcut.core.internal.bound.PathAmount;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.exact.internal.separation.RowGenerator;
import org.labelcut.exact.internal.simplex.CoveringLp;
import org.labelcut.exact.internal.simplex.DualSimplex;

/** The duals of LP2 with no decision made, which are a packing of paths. */
public final class RootPacking {
    private static final int PIVOTS_PER_STEP = 100;

    private RootPacking() {}

    /** The known weight is that of some cut; the search ends if the packing reaches it. */
    public static List<PathAmount> find(CompactNetwork network, long knownWeight, BooleanSupplier stop) {
        CoveringLp lp = new CoveringLp(network, knownWeight);
        DualSimplex simplex = new DualSimplex(network.labelCount(), stop);
        RowGenerator rows = new RowGenerator(network, stop);
        rows.begin(true);
        boolean improving = true;
        while (improving && !stop.getAsBoolean()) {
            DualSimplex.Outcome outcome = simplex.solve(lp, knownWeight - 0.5, PIVOTS_PER_STEP);
            improving = outcome == DualSimplex.Outcome.UNFINISHED
                    || (outcome == DualSimplex.Outcome.OPTIMAL && rows.addRows(lp, knownWeight, simplex.work()));
        }
        return IntStream.range(0, lp.basisSize())
                .filter(position -> lp.dual(position) > 0)
                .mapToObj(position ->
                        new PathAmount(IntList.of(lp.tightRow(position)), lp.dual(position) * lp.costUnit()))
                .toList();
    }
}
