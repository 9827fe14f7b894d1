package org.labelcut.cli.internal.option;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.labelcut.api.InvalidInputException;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** One graph file, and the flags that say how to read it. */
public final class InputOptions {
    @Parameters(
            index = "0",
            paramLabel = "GRAPH",
            description =
                    "The graph file, gzipped or not, a folder of files that make one graph, or - for standard input.")
    private File file = new File("-");

    @Mixin
    private ReadFlags flags = new ReadFlags();

    /** Reads the graph, and tells the user what was assumed. */
    public GraphFile read(Invocation invocation, boolean labelsRequired) {
        Console console = invocation.console();
        AtomicLong bytesRead = new AtomicLong();
        ReadOptions options = flags.builder(invocation)
                .cancelWhen(invocation::isCancelled)
                .labelsRequired(labelsRequired)
                .classLoader(invocation.pluginLoader())
                .progress(bytesRead::set)
                .build();
        Optional<GraphFile> given = invocation.givenGraph(options);
        if (given.isPresent()) {
            return given.get();
        }
        long size = file.length();
        GraphFile graph = StatusLine.during(
                console,
                () -> "reading " + (size > 0 ? StatusLine.bar(bytesRead.get(), size) : (bytesRead.get() >> 20) + " MB"),
                () -> isStandardInput()
                        ? GraphFiles.read(console.in(), "standard input", options)
                        : GraphFiles.read(path(), options));
        graph.codedNotes().forEach(note -> console.say(note.toString()));
        return graph;
    }

    /** Whether a doubt must stop the command. */
    public boolean isStrict() {
        return flags.isStrict();
    }

    /** The file's name without its folder. */
    public String name() {
        return isStandardInput() ? "" : file.getName();
    }

    private boolean isStandardInput() {
        return file.getPath().equals("-");
    }

    private Path path() {
        try {
            return file.toPath();
        } catch (InvalidPathException failure) {
            throw new InvalidInputException(file + ": this is no valid file name", failure);
        }
    }
}
