package org.labelcut.core.internal.strategy;

import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.CutSelectionStrategy;

/** The layer cut whose distinct labels weigh least, which is never heavier than the thinnest one. */
public final class CheapestLayer implements CutSelectionStrategy {
    @Override
    public String id() {
        return "cheapest-layer";
    }

    @Override
    public String description() {
        return "the lightest set of labels between two neighbouring distance layers";
    }

    @Override
    public void selectCut(CutContext context) {
        context.workspace(Layers.class, Layers::new)
                .selectLeast(
                        context,
                        (graph, label, first) -> first ? graph.network().weight(label) : 0);
    }
}
