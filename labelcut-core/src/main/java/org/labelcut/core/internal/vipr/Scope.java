package org.labelcut.core.internal.vipr;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/** A part of a proof, or the whole: some labels, and the assumption that they cost less than a goal, which is to be refuted. */
final class Scope {
    static final long NONE = -1;

    final int[] labels;
    /** The labels whose cost is in no payment. */
    final IntOpenHashSet priced;
    /** Constraints that say how much some of the labels cost at least. */
    final List<Long> payments = new ArrayList<>();

    final List<Long> paymentMultipliers = new ArrayList<>();
    long paid;
    long goal;
    long assumption = NONE;

    Scope(int[] labels) {
        this.labels = labels;
        priced = new IntOpenHashSet(labels);
    }

    Terms cost(IntToLongFunction units) {
        Terms cost = new Terms();
        Arrays.stream(labels).forEach(label -> cost.add(label, units.applyAsLong(label)));
        return cost;
    }

    /** The constraint, times the multiplier, says that these labels cost the amount. The action takes the payment back. */
    Runnable pay(long constraint, long multiplier, long amount, int... paidLabels) {
        int[] removed = Arrays.stream(paidLabels).filter(priced::remove).toArray();
        payments.add(constraint);
        paymentMultipliers.add(multiplier);
        paid += amount;
        return () -> {
            paid -= amount;
            payments.remove(payments.size() - 1);
            paymentMultipliers.remove(paymentMultipliers.size() - 1);
            Arrays.stream(removed).forEach(priced::add);
        };
    }
}
