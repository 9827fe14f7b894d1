package org.labelcut.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.example.spark.TenantCuts;
import org.junit.jupiter.api.Test;
import org.labelcut.api.CutCheck;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.internal.testing.RandomAndOrProblems;
import org.labelcut.api.internal.testing.RandomProblems;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;

class LabelCutSparkTest {
    private static final SparkSession SPARK = LocalSpark.session();
    private static final LabelCut LABEL_CUT = LabelCut.load();

    private static Dataset<Row> table(String columns, List<Row> rows) {
        return SPARK.createDataFrame(rows, StructType.fromDDL(columns));
    }

    private static Row row(Object... cells) {
        return RowFactory.create(cells);
    }

    private static List<String> lines(Dataset<Row> results, String... columns) {
        return results.selectExpr(columns).collectAsList().stream()
                .map(row -> row.mkString(" "))
                .sorted()
                .toList();
    }

    private static void assertAgrees(Problem problem, Row row) {
        Result alone = LABEL_CUT.solve(problem);
        assertThat(row.<String>getAs("status"))
                .isEqualToIgnoringCase(alone.status().name());
        if (alone.hasCut()) {
            CutCheck check = CutCheck.of(problem, row.getList(row.fieldIndex("labels")));
            assertThat(check.isCut()).isTrue();
            assertThat(check.chosen().weight()).isEqualTo(alone.weight()).hasToString(row.getAs("exactWeight"));
        }
    }

    @Test
    void eachTenantGetsItsCutOrItsError() {
        Dataset<Row> results = TenantCuts.of(SPARK.read().option("header", true).csv("../examples/tenants.csv"));
        assertThat(lines(
                        results,
                        "tenant",
                        "status",
                        "weight",
                        "array_join(labels, '+')",
                        "contains(message, 'database')"))
                .containsExactly(
                        "north optimal 2.5 shared-account null",
                        "south optimal 3.5 web-flaw+open-port null",
                        "west error null null true");
    }

    @Test
    void graphsOfEveryKindAgreeWithSingleSolves() throws IOException {
        List<Problem> problems = new ArrayList<>();
        List<Row> edges = new ArrayList<>();
        List<Row> terminals = new ArrayList<>();
        List<Row> weights = new ArrayList<>();
        for (int seed = 0; seed < 80; seed++) {
            Problem problem = seed % 2 == 0 ? RandomProblems.small(seed) : RandomAndOrProblems.small(seed);
            LabeledGraph graph = problem.graph();
            if (graph.labelCount() == 0
                    || IntStream.range(0, graph.labelCount()).anyMatch(problem.weights()::isAlreadyCut)) {
                continue;
            }
            int id = problems.size();
            problems.add(problem);
            StringWriter csv = new StringWriter();
            GraphFiles.write(graph, csv, "csv");
            csv.toString().lines().skip(1).forEach(line -> edges.add(row((Object[]) (id + "," + line).split(",", -1))));
            problem.sourceNames().forEach(source -> terminals.add(row(id, source, null)));
            problem.targetNames().forEach(target -> terminals.add(row(id, null, target)));
            for (int label = 0; label < graph.labelCount(); label++) {
                double weight = problem.weights().isForbidden(label)
                        ? Double.POSITIVE_INFINITY
                        : problem.weights().weight(label).doubleValue();
                weights.add(row(id, graph.labelName(label), weight));
            }
        }
        List<Row> results = LabelCutSpark.builder()
                .terminals(table("g INT, source STRING, target STRING", terminals))
                .weights(table("g INT, label STRING, weight DOUBLE", weights))
                .build()
                .solveGraphs(table("g STRING, source STRING, target STRING, label STRING, type STRING", edges), "g")
                .collectAsList();
        assertThat(results).hasSameSizeAs(problems).hasSizeGreaterThan(40);
        results.forEach(row -> assertAgrees(problems.get(Integer.parseInt(row.getString(0))), row));
    }

    @Test
    void anArrayIsSeveralLabelsAndSharedWeightsAreExact() {
        Dataset<Row> edges = table(
                "`a.day` LONG, source INT, target INT, label ARRAY<STRING>",
                List.of(
                        row(1L, 1, 2, new String[] {"a|\"b", "dear"}),
                        row(1L, 1, 2, new String[] {"c"}),
                        row(2L, 1, 2, new String[0]),
                        row(2L, 2, 3, new String[] {"c"}),
                        row(null, 1, 2, new String[] {"c"})));
        Dataset<Row> weights =
                table("label STRING, weight DOUBLE", List.of(row("a|\"b", 1e-4), row("c", 1.234), row("dear", 1e10)));
        LabelCutSpark cuts =
                LabelCutSpark.builder().source("1").target("2").weights(weights).build();
        assertThat(lines(
                        cuts.solveGraphs(edges, "a.day"),
                        "`a.day`",
                        "status",
                        "exactWeight",
                        "array_join(labels, '+')",
                        "contains(string(notes), 'bracket')"))
                .containsExactly(
                        "1 optimal 1.2341 c+a|\"b false", "2 infeasible null null false", "null error null null false");
    }

    @Test
    void pairsOfABroadcastGraphAgreeWithSingleSolves() {
        for (long seed = 0; seed < 3; seed++) {
            Problem sample = RandomProblems.small(seed);
            List<Row> pairs = IntStream.range(0, 32)
                    .mapToObj(index -> row("v" + index % 4, "v" + index / 4 % 4))
                    .toList();
            List<Row> results = LabelCutSpark.builder()
                    .build()
                    .solvePairs(sample.weights(), table("source STRING, target STRING", pairs))
                    .collectAsList();
            assertThat(results).hasSize(32).allSatisfy(row -> {
                if (row.getString(0).equals(row.getString(1))) {
                    assertThat(row.<String>getAs("message")).contains("both a source and a target");
                } else {
                    assertAgrees(
                            Problem.builder(sample.graph())
                                    .weights(sample.weights())
                                    .source(row.getString(0))
                                    .target(row.getString(1))
                                    .build(),
                            row);
                }
            });
        }
    }

    @Test
    void mistakesAreRefusedOnTheDriver() {
        Dataset<Row> edges = table("g INT, source STRING, target STRING, label STRING", List.of(row(1, "s", "t", "a")));
        assertThatThrownBy(() -> LabelCutSpark.builder().build().solveGraphs(edges, "g"))
                .hasMessageContaining("name a source and a target");
        LabelCutSpark.Builder builder = LabelCutSpark.builder().source("s").target("t");
        assertThatThrownBy(() -> builder.build().solveGraphs(edges, "day")).hasMessageContaining("no column 'day'");
        builder.weights(table("tenant INT, label STRING, weight INT", List.of()));
        assertThatThrownBy(() -> builder.build().solveGraphs(edges, "g")).hasMessageContaining("further columns");
        LabeledGraph withAnd =
                LabeledGraph.directed().edge("s", "t", "a").andVertex("t").build();
        assertThatThrownBy(() ->
                        builder.build().solvePairs(LabelWeights.builder(withAnd).build(), edges))
                .hasMessageContaining("AND vertices");
        ReadOptions withDiscs = ReadOptions.builder().set("radius", "20m").build();
        GraphFile map = GraphFiles.read(Path.of("../examples/island.geojson"), withDiscs);
        assertThatThrownBy(() -> builder.build().solvePairs(map.weights(), edges))
                .hasMessageContaining("read with a radius");
        builder.solving(() -> SolveOptions.builder().solver("exakt").build());
        assertThatThrownBy(() -> builder.build().solveGraphs(edges, "g"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("exakt");
    }
}
