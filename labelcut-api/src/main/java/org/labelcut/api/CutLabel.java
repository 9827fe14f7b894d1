package org.labelcut.api;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/** One label of a cut. Immutable; equal when name, numeric weight and edge count are. */
public final class CutLabel {
    private final String name;
    private final String displayName;
    private final BigDecimal weight;
    private final int edgeCount;

    private CutLabel(String name, String displayName, BigDecimal weight, int edgeCount) {
        this.name = name;
        this.displayName = displayName;
        this.weight = weight;
        this.edgeCount = edgeCount;
    }

    /** Describes a label of a cut. */
    public static CutLabel of(String name, BigDecimal weight, int edgeCount) {
        return new CutLabel(name, name, Decimals.canonical(weight), edgeCount);
    }

    /** Describes the label with this number in the weights' graph. */
    public static CutLabel of(LabelWeights weights, int label) {
        LabeledGraph graph = weights.graph();
        return new CutLabel(
                graph.labelName(label),
                graph.labelDisplayName(label),
                Decimals.canonical(weights.weight(label)),
                graph.felledEdgeCount(label));
    }

    /** The label's name in the graph. */
    public String name() {
        return name;
    }

    /** See {@link LabeledGraph#labelDisplayName}. */
    public String displayName() {
        return displayName;
    }

    /** The label's exact weight. */
    public BigDecimal weight() {
        return weight;
    }

    /** How many edges of the whole graph fall with this label. */
    public int edgeCount() {
        return edgeCount;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CutLabel label
                && name.equals(label.name)
                && weight.compareTo(label.weight) == 0
                && edgeCount == label.edgeCount;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, weight, edgeCount);
    }

    @Override
    public String toString() {
        return name + "=" + weight.toPlainString();
    }
}
