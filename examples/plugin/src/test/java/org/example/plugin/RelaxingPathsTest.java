package org.example.plugin;

import org.labelcut.api.contract.ShortestPathStrategyContract;
import org.labelcut.api.spi.ShortestPathStrategy;

class RelaxingPathsTest extends ShortestPathStrategyContract {
    @Override
    protected ShortestPathStrategy plugin() {
        return new RelaxingPaths();
    }
}
