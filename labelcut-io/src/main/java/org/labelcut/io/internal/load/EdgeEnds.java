package org.labelcut.io.internal.load;

import org.labelcut.api.internal.IntBuffer;
import org.labelcut.api.internal.NameTable;

/**
 * The vertices of a file, and the two ends of each edge. Ends wait until a batch of them can be looked up together, and
 * vertices are still numbered in order of first appearance. For one thread.
 */
final class EdgeEnds {
    private static final int BATCH_ENDS = 256;

    private final NameTable vertices = new NameTable();
    /** The tail and the head of each edge in turn. */
    private final IntBuffer ends = new IntBuffer();

    private final String[] waiting = new String[BATCH_ENDS];
    private int waitingCount;

    int addVertex(String id) {
        return vertices().add(id);
    }

    /** Returns the edge's number. */
    int addEdge(String tail, String head) {
        if (waitingCount == waiting.length) {
            settle();
        }
        waiting[waitingCount++] = tail;
        waiting[waitingCount++] = head;
        return edgeCount() - 1;
    }

    int edgeCount() {
        return (ends.size() + waitingCount) / 2;
    }

    int vertexCount() {
        return vertices().size();
    }

    String vertexId(int vertex) {
        return vertices().name(vertex);
    }

    int tail(int edge) {
        settle();
        return ends.get(2 * edge);
    }

    int head(int edge) {
        settle();
        return ends.get(2 * edge + 1);
    }

    /** Forgets the edges, to make room for the graph that is built from them. */
    void releaseEdges() {
        settle();
        ends.release();
    }

    private NameTable vertices() {
        settle();
        return vertices;
    }

    private void settle() {
        if (waitingCount > 0) {
            vertices.addAll(waiting, waitingCount, ends);
            waitingCount = 0;
        }
    }
}
