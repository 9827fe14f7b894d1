package org.example.plugin;

import org.labelcut.api.contract.GuessingStrategyContract;
import org.labelcut.api.spi.GuessingStrategy;

class FineGuessingTest extends GuessingStrategyContract {
    @Override
    protected GuessingStrategy plugin() {
        return new FineGuessing();
    }
}
