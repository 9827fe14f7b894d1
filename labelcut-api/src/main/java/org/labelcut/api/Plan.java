package org.labelcut.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.labelcut.api.internal.Decimals;

/**
 * The answer to a {@link PlanProblem}: labels within the budget, the exposure that they leave, and a bound on what any others
 * could do. There is always a plan, since cutting nothing is one. Numbers are exact. Immutable, and safe to share between
 * threads.
 */
public final class Plan {
    private final BigDecimal exposedBefore;
    private final List<PlanStep> steps;
    private final Cut chosen;
    private final BigDecimal exposedBound;
    private final List<Plan> curve;
    private final boolean curveComplete;
    private final StopReason stopReason;
    private final Duration solveTime;

    private Plan(Builder builder) {
        exposedBefore = Decimals.canonical(builder.exposedBefore);
        steps = builder.steps;
        chosen = Cut.of(labels());
        exposedBound = Decimals.canonical(builder.exposedBound);
        curve = builder.curve;
        curveComplete = builder.curveComplete;
        stopReason = builder.stopReason;
        solveTime = builder.solveTime;
    }

    /** Starts a plan with no steps and a bound of zero, from the exposure with nothing cut. */
    public static Builder builder(BigDecimal exposedBefore) {
        return new Builder(exposedBefore);
    }

    /** {@link Status#OPTIMAL} exactly when the bound equals the exposure, and otherwise {@link Status#FEASIBLE}. */
    public Status status() {
        return exposedBound.compareTo(exposed()) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** The labels in a good order of work, in steps that each lower the exposure. */
    public List<PlanStep> steps() {
        return steps;
    }

    /** The labels of all steps, in order. None is needless: to spare any one would raise the exposure. */
    public List<CutLabel> labels() {
        return steps.stream().flatMap(step -> step.labels().stream()).toList();
    }

    /** The exact sum of the labels' weights. */
    public BigDecimal weight() {
        return chosen.weight();
    }

    /** The exposure with nothing cut. */
    public BigDecimal exposedBefore() {
        return exposedBefore;
    }

    /** The exposure that the plan leaves. */
    public BigDecimal exposed() {
        return steps.isEmpty() ? exposedBefore : steps.get(steps.size() - 1).exposed();
    }

    /** An exposure that no plan within the budget is below. */
    public BigDecimal exposedBound() {
        return exposedBound;
    }

    /**
     * Plans of rising weight and falling exposure, from weight zero to a plan that protects every source that can be protected;
     * empty unless it was asked for. The budget of each is its own weight. Past about 200 of them, or fewer
     * on a large graph, it is a sample.
     */
    public List<Plan> curve() {
        return curve;
    }

    /** Whether it is proved that, at any budget, the last plan of the curve that fits is optimal. */
    public boolean isCurveComplete() {
        return curveComplete;
    }

    /** Why the search ended. */
    public StopReason stopReason() {
        return stopReason;
    }

    /** The wall-clock time of the search. */
    public Duration solveTime() {
        return solveTime;
    }

    @Override
    public String toString() {
        return status() + " " + labels() + ", exposed " + exposed().toPlainString() + " of "
                + exposedBefore.toPlainString() + ", bound " + exposedBound.toPlainString();
    }

    /** Collects a plan, for the framework and for test doubles. Lists are copied. For one thread. */
    public static final class Builder {
        private final BigDecimal exposedBefore;
        private List<PlanStep> steps = List.of();
        private BigDecimal exposedBound = BigDecimal.ZERO;
        private List<Plan> curve = List.of();
        private boolean curveComplete;
        private StopReason stopReason = StopReason.FINISHED;
        private Duration solveTime = Duration.ZERO;

        private Builder(BigDecimal exposedBefore) {
            this.exposedBefore = exposedBefore;
        }

        /** Sets the steps, in order. */
        public Builder steps(List<PlanStep> ordered) {
            steps = List.copyOf(ordered);
            return this;
        }

        /** Sets the proved bound on the exposure. */
        public Builder exposedBound(BigDecimal bound) {
            exposedBound = bound;
            return this;
        }

        /** Sets the plans at other budgets, lightest first. */
        public Builder curve(List<Plan> points, boolean complete) {
            curve = List.copyOf(points);
            curveComplete = complete;
            return this;
        }

        /** Sets why the search ended. */
        public Builder stopReason(StopReason reason) {
            stopReason = reason;
            return this;
        }

        /** Sets how long the search took. */
        public Builder solveTime(Duration time) {
            solveTime = time;
            return this;
        }

        /**
         * The plan so far.
         *
         * @throws IllegalStateException if the bound is above the exposure
         */
        public Plan build() {
            Plan plan = new Plan(this);
            if (exposedBound.compareTo(plan.exposed()) > 0) {
                throw new IllegalStateException("the plan contradicts its bound: " + plan);
            }
            return plan;
        }
    }
}
