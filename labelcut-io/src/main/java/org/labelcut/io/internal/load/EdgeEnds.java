package org.labelcut.io.internal.load;

/** The vertices of a file, numbered in order of first appearance, and the two ends of each edge. For one thread. */
final class EdgeEnds {
    /** The tail and the head of each edge in turn. */
    private final NameSequence ends = new NameSequence();

    int addVertex(String id) {
        return ends.distinct().add(id);
    }

    /** Returns the edge's number. */
    int addEdge(String tail, String head) {
        ends.append(tail);
        ends.append(head);
        return edgeCount() - 1;
    }

    int edgeCount() {
        return ends.size() / 2;
    }

    int vertexCount() {
        return ends.distinct().size();
    }

    String vertexId(int vertex) {
        return ends.distinct().name(vertex);
    }

    int tail(int edge) {
        return ends.numberAt(2 * edge);
    }

    int head(int edge) {
        return ends.numberAt(2 * edge + 1);
    }

    /** Forgets the edges, to make room for the graph that is built from them. */
    void releaseEdges() {
        ends.release();
    }
}
