package org.labelcut.api.spi;

import java.util.List;
import java.util.function.Consumer;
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
     * status are only as sound as the solver that was asked for, and {@code auto} ignores it. Prefer
     * {@link #offerPaths}.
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

    /**
     * Offers the lower bound that weighted paths prove. The framework checks it, so {@code auto} uses it too. If the amounts
     * on the paths through each label sum to at most its weight, the bound is the sum of all amounts, rounded up. Amounts
     * that overload a label are no error: they prove less. Each call stands alone, and the list is not kept.
     *
     * <p>With AND vertices, give derivations: each arc leaves the source or a vertex that earlier arcs reach, and an AND vertex
     * is reached once all the arcs into it have come.
     *
     * @return the bound that these paths prove
     * @throws PluginException if some arcs are no path from the source to the target
     */
    default long offerPaths(List<PackedPath> paths) {
        long bound;
        try {
            bound = PathBound.of(network(), paths);
        } catch (IllegalArgumentException flaw) {
            throw new PluginException("offered a false path: " + flaw.getMessage(), flaw);
        }
        offerLowerBound(bound);
        return bound;
    }

    /**
     * Shrinks the network by the reductions, and runs a search on what is left, on the calling thread. The search gets a
     * context of its own, with other numbers for vertices, arcs and labels, and a network that has a path and a cut. What
     * it offers there is completed and offered here. It is not run if the reductions solve the problem or time runs out.
     * Offer a cut first if you have one, since its weight lets more be reduced. A network that is reduced already is passed
     * on as it is.
     */
    default void onReducedNetwork(Consumer<SolverContext> search) {
        search.accept(this);
    }
}
