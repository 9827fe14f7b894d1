package org.labelcut.core.internal.search;

/** Sets of the numbers from 0 that can only be joined: a union-find forest. A set is named by one member, its root. For one thread. */
public final class DisjointSets {
    private final int[] parents;

    /** Each number is a set by itself. */
    public DisjointSets(int size) {
        parents = new int[size];
        for (int element = 0; element < size; element++) {
            parents[element] = element;
        }
    }

    public int rootOf(int element) {
        int root = element;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    public boolean isRoot(int element) {
        return parents[element] == element;
    }

    /** Joins two sets, given by their roots, under the second. */
    public void attach(int root, int newRoot) {
        parents[root] = newRoot;
    }
}
