package org.labelcut.api.spi;

/**
 * A problem in the form that algorithms work on: one source, one target, directed arcs with at most one label each, and
 * integer weights. A solver that was selected by id gets the user's whole problem. Under {@code auto} the network may
 * be reduced: some labels are then decided and left out, and the framework completes each cut.
 *
 * <p>An undirected edge is two arcs. An edge with k cuttable labels is a path of k arcs. A vertex with labels is a path
 * from its entry to its exit. Several sources or targets hang on a new vertex by unlabelled arcs. Forbidden labels,
 * loops and edges that are already cut are left out. Vertices, arcs and labels are numbered from 0, and the numbers are
 * not those of the user's graph.
 *
 * <p>Immutable and safe for any thread. Every method takes constant time; none checks its argument.
 */
public interface Network {

    /** The label of an arc that cannot be cut. */
    int NO_LABEL = -1;

    /** The number of vertices. */
    int vertexCount();

    /** The number of arcs. */
    int arcCount();

    /** The number of labels. */
    int labelCount();

    /** The vertex where paths start. */
    int source();

    /** The vertex where paths end; never the source. */
    int target();

    /** The vertex that an arc leaves. */
    int tail(int arc);

    /** The vertex that an arc enters. */
    int head(int arc);

    /** An arc's label, or {@link #NO_LABEL}. */
    int label(int arc);

    /** A label's weight, from zero up. The weights of all labels sum to at most 2<sup>60</sup>. */
    long weight(int label);

    /**
     * Whether a vertex is reached only when every arc into it stands and comes from a reached vertex. Such a vertex has an arc
     * into it, and is not the source. Only a solver that {@linkplain Solver#supportsAndVertices asks for them} meets any.
     */
    default boolean isAnd(int vertex) {
        return false;
    }

    /** Whether {@link #isAnd} holds for any vertex. */
    default boolean hasAndVertices() {
        return false;
    }

    /** The number of arcs that leave a vertex. */
    int outDegree(int vertex);

    /** An arc that leaves a vertex, for an index below {@link #outDegree}. */
    int outArc(int vertex, int index);

    /** The number of arcs that enter a vertex. */
    int inDegree(int vertex);

    /** An arc that enters a vertex, for an index below {@link #inDegree}. */
    int inArc(int vertex, int index);

    /** The number of arcs with a label. */
    int labelArcCount(int label);

    /** An arc with a label, for an index below {@link #labelArcCount}. */
    int labelArc(int label, int index);
}
