package org.labelcut.api;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.IntBuffer;
import org.labelcut.api.internal.NameTable;
import org.labelcut.api.internal.NearestNames;
import org.labelcut.api.internal.services.StandInLabels;

/**
 * A graph whose edges and vertices carry labels. Cutting a label fells every edge that carries it, and every edge at a
 * vertex that carries it. An edge that no label fells cannot be cut.
 *
 * <p>A vertex may be marked AND. It is then reached only when every edge into it stands and comes from a reached vertex; any
 * other vertex needs one such edge. A source is always reached, and a cycle never justifies itself.
 *
 * <p>Parallel edges and loops are kept as given. Vertices, edges and labels are each numbered from 0 in order of first
 * appearance; a number out of range gives an {@link IndexOutOfBoundsException}. Names are compared exactly.
 *
 * <p>Immutable, and meant to be shared between threads and problems.
 */
public final class LabeledGraph {
    private final NameTable vertices;
    private final NameTable labels;
    private final int[] tails;
    private final int[] heads;
    private final BitSet directedEdges;
    private final BitSet andVertices;
    private final int[] firstEdgeLabel;
    private final int[] edgeLabels;
    private final int[] firstVertexLabel;
    private final int[] vertexLabels;
    private final int[] felledEdgeCounts;
    private final @Nullable Function<String, @Nullable String> vertexDisplay;
    private final @Nullable Function<String, @Nullable String> labelDisplay;

    private LabeledGraph(
            LabeledGraph plain,
            Function<String, @Nullable String> vertexDisplay,
            Function<String, @Nullable String> labelDisplay) {
        vertices = plain.vertices;
        labels = plain.labels;
        tails = plain.tails;
        heads = plain.heads;
        directedEdges = plain.directedEdges;
        andVertices = plain.andVertices;
        firstEdgeLabel = plain.firstEdgeLabel;
        edgeLabels = plain.edgeLabels;
        firstVertexLabel = plain.firstVertexLabel;
        vertexLabels = plain.vertexLabels;
        felledEdgeCounts = plain.felledEdgeCounts;
        this.vertexDisplay = Objects.requireNonNull(vertexDisplay, "ofVertex");
        this.labelDisplay = Objects.requireNonNull(labelDisplay, "ofLabel");
    }

    private LabeledGraph(Builder builder) {
        vertexDisplay = null;
        labelDisplay = null;
        vertices = builder.vertices.copy();
        labels = builder.labels.copy();
        tails = builder.tails.toArray();
        heads = builder.heads.toArray();
        directedEdges = (BitSet) builder.directedEdges.clone();
        andVertices = (BitSet) builder.andVertices.clone();
        if (!andVertices.isEmpty()) {
            requireDirectionAtAndVertices();
        }
        firstEdgeLabel = builder.firstEdgeLabel.toArray();
        edgeLabels = builder.edgeLabels.toArray();
        long[] pairs = IntStream.range(0, builder.labeledVertices.size())
                .mapToLong(i -> ((long) builder.labeledVertices.get(i) << 32) | builder.vertexLabels.get(i))
                .sorted()
                .distinct()
                .toArray();
        firstVertexLabel = new int[vertices.size() + 1];
        vertexLabels = new int[pairs.length];
        for (int i = 0; i < pairs.length; i++) {
            firstVertexLabel[(int) (pairs[i] >> 32) + 1]++;
            vertexLabels[i] = (int) pairs[i];
        }
        for (int vertex = 0; vertex < vertices.size(); vertex++) {
            firstVertexLabel[vertex + 1] += firstVertexLabel[vertex];
        }
        felledEdgeCounts = new int[labels.size()];
        int[] lastEdge = new int[labels.size()];
        Arrays.fill(lastEdge, -1);
        for (int edge = 0; edge < tails.length; edge++) {
            countOnce(edge, edgeLabels, firstEdgeLabel, edge, lastEdge);
            if (pairs.length > 0) {
                countOnce(edge, vertexLabels, firstVertexLabel, tails[edge], lastEdge);
                countOnce(edge, vertexLabels, firstVertexLabel, heads[edge], lastEdge);
            }
        }
    }

    private void requireDirectionAtAndVertices() {
        for (int edge = directedEdges.nextClearBit(0);
                edge < tails.length;
                edge = directedEdges.nextClearBit(edge + 1)) {
            if (andVertices.get(tails[edge]) || andVertices.get(heads[edge])) {
                throw new InvalidInputException("the edge between '" + vertexName(tails[edge]) + "' and '"
                        + vertexName(heads[edge]) + "' is undirected, but every edge at the AND vertex '"
                        + vertexName(andVertices.get(heads[edge]) ? heads[edge] : tails[edge]) + "' needs a direction");
            }
        }
    }

