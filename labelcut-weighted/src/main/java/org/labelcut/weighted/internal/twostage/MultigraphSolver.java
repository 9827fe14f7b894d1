package org.labelcut.weighted.internal.twostage;

import jakarta.inject.Inject;
import org.labelcut.weighted.internal.wiring.Strategies;

/** Algorithm 4.1 on the graph as given: remove the admissible labels of short paths, then take a layer cut. */
public final class MultigraphSolver extends CountingSolver {
    @Inject
    MultigraphSolver(Strategies strategies) {
        super(strategies);
    }

    @Override
    public String id() {
        return "multigraph";
    }

    @Override
    public String description() {
        return "Zhang's Algorithm 4.1: short paths, then a layer cut; counts labels";
    }
}
