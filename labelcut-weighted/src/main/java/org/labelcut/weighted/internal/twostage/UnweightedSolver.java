package org.labelcut.weighted.internal.twostage;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.labelcut.api.spi.CutSelectionStrategy;
import org.labelcut.weighted.internal.wiring.Strategies;

/** Algorithm 2.1: remove the labels of short paths, then take a minimum edge cut. */
public final class UnweightedSolver extends CountingSolver {
    public static final String ID = "unweighted";

    @Inject
    UnweightedSolver(Strategies strategies, @Named(ID) CutSelectionStrategy stageTwo) {
        super(strategies.withDefaultCut(stageTwo));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Zhang's Algorithm 2.1: short paths, then a minimum edge cut; counts labels";
    }
}
