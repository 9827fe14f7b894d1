package org.labelcut.exact.internal.simplex;

/** A row of one {@link CoveringLp} and of its subproblems. Immutable. */
final class Row {
    final int[] labels;
    /** The labels that pivots must read. One that is kept and not basic stays at 0 for good, and may be left out. */
    final int[] live;

    Row(int[] labels, int[] live) {
        this.labels = labels;
        this.live = live;
    }
}
