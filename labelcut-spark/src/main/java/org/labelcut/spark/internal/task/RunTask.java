package org.labelcut.spark.internal.task;

import static org.apache.spark.sql.functions.col;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.Problem;
import org.labelcut.io.GraphFile;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.experiments.compare.Configuration;
import org.labelcut.io.internal.experiments.compare.Measurement;
import org.labelcut.io.internal.experiments.compare.NamedInstance;
import org.labelcut.io.internal.experiments.compare.Runner;
import org.slf4j.LoggerFactory;

/** Does the runs of one partition of a comparison. They are sorted by instance, so that each is loaded once. */
public final class RunTask implements MapFunction<Row, Row> {
    private static final long serialVersionUID = 1L;
    private static final Pattern RECIPE = Pattern.compile("(?s)([^/]*) #(\\d{1,9})");
    private static final StructType COLUMNS = StructType.fromDDL(
            "instance STRING, edges INT, configuration STRING, seed INT, status STRING, weight STRING, lowerBound STRING,"
                    + " seconds DOUBLE, message STRING");
    /** The configurations that this process has warmed up. */
    private static final Set<String> WARM = ConcurrentHashMap.newKeySet();

    private record Loaded(String instance, Problem problem) {}

    private final Settings settings;
    private final Broadcast<SerializableConfiguration> storage;
    private transient @Nullable Loaded last;

    private RunTask(Settings settings, Broadcast<SerializableConfiguration> storage) {
        this.settings = settings;
        this.storage = storage;
    }

    public static Dataset<Row> plan(Settings settings, Dataset<Row> grid) {
        Function<String, Column> text = name -> TextRows.text(TextRows.require(grid, "runs", name));
        Dataset<Row> runs = grid.select(
                text.apply("instance").as("instance"),
                text.apply("configuration").as("configuration"),
                text.apply("seed").try_cast(DataTypes.IntegerType).as("seed"));
        RunTask task = new RunTask(settings, Executor.broadcast(grid, GraphReading.storageOf(grid.sparkSession())));
        return ResultRows.withNumbers(Executor.spread(runs, col("instance"), col("configuration"), col("seed"))
                .sortWithinPartitions(col("instance"))
                .map(task, Encoders.row(COLUMNS)));
    }

    @Override
    public Row call(Row run) {
        return Executor.attempt(() -> measure(run), message -> row(run, 0, Measurement.failure("error", message)));
    }

    private Row measure(Row run) {
        if (run.anyNull()) {
            throw new InvalidInputException("a run needs an instance, a configuration and a whole number as its seed");
        }
        Configuration configuration =
                Configuration.parse(run.getString(1), settings.solving().get().timeLimit());
        configuration.validate(Executor.labelCut());
        if (last == null || !last.instance().equals(run.getString(0))) {
            last = new Loaded(run.getString(0), load(run.getString(0)));
        }
        Problem problem = last.problem();
        Runner runner = new Runner(Executor.labelCut(), Executor.withinTask(configuration.options()));
        Measurement measured = WARM.contains(configuration.name())
                ? runner.runWarm(problem, run.getInt(2))
                : runner.run(problem, run.getInt(2));
        WARM.add(configuration.name());
        return row(run, problem.graph().edgeCount(), measured);
    }

    private Problem load(String instance) {
        Matcher recipe = RECIPE.matcher(instance);
        if (recipe.matches()) {
            return NamedInstance.generated(recipe.group(1), Integer.parseInt(recipe.group(2)))
                    .loader()
                    .get();
        }
        ReadOptions reading = settings.reading().get();
        byte[] weights = NamedInstance.hasWeights(reading)
                ? null
                : GraphReading.open(NamedInstance.weightsBeside(instance), storage.value())
                        .map(GraphReading::readAll)
                        .orElse(null);
        GraphFile file = GraphReading.read(GraphReading.require(instance, storage.value()), instance, weights, reading);
        file.codedNotes().forEach(note -> LoggerFactory.getLogger(RunTask.class).warn("{}", note));
        return NamedInstance.problem(
                file,
                settings.question(file),
                !settings.sources().isEmpty(),
                !settings.targets().isEmpty());
    }

    private static Row row(Row run, int edges, Measurement measured) {
        String bound = orNull(measured.lowerBound());
        return RowFactory.create(
                run.get(0),
                edges,
                run.get(1),
                run.get(2),
                measured.status(),
                orNull(measured.weight()),
                bound,
                bound == null ? null : Double.valueOf(measured.seconds()),
                orNull(measured.message()));
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
