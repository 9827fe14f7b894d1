package org.labelcut.exact.internal.bound;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.bound.FractionalCut;
import org.labelcut.core.internal.network.CompactNetwork;
import org.labelcut.core.internal.network.Pacer;
import org.labelcut.exact.internal.separation.EdgeSumSeparator;
import org.labelcut.exact.internal.separation.RowGenerator;
import org.labelcut.exact.internal.simplex.CoveringLp;
import org.labelcut.exact.internal.simplex.DualSimplex;

/** Solves LP1 or LP2 with no label decided, for the algorithms that round the solution. */
public final class WholeLp {
    private static final int PIVOTS_PER_STEP = 100;
    private static final int MAX_ROW_AGE = 20;

    private WholeLp() {}

    /** Offers the solve the LP's bound. The typical weight sets the LP's scale. */
    public static FractionalCut solve(
            SolverContext context, long typicalWeight, boolean countsLabelsOnce, BooleanSupplier stop) {
        CompactNetwork network = CompactNetwork.of(context.network());
        CoveringLp lp = new CoveringLp(network, typicalWeight);
        Pacer.attempt(() -> addRowsAndPivot(network, lp, countsLabelsOnce, stop));
        context.offerLowerBound(new SafeBound(network).compute(lp));
        EdgeSumSeparator measurer = new EdgeSumSeparator(network, new Pacer(context::shouldStop));
        return new FractionalCut(
                DoubleList.of(IntStream.range(0, network.labelCount())
                        .mapToDouble(lp::value)
                        .toArray()),
                Pacer.attemptToGet(() -> measurer.shortestPath(lp)).orElse(0.0));
    }

    private static void addRowsAndPivot(
            CompactNetwork network, CoveringLp lp, boolean countsLabelsOnce, BooleanSupplier stop) {
        EdgeSumSeparator separator = new EdgeSumSeparator(network, new Pacer(stop));
        DualSimplex simplex = new DualSimplex(network.labelCount(), stop);
        RowGenerator labelAware = new RowGenerator(network, stop);
        labelAware.begin(true);
        double lastObjective = 0;
        for (boolean improving = true; improving && !stop.getAsBoolean(); ) {
            DualSimplex.Outcome outcome = simplex.solve(lp, Double.POSITIVE_INFINITY, PIVOTS_PER_STEP);
            improving = outcome == DualSimplex.Outcome.UNFINISHED;
            if (outcome == DualSimplex.Outcome.OPTIMAL) {
                // Dropping rows only after a gain rules out a cycle.
                if (lp.objective() > lastObjective * (1 + 1e-6)) {
                    lp.dropIdleRows(MAX_ROW_AGE);
                    lastObjective = lp.objective();
                }
                improving = (countsLabelsOnce && labelAware.addRows(lp, (long) (1.5 * lp.objective()), simplex.work()))
                        || separator.separate(lp, !countsLabelsOnce);
            }
        }
    }
}
