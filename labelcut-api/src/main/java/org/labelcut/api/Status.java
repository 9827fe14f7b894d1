package org.labelcut.api;

/** What a solve established. */
public enum Status {
    /** A cut was found and proved to be the cheapest, with no tolerance. */
    OPTIMAL,
    /** A cut was found; a cheaper one may exist, but none below the lower bound. */
    FEASIBLE,
    /** No cut exists, because some path has no label that may be cut. */
    INFEASIBLE,
    /** The solve stopped before it found a cut. */
    UNKNOWN
}
