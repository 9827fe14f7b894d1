package org.example.spark;

import java.time.Duration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.ReadOptions;
import org.labelcut.spark.LabelCutSpark;

/** Finds the cheapest cut of each tenant's attack graph. */
public final class TenantCuts {
    private TenantCuts() {}

    public static Dataset<Row> of(Dataset<Row> edges) {
        LabelCutSpark cuts = LabelCutSpark.builder()
                .reading(() -> ReadOptions.builder().directed(true).weightAttribute("cost").build())
                .solving(() -> SolveOptions.builder().timeLimit(Duration.ofSeconds(30)).build())
                .source("internet")
                .target("database")
                .build();
        Dataset<Row> results = cuts.solveGraphs(edges, "tenant");
        return results;
    }
}
