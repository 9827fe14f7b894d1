package org.labelcut.core.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The roots that hold excess: highest first, and first in first out within a height. A root is in it at most once. */
final class RootQueue {
    private static final int NONE = -1;

    private int[] firstAtHeight = IntArrays.EMPTY_ARRAY;
    private int[] lastAtHeight = IntArrays.EMPTY_ARRAY;
    private int[] followers = IntArrays.EMPTY_ARRAY;
    /** No root is higher. */
    private int top;

    private int size;

    /** Empties the queue. Roots and heights are below the count. */
    void reset(int vertexCount) {
        firstAtHeight = IntArrays.grow(firstAtHeight, vertexCount, 0);
        lastAtHeight = IntArrays.grow(lastAtHeight, vertexCount, 0);
        followers = IntArrays.grow(followers, vertexCount, 0);
        Arrays.fill(firstAtHeight, 0, vertexCount, NONE);
        top = 0;
        size = 0;
    }

    boolean hasAny() {
        return size > 0;
    }

    void add(int root, int height) {
        followers[root] = NONE;
        if (firstAtHeight[height] == NONE) {
            firstAtHeight[height] = root;
        } else {
            followers[lastAtHeight[height]] = root;
        }
        lastAtHeight[height] = root;
        top = Math.max(top, height);
        size++;
    }

    int takeHighest() {
        while (firstAtHeight[top] == NONE) {
            top--;
        }
        int root = firstAtHeight[top];
        firstAtHeight[top] = followers[root];
        size--;
        return root;
    }
}
