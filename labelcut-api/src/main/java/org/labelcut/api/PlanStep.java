package org.labelcut.api;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/**
 * One label of a plan, or several that pay off only together: after the steps before it, the exposure does not fall until its
 * last label is cut. Immutable; equal when the labels and the exposure are.
 */
public final class PlanStep {
    private final List<CutLabel> labels;
    private final BigDecimal exposed;

    private PlanStep(List<CutLabel> labels, BigDecimal exposed) {
        this.labels = labels;
        this.exposed = exposed;
    }

    /** For the framework and for test doubles. The list is copied. */
    public static PlanStep of(List<CutLabel> labels, BigDecimal exposed) {
        return new PlanStep(List.copyOf(labels), Decimals.canonical(exposed));
    }

    /** The labels to cut in this step. */
    public List<CutLabel> labels() {
        return labels;
    }

    /** The exposure that is left after this step and those before it. */
    public BigDecimal exposed() {
        return exposed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlanStep step && labels.equals(step.labels) && exposed.equals(step.exposed);
    }

    @Override
    public int hashCode() {
        return 31 * labels.hashCode() + exposed.hashCode();
    }

    @Override
    public String toString() {
        return labels + " leaves " + exposed.toPlainString();
    }
}
