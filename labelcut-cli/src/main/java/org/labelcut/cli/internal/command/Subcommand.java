package org.labelcut.cli.internal.command;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.labelcut.cli.internal.option.WrittenFiles;
import org.labelcut.cli.internal.process.Invocation;
import picocli.CommandLine;

/** The base of every command. Picocli sets the parent before the call. */
public abstract class Subcommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private @Nullable Invocation parent;

    @CommandLine.Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    /** The flags whose files this command replaces. */
    List<String> writingFlags() {
        return List.of("--report", "--geojson");
    }

    /** Returns the exit code. */
    abstract int run(Invocation invocation) throws IOException;

    @Override
    public final Integer call() throws IOException {
        return runIn(Objects.requireNonNull(parent));
    }

    /** Runs with the arguments that were parsed last, and returns the exit code. */
    public final int runIn(Invocation invocation) throws IOException {
        WrittenFiles.requireDistinct(Objects.requireNonNull(spec).commandLine().getParseResult(), writingFlags());
        return run(invocation);
    }
}
