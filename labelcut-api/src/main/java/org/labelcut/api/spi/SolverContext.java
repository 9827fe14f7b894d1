package org.labelcut.api.spi;

import org.labelcut.api.PluginException;
import org.labelcut.api.SolveOptions;

/** Where a {@link Solver} reports. Every method may be called from any thread. */
public interface SolverContext extends SearchContext {

    /**
     * The options that the user gave. Go by {@link #shouldStop} and {@link #remainingTime}, which may allow less than the
     * time limit, and leave the listener and the cancelling condition to the framework.
     */
    SolveOptions options();

    /**
     * Offers a cut, which becomes the best one if it is lighter. The array is not kept, and may repeat a label.
     *
     * @throws PluginException if a label is out of range, or the labels would be the best cut but are no cut
     */
    void offerCut(int[] labels);

    /**
     * States that no cut weighs less than {@code bound}. The framework cannot check the proof, so the result's bound and
     * status are only as sound as the solver that was asked for.
     *
     * @throws PluginException if a known cut is lighter
     */
    void offerLowerBound(long bound);

    /**
     * States that the best cut offered so far weighs at most {@code ratio} times the optimum.
     *
     * @throws PluginException unless the ratio is a finite number of at least 1
     */
    void offerGuarantee(double ratio);
}
