package org.labelcut.weighted.internal.guessing;

import org.labelcut.api.spi.GuessContext;
import org.labelcut.api.spi.GuessingStrategy;

/**
 * Doubles both guesses. Some guess then has a size of at least |O| and a weight from W to below 2W, which raises the
 * constant in Algorithm 5.1's ratio from 3.18 to at most 5.25.
 */
public final class GeometricGuessing implements GuessingStrategy {
    @Override
    public String id() {
        return "geometric";
    }

    @Override
    public String description() {
        return "doubles the size and the heaviest weight from one guess to the next";
    }

    @Override
    public void guess(GuessContext context) {
        int index = 0;
        while (index < context.candidateWeightCount() && !context.shouldStop()) {
            long doubled = 2 * context.candidateWeight(index);
            while (index + 1 < context.candidateWeightCount() && context.candidateWeight(index + 1) < doubled) {
                index++;
            }
            submitSizes(context, context.candidateWeight(index++));
        }
    }

    private static void submitSizes(GuessContext context, long heaviestWeight) {
        for (int size = 1; !context.shouldStop(); size *= 2) {
            context.submit(size, heaviestWeight);
            if (size >= context.maxSize()) {
                return;
            }
        }
    }
}
