package org.labelcut.spark.internal.job;

import java.util.ArrayList;
import java.util.List;
import org.labelcut.spark.LabelCutSpark;
import picocli.CommandLine.Option;

/** The terminals of every graph. */
final class TerminalFlags {
    @Option(names = "--source", paramLabel = "VERTEX", description = "A source in every graph.")
    private List<String> sources = new ArrayList<>();

    @Option(names = "--target", paramLabel = "VERTEX", description = "A target in every graph.")
    private List<String> targets = new ArrayList<>();

    LabelCutSpark.Builder addTo(LabelCutSpark.Builder builder) {
        sources.forEach(builder::source);
        targets.forEach(builder::target);
        return builder;
    }
}
