package org.labelcut.core.internal.vipr;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.labelcut.core.internal.vipr.RowDeriver.LabelSum;

/**
 * Amounts on rows, set against a scope's assumption. The rows, the payments and the assumption add up to a constraint on the
 * labels, and bounds on single labels cancel what is left of it. All multipliers are whole, at the sum's scale.
 */
final class RowSum {
    private final BigInteger scale;
    private final Map<Long, BigInteger> amounts = new HashMap<>();
    private final Map<Integer, BigInteger> loads = new HashMap<>();
    private BigInteger total = ZERO;

    RowSum(long scale) {
        this.scale = BigInteger.valueOf(scale);
    }

    void add(LabelSum row, long amount) {
        BigInteger big = BigInteger.valueOf(amount);
        amounts.merge(row.constraint(), big, BigInteger::add);
        row.labels().forEach(label -> loads.merge(label, big, BigInteger::add));
        total = total.add(big);
    }

    /** The sum in one state of the proof. */
    final class Against {
        private final Scope scope;
        private final IntToLongFunction units;
        private final Map<Integer, LabelSum> keptBy;

        /** A kept label is in a sum of labels that is at most zero. */
        Against(Scope scope, IntToLongFunction units, Map<Integer, LabelSum> keptBy) {
            this.scope = scope;
            this.units = units;
            this.keptBy = keptBy;
        }

        /** By how much the bound exceeds the highest cost that the assumption allows. */
        BigInteger excess() {
            BigInteger excess = total.add(scaled(scope.paid - (scope.goal - 1)));
            for (int label : loads.keySet()) {
                excess = keptBy.containsKey(label)
                        ? excess
                        : excess.add(leftover(label).min(ZERO));
            }
            return excess;
        }

        BigInteger leftover(int label) {
            return scaled(scope.priced.contains(label) ? units.applyAsLong(label) : 0)
                    .subtract(loads.getOrDefault(label, ZERO));
        }

        /** Multipliers that give −spared · Σx ≥ {@link #excess}, over these labels, whose leftovers must be no less. */
        Terms multipliers(List<Integer> labels, BigInteger spared) {
            Map<Long, BigInteger> factors = new HashMap<>(amounts);
            factors.put(scope.assumption, scale.negate());
            for (int i = 0; i < scope.payments.size(); i++) {
                factors.merge(scope.payments.get(i), scaled(scope.paymentMultipliers.get(i)), BigInteger::add);
            }
            Map<Integer, BigInteger> leftovers = new HashMap<>();
            scope.priced.intStream().forEach(label -> leftovers.put(label, leftover(label)));
            loads.keySet().forEach(label -> leftovers.put(label, leftover(label)));
            labels.forEach(label -> leftovers.merge(label, spared.negate(), BigInteger::add));
            for (int label : loads.keySet()) {
                BigInteger overload = leftovers.getOrDefault(label, ZERO).negate();
                if (overload.signum() > 0) {
                    LabelSum cap =
                            keptBy.getOrDefault(label, new LabelSum(IntegerModel.upperBound(label), List.of(label)));
                    factors.merge(cap.constraint(), overload.negate(), BigInteger::add);
                    cap.labels().forEach(other -> leftovers.merge(other, overload, BigInteger::add));
                }
            }
            Terms terms = new Terms();
            factors.forEach(terms::add);
            leftovers.forEach((label, leftover) -> terms.add(IntegerModel.lowerBound(label), leftover));
            return terms;
        }

        private BigInteger scaled(long amount) {
            return scale.multiply(BigInteger.valueOf(amount));
        }
    }
}
