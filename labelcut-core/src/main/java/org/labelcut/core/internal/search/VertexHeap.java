package org.labelcut.core.internal.search;

import java.util.Arrays;

/** A binary min-heap of vertices by key. A vertex whose key falls is pushed again; the caller skips the stale entry. */
public final class VertexHeap {
    private double[] keys = new double[64];
    private int[] vertices = new int[64];
    private int size;

    public void clear() {
        size = 0;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    public double minKey() {
        return keys[0];
    }

    public void push(int vertex, double key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            vertices = Arrays.copyOf(vertices, 2 * size);
        }
        int hole = size++;
        for (int parent = (hole - 1) >> 1; hole > 0 && keys[parent] > key; parent = (hole - 1) >> 1) {
            keys[hole] = keys[parent];
            vertices[hole] = vertices[parent];
            hole = parent;
        }
        keys[hole] = key;
        vertices[hole] = vertex;
    }

    public int pop() {
        int top = vertices[0];
        double key = keys[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[hole] = keys[child];
            vertices[hole] = vertices[child];
            hole = child;
        }
        keys[hole] = key;
        vertices[hole] = vertices[size];
        return top;
    }
}
