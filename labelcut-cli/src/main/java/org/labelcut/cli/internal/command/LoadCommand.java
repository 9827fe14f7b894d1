package org.labelcut.cli.internal.command;

import java.io.IOException;
import org.labelcut.cli.internal.option.InputOptions;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.io.internal.answers.write.GraphSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** For {@code serve} alone, which holds the graph that this reads. Unlike {@code info}, it refuses a graph with no labels. */
@Command(name = "load")
public final class LoadCommand extends Subcommand {
    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    int run(Invocation invocation) throws IOException {
        GraphSummary.writeJson(
                input.read(invocation, true), invocation.console().out());
        return ExitCode.ANSWER;
    }
}
