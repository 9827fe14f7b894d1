package org.labelcut.weighted.internal.plan.tree;

import java.util.Optional;
import org.labelcut.weighted.internal.plan.model.Effort;
import org.labelcut.weighted.internal.plan.model.PlanNetwork;

/** The lightest plan that protects every source, by one flow, for a network with no shared label. */
public final class FullCut {

    private FullCut() {}

    /** Empty if that plan is over the network's ceiling. */
    public static Optional<int[]> find(PlanNetwork network, Effort effort) {
        Decisions decisions = new Decisions(network);
        decisions.reset(network.budgetInUnits(network.ceiling()));
        for (int vertex = 0; vertex < network.arcs().vertexCount(); vertex++) {
            if (network.value(vertex) > 0) {
                decisions.add(Decisions.of(Decisions.SAFE, vertex));
            }
        }
        if (!decisions.propagate()) {
            return Optional.empty();
        }
        PricedFlow flow = new PricedFlow(network, decisions, effort);
        long goal = network.totalValue() * flow.scale();
        flow.run(1, goal);
        if (flow.bound() < goal) {
            return Optional.empty();
        }
        SafeSet set = new SafeSet(network);
        set.readFrom(flow, decisions);
        set.labels.addAll(decisions.cutLabels());
        return Optional.of(set.labels.toIntArray());
    }
}
