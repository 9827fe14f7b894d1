package org.labelcut.cli.internal.serve;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.labelcut.cli.internal.command.ExitCode;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.io.internal.options.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "serve",
        footerHeading = "%nExample:%n",
        footer = "  echo '{\"id\": 1, \"command\": \"global\", \"graph\": \"edges.csv\"}' | labelcut serve",
        description = "Answer requests, a line of JSON each, on standard input and output until the input ends.")
public final class ServeCommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private @Nullable Invocation parent;

    @Override
    public Integer call() throws IOException {
        Invocation invocation = Objects.requireNonNull(parent);
        Server server = new Server(invocation.console(), invocation.pluginLoader(), Spelling.FLAGS);
        server.takeRequests();
        server.finish();
        return ExitCode.ANSWER;
    }
}
