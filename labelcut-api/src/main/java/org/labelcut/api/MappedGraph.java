package org.labelcut.api;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.labelcut.api.internal.GraphWalk;

/**
 * A {@link LabeledGraph} made of the caller's own objects, which leads from a result back to them.
 *
 * <pre>{@code
 * MappedGraph<Site, Fibre, Duct> mapped = MappedGraph.<Site, Fibre, Duct>undirected()
 *         .edges(fibres, Fibre::from, Fibre::to, Fibre::ducts)
 *         .weights(Duct::cost)
 *         .build();
 * Cut cut = labelCut.solve(mapped.problem(centre, hospital)).cut();
 * List<Duct> ducts = mapped.labels(cut);
 * List<Fibre> dark = mapped.felledEdges(cut);
 * }</pre>
 *
 * <p>Vertices and labels are told apart by {@code equals}, like the keys of a map. Edges are never compared, so equal ones
 * are parallel. Results and reports call a vertex or label by its {@code toString}, with " #2" and so on added where that
 * is taken. An object or name that the graph lacks gives an {@link InvalidInputException}.
 *
 * <p>Immutable, and safe to share between threads if the objects are.
 *
 * @param <V> the type of a vertex
 * @param <E> the type of an edge
 * @param <L> the type of a label
 */
public final class MappedGraph<V, E, L> {
    private final NamedObjects<V> vertices;
    private final NamedObjects<L> labels;
    private final List<E> edges;
    private final LabeledGraph graph;
    private final LabelWeights weights;

    private MappedGraph(Builder<V, E, L> builder) {
        vertices = builder.vertices.copy();
        labels = builder.labels.copy();
        edges = List.copyOf(builder.edges);
        graph = builder.graph.build();
        LabelWeights.Builder weighing = LabelWeights.builder(graph);
        for (int label = 0; label < graph.labelCount(); label++) {
            setWeight(weighing, graph.labelName(label), builder.weightOf.apply(labels.get(label)));
        }
        weights = weighing.build();
    }

    private static void setWeight(LabelWeights.Builder weighing, String label, Number weight) {
        Objects.requireNonNull(weight, () -> "the weight of '" + label + "' is null");
        try {
            // The printed digits are exact for every kind of number, and make the float 0.1 one tenth.
            weighing.weight(label, weight instanceof BigDecimal exact ? exact : new BigDecimal(weight.toString()));
        } catch (NumberFormatException noDecimal) {
            weighing.weight(label, weight.doubleValue());
        }
    }

    /** Starts a graph in which {@link Builder#edge} and {@link Builder#edges} add one-way edges. */
    public static <V, E, L> Builder<V, E, L> directed() {
        return new Builder<>(true);
    }

    /** Starts a graph in which {@link Builder#edge} and {@link Builder#edges} add two-way edges. */
    public static <V, E, L> Builder<V, E, L> undirected() {
        return new Builder<>(false);
    }

    /** The graph by names. Its edges are numbered in the order in which they were added. */
    public LabeledGraph graph() {
        return graph;
    }

    /** The weights, for {@link LabelCut#global}, or to vary with {@link LabelWeights#toBuilder}. */
    public LabelWeights weights() {
        return weights;
    }

    /** Asks for the cheapest labels that separate one vertex from another. */
    public Problem problem(V source, V target) {
        return problemBetween(List.of(source), List.of(target));
    }

    /** Asks for the cheapest labels that separate every source from every target. */
    public Problem problemBetween(Collection<? extends V> sources, Collection<? extends V> targets) {
        Problem.Builder problem = Problem.builder(graph).weights(weights);
        sources.forEach(source -> problem.source(vertexName(source)));
        targets.forEach(target -> problem.target(vertexName(target)));
        return problem.build();
    }

    /** The labels of a cut, heaviest first. */
    public List<L> labels(Cut cut) {
        return cut.names().stream().map(this::label).toList();
    }

    /** Every edge that falls with a label of the cut, whether the label is on the edge or on one of its ends. */
    public List<E> felledEdges(Cut cut) {
        BitSet isCut = new BitSet();
        cut.names().forEach(name -> isCut.set(graph.requireLabel(name)));
        return IntStream.range(0, edges.size())
                .filter(edge -> GraphWalk.anyLabel(graph, edge, isCut::get))
                .mapToObj(edges::get)
                .toList();
    }

    /** The edges of a path through this graph, in order. */
    public List<E> edges(GraphPath path) {
        if (path.graph() != graph) {
            throw new InvalidInputException("this path is in another graph");
        }
        return IntStream.of(path.edges()).mapToObj(edges::get).toList();
    }

    /** The edges of a derivation in this graph, step by step. */
    public List<E> derivationEdges(Derivation derivation) {
        if (derivation.graph() != graph) {
            throw new InvalidInputException("this derivation is in another graph");
        }
        return IntStream.of(derivation.edges()).mapToObj(edges::get).toList();
    }

