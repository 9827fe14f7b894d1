package org.labelcut.spark.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.text.Names;
import org.labelcut.spark.internal.task.Executor;
import org.labelcut.spark.internal.task.GraphReading;
import org.labelcut.spark.internal.task.TextRows;

/**
 * CSV files as a DataFrame of text. Spark finds the files and shares them out. Its own parser is not used, since after an
 * unclosed quote or another kind of line end it takes many rows for one, without a word.
 */
final class CsvTable implements FlatMapFunction<Row, Row> {
    private static final long serialVersionUID = 1L;

    private final List<String> columns;
    private final Broadcast<SerializableConfiguration> storage;
    /** A task has its own copy of this function, and reads its files one after another. */
    private transient @Nullable CsvRows open;

    private CsvTable(List<String> columns, Broadcast<SerializableConfiguration> storage) {
        this.columns = columns;
        this.storage = storage;
    }

    /**
     * The table has the files' columns, then those that their folders give, then {@link TextRows#CORRUPT}.
     *
     * @param listing what Spark's source {@code binaryFile} makes of the files
     */
    static Dataset<Row> read(String path, List<String> files, Dataset<Row> listing) {
        SerializableConfiguration storage = GraphReading.storageOf(listing.sparkSession());
        List<String> columns = files.stream()
                .map(file -> columnsOf(file, storage))
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(path + ": it is empty"));
        Dataset<Row> places = listing.drop("modificationTime", "length", "content")
                .drop(columns.stream()
                        .filter(name -> !name.equalsIgnoreCase("path"))
                        .toArray(String[]::new));
        List<String> names = new ArrayList<>(columns);
        Arrays.stream(places.columns()).skip(1).forEach(names::add);
        names.add(TextRows.CORRUPT);
        StructType schema = new StructType();
        for (String name : names) {
            schema = schema.add(name, DataTypes.StringType);
        }
        return places.flatMap(new CsvTable(columns, Executor.broadcast(listing, storage)), Encoders.row(schema));
    }

    private static List<String> columnsOf(String file, SerializableConfiguration storage) {
        try (CsvRows rows = new CsvRows(file, storage)) {
            return rows.columns();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A place is a file's path, and the values that its folders give. */
    @Override
    public Iterator<Row> call(Row place) throws IOException {
        CsvRows rows = new CsvRows(place.getString(0), storage.value());
        if (open == null) {
            TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> closeOpenFile());
        }
        closeOpenFile();
        open = rows;
        int[] positions = positionsIn(rows);
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return rows.hasNext();
            }

            @Override
            public Row next() {
                return row(rows.next(), positions, place);
            }
        };
    }

    /** Files may order their columns differently. */
    private int[] positionsIn(CsvRows rows) {
        List<String> own = rows.columns();
        int[] positions = columns.stream()
                .flatMapToInt(name -> IntStream.range(0, own.size())
                        .filter(column -> own.get(column).equalsIgnoreCase(name)))
                .toArray();
        if (!own.isEmpty() && (positions.length < columns.size() || own.size() > columns.size())) {
            throw rows.error(
                    "its columns are " + Names.list(own) + ", but the first file's are " + Names.list(columns));
        }
        return positions;
    }

    /** A row of too few or too many cells is marked, and so is one with bytes that the decoder had to replace. */
    private static Row row(List<String> cells, int[] positions, Row place) {
        List<@Nullable Object> values = new ArrayList<>();
        for (int position : positions) {
            values.add(position < cells.size() && !cells.get(position).isEmpty() ? cells.get(position) : null);
        }
        IntStream.range(1, place.size()).forEach(column -> values.add(place.get(column)));
        boolean isWhole = cells.size() >= positions.length
                && cells.stream().skip(positions.length).allMatch(String::isEmpty)
                && cells.stream().noneMatch(TextRows::isUndecoded);
        values.add(isWhole ? null : String.join(",", cells));
        return RowFactory.create(values.toArray());
    }

    private void closeOpenFile() {
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
