package org.labelcut.api.spi;

/** A whole algorithm. See {@link Plugin} for loading and threading. */
public interface Solver extends Plugin {

    /**
     * Searches for cuts and bounds and offers them to the context as they are found. The network's target is reachable
     * from its source, and some cut exists: the framework answers the other cases itself. Any thread started here must
     * end before this returns.
     */
    void solve(SolverContext context);

    /**
     * Whether it solves networks with {@linkplain Network#isAnd AND vertices}; false unless overridden. If not, it never gets
     * one: asking for it by id is an error, and {@code auto} leaves it out.
     */
    default boolean supportsAndVertices() {
        return false;
    }
}
