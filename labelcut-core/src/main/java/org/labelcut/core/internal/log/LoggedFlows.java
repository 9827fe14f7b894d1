package org.labelcut.core.internal.log;

import org.labelcut.api.spi.SolverContext;
import org.labelcut.core.internal.flow.FlowModel;

/** A search by flows for a proof. The log gets the model's edges, vertices and labels. */
public record LoggedFlows(SolverContext solve, FlowModel model, TreeLog log) {}
