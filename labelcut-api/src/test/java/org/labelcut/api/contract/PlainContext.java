package org.labelcut.api.contract;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.labelcut.api.spi.Network;
import org.labelcut.api.spi.SearchContext;

/** The part that all the contracts' contexts share. */
class PlainContext implements SearchContext {
    final Instance instance;
    private final Map<String, String> settings;
    volatile int[] bestCut = {};
    volatile long lowerBound;

    PlainContext(Instance instance, Map<String, String> settings) {
        this.instance = instance;
        this.settings = settings;
    }

    @Override
    public Network network() {
        return instance;
    }

    @Override
    public boolean shouldStop() {
        return false;
    }

    @Override
    public Duration remainingTime() {
        return Duration.ofMinutes(1);
    }

    @Override
    public long seed() {
        return 1;
    }

    @Override
    public long bestWeight() {
        int[] cut = bestCut;
        return cut.length == 0 ? NO_CUT : instance.weightOf(cut);
    }

    @Override
    public int[] bestCut() {
        return bestCut.clone();
    }

    @Override
    public long lowerBound() {
        return lowerBound;
    }

    @Override
    public Optional<String> setting(String key) {
        return Optional.ofNullable(settings.get(key));
    }

    @Override
    public String labelName(int label) {
        return "l" + label;
    }

    @Override
    public Optional<String> vertexName(int vertex) {
        return Optional.of("v" + vertex);
    }

    @Override
    public BigDecimal userWeight(long weight) {
        return BigDecimal.valueOf(weight);
    }
}