    private void countOnce(int edge, int[] lists, int[] first, int owner, int[] lastEdge) {
        for (int i = first[owner]; i < first[owner + 1]; i++) {
            if (lastEdge[lists[i]] != edge) {
                lastEdge[lists[i]] = edge;
                felledEdgeCounts[lists[i]]++;
            }
        }
    }

    /** Starts a graph in which {@link Builder#edge} adds one-way edges. */
    public static Builder directed() {
        return new Builder(true);
    }

    /** Starts a graph in which {@link Builder#edge} adds two-way edges. */
    public static Builder undirected() {
        return new Builder(false);
    }

    /** The number of vertices, isolated ones included. */
    public int vertexCount() {
        return vertices.size();
    }

    /** The number of edges, loops and parallel ones included. An undirected edge counts once. */
    public int edgeCount() {
        return tails.length;
    }

    /** The number of distinct labels on edges and vertices. */
    public int labelCount() {
        return labels.size();
    }

    /** The name of a vertex. */
    public String vertexName(int vertex) {
        return vertices.name(vertex);
    }

    /** The name of a label. */
    public String labelName(int label) {
        return labels.name(label);
    }

    /** What to call a vertex before people: the name that its file gives beside the id, or else {@link #vertexName}. */
    public String vertexDisplayName(int vertex) {
        return displayed(vertexName(vertex), vertexDisplay);
    }

    /** What to call a label before people, such as {@code ALICE -MemberOf-> ADMINS}, or else {@link #labelName}. */
    public String labelDisplayName(int label) {
        return displayed(labelName(label), labelDisplay);
    }

    private static String displayed(String name, @Nullable Function<String, @Nullable String> display) {
        String shown = display == null ? null : display.apply(name);
        return shown == null || shown.isEmpty() ? name : shown;
    }

    /**
     * A graph that shares this one's memory and has display names. It counts as another graph, so build weights on it afterwards.
     * Each function gets a name and gives its display name, or null for none. It is called when needed, from any thread, and
     * must always give the same.
     */
    public LabeledGraph withDisplayNames(
            Function<String, @Nullable String> ofVertex, Function<String, @Nullable String> ofLabel) {
        LabeledGraph named = new LabeledGraph(this, ofVertex, ofLabel);
        StandInLabels.inherit(this, named);
        return named;
    }

    /** The number of the vertex with this name, if there is one. */
    public OptionalInt findVertex(String name) {
        return optional(vertices.find(name));
    }

    /** The number of the label with this name, if there is one. */
    public OptionalInt findLabel(String name) {
        return optional(labels.find(name));
    }

    /** The vertex that an edge leaves; for an undirected edge, the end that was named first. */
    public int tail(int edge) {
        return tails[edge];
    }

    /** The vertex that an edge enters; for an undirected edge, the end that was named second. */
    public int head(int edge) {
        return heads[edge];
    }

    /** Whether an edge can be crossed only from its tail to its head. */
    public boolean isDirected(int edge) {
        return directedEdges.get(Objects.checkIndex(edge, tails.length));
    }

    /** Whether a vertex is marked AND, and so needs every edge into it. */
    public boolean isAnd(int vertex) {
        return andVertices.get(Objects.checkIndex(vertex, vertices.size()));
    }

    /** Whether any vertex is marked AND. */
    public boolean hasAndVertices() {
        return !andVertices.isEmpty();
    }

    /** How many distinct labels an edge carries itself, apart from those on its ends. */
    public int edgeLabelCount(int edge) {
        return firstEdgeLabel[edge + 1] - firstEdgeLabel[edge];
    }

    /** One of an edge's labels, for an index below {@link #edgeLabelCount}. */
    public int edgeLabel(int edge, int index) {
        return edgeLabels[firstEdgeLabel[edge] + Objects.checkIndex(index, edgeLabelCount(edge))];
    }

    /** How many distinct labels a vertex carries. */
    public int vertexLabelCount(int vertex) {
        return firstVertexLabel[vertex + 1] - firstVertexLabel[vertex];
    }

    /** One of a vertex's labels, for an index below {@link #vertexLabelCount}. */
    public int vertexLabel(int vertex, int index) {
        return vertexLabels[firstVertexLabel[vertex] + Objects.checkIndex(index, vertexLabelCount(vertex))];
    }

    /** How many edges fall when this label is cut. */
    public int felledEdgeCount(int label) {
        return felledEdgeCounts[label];
    }

    @Override
    public String toString() {
        return vertexCount() + " vertices, " + edgeCount() + " edges, " + labelCount() + " labels";
    }

    /** The first AND vertex that has no edge into it and is not among the given ones. */
    OptionalInt andVertexWithoutPremise(BitSet sources) {
        if (andVertices.isEmpty()) {
            return OptionalInt.empty();
        }
        BitSet bare = (BitSet) andVertices.clone();
        bare.andNot(sources);
        Arrays.stream(heads).forEach(bare::clear);
        return bare.stream().findFirst();
    }

