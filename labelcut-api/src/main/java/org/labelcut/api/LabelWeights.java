package org.labelcut.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.labelcut.api.internal.Decimals;

/**
 * What it costs to cut each label of one graph, and which labels are forbidden or already cut. Weights are exact
 * non-negative decimals. Immutable, and safe to share between threads and problems.
 */
public final class LabelWeights {
    private final LabeledGraph graph;
    private final BigDecimal[] weights;
    private final BitSet forbidden;
    private final BitSet alreadyCut;

    private LabelWeights(Builder builder) {
        graph = builder.graph;
        weights = builder.weights.clone();
        forbidden = (BitSet) builder.forbidden.clone();
        alreadyCut = (BitSet) builder.alreadyCut.clone();
    }

    /** Starts from every label of the graph weighing 1. */
    public static Builder builder(LabeledGraph graph) {
        BigDecimal[] ones = new BigDecimal[graph.labelCount()];
        Arrays.fill(ones, BigDecimal.ONE);
        return new Builder(graph, ones);
    }

    /** Starts from these weights, to ask what would happen with others. */
    public Builder toBuilder() {
        Builder builder = new Builder(graph, weights.clone());
        builder.forbidden.or(forbidden);
        builder.alreadyCut.or(alreadyCut);
        return builder;
    }

    /** The graph whose label numbers these weights use. */
    public LabeledGraph graph() {
        return graph;
    }

    /** A label's weight. It plays no part if the label is forbidden or already cut. */
    public BigDecimal weight(int label) {
        return weights[label];
    }

    /** Whether no cut may hold this label. */
    public boolean isForbidden(int label) {
        return forbidden.get(Objects.checkIndex(label, weights.length));
    }

    /** Whether this label's edges are gone before the solve. Such a label is never listed in a cut. */
    public boolean isAlreadyCut(int label) {
        return alreadyCut.get(Objects.checkIndex(label, weights.length));
    }

    /** Whether a cut may list this label: it is neither forbidden nor already cut. */
    public boolean isCuttable(int label) {
        return !isForbidden(label) && !isAlreadyCut(label);
    }

    /**
     * Sets weights by label name. The last call that names a label decides whether it is cuttable, forbidden or already
     * cut. A name that the graph lacks gives an {@link InvalidInputException}. For one thread.
     */
    public static final class Builder {
        private final LabeledGraph graph;
        private final BigDecimal[] weights;
        private final BitSet forbidden = new BitSet();
        private final BitSet alreadyCut = new BitSet();

        private Builder(LabeledGraph graph, BigDecimal[] weights) {
            this.graph = graph;
            this.weights = weights;
        }

        /**
         * Makes a label cuttable at this weight.
         *
         * @throws InvalidInputException if the weight is negative, or has over 1000 digits before or after the point
         */
        public Builder weight(String label, BigDecimal weight) {
            if (weight.signum() < 0) {
                throw new InvalidInputException("the weight of '" + label + "' is negative: " + weight);
            }
            if (Decimals.isTooLong(weight, Decimals.MAX_DIGITS)) {
                throw new InvalidInputException("the weight of '" + label + "' has more than " + Decimals.MAX_DIGITS
                        + " digits before or after the point");
            }
            weights[reset(label)] = weight;
            return this;
        }

        /** As {@link #weight(String, BigDecimal)}, for a whole number. */
        public Builder weight(String label, long weight) {
            return weight(label, BigDecimal.valueOf(weight));
        }

        /**
         * As {@link #weight(String, BigDecimal)}, for the decimal that {@link Double#toString} prints, so that 0.1 is one
         * tenth. Positive infinity forbids the label.
         */
        public Builder weight(String label, double weight) {
            if (weight == Double.POSITIVE_INFINITY) {
                return forbid(label);
            }
            if (!Double.isFinite(weight)) {
                throw new InvalidInputException("the weight of '" + label + "' is " + weight);
            }
            return weight(label, BigDecimal.valueOf(weight));
        }

        /** Keeps a label out of every cut. */
        public Builder forbid(String label) {
            forbidden.set(reset(label));
            return this;
        }

        /** Removes a label's edges before the solve, at no cost. */
        public Builder alreadyCut(String label) {
            alreadyCut.set(reset(label));
            return this;
        }

        /** The weights so far. Later calls on this builder do not change them. */
        public LabelWeights build() {
            return new LabelWeights(this);
        }

        private int reset(String name) {
            int label = graph.requireLabel(name);
            forbidden.clear(label);
            alreadyCut.clear(label);
            return label;
        }
    }
}
