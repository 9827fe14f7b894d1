package org.labelcut.api;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/** A set of labels and their total weight. Immutable; equal when the labels are. */
public final class Cut {
    private final List<CutLabel> labels;
    private final BigDecimal weight;

    private Cut(List<CutLabel> labels) {
        this.labels = labels;
        weight = Decimals.canonical(labels.stream().map(CutLabel::weight).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** The labels may be in any order. */
    public static Cut of(Collection<CutLabel> labels) {
        return new Cut(labels.stream()
                .sorted(Comparator.comparing(CutLabel::weight).reversed().thenComparing(CutLabel::name))
                .toList());
    }

    /** Heaviest first, and then by name. */
    public List<CutLabel> labels() {
        return labels;
    }

    /** The labels' names, in the same order. */
    public List<String> names() {
        return labels.stream().map(CutLabel::name).toList();
    }

    /** The exact sum of the labels' weights. */
    public BigDecimal weight() {
        return weight;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cut cut && labels.equals(cut.labels);
    }

    @Override
    public int hashCode() {
        return labels.hashCode();
    }

    @Override
    public String toString() {
        return labels + ", weight " + weight;
    }
}
