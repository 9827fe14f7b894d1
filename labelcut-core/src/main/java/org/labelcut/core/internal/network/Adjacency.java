package org.labelcut.core.internal.network;

import org.jspecify.annotations.Nullable;

/**
 * The arcs at each vertex in one direction, as compressed rows. A position is an index into those rows, so that one
 * search can be written for both directions. Immutable.
 */
public final class Adjacency {
    private final int[] first;
    private final int[] neighbours;
    private final int[] labels;
    /** Null in the forward direction, where a position is the arc itself. */
    private final int @Nullable [] arcs;

    Adjacency(int[] first, int[] neighbours, int[] labels, int @Nullable [] arcs) {
        this.first = first;
        this.neighbours = neighbours;
        this.labels = labels;
        this.arcs = arcs;
    }

    /** The same rows with other entries. */
    Adjacency leadingTo(int[] otherNeighbours, int[] otherLabels) {
        return new Adjacency(first, otherNeighbours, otherLabels, arcs);
    }

    public int start(int vertex) {
        return first[vertex];
    }

    public int end(int vertex) {
        return first[vertex + 1];
    }

    public int degree(int vertex) {
        return first[vertex + 1] - first[vertex];
    }

    public int neighbour(int position) {
        return neighbours[position];
    }

    public int label(int position) {
        return labels[position];
    }

    public int arc(int position) {
        return arcs == null ? position : arcs[position];
    }
}
