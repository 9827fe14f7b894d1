package org.labelcut.exact.internal.border;

import org.labelcut.core.internal.network.CompactNetwork;

/**
 * Some vertices placed on the source's side or the target's, and some arcs marked as crossing from the one to the other. Placements
 * are undone in reverse order. For one thread.
 */
final class Sides {
    static final byte UNPLACED = 0;
    static final byte SOURCE = 1;
    static final byte TARGET = 2;

    private final byte[] sides;
    private final boolean[] crossing;
    private final int[] placed;
    private int placedCount;

    Sides(CompactNetwork network) {
        sides = new byte[network.vertexCount()];
        crossing = new boolean[network.arcCount()];
        placed = new int[sides.length];
        place(network.source(), SOURCE);
        place(network.target(), TARGET);
    }

    byte of(int vertex) {
        return sides[vertex];
    }

    void place(int vertex, byte side) {
        sides[vertex] = side;
        placed[placedCount++] = vertex;
    }

    /** The terminals count, and come first. */
    int placedCount() {
        return placedCount;
    }

    int placed(int index) {
        return placed[index];
    }

    void keepTerminals() {
        keepFirst(2);
    }

    void keepFirst(int count) {
        while (placedCount > count) {
            sides[placed[--placedCount]] = UNPLACED;
        }
    }

    boolean isCrossing(int arc) {
        return crossing[arc];
    }

    void setCrossing(int arc, boolean crosses) {
        crossing[arc] = crosses;
    }
}
