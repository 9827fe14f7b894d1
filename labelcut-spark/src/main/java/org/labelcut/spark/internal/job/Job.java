package org.labelcut.spark.internal.job;

import java.time.Duration;
import java.util.Optional;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.Times;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The main class of the job's jar. */
@Command(
        name = "labelcut-spark",
        description = "Many label cuts on Spark. Give plug-ins to spark-submit's --jars.",
        subcommands = {GraphsCommand.class, PairsCommand.class, CompareCommand.class},
        scope = ScopeType.INHERIT,
        usageHelpWidth = 110,
        sortOptions = false,
        abbreviateSynopsis = true)
public final class Job {
    private static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Job() {}

    /** Some cluster managers take any call of {@code exit} for a failure, so success makes none. */
    public static void main(String[] arguments) {
        int code;
        try {
            code = run(arguments);
        } finally {
            SparkSession.getDefaultSession().foreach(spark -> {
                spark.stop();
                return spark;
            });
        }
        if (code != 0) {
            System.exit(code);
        }
    }

    public static int run(String... arguments) {
        return new CommandLine(new Job())
                .setExpandAtFiles(false)
                .registerConverter(Duration.class, Job::time)
                .setParameterExceptionHandler((failure, unused) -> refuse(failure.getMessage() + " (see --help)"))
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        refuse(mistakeBehind(failure).orElseThrow(() -> failure)))
                .execute(arguments);
    }

    /** What the user can mend. If an executor found it, Spark has wrapped it. */
    private static Optional<String> mistakeBehind(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String condition = cause instanceof SparkThrowable spark ? String.valueOf(spark.getCondition()) : "";
            if (condition.equals("PATH_ALREADY_EXISTS")) {
                return Optional.of("the output already exists; remove it or choose another name");
            }
            if (cause instanceof InvalidInputException
                    || cause instanceof AnalysisException
                    || condition.startsWith("FAILED_READ_FILE.CANNOT_READ_FILE_FOOTER")
                    || condition.equals("CANNOT_MERGE_SCHEMAS")) {
                return String.valueOf(cause.getMessage()).lines().findFirst();
            }
        }
        return Optional.empty();
    }

    private static Duration time(String text) {
        try {
            return Times.parse(text);
        } catch (InvalidInputException unreadable) {
            throw new CommandLine.TypeConversionException(unreadable.getMessage());
        }
    }

    private static int refuse(String message) {
        System.err.println(Names.printable("labelcut: " + message));
        return BAD_INPUT;
    }
}
