package org.labelcut.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.ReadOptions;
import org.labelcut.spark.internal.task.GraphTask;
import org.labelcut.spark.internal.task.PairTask;
import org.labelcut.spark.internal.task.RunTask;
import org.labelcut.spark.internal.task.Settings;

/**
 * Turns DataFrames of graphs, pairs or runs into DataFrames of results. The methods check the columns and options, and the
 * solves happen when Spark computes the result, so cache or write one that is used twice. A bad graph or pair gives a row with
 * the status {@code error} and a {@code message}. The work is divided into {@code spark.sql.shuffle.partitions} tasks.
 *
 * <p>Immutable, and for use on the driver.
 */
public final class LabelCutSpark {
    /**
     * Makes options wherever they are needed, since options themselves cannot be sent to an executor. A lambda will do, if all
     * that it captures can be serialized.
     *
     * @param <T> the kind of options
     */
    @FunctionalInterface
    public interface Options<T> extends Supplier<T>, Serializable {}

    private final Settings settings;
    private final @Nullable Dataset<Row> terminals;
    private final @Nullable Dataset<Row> weights;

    private LabelCutSpark(Builder builder) {
        settings = new Settings(
                builder.reading, builder.solving, List.copyOf(builder.sources), List.copyOf(builder.targets));
        terminals = builder.terminals;
        weights = builder.weights;
    }

    /** Starts from the default options. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Solves one problem for each value of a column. The other columns of a graph's rows are read as a CSV file of edges
     * would be, and an array is a list of labels.
     *
     * @return a row for each graph: that column, {@code status}, {@code weight}, {@code lowerBound}, {@code labels},
     *     {@code seconds}, {@code message}, {@code notes}, {@code exactWeight} and {@code exactLowerBound}. The last two are
     *     text, and {@code weight} and {@code lowerBound} are the doubles nearest to them.
     * @throws InvalidInputException if a column is missing, no terminals are given, or an id in the options is unknown
     */
    public Dataset<Row> solveGraphs(Dataset<Row> edges, String graphColumn) {
        settings.validate();
        return GraphTask.plan(settings, edges, graphColumn, terminals, weights);
    }

    /**
     * Broadcasts the weights and their graph, and solves each row of pairs by itself. Of the builder's values, only the options
     * for solving count. For most pairs of one graph, {@link LabelCut#allPairs} on one machine is far quicker.
     *
     * @param pairs has the vertices' names in the columns {@code source} and {@code target}
     * @return a row for each of those rows: {@code source}, {@code target}, and the rest as for {@link #solveGraphs}
     * @throws InvalidInputException if a column is missing, the graph has AND vertices, or an id in the options is unknown
     */
    public Dataset<Row> solvePairs(LabelWeights graph, Dataset<Row> pairs) {
        settings.validate();
        return PairTask.plan(settings, graph, pairs);
    }

    /**
     * Does a run of a comparison for each row. Of the options for solving, only the time limit counts.
     *
     * @param grid has the columns {@code instance}, {@code configuration} and {@code seed}. An instance is the path of a graph
     *     file that every executor can read, or a recipe and a seed, such as {@code grid w=9 h=9 #3}. A configuration is as
     *     on the command line, such as {@code weighted,cut=min-cut}.
     * @return the columns of the table that {@code compare} writes, and {@code exactWeight} and {@code exactLowerBound}
     * @throws InvalidInputException if a column is missing
     */
    public Dataset<Row> compare(Dataset<Row> grid) {
        return RunTask.plan(settings, grid);
    }

    /** Collects options and terminals. For one thread. */
    public static final class Builder {
        private Options<ReadOptions> reading = ReadOptions::defaults;
        private Options<SolveOptions> solving = SolveOptions::defaults;
        private final List<String> sources = new ArrayList<>();
        private final List<String> targets = new ArrayList<>();
        private @Nullable Dataset<Row> terminals;
        private @Nullable Dataset<Row> weights;

        private Builder() {}

        /** Sets how graphs are read. A file that the options name must be on every executor. */
        public Builder reading(Options<ReadOptions> options) {
            reading = Objects.requireNonNull(options, "options");
            return this;
        }

        /** Sets how problems are solved. A solve gets no more threads than {@code spark.task.cpus}. */
        public Builder solving(Options<SolveOptions> options) {
            solving = Objects.requireNonNull(options, "options");
            return this;
        }

        /** Adds a source to every graph and instance. */
        public Builder source(String vertex) {
            sources.add(Objects.requireNonNull(vertex, "vertex"));
            return this;
        }

        /** Adds a target to every graph and instance. */
        public Builder target(String vertex) {
            targets.add(Objects.requireNonNull(vertex, "vertex"));
            return this;
        }

        /**
         * Gives {@link #solveGraphs} further terminals, in the columns {@code source} and {@code target}, where either may be
         * null. If the table has the graph column, a row is for that graph alone.
         */
        public Builder terminals(Dataset<Row> table) {
            terminals = Objects.requireNonNull(table, "table");
            return this;
        }

        /**
         * Gives {@link #solveGraphs} weights, in the columns {@code label} and {@code weight}. If the table has the graph column,
         * a row is for that graph alone.
         */
        public Builder weights(Dataset<Row> table) {
            weights = Objects.requireNonNull(table, "table");
            return this;
        }

        /** What was collected so far. Later calls on this builder do not change it. */
        public LabelCutSpark build() {
            return new LabelCutSpark(this);
        }
    }
}
