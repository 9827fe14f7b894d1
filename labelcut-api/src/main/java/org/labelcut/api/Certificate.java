package org.labelcut.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.internal.proof.PathsCheck;

/**
 * A proof of a lower bound that anyone can check: paths with amounts. A cut holds a label of every path, so if the amounts
 * through each label sum to at most its weight, no cut weighs less than all the amounts together. Immutable;
 * equal when the paths are, in order.
 *
 * <p>Paths cannot prove every optimum. What the solver proved by branching may lie beyond them, and takes a {@link Proof}.
 */
public final class Certificate {

    /** One path and its amount. Immutable; equal when the vertices, the labels and the numeric amount are. */
    public static final class WeightedPath {
        private final BigDecimal amount;
        private final List<String> vertices;
        private final List<String> labels;

        private WeightedPath(BigDecimal amount, List<String> vertices, List<String> labels) {
            this.amount = amount;
            this.vertices = vertices;
            this.labels = labels;
        }

        /** The lists are copied. Nothing is checked until {@link Certificate#provedBound}. */
        public static WeightedPath of(BigDecimal amount, List<String> vertices, List<String> labels) {
            return new WeightedPath(amount, List.copyOf(vertices), List.copyOf(labels));
        }

        /** What the path adds to the bound. */
        public BigDecimal amount() {
            return amount;
        }

        /** The names of its vertices, from a source to a target. */
        public List<String> vertices() {
            return vertices;
        }

        /** The names of all the labels whose cutting would close it. */
        public List<String> labels() {
            return labels;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof WeightedPath path
                    && amount.compareTo(path.amount) == 0
                    && vertices.equals(path.vertices)
                    && labels.equals(path.labels);
        }

        @Override
        public int hashCode() {
            return Objects.hash(amount.stripTrailingZeros(), vertices, labels);
        }

        @Override
        public String toString() {
            return amount + " on " + vertices + " with " + labels;
        }
    }

    private final List<WeightedPath> paths;

    private Certificate(List<WeightedPath> paths) {
        this.paths = paths;
    }

    /** The list is copied. */
    public static Certificate of(List<WeightedPath> paths) {
        return new Certificate(List.copyOf(paths));
    }

    /** The paths. Their order means nothing. */
    public List<WeightedPath> paths() {
        return paths;
    }

    /**
     * Checks the paths against a problem in exact arithmetic, and returns a weight that no cut is below. Whatever the
     * amounts put on a label beyond its weight is taken off. The rest is rounded up to a weight that labels can sum to.
     *
     * @throws InvalidInputException if a path is not one of this problem's, or an amount is negative
     */
    public BigDecimal provedBound(Problem problem) {
        PathsCheck check = new PathsCheck(problem);
        paths.forEach(check::add);
        return check.provedBound();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Certificate certificate && paths.equals(certificate.paths);
    }

    @Override
    public int hashCode() {
        return paths.hashCode();
    }

    @Override
    public String toString() {
        return paths.toString();
    }
}
