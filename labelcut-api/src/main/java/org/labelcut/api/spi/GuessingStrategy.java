package org.labelcut.api.spi;

/**
 * Chooses the guesses of Algorithm 5.1: the size |O| of an optimal cut and the weight W of its heaviest label. See
 * {@link Plugin} for loading and threading.
 */
public interface GuessingStrategy extends Plugin {

    /**
     * Submits guesses, at least one of them with W no less than the first candidate weight. The guarantee that is
     * reported follows from how closely the guesses cover the candidates.
     */
    void guess(GuessContext context);
}
