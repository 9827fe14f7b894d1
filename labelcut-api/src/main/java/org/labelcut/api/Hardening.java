package org.labelcut.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/** The answer to a {@link HardenProblem}: the items to buy, and the cheapest cut that is left then. Immutable. */
public final class Hardening {
    private final Status status;
    private final List<String> items;
    private final BigDecimal cost;
    private final Problem weakest;
    private final Result remaining;
    private final Result before;
    private final @Nullable BigDecimal weightBound;
    private final BigDecimal costBound;
    private final List<Hardening> curve;
    private final boolean curveComplete;
    private final StopReason stopReason;
    private final Duration solveTime;

    private Hardening(Builder builder) {
        status = builder.status;
        items = builder.items;
        cost = builder.cost;
        weakest = builder.weakest;
        remaining = builder.remaining;
        before = builder.before;
        weightBound = builder.weightBound;
        costBound = builder.costBound;
        curve = builder.curve;
        curveComplete = builder.curveComplete;
        stopReason = builder.stopReason;
        solveTime = builder.solveTime;
    }

    /** For the framework and for test doubles. It starts as a plan with no items, and with no bounds. */
    public static Builder builder(Problem weakest, Result remaining) {
        return new Builder(weakest, remaining);
    }

    /**
     * With a budget, {@code OPTIMAL} if no plan within it leaves a heavier cut, and otherwise {@code FEASIBLE}. With a goal,
     * {@code OPTIMAL} if no cheaper plan reaches it, {@code FEASIBLE} if this one does, {@code INFEASIBLE} if none can, and
     * {@code UNKNOWN} if none was proved to. In the last two cases the plan is the strongest that was found.
     */
    public Status status() {
        return status;
    }

    /** The names of the labels to protect or build. None is needless, unless time ran out while that was checked. */
    public List<String> items() {
        return items;
    }

    /** What the items cost together. */
    public BigDecimal cost() {
        return cost;
    }

    /**
     * The problem that {@link #remaining} answers, with the items bought. For a global cut its terminals are the two sides.
     */
    public Problem weakest() {
        return weakest;
    }

    /**
     * The cheapest cut with the items bought. Its lower bound holds for all the question's problems, and is what the plan is
     * proved to achieve. It is infeasible if no cut is left.
     */
    public Result remaining() {
        return remaining;
    }

    /** The same with nothing bought. */
    public Result before() {
        return before;
    }

    /**
     * Every plan within the budget leaves a cut that weighs at most this; with a goal, every plan that costs no more than this
     * one. Empty if some such plan may leave no cut.
     */
    public Optional<BigDecimal> weightBound() {
        return Optional.ofNullable(weightBound);
    }

    /** No plan below this cost reaches the goal, or without one, the weight of this plan's cut. */
    public BigDecimal costBound() {
        return costBound;
    }

    /** If it was asked for, the best plan at each budget up to this one's, cheapest first. Each has its cost as its budget. */
    public List<Hardening> curve() {
        return curve;
    }

    /** Whether it is proved that at every such budget the last plan of the curve that fits is optimal. */
    public boolean isCurveComplete() {
        return curveComplete;
    }

    /** Why the search ended. */
    public StopReason stopReason() {
        return stopReason;
    }

    /** How long the search took. */
    public Duration solveTime() {
        return solveTime;
    }

    @Override
    public String toString() {
        return status + " " + items + ", cost " + cost.toPlainString() + ", "
                + (remaining.hasCut() ? "weight " + remaining.weight().toPlainString() : "no cut");
    }

    /** Each method sets what the one of that name in {@link Hardening} returns. For one thread. */
    public static final class Builder {
        private final Problem weakest;
        private final Result remaining;
        private Status status = Status.FEASIBLE;
        private List<String> items = List.of();
        private BigDecimal cost = BigDecimal.ZERO;
        private Result before;
        private @Nullable BigDecimal weightBound;
        private BigDecimal costBound = BigDecimal.ZERO;
        private List<Hardening> curve = List.of();
        private boolean curveComplete;
        private StopReason stopReason = StopReason.FINISHED;
        private Duration solveTime = Duration.ZERO;

        private Builder(Problem weakest, Result remaining) {
            this.weakest = Objects.requireNonNull(weakest, "weakest");
            this.remaining = Objects.requireNonNull(remaining, "remaining");
            before = remaining;
        }

        /** Sets the status. */
        public Builder status(Status value) {
            status = Objects.requireNonNull(value, "value");
            return this;
        }

        /** Sets the items and their cost. The list is copied. */
        public Builder items(List<String> names, BigDecimal total) {
            items = List.copyOf(names);
            cost = Decimals.canonical(total);
            return this;
        }

        /** Sets the cheapest cut with nothing bought. */
        public Builder before(Result result) {
            before = Objects.requireNonNull(result, "result");
            return this;
        }

        /** Sets the bound on the weight. */
        public Builder weightBound(BigDecimal weight) {
            weightBound = Decimals.canonical(weight);
            return this;
        }

        /** Sets the bound on the cost. */
        public Builder costBound(BigDecimal bound) {
            costBound = Decimals.canonical(bound);
            return this;
        }

        /** Sets the curve. The list is copied. */
        public Builder curve(List<Hardening> plans, boolean complete) {
            curve = List.copyOf(plans);
            curveComplete = complete;
            return this;
        }

        /** Sets why the search ended. */
        public Builder stopReason(StopReason reason) {
            stopReason = Objects.requireNonNull(reason, "reason");
            return this;
        }

        /** Sets how long the search took. */
        public Builder solveTime(Duration time) {
            solveTime = Objects.requireNonNull(time, "time");
            return this;
        }

        /** The answer so far. */
        public Hardening build() {
            return new Hardening(this);
        }
    }
}
