package org.labelcut.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.Decimals;

/** The state of a solve at one moment. Immutable; equal when the time and the numbers are. */
public final class Progress {
    private final Duration elapsed;
    private final @Nullable BigDecimal weight;
    private final BigDecimal lowerBound;

    private Progress(Duration elapsed, @Nullable BigDecimal weight, BigDecimal lowerBound) {
        this.elapsed = elapsed;
        this.weight = weight;
        this.lowerBound = lowerBound;
    }

    /** Describes a moment; {@code weight} is null while no cut is known. */
    public static Progress of(Duration elapsed, @Nullable BigDecimal weight, BigDecimal lowerBound) {
        return new Progress(
                elapsed, weight == null ? null : Decimals.canonical(weight), Decimals.canonical(lowerBound));
    }

    /** The time since the solve began. */
    public Duration elapsed() {
        return elapsed;
    }

    /** The weight of the best cut so far, if there is one. */
    public Optional<BigDecimal> weight() {
        return Optional.ofNullable(weight);
    }

    /** A weight that no cut is below. */
    public BigDecimal lowerBound() {
        return lowerBound;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Progress progress
                && elapsed.equals(progress.elapsed)
                && Objects.equals(weight, progress.weight)
                && lowerBound.equals(progress.lowerBound);
    }

    @Override
    public int hashCode() {
        return Objects.hash(elapsed, weight, lowerBound);
    }

    @Override
    public String toString() {
        return elapsed + ": cut " + (weight == null ? "none" : weight) + ", bound " + lowerBound;
    }
}
