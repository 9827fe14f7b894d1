package org.labelcut.spark.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.text.Names;
import org.labelcut.spark.internal.task.GraphReading;

/** The rows of one CSV file below its header, with their cells stripped. Blank rows and repeats of the header are left out. */
final class CsvRows implements Iterator<List<String>>, Closeable {
    private final String file;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private final List<String> header;
    private @Nullable List<String> ahead;
    private long line;

    CsvRows(String file, SerializableConfiguration storage) throws IOException {
        this.file = file;
        InputStream bytes = GraphReading.require(file, storage);
        CompressionCodec codec =
                new CompressionCodecFactory(storage.value()).getCodec(new org.apache.hadoop.fs.Path(file));
        reader = CsvReader.builder()
                .detectBomHeader(true)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(codec == null ? bytes : codec.createInputStream(bytes), UTF_8);
        records = reader.iterator();
        header = nextRowOtherThan(List.of());
    }

    /** Empty if the file is. The empty cells with which spreadsheets pad it are dropped, and other columns get a name. */
    List<String> columns() {
        List<String> names = new ArrayList<>(header);
        while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
            names.remove(names.size() - 1);
        }
        if (names.size() == 1) {
            throw error("it starts with " + Names.quote(names.get(0))
                    + ", but a table needs a header with commas between its columns");
        }
        for (int column = 0; column < names.size(); column++) {
            if (names.get(column).isEmpty()) {
                names.set(column, "_c" + column);
            } else if (names.subList(0, column).stream().anyMatch(names.get(column)::equalsIgnoreCase)) {
                throw error("two columns are called " + Names.quote(names.get(column)));
            }
        }
        return names;
    }

    @Override
    public boolean hasNext() {
        if (ahead == null) {
            ahead = nextRowOtherThan(header);
        }
        return !ahead.isEmpty();
    }

    @Override
    public List<String> next() {
        List<String> row = hasNext() ? ahead : null;
        if (row == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return row;
    }

    /** Empty at the end. */
    private List<String> nextRowOtherThan(List<String> skipped) {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                List<String> cells =
                        record.getFields().stream().map(Names::strip).toList();
                if (!cells.stream().allMatch(String::isEmpty) && !cells.equals(skipped)) {
                    return cells;
                }
            }
            return List.of();
        } catch (CsvParseException malformed) {
            throw error("after line " + line + ", a quote does not close at the end of a cell, or a row is too long");
        } catch (UncheckedIOException failure) {
            throw failure.getCause() instanceof EOFException ? error("the file is cut short") : failure;
        }
    }

    InvalidInputException error(String cause) {
        return new InvalidInputException(file + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
