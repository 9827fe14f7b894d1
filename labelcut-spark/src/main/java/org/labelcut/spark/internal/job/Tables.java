package org.labelcut.spark.internal.job;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.labelcut.spark.internal.task.TextRows;

/** The job's files: Parquet where their names say so, and otherwise CSV with a header. */
final class Tables {
    private static final String PARQUET = ".parquet";
    private static final Map<String, String> CSV = Map.of(
            "header", "true",
            "escape", "\"",
            "multiLine", "true",
            "enforceSchema", "false",
            "ignoreLeadingWhiteSpace", "false",
            "ignoreTrailingWhiteSpace", "false");

    private final SparkSession spark;

    Tables(SparkSession spark) {
        this.spark = spark;
        // A folder such as tenant=007 names the graph 007, and a row's cells are counted even if some are not used.
        spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
        spark.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    }

    /** The files at a path, which may be a folder or a pattern, by their full names. */
    List<String> files(String path) {
        return Arrays.stream(spark.read().format("binaryFile").load(path).inputFiles())
                .map(file -> new org.apache.hadoop.fs.Path(URI.create(file)).toString())
                .sorted()
                .toList();
    }

    /** Whether the path is one file, and not of Parquet, so that labelcut's own readers can take it. */
    boolean isPlainFile(String path) {
        List<String> files = files(path);
        return files.size() == 1
                && !files.get(0).endsWith(PARQUET)
                && files.get(0).endsWith("/" + new org.apache.hadoop.fs.Path(path).getName());
    }

    /** Every cell of CSV is text. A row with too few or too many cells is marked, where Spark would pad or shorten it. */
    Dataset<Row> read(String path) {
        if (path.endsWith(PARQUET) || files(path).stream().anyMatch(file -> file.endsWith(PARQUET))) {
            return spark.read().parquet(path);
        }
        StructType columns = spark.read().options(CSV).csv(path).schema();
        return spark.read()
                .options(CSV)
                .option("columnNameOfCorruptRecord", TextRows.CORRUPT)
                .schema(columns.add(TextRows.CORRUPT, DataTypes.StringType))
                .csv(path);
    }

    /** Spark refuses a path that exists, and shows no file until all are written. Returns what was written. */
    Dataset<Row> write(Dataset<Row> results, String path) {
        if (path.endsWith(PARQUET)) {
            results.write().parquet(path);
            return spark.read().schema(results.schema()).parquet(path);
        }
        Dataset<Row> text = CsvCells.of(results);
        text.write().options(CSV).csv(path);
        return spark.read().options(CSV).schema(text.schema()).csv(path);
    }
}
