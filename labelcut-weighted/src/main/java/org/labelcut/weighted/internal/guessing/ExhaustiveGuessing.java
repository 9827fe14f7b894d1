package org.labelcut.weighted.internal.guessing;

import org.labelcut.api.spi.GuessContext;
import org.labelcut.api.spi.GuessingStrategy;

/** The paper's guessing: every distinct weight with every size, as far as the best cut leaves them possible. */
public final class ExhaustiveGuessing implements GuessingStrategy {
    @Override
    public String id() {
        return "exhaustive";
    }

    @Override
    public String description() {
        return "every possible size and heaviest weight, as in the paper";
    }

    @Override
    public void guess(GuessContext context) {
        for (int index = 0; index < context.candidateWeightCount() && !context.shouldStop(); index++) {
            for (int size = 1; size <= context.maxSize() && !context.shouldStop(); size++) {
                context.submit(size, context.candidateWeight(index));
            }
        }
    }
}
