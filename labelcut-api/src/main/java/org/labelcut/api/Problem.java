package org.labelcut.api;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Asks for the cheapest labels whose removal leaves no path from any source to any target; with AND vertices, no
 * {@link Derivation}. It is a light overlay that shares its graph and weights. Immutable, and safe to share between threads.
 */
public final class Problem {
    private final LabelWeights weights;
    private final BitSet sources;
    private final BitSet targets;

    private Problem(LabelWeights weights, BitSet sources, BitSet targets) {
        this.weights = weights;
        this.sources = (BitSet) sources.clone();
        this.targets = (BitSet) targets.clone();
    }

    /** Starts a problem on this graph, with every label weighing 1 until weights are given. */
    public static Builder builder(LabeledGraph graph) {
        return new Builder(graph);
    }

    /** Starts from this problem, to add terminals or to change the weights. */
    public Builder toBuilder() {
        Builder builder = new Builder(graph()).weights(weights);
        builder.sources.or(sources);
        builder.targets.or(targets);
        return builder;
    }

    /** The graph to be cut. */
    public LabeledGraph graph() {
        return weights.graph();
    }

    /** The cost of each label. */
    public LabelWeights weights() {
        return weights;
    }

    /** The numbers of the source vertices, ascending, in a new array that the caller owns. Never empty. */
    public int[] sources() {
        return sources.stream().toArray();
    }

    /** The numbers of the target vertices, ascending, in a new array that the caller owns. Never empty. */
    public int[] targets() {
        return targets.stream().toArray();
    }

    /** The names of the sources, in the order of {@link #sources()}. */
    public List<String> sourceNames() {
        return sources.stream().mapToObj(graph()::vertexName).toList();
    }

    /** The names of the targets, in the order of {@link #targets()}. */
    public List<String> targetNames() {
        return targets.stream().mapToObj(graph()::vertexName).toList();
    }

    @Override
    public String toString() {
        return sourceNames() + " to " + targetNames() + " in " + graph();
    }

    /** Collects terminals and weights. For one thread. */
    public static final class Builder {
        private final LabeledGraph graph;
        private final BitSet sources = new BitSet();
        private final BitSet targets = new BitSet();
        private @Nullable LabelWeights weights;

        private Builder(LabeledGraph graph) {
            this.graph = Objects.requireNonNull(graph, "graph");
        }

        /**
         * Adds a source.
         *
         * @throws InvalidInputException if the graph has no such vertex; the message offers the nearest names
         */
        public Builder source(String vertex) {
            sources.set(graph.requireVertex(vertex));
            return this;
        }

        /**
         * Adds a target.
         *
         * @throws InvalidInputException if the graph has no such vertex; the message offers the nearest names
         */
        public Builder target(String vertex) {
            targets.set(graph.requireVertex(vertex));
            return this;
        }

        /**
         * Sets the cost of each label.
         *
         * @throws InvalidInputException if the weights were built for another graph
         */
        public Builder weights(LabelWeights weights) {
            if (weights.graph() != graph) {
                throw new InvalidInputException("these weights were built for another graph");
            }
            this.weights = weights;
            return this;
        }

        /**
         * The problem so far. Later calls on this builder do not change it.
         *
         * @throws InvalidInputException if there is no source, no target, a vertex that is both, or an AND vertex that is no
         *     source and has no edge into it
         */
        public Problem build() {
            if (sources.isEmpty() || targets.isEmpty()) {
                throw new InvalidInputException("a problem needs at least one source and one target");
            }
            OptionalInt both = sources.stream().filter(targets::get).findFirst();
            if (both.isPresent()) {
                throw new InvalidInputException(
                        "'" + graph.vertexDisplayName(both.getAsInt()) + "' is both a source and a target");
            }
            graph.andVertexWithoutPremise(sources).ifPresent(vertex -> {
                throw new InvalidInputException("the AND vertex '" + graph.vertexDisplayName(vertex)
                        + "' has no edge into it; make it a source if it always holds, or else take its mark off");
            });
            return new Problem(weights == null ? LabelWeights.builder(graph).build() : weights, sources, targets);
        }
    }
}
