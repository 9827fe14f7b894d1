package org.labelcut.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.spark.internal.job.Job;
import picocli.CommandLine;

/** What release 1.1.0 offered. The files in {@code release-1.1.0} never change. */
class CompatibilityTest {
    private static List<String> kept(String file) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/release-1.1.0", file));
    }

    @Test
    void itsMethodsAreStillThere() throws IOException {
        assertThat(Stream.of(LabelCutSpark.class, LabelCutSpark.Builder.class)
                        .flatMap(type -> Arrays.stream(type.getMethods()))
                        .map(Method::toGenericString))
                .containsAll(kept("methods.txt"));
    }

    @Test
    void itsFlagsAreStillKnown() throws IOException {
        CommandLine job = new CommandLine(Job.class);
        for (String line : kept("flags.txt")) {
            String[] commandAndFlags = line.split(": ", 2);
            assertThat(job.getSubcommands()
                            .get(commandAndFlags[0])
                            .getCommandSpec()
                            .optionsMap())
                    .containsKeys(commandAndFlags[1].split(" "));
        }
    }

    @Test
    void itsColumnsStillComeFirst() throws IOException {
        Dataset<Row> table = LocalSpark.session()
                .sql("SELECT 1 graph, 's' source, 't' target, 'x' instance, 'auto' configuration, 1 seed");
        LabelWeights weights = LabelWeights.builder(
                        LabeledGraph.directed().edge("s", "t", "a").build())
                .build();
        LabelCutSpark cuts = LabelCutSpark.builder().source("s").target("t").build();
        assertThat(List.of(cuts.solveGraphs(table, "graph"), cuts.solvePairs(weights, table), cuts.compare(table)))
                .zipSatisfy(
                        kept("columns.txt"),
                        (results, columns) ->
                                assertThat(results.schema().toDDL()).startsWith(columns));
    }
}
