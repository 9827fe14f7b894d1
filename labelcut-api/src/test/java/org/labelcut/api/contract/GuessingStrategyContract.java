package org.labelcut.api.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.labelcut.api.spi.GuessContext;
import org.labelcut.api.spi.GuessingStrategy;

/** Checks a {@link GuessingStrategy}. */
public abstract class GuessingStrategyContract extends PluginContract<GuessingStrategy> {
    private static final int MAX_GUESSES = 100_000;

    /** For subclasses. */
    protected GuessingStrategyContract() {}

    /**
     * How far above the true heaviest weight the nearest guess may be: 2 unless overridden. Return infinity for a
     * heuristic that promises only some feasible guess.
     */
    protected double maxOvershoot() {
        return 2;
    }

    /** Its guesses are valid and come to an end, and one of them covers an optimal cut. */
    @Test
    public final void coversAnOptimalCut() {
        GuessingStrategy strategy = plugin();
        Instance.forEach(strategy, instance -> {
            long[] optimal = Arrays.stream(instance.optimalCut())
                    .mapToLong(instance::weight)
                    .filter(weight -> weight > 0)
                    .sorted()
                    .toArray();
            if (optimal.length > 0) {
                Guesses guesses = new Guesses(instance, settings());
                strategy.guess(guesses);
                long heaviest = optimal[optimal.length - 1];
                Instance.require(
                        guesses.made.stream().anyMatch(guess -> guess.weight() >= guesses.candidates[0]),
                        "no guess has a weight at which a cut exists");
                Instance.require(
                        Double.isInfinite(maxOvershoot())
                                || guesses.made.stream()
                                        .anyMatch(guess -> guess.size() >= optimal.length
                                                && guess.weight() >= heaviest
                                                && guess.weight() <= maxOvershoot() * heaviest),
                        "none of " + guesses.made + " covers an optimal cut with the weights "
                                + Arrays.toString(optimal));
            }
        });
    }

    private record Guess(int size, long weight) {}

    private static final class Guesses extends PlainContext implements GuessContext {
        final List<Guess> made = new ArrayList<>();
        final long[] candidates;

        Guesses(Instance instance, Map<String, String> settings) {
            super(instance, settings);
            candidates = IntStream.range(0, instance.labelCount())
                    .mapToLong(instance::weight)
                    .filter(weight -> instance.isCut(label -> instance.weight(label) <= weight))
                    .distinct()
                    .sorted()
                    .toArray();
        }

        @Override
        public int candidateWeightCount() {
            return candidates.length;
        }

        @Override
        public long candidateWeight(int index) {
            return candidates[index];
        }

        @Override
        public int maxSize() {
            return instance.labelCount();
        }

        @Override
        public void submit(int size, long heaviestWeight) {
            made.add(new Guess(size, heaviestWeight));
            Instance.require(
                    size >= 1 && heaviestWeight >= 1,
                    "it guessed size " + size + " and weight " + heaviestWeight + ", but both start at 1");
            Instance.require(made.size() < MAX_GUESSES, "it does not stop guessing");
        }
    }
}
