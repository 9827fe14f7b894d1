package org.labelcut.core.internal.flow;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Rooted trees over the vertices of a flow graph, in which each vertex knows the half-arc to its parent. A vertex's
 * children form a ring, so either end of their order can be changed at once.
 */
final class Forest {
    static final int NONE = -1;

    private int[] parents = IntArrays.EMPTY_ARRAY;
    private int[] arcsToParent = IntArrays.EMPTY_ARRAY;
    private int[] firstChildren = IntArrays.EMPTY_ARRAY;
    private int[] nextSiblings = IntArrays.EMPTY_ARRAY;
    private int[] previousSiblings = IntArrays.EMPTY_ARRAY;

    /** Makes every vertex a root with no children. */
    void reset(int vertexCount) {
        parents = IntArrays.grow(parents, vertexCount, 0);
        arcsToParent = IntArrays.grow(arcsToParent, vertexCount, 0);
        firstChildren = IntArrays.grow(firstChildren, vertexCount, 0);
        nextSiblings = IntArrays.grow(nextSiblings, vertexCount, 0);
        previousSiblings = IntArrays.grow(previousSiblings, vertexCount, 0);
        Arrays.fill(parents, 0, vertexCount, NONE);
        Arrays.fill(firstChildren, 0, vertexCount, NONE);
    }

    int parent(int vertex) {
        return parents[vertex];
    }

    int arcToParent(int vertex) {
        return arcsToParent[vertex];
    }

    int firstChild(int vertex) {
        return firstChildren[vertex];
    }

    /** Makes the first child the last. */
    void rotateChildren(int vertex) {
        firstChildren[vertex] = nextSiblings[firstChildren[vertex]];
    }

    /**
     * Makes a vertex the last child of a vertex in another tree. The path to its old root is reversed, and each former
     * parent on it becomes a first child.
     */
    void hang(int vertex, int newParent, int arc, int[] mates) {
        int child = vertex;
        int parent = newParent;
        int arcUp = arc;
        while (parents[child] != NONE) {
            int oldParent = parents[child];
            int oldArc = arcsToParent[child];
            detach(child);
            attachFirst(child, parent, arcUp);
            parent = child;
            arcUp = mates[oldArc];
            child = oldParent;
        }
        attachFirst(child, parent, arcUp);
        rotateChildren(newParent);
    }

    /** Makes a vertex that has a parent the root of its subtree. */
    void detach(int vertex) {
        int next = nextSiblings[vertex];
        if (firstChildren[parents[vertex]] == vertex) {
            firstChildren[parents[vertex]] = next == vertex ? NONE : next;
        }
        link(previousSiblings[vertex], next);
        parents[vertex] = NONE;
    }

    private void attachFirst(int root, int parent, int arc) {
        int next = firstChildren[parent];
        if (next == NONE) {
            link(root, root);
        } else {
            link(previousSiblings[next], root);
            link(root, next);
        }
        firstChildren[parent] = root;
        parents[root] = parent;
        arcsToParent[root] = arc;
    }

    private void link(int earlier, int later) {
        nextSiblings[earlier] = later;
        previousSiblings[later] = earlier;
    }
}
