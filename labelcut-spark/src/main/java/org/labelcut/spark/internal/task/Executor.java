package org.labelcut.spark.internal.task;

import java.io.UncheckedIOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.PluginException;
import org.labelcut.api.SolveOptions;

/** Where labelcut meets the process and the task that it runs in. */
public final class Executor {
    private record Loaded(ClassLoader loader, LabelCut labelCut) {}

    private static @Nullable Loaded loaded;

    private Executor() {}

    /** Loading costs more than a small solve, so tasks share it. Spark puts plug-in jars into the thread's class loader. */
    public static synchronized LabelCut labelCut() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        if (loaded == null || !loaded.loader().equals(loader)) {
            loaded = new Loaded(loader, LabelCut.load(loader));
        }
        return loaded.labelCut();
    }

    /** The options with no more threads than the task has cores, which also stop when Spark kills the task. */
    @SuppressWarnings("deprecation") // Early releases of Spark 4 have only cpus().
    static SolveOptions withinTask(SolveOptions options) {
        TaskContext task = TaskContext.get();
        return options.toBuilder()
                .threads(Math.max(1, Math.min(options.threads(), task.cpus())))
                .cancelWhen(() -> task.isInterrupted() || options.cancelWhen().getAsBoolean())
                .build();
    }

    /**
     * Does the work for one row. Its failure becomes a row too, so that it is not retried and the job goes on. But a task that
     * was killed fails, since its row would be that of a solve cut short.
     */
    static Row attempt(Supplier<Row> work, Function<String, Row> ofFailure) {
        Row row;
        try {
            row = work.get();
        } catch (InvalidInputException | PluginException failure) {
            row = ofFailure.apply(String.valueOf(failure.getMessage()));
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            if (failure instanceof UncheckedIOException storage) {
                // A fault of the machine or the storage, which another try may not have.
                throw storage;
            }
            row = ofFailure.apply(failure.toString());
        }
        if (TaskContext.get().isInterrupted() || Thread.currentThread().isInterrupted()) {
            throw new TaskKilledException("killed during a solve");
        }
        return row;
    }

    public static <T> Broadcast<T> broadcast(Dataset<Row> beside, T value) {
        return JavaSparkContext.fromSparkContext(beside.sparkSession().sparkContext())
                .broadcast(value);
    }

    /** Spark would merge partitions of few bytes, however long their solves take, unless it is given their number. */
    static Dataset<Row> spread(Dataset<Row> rows, Column... keys) {
        return rows.repartition(Integer.parseInt(rows.sparkSession().conf().get("spark.sql.shuffle.partitions")), keys);
    }
}
