package org.labelcut.weighted.internal.pairs;

/** Solved pairs, arranged so that they say something about other pairs. Once built it is safe for any thread. */
interface Estimator {
    /** A valid bound, and a cut only if it separates the pair. */
    Estimate between(int source, int target);
}
