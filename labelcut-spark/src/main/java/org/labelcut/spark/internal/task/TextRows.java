package org.labelcut.spark.internal.task;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.to_json;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.text.Names;

/** Rows of a DataFrame as text, for labelcut's own reader, so that they mean what they would mean in a CSV file. */
public final class TextRows {
    /** Where Spark's readers put a line that they could not parse. */
    public static final String CORRUPT = "_corrupt_record";

    private static final int REPLACEMENT = 0xFFFD;

    private TextRows() {}

    static Optional<StructField> find(Dataset<Row> table, String name) {
        return Stream.concat(
                        Arrays.stream(table.schema().fields())
                                .filter(field -> field.name().equals(name)),
                        Arrays.stream(table.schema().fields())
                                .filter(field -> field.name().equalsIgnoreCase(name)))
                .findFirst();
    }

    static StructField require(Dataset<Row> table, String tableName, String name) {
        return find(table, name)
                .orElseThrow(() -> new InvalidInputException("the " + tableName + " have no column " + Names.quote(name)
                        + ", only "
                        + Names.list(
                                fields(table).stream().map(StructField::name).toList())));
    }

    /** The columns that hold data. */
    static List<StructField> fields(Dataset<Row> table) {
        return Arrays.stream(table.schema().fields())
                .filter(field -> !field.name().equals(CORRUPT))
                .toList();
    }

    /** Whatever characters its name has. */
    static Column column(StructField field) {
        return col("`" + field.name().replace("`", "``") + "`");
    }

    /** An array becomes a list as JSON prints it, which the reader takes for several labels. */
    static Column text(StructField field) {
        return field.dataType() instanceof ArrayType
                ? to_json(column(field))
                : column(field).cast(DataTypes.StringType);
    }

    /** Two columns: the array of these cells, and the line that Spark could not parse into them, or null. */
    static Column[] cells(Dataset<Row> table, List<StructField> fields) {
        return new Column[] {
            array(fields.stream().map(TextRows::text).toArray(Column[]::new)).as("cells"),
            find(table, CORRUPT)
                    .map(TextRows::column)
                    .orElse(lit(null).cast(DataTypes.StringType))
                    .as("corrupt")
        };
    }

    /** The cells of a row that begins with those two columns, with empty text for null. A missing cell is never guessed. */
    static List<String> cellsOf(Row row) {
        if (!row.isNullAt(1)) {
            throw new InvalidInputException("the row " + Names.quote(row.getString(1))
                    + (isUndecoded(row.getString(1)) ? " is not UTF-8" : " does not fit its table's columns"));
        }
        return row.<String>getList(0).stream()
                .map(cell -> Objects.requireNonNullElse(cell, ""))
                .toList();
    }

    /** Whether a decoder has replaced some bytes, so that different names may have become one. */
    public static boolean isUndecoded(String text) {
        return text.indexOf(REPLACEMENT) >= 0;
    }

    /** A whole table, brought to the driver. */
    public static String collect(Dataset<Row> table) {
        List<StructField> fields = fields(table);
        return csv(
                fields.stream().map(StructField::name).toList(),
                table.select(cells(table, fields)).collectAsList());
    }

    /** The rows are sorted, since a shuffle has no order and the order decides between equal cuts. */
    static String csv(List<String> header, List<Row> rows) {
        // The first row tells the reader whether such a column holds directions, so it must not be an empty one.
        int[] directions = IntStream.range(0, header.size())
                .filter(index -> List.of("type", "direction").contains(Names.key(header.get(index))))
                .toArray();
        StringWriter text = new StringWriter();
        CsvWriter writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QuoteStrategies.NON_EMPTY)
                .bufferSize(0)
                .build(text)
                .writeRecord(header);
        rows.stream()
                .map(row -> cellsOf(row).toArray(String[]::new))
                .sorted(Comparator.<String[]>comparingInt(cells -> emptyAmong(cells, directions))
                        .thenComparing(Arrays::compare))
                .forEach(writer::writeRecord);
        return text.toString();
    }

    private static int emptyAmong(String[] cells, int[] columns) {
        int empty = 0;
        for (int column : columns) {
            empty += cells[column].isBlank() ? 1 : 0;
        }
        return empty;
    }
}
