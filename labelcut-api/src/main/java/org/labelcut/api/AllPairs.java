package org.labelcut.api;

/**
 * The cheapest cut from any vertex of a graph to any other, as {@link LabelCut#allPairs} found them. It keeps the solves
 * and not the pairs, and asking it solves nothing. Its answers never change, and it is safe to share between threads.
 *
 * <p>The framework implements this interface. Any method added to it will have a default.
 */
public interface AllPairs {
    /**
     * The answer for one pair, by the vertices' names. A cut that was found for another pair has no label that this one
     * does not need. The result has no solve time and no guaranteed ratio.
     *
     * @throws InvalidInputException if the graph lacks either vertex, or they are the same
     */
    Result result(String source, String target);

    /**
     * {@link StopReason#FINISHED} if every pair was proved or had a solve of its own. Otherwise it is
     * {@link StopReason#CANCELLED}, and the remaining pairs have only the bounds and cuts that others passed on.
     */
    StopReason stopReason();

    /** How many solves it took. */
    long solveCount();
}
