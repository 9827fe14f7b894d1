package org.labelcut.core.internal.strategy;

import java.util.function.IntToLongFunction;
import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.CutSelectionStrategy;
import org.labelcut.core.internal.flow.EdgeCut;
import org.labelcut.core.internal.flow.MaxFlow;

/** A minimum edge cut of the remaining multigraph, which has no more edges than any layer cut. */
public final class MinimumEdgeCut implements CutSelectionStrategy {
    @Override
    public String id() {
        return "min-cut";
    }

    @Override
    public String description() {
        return "a minimum edge cut of the remaining graph, by max-flow";
    }

    @Override
    public void selectCut(CutContext context) {
        IntToLongFunction capacity = label -> !context.isAdmissible(label)
                ? MaxFlow.INFINITE
                : context.copies(label) == 0 ? EdgeCut.ABSENT : context.copies(label);
        context.workspace(EdgeCut.class, EdgeCut::new).find(capacity, context::shouldStop, context::addLabel);
    }
}
