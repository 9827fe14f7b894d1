package org.example.plugin;

import java.util.Set;
import org.labelcut.api.spi.GuessContext;
import org.labelcut.api.spi.GuessingStrategy;

/** Tries every weight, but with one large size only, since a larger size just rounds the weights more finely. */
public final class FineGuessing implements GuessingStrategy {
    @Override
    public String id() {
        return "fine";
    }

    @Override
    public String description() {
        return "every weight, with one large size";
    }

    @Override
    public Set<String> settingKeys() {
        return Set.of("fine.size");
    }

    @Override
    public void guess(GuessContext context) {
        int size = context.setting("fine.size").map(Integer::parseInt).orElse(context.maxSize());
        for (int index = 0; index < context.candidateWeightCount() && !context.shouldStop(); index++) {
            context.submit(size, context.candidateWeight(index));
        }
    }
}
