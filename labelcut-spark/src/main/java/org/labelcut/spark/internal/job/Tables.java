package org.labelcut.spark.internal.job;

import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job's files: Parquet where their names say so, and otherwise CSV with a header. */
final class Tables {
    private static final String PARQUET = ".parquet";
    private static final Map<String, String> CSV = Map.of(
            "header", "true",
            "escape", "\"",
            "multiLine", "true",
            "ignoreLeadingWhiteSpace", "false",
            "ignoreTrailingWhiteSpace", "false");

    private final SparkSession spark;

    Tables(SparkSession spark) {
        this.spark = spark;
        // A folder such as tenant=007 names the graph 007.
        spark.conf().set("spark.sql.sources.partitionColumnTypeInference.enabled", false);
    }

    /** The files at a path, which may be a folder or a pattern, by their full names. */
    List<String> files(String path) {
        return namesIn(list(path));
    }

    private Dataset<Row> list(String path) {
        return spark.read().format("binaryFile").load(path);
    }

    private static List<String> namesIn(Dataset<Row> listing) {
        return Arrays.stream(listing.inputFiles())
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

    Dataset<Row> read(String path) {
        Dataset<Row> listing = list(path);
        List<String> files = namesIn(listing);
        return path.endsWith(PARQUET) || files.stream().anyMatch(file -> file.endsWith(PARQUET))
                ? spark.read().option("mergeSchema", true).parquet(path)
                : CsvTable.read(path, files, listing);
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
