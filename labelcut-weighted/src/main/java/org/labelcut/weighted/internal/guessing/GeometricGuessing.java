package org.labelcut.weighted.internal.guessing;

import java.util.Set;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.spi.GuessContext;
import org.labelcut.api.spi.GuessingStrategy;

/**
 * Doubles both guesses. Some guess then has a size of at least |O| and a weight from W to below 2W, which raises the
 * constant in Algorithm 5.1's ratio from 3.18 to at most 5.25.
 */
public final class GeometricGuessing implements GuessingStrategy {
    /** Replaces the factor of 2. */
    private static final String FACTOR = "geometric.factor";

    @Override
    public String id() {
        return "geometric";
    }

    @Override
    public String description() {
        return "doubles the size and the heaviest weight from one guess to the next";
    }

    @Override
    public Set<String> settingKeys() {
        return Set.of(FACTOR);
    }

    @Override
    public void guess(GuessContext context) {
        double factor = factor(context);
        int index = 0;
        while (index < context.candidateWeightCount() && !context.shouldStop()) {
            double next = factor * context.candidateWeight(index);
            while (index + 1 < context.candidateWeightCount() && context.candidateWeight(index + 1) < next) {
                index++;
            }
            submitSizes(context, context.candidateWeight(index++), factor);
        }
    }

    private static double factor(GuessContext context) {
        String text = context.setting(FACTOR).orElse("2");
        if (!text.matches("\\d{1,6}(\\.\\d+)?") || Double.parseDouble(text) <= 1) {
            throw new InvalidInputException(FACTOR + " must be a number above 1, not '" + text + "'");
        }
        return Double.parseDouble(text);
    }

    private static void submitSizes(GuessContext context, long heaviestWeight, double factor) {
        for (int size = 1; !context.shouldStop(); size = (int) Math.ceil(size * factor)) {
            context.submit(size, heaviestWeight);
            if (size >= context.maxSize()) {
                return;
            }
        }
    }
}