    /** The vertex behind a name, such as one in {@link Result#uncuttablePath} or {@link GlobalCut#sourceSide}. */
    public V vertex(String name) {
        return vertices.get(graph.requireVertex(name));
    }

    /** The label behind a name, such as one in {@link Alternatives#commonLabels}. */
    public L label(String name) {
        return labels.get(graph.requireLabel(name));
    }

    /** What {@link #graph} calls a vertex. */
    public String vertexName(V vertex) {
        return graph.vertexName(vertices.require(vertex));
    }

    /** What {@link #graph} calls a label. */
    public String labelName(L label) {
        return graph.labelName(labels.require(label));
    }

    @Override
    public String toString() {
        return graph.toString();
    }

    /**
     * Collects a graph; vertices and labels come to exist when they are first given. No object may be null. For one thread;
     * no collection passed in is kept.
     *
     * @param <V> the type of a vertex
     * @param <E> the type of an edge
     * @param <L> the type of a label
     */
    public static final class Builder<V, E, L> {
        private final boolean directedByDefault;
        private final LabeledGraph.Builder graph = LabeledGraph.directed();
        private final NamedObjects<V> vertices = new NamedObjects<>("vertex");
        private final NamedObjects<L> labels = new NamedObjects<>("label");
        private final List<E> edges = new ArrayList<>();
        private Function<? super L, ? extends Number> weightOf = label -> BigDecimal.ONE;

        private Builder(boolean directedByDefault) {
            this.directedByDefault = directedByDefault;
        }

        /** As {@link #edge}, for each of the edges, with functions that give its ends and its labels. */
        public Builder<V, E, L> edges(
                Iterable<? extends E> all,
                Function<? super E, ? extends V> from,
                Function<? super E, ? extends V> to,
                Function<? super E, ? extends Collection<? extends L>> labelsOf) {
            all.forEach(edge -> edge(edge, from.apply(edge), to.apply(edge), labelsOf.apply(edge)));
            return this;
        }

        /** Adds an edge in the graph's direction. It falls with any one of its labels; with none it cannot be cut. */
        public Builder<V, E, L> edge(E edge, V from, V to, Collection<? extends L> edgeLabels) {
            return addEdge(edge, from, to, directedByDefault, edgeLabels);
        }

        /** As {@link #edge}, but one-way whatever the graph's direction. */
        public Builder<V, E, L> directedEdge(E edge, V from, V to, Collection<? extends L> edgeLabels) {
            return addEdge(edge, from, to, true, edgeLabels);
        }

        /** As {@link #edge}, but two-way whatever the graph's direction. */
        public Builder<V, E, L> undirectedEdge(E edge, V from, V to, Collection<? extends L> edgeLabels) {
            return addEdge(edge, from, to, false, edgeLabels);
        }

        /** Adds the vertices that are new. Only one that has no edge needs this. */
        public Builder<V, E, L> vertices(Iterable<? extends V> all) {
            all.forEach(vertex -> vertices.add(vertex, graph::addVertex));
            return this;
        }

        /** Adds a vertex if it is new, and gives it these labels. Cutting one of them fells every edge at the vertex. */
        public Builder<V, E, L> vertex(V vertex, Collection<? extends L> vertexLabels) {
            String name = vertices.name(vertices.add(vertex, graph::addVertex));
            graph.vertex(
                    name, IntStream.of(add(vertexLabels)).mapToObj(labels::name).toArray(String[]::new));
            return this;
        }

        /** Adds the vertices that are new, and marks all as {@link LabeledGraph.Builder#andVertex} does. */
        public Builder<V, E, L> andVertices(Iterable<? extends V> all) {
            all.forEach(vertex -> graph.andVertex(vertices.name(vertices.add(vertex, graph::addVertex))));
            return this;
        }

        /**
         * Sets what it costs to cut each label, which is otherwise 1. A number counts as the decimal that it prints, and
         * positive infinity forbids the label. {@link #build} calls the function once for each label.
         */
        public Builder<V, E, L> weights(Function<? super L, ? extends Number> weightOfLabel) {
            weightOf = Objects.requireNonNull(weightOfLabel, "weightOfLabel");
            return this;
        }

        /**
         * The graph so far. Later calls on this builder do not change it.
         *
         * @throws InvalidInputException if a weight is negative or not a number, or an AND vertex has an undirected edge
         */
        public MappedGraph<V, E, L> build() {
            return new MappedGraph<>(this);
        }

        private Builder<V, E, L> addEdge(E edge, V from, V to, boolean directed, Collection<? extends L> edgeLabels) {
            Objects.requireNonNull(edge, "an edge is null");
            graph.numberedEdge(
                    vertices.add(from, graph::addVertex),
                    vertices.add(to, graph::addVertex),
                    directed,
                    add(edgeLabels));
            edges.add(edge);
            return this;
        }

        private int[] add(Collection<? extends L> some) {
            return some.stream()
                    .mapToInt(label -> labels.add(label, graph::addLabel))
                    .toArray();
        }
    }
}
