package org.labelcut.weighted.internal.twostage;

import jakarta.inject.Inject;
import org.labelcut.weighted.internal.wiring.Strategies;

/**
 * Algorithm 5.1 with one copy for each unit of weight. Counters make that free, so nothing is rounded and only W is
 * guessed. Stage one is then the local-ratio method.
 */
public final class LocalRatioSolver extends GuessingSolver {
    @Inject
    LocalRatioSolver(Strategies strategies) {
        super(strategies);
    }

    @Override
    public String id() {
        return "local-ratio";
    }

    @Override
    public String description() {
        return "the two stages on the true weights: fewer guesses and a better ratio";
    }

    @Override
    boolean guessesSize() {
        return false;
    }

    @Override
    long copies(long weight, int size, long heaviestWeight) {
        return weight;
    }

    @Override
    double ratio(Ratios ratios, double overshoot) {
        return ratios.onTrueWeights(overshoot);
    }
}
