package org.labelcut.core.internal.run;

import java.util.function.Supplier;
import org.labelcut.api.spi.Solver;
import org.labelcut.api.spi.SolverContext;

/** A built-in solver whose bounds the portfolio trusts and whose work it can schedule. */
public interface Prover extends Solver {

    /** Starts a search of the context's network. Each thread takes one task from the supplier; the tasks cooperate. */
    Supplier<Task> begin(SolverContext context);
}
