package org.labelcut.api.spi;

import org.labelcut.api.PluginException;

/** Where a {@link GuessingStrategy} submits its guesses. It belongs to the thread that was called. */
public interface GuessContext extends SearchContext {

    /**
     * How many distinct weights the heaviest label of an optimal cut may still have: at least 1. The count falls as
     * better cuts are found.
     */
    int candidateWeightCount();

    /**
     * A candidate for W, in ascending order, for an index below any count that was returned. The first is the least
     * weight with which a cut exists, and is above zero.
     */
    long candidateWeight(int index);

    /**
     * The most labels of positive weight that an optimal cut may have: at least 1. It falls as better cuts are found, and
     * is always 1 for an algorithm that guesses W alone.
     */
    int maxSize();

    /**
     * Has the algorithm run for one guess, now or later and on any thread.
     *
     * @throws PluginException unless both numbers are at least 1
     */
    void submit(int size, long heaviestWeight);
}
