package org.labelcut.core.internal.network;

import static org.labelcut.api.spi.Network.NO_LABEL;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Arcs in any order, on their way into a network. */
public final class ArcList {
    private int[] tails;
    private int[] heads;
    private int[] labels;
    private int size;
    private final IntArrayList andVertices = new IntArrayList();

    public ArcList(int expectedSize) {
        tails = new int[expectedSize];
        heads = new int[expectedSize];
        labels = new int[expectedSize];
    }

    /** Adds an arc unless it is a loop, which no path needs. */
    public void add(int tail, int head, int label) {
        if (tail == head) {
            return;
        }
        if (size == tails.length) {
            tails = IntArrays.grow(tails, size + 1);
            heads = IntArrays.grow(heads, size + 1);
            labels = IntArrays.grow(labels, size + 1);
        }
        tails[size] = tail;
        heads[size] = head;
        labels[size++] = label;
    }

    /** Makes a vertex need two premises at once. No other arc may enter it. */
    public void addAnd(int first, int second, int vertex) {
        if (first != vertex && second != vertex) {
            add(first, vertex, NO_LABEL);
            if (second != first) {
                add(second, vertex, NO_LABEL);
                andVertices.add(vertex);
            }
        }
    }

    IntArrayList andVertices() {
        return andVertices;
    }

    public int size() {
        return size;
    }

    public int tail(int index) {
        return tails[index];
    }

    public int head(int index) {
        return heads[index];
    }

    public int label(int index) {
        return labels[index];
    }

    /** Empties this list into a network, which takes over the array of weights. */
    public CompactNetwork toNetwork(int vertexCount, int source, int target, long[] weights, Pacer pacer) {
        return new CompactNetwork(this, vertexCount, source, target, weights, pacer);
    }

    /** Frees the arrays before the network's indexes are allocated, which lowers the peak on large graphs. */
    void release() {
        tails = IntArrays.EMPTY_ARRAY;
        heads = IntArrays.EMPTY_ARRAY;
        labels = IntArrays.EMPTY_ARRAY;
        size = 0;
    }
}
