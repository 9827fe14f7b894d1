package org.labelcut.api.spi;

import java.util.function.Function;

/**
 * The remaining graph of a two-stage algorithm, which stands for the multigraph of Zhang's Algorithm 4.1. Each
 * admissible label has a number of copies left, and its arcs are gone when that is zero. An arc with no admissible
 * label cannot be cut and has length 0; the others have length 1.
 *
 * <p>It does not change during a call, and belongs to the thread that was called.
 */
public interface StageContext extends SearchContext {

    /** Whether an arc is still in the graph. */
    boolean isPresent(int arc);

    /** 1 if the arc's label is admissible, and 0 if the arc cannot be cut. */
    int length(int arc);

    /** Whether a cut may hold this label under the current guess. False for {@link Network#NO_LABEL}. */
    boolean isAdmissible(int label);

    /** How many copies of an admissible label are left: the capacity of each of its arcs. */
    long copies(int label);

    /**
     * Scratch space that lasts between calls, so that a strategy need not allocate in each. The first request for a type
     * calls the factory; later ones on this context return the same object. No other thread uses it at the same time.
     * Strategies share the context, so the type should be a private class of your own.
     */
    <T> T workspace(Class<T> type, Function<Network, T> factory);
}
