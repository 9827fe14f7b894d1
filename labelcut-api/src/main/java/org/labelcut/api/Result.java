package org.labelcut.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/**
 * The outcome of one solve. The status follows from the facts: it is {@link Status#OPTIMAL} exactly when the lower
 * bound equals the cut's weight. Numbers are exact and have no trailing zeros after the point. Immutable, and safe to
 * share between threads.
 */
public final class Result {
    private final String solver;
    private final @Nullable Cut cut;
    private final BigDecimal lowerBound;
    private final List<String> uncuttablePath;
    private final OptionalDouble guaranteedRatio;
    private final boolean weightsRounded;
    private final StopReason stopReason;
    private final Duration solveTime;

    private Result(Builder builder) {
        solver = builder.solver;
        cut = builder.cut;
        lowerBound = Decimals.canonical(builder.lowerBound);
        uncuttablePath = builder.uncuttablePath;
        guaranteedRatio = builder.guaranteedRatio;
        weightsRounded = builder.weightsRounded;
        stopReason = builder.stopReason;
        solveTime = builder.solveTime;
    }

    /** Starts a result of the solver with this id, with no cut and a bound of zero. */
    public static Builder builder(String solver) {
        return new Builder(solver);
    }

    /** What the solve established. */
    public Status status() {
        if (cut == null) {
            return uncuttablePath.isEmpty() ? Status.UNKNOWN : Status.INFEASIBLE;
        }
        return lowerBound.compareTo(cut.weight()) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Whether a cut was found, and so whether {@link #labels()} and {@link #weight()} may be called. */
    public boolean hasCut() {
        return cut != null;
    }

    /**
     * The labels to cut, heaviest first and then by name. Empty means that the terminals were already separated.
     *
     * @throws IllegalStateException if there is no cut
     */
    public List<CutLabel> labels() {
        return cut().labels();
    }

    /**
     * The exact sum of the cut's weights.
     *
     * @throws IllegalStateException if there is no cut
     */
    public BigDecimal weight() {
        return cut().weight();
    }

    /** A weight that no cut is below. */
    public BigDecimal lowerBound() {
        return lowerBound;
    }

    /**
     * The vertex names along a source-to-target path that cannot be cut; empty unless the status is infeasible. With AND
     * vertices, those of a {@link Derivation}, each after its premises.
     */
    public List<String> uncuttablePath() {
        return uncuttablePath;
    }

    /**
     * The approximation ratio that the algorithm's analysis gives for this input, if it ran to its end. The ratio of
     * {@link #weight()} to {@link #lowerBound()} also holds, and is usually far smaller.
     */
    public OptionalDouble guaranteedRatio() {
        return guaranteedRatio;
    }

    /**
     * Whether the weights had too many digits for the solver's integers, so that the search ran on weights rounded down.
     * The limit is 60 bits for their total, or 50 in {@code cp-sat}. The weight is still the true sum and the bound is valid,
     * but a tiny gap may stay between them.
     */
    public boolean weightsRounded() {
        return weightsRounded;
    }

    /** The id of the solver that was asked. */
    public String solver() {
        return solver;
    }

    /** Why the solve ended. */
    public StopReason stopReason() {
        return stopReason;
    }

    /** The wall-clock time of the solve. */
    public Duration solveTime() {
        return solveTime;
    }

    @Override
    public String toString() {
        return status() + (cut == null ? "" : " " + cut + ", bound " + lowerBound);
    }

    /**
     * The labels and their weight together.
     *
     * @throws IllegalStateException if there is no cut
     */
    public Cut cut() {
        if (cut == null) {
            throw new IllegalStateException("there is no cut: the status is " + status());
        }
        return cut;
    }

    /** Collects a result, for the framework and for test doubles. Lists are copied. For one thread. */
    public static final class Builder {
        private final String solver;
        private @Nullable Cut cut;
        private BigDecimal lowerBound = BigDecimal.ZERO;
        private List<String> uncuttablePath = List.of();
        private OptionalDouble guaranteedRatio = OptionalDouble.empty();
        private boolean weightsRounded;
        private StopReason stopReason = StopReason.FINISHED;
        private Duration solveTime = Duration.ZERO;

        private Builder(String solver) {
            this.solver = Objects.requireNonNull(solver, "solver");
        }

        /** Sets the cut, in any order. */
        public Builder labels(List<CutLabel> labels) {
            cut = Cut.of(labels);
            return this;
        }

        /** Sets the proved lower bound. */
        public Builder lowerBound(BigDecimal bound) {
            lowerBound = bound;
            return this;
        }

        /** Sets the path that proves that no cut exists. */
        public Builder uncuttablePath(List<String> vertexNames) {
            uncuttablePath = List.copyOf(vertexNames);
            return this;
        }

        /** Sets the approximation ratio that holds. */
        public Builder guaranteedRatio(double ratio) {
            guaranteedRatio = OptionalDouble.of(ratio);
            return this;
        }

        /** Sets whether the search ran on rounded weights. */
        public Builder weightsRounded(boolean rounded) {
            weightsRounded = rounded;
            return this;
        }

        /** Sets why the solve ended. */
        public Builder stopReason(StopReason reason) {
            stopReason = reason;
            return this;
        }

        /** Sets how long the solve took. */
        public Builder solveTime(Duration time) {
            solveTime = time;
            return this;
        }

        /**
         * The result so far.
         *
         * @throws IllegalStateException if the cut contradicts the bound or the uncuttable path
         */
        public Result build() {
            Result result = new Result(this);
            if (result.hasCut() && (!uncuttablePath.isEmpty() || lowerBound.compareTo(result.weight()) > 0)) {
                throw new IllegalStateException("the cut contradicts the bound or the uncuttable path: " + result);
            }
            return result;
        }
    }
}
