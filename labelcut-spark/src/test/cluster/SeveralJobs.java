package org.example.cluster;

import java.io.IOException;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.labelcut.spark.internal.job.Job;

/**
 * Runs several commands of the job in one application, since its start is slow, and prints the time of each. An argument is a
 * number of tasks and then a command, with spaces between the words.
 */
public final class SeveralJobs {
    private SeveralJobs() {}

    public static void main(String[] commands) throws IOException {
        try (SparkSession spark = SparkSession.builder().getOrCreate()) {
            for (String command : commands) {
                String[] parts = command.split(" ", 2);
                spark.conf().set("spark.sql.shuffle.partitions", parts[0]);
                long start = System.nanoTime();
                if (Job.run(parts[1].split(" ")) != 0) {
                    throw new IllegalStateException("this failed: " + command);
                }
                System.out.printf(Locale.ROOT, "%.2f s: %s%n", (System.nanoTime() - start) / 1e9, command);
            }
        }
    }
}
