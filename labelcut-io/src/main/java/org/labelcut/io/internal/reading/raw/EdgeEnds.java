package org.labelcut.io.internal.reading.raw;

/** The vertices of a file, numbered in order of first appearance, and the two ends of each edge. For one thread. */
public final class EdgeEnds {
    /** The tail and the head of each edge in turn. */
    private NameSequence ends = new NameSequence();

    private int edgeCount;

    public int addVertex(String id) {
        return ends.distinct().add(id);
    }

    /** Returns the edge's number. */
    public int addEdge(CharSequence tail, CharSequence head) {
        ends.append(tail);
        ends.append(head);
        return edgeCount++;
    }

    /** Adds an edge between vertices that have been added, which spares looking up their ids. */
    public void addNumberedEdge(int tail, int head) {
        ends.appendNumber(tail);
        ends.appendNumber(head);
        edgeCount++;
    }

    public void reverse(int edge) {
        String tail = vertexId(tail(edge));
        ends.set(2 * edge, vertexId(head(edge)));
        ends.set(2 * edge + 1, tail);
    }

    public int edgeCount() {
        return edgeCount;
    }

    public int vertexCount() {
        return ends.distinct().size();
    }

    public String vertexId(int vertex) {
        return ends.distinct().name(vertex);
    }

    public int tail(int edge) {
        return ends.numberAt(2 * edge);
    }

    public int head(int edge) {
        return ends.numberAt(2 * edge + 1);
    }

    /** The number of the vertex with this id, or -1. */
    public int findVertex(String id) {
        return ends.distinct().find(id);
    }

    /**
     * Makes each vertex one with the vertex that it stands for, which stands for itself, and returns the new numbers.
     */
    int[] merge(int[] standsFor) {
        NameSequence merged = new NameSequence();
        int[] newNumbers = new int[standsFor.length];
        for (int vertex = 0; vertex < standsFor.length; vertex++) {
            newNumbers[vertex] = merged.distinct().add(vertexId(standsFor[vertex]));
        }
        for (int end = 0; end < ends.size(); end++) {
            merged.append(vertexId(standsFor[ends.numberAt(end)]));
        }
        ends = merged;
        return newNumbers;
    }

    /** Forgets the edges' ends, to make room for the graph that is built from them. */
    public void releaseEdges() {
        ends.release();
    }
}
