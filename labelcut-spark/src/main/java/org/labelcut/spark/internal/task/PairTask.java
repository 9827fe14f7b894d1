package org.labelcut.spark.internal.task;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.internal.services.StandInLabels;
import org.labelcut.io.internal.text.Names;
import org.labelcut.weighted.internal.pairs.PairSearch;

/** Solves one pair of a broadcast graph. */
public final class PairTask implements MapFunction<Row, Row> {
    private static final long serialVersionUID = 1L;

    private final Settings settings;
    private final Broadcast<PackedGraph> graph;

    private PairTask(Settings settings, Broadcast<PackedGraph> graph) {
        this.settings = settings;
        this.graph = graph;
    }

    public static Dataset<Row> plan(Settings settings, LabelWeights weights, Dataset<Row> pairs) {
        PairSearch.requireNoAndVertices(weights.graph());
        // The executors get a copy of the graph, which has no mark.
        StandInLabels.refuse(weights);
        List<StructField> ends =
                List.of(TextRows.require(pairs, "pairs", "source"), TextRows.require(pairs, "pairs", "target"));
        return ResultRows.withNumbers(Executor.spread(pairs.select(TextRows.cells(pairs, ends)), col("cells"))
                .map(
                        new PairTask(settings, Executor.broadcast(pairs, new PackedGraph(weights))),
                        Encoders.row(ResultRows.schema(StructType.fromDDL("source STRING, target STRING")
                                .fields()))));
    }

    @Override
    public Row call(Row row) {
        Object[] ends = row.getList(0).toArray();
        LabelWeights weights = graph.value().unpack();
        return Executor.attempt(
                () -> ResultRows.of(solve(weights, TextRows.cellsOf(row)), List.of(), ends),
                message -> ResultRows.error(message, ends));
    }

    private Result solve(LabelWeights weights, List<String> ends) {
        Problem problem = Problem.builder(weights.graph())
                .weights(weights)
                .source(name(weights.graph(), ends.get(0)))
                .target(name(weights.graph(), ends.get(1)))
                .build();
        return Executor.labelCut()
                .solve(problem, Executor.withinTask(settings.solving().get()));
    }

    /** As in any table that labelcut reads, spaces around a cell make no difference. */
    private static String name(LabeledGraph graph, String cell) {
        return graph.findVertex(cell).isPresent() ? cell : Names.strip(cell);
    }
}
