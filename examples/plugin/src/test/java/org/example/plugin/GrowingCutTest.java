package org.example.plugin;

import org.labelcut.api.contract.CutSelectionStrategyContract;
import org.labelcut.api.spi.CutSelectionStrategy;

class GrowingCutTest extends CutSelectionStrategyContract {
    @Override
    protected CutSelectionStrategy plugin() {
        return new GrowingCut();
    }
}