    int requireVertex(String name) {
        return require(vertices, name, "vertex");
    }

    int requireLabel(String name) {
        return require(labels, name, "label");
    }

    /** The number of a name that must exist; the error offers the nearest names. */
    private static int require(NameTable table, String name, String kind) {
        int number = table.find(name);
        if (number == NameTable.ABSENT) {
            throw new InvalidInputException(
                    "the graph has no " + kind + " '" + name + "'" + NearestNames.suggestion(name, table.names()));
        }
        return number;
    }

    private static OptionalInt optional(int id) {
        return id == NameTable.ABSENT ? OptionalInt.empty() : OptionalInt.of(id);
    }

    /**
     * Collects a graph by name; vertices and labels come to exist when they are first named. An empty name gives an
     * {@link InvalidInputException} and adds nothing. For one thread; no array passed in is kept.
     */
    public static final class Builder {
        private final boolean directedByDefault;
        private final NameTable vertices = new NameTable();
        private final NameTable labels = new NameTable();
        private final IntBuffer tails = new IntBuffer();
        private final IntBuffer heads = new IntBuffer();
        private final BitSet directedEdges = new BitSet();
        private final BitSet andVertices = new BitSet();
        private final IntBuffer firstEdgeLabel = new IntBuffer();
        private final IntBuffer edgeLabels = new IntBuffer();
        private final IntBuffer labeledVertices = new IntBuffer();
        private final IntBuffer vertexLabels = new IntBuffer();

        private Builder(boolean directedByDefault) {
            this.directedByDefault = directedByDefault;
            firstEdgeLabel.add(0);
        }

        /** Adds an edge in the graph's direction. It falls with any one of its labels; with none it cannot be cut. */
        public Builder edge(String from, String to, String... labelNames) {
            return addEdge(from, to, directedByDefault, labelNames);
        }

        /** As {@link #edge}, but one-way whatever the graph's direction. */
        public Builder directedEdge(String from, String to, String... labelNames) {
            return addEdge(from, to, true, labelNames);
        }

        /** As {@link #edge}, but two-way whatever the graph's direction. */
        public Builder undirectedEdge(String from, String to, String... labelNames) {
            return addEdge(from, to, false, labelNames);
        }

        /** Adds a vertex if it is new, and gives it these labels besides any that it has. */
        public Builder vertex(String name, String... labelNames) {
            requireNames(name, labelNames);
            int vertex = vertices.add(name);
            for (String labelName : labelNames) {
                labeledVertices.add(vertex);
                vertexLabels.add(labels.add(labelName));
            }
            return this;
        }

        /** As {@link #vertex}, and marks the vertex AND: it is reached only through all the edges into it together. */
        public Builder andVertex(String name, String... labelNames) {
            vertex(name, labelNames);
            andVertices.set(vertices.find(name));
            return this;
        }

        /**
         * The graph so far. Later calls on this builder do not change it.
         *
         * @throws InvalidInputException if an AND vertex has an undirected edge
         */
        public LabeledGraph build() {
            return new LabeledGraph(this);
        }

        /** Adds a vertex if it is new, and returns its number, for {@link #numberedEdge}. */
        public int addVertex(String name) {
            requireName(name, "vertex");
            return vertices.add(name);
        }

        /** Adds a label if it is new, and returns its number, for {@link #numberedEdge}. */
        public int addLabel(String name) {
            requireName(name, "label");
            return labels.add(name);
        }

        /** Adds an edge by numbers that this builder gave out, which spares a large graph the look-up of names. */
        public Builder numberedEdge(int tail, int head, boolean directed, int... labelNumbers) {
            Objects.checkIndex(tail, vertices.size());
            Objects.checkIndex(head, vertices.size());
            for (int label : labelNumbers) {
                Objects.checkIndex(label, labels.size());
            }
            if (directed) {
                directedEdges.set(tails.size());
            }
            tails.add(tail);
            heads.add(head);
            int first = edgeLabels.size();
            for (int label : labelNumbers) {
                if (!edgeLabels.containsFrom(first, label)) {
                    edgeLabels.add(label);
                }
            }
            firstEdgeLabel.add(edgeLabels.size());
            return this;
        }

        private Builder addEdge(String from, String to, boolean directed, String[] labelNames) {
            requireNames(from, labelNames);
            requireName(to, "vertex");
            int[] labelNumbers = new int[labelNames.length];
            Arrays.setAll(labelNumbers, index -> labels.add(labelNames[index]));
            return numberedEdge(vertices.add(from), vertices.add(to), directed, labelNumbers);
        }

        private static void requireNames(String vertexName, String[] labelNames) {
            requireName(vertexName, "vertex");
            for (String labelName : labelNames) {
                requireName(labelName, "label");
            }
        }

        private static void requireName(String name, String kind) {
            if (name.isEmpty()) {
                throw new InvalidInputException("a " + kind + " has an empty name");
            }
        }
    }
}
