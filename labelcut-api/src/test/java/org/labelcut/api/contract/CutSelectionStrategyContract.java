package org.labelcut.api.contract;

import org.junit.jupiter.api.Test;
import org.labelcut.api.spi.CutSelectionStrategy;

/** Checks a {@link CutSelectionStrategy}. */
public abstract class CutSelectionStrategyContract extends PluginContract<CutSelectionStrategy> {
    /** For subclasses. */
    protected CutSelectionStrategyContract() {}

    /** It gives admissible labels that leave no path, again and again as labels are removed. */
    @Test
    public final void cutsEachRemainingGraph() {
        CutSelectionStrategy strategy = plugin();
        Instance.forEach(strategy, instance -> {
            PlainStage stage = new PlainStage(instance, settings());
            while (stage.distance() != PlainStage.NO_PATH) {
                strategy.selectCut(stage);
                String given = "the labels " + stage.output;
                Instance.require(
                        stage.output.stream()
                                .allMatch(label ->
                                        label >= 0 && label < instance.labelCount() && stage.isAdmissible(label)),
                        given + " are not all admissible");
                Instance.require(
                        instance.isCut(label -> stage.copies(label) == 0 || stage.output.contains(label)),
                        given + " leave a path");
                stage.removeOneLabel();
            }
        });
    }
}
