package org.labelcut.core.internal.strategy;

import org.labelcut.api.spi.CutContext;
import org.labelcut.api.spi.CutSelectionStrategy;

/** The paper's stage two: the layer cut with the fewest edges of the multigraph, where each copy is an edge. */
public final class ThinnestLayer implements CutSelectionStrategy {
    @Override
    public String id() {
        return "thinnest-layer";
    }

    @Override
    public String description() {
        return "the fewest edges between two neighbouring distance layers, as in the paper";
    }

    @Override
    public void selectCut(CutContext context) {
        context.workspace(Layers.class, Layers::new).selectLeast(context, (graph, label, first) -> graph.copies(label));
    }
}
