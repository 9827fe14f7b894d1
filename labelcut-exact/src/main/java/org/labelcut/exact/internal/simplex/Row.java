package org.labelcut.exact.internal.simplex;

/** A row of one {@link CoveringLp} and of its subproblems: the values of its labels sum to at least its demand. Immutable. */
final class Row {
    /** A label that counts several times is listed as often. */
    final int[] labels;
    /** The labels that pivots must read. One that is kept and not basic stays at 0 for good, and may be left out. */
    final int[] live;

    final int demand;

    Row(int[] labels, int[] live, int demand) {
        this.labels = labels;
        this.live = live;
        this.demand = demand;
    }
}
