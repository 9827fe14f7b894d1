package org.labelcut.cli.internal.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.CutLabel;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.cli.internal.command.Subcommand;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.io.GraphFile;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.text.Cancellation;
import org.labelcut.io.internal.text.SideFile;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** One run of a command for a request: what it is given, and what it leaves. Only {@link #cancel} is for other threads. */
final class CommandRun implements Invocation {
    /** What all runs of a process share. */
    record Shared(
            Console console,
            ClassLoader pluginLoader,
            Supplier<LabelCut> labelCut,
            Spelling spelling,
            Commands commands) {}

    private final Shared shared;
    private final RequestFields request;
    private final GraphSource source;
    private final StringWriter printed = new StringWriter();
    private final Console console;
    private final RequestArguments arguments = new RequestArguments();
    private volatile boolean isCancelled;
    private GraphSource.@Nullable Loaded loaded;
    private @Nullable Consumer<Path> page;
    private @Nullable FelledEdges felled;

    CommandRun(Shared shared, RequestFields request, GraphSource source) {
        this.shared = shared;
        this.request = request;
        this.source = source;
        console = shared.console().capturedIn(printed);
    }

    void cancel() {
        isCancelled = true;
        console.interrupt();
    }

    /** Returns the fields of the answer. */
    JsonOutput.Fields run() throws IOException {
        new Cancellation(this::isCancelled).check();
        CommandLine parser = shared.commands().take(request.text("command"));
        try (arguments) {
            parser.parseArgs(arguments.of(request, source.path(), parser));
            parser.<Subcommand>getCommand().runIn(this);
        } catch (ParameterException unusable) {
            String message = String.valueOf(unusable.getMessage())
                    .replaceFirst(
                            "^(?:Invalid value for |Value for )?option (?:option )?'(--[a-z-]+)'(?: \\([^)]*\\))?",
                            "$1");
            throw new InvalidInputException(message, unusable);
        } catch (InvalidInputException refused) {
            throw new InvalidInputException(arguments.withoutFolder(String.valueOf(refused.getMessage())), refused);
        } finally {
            shared.commands().giveBack(parser);
        }
        String result = arguments.jsonWithoutFolder(onOneLine(printed.toString()));
        return json -> {
            writeEdges(json);
            json.writeFieldName("result");
            json.writeRawValue(result);
        };
    }

    /** JSON has line ends only between its tokens. */
    private static String onOneLine(String json) {
        return json.lines().map(String::stripLeading).collect(Collectors.joining());
    }

    private void writeEdges(JsonGenerator json) throws IOException {
        if (felled != null && loaded().rows().isPresent()) {
            felled.writeRows(json, loaded().rows().get());
        } else if (felled != null) {
            felled.writeEnds(json);
        }
    }

    /** Once the command has read its graph. */
    GraphSource.Loaded loaded() {
        return Objects.requireNonNull(loaded);
    }

    Optional<Consumer<Path>> page() {
        return Optional.ofNullable(page);
    }

    @Override
    public Console console() {
        return console;
    }

    @Override
    public ClassLoader pluginLoader() {
        return shared.pluginLoader();
    }

    @Override
    public List<String> mainClassAndArguments() {
        throw new IllegalStateException("no command that a request can run starts a process");
    }

    @Override
    public LabelCut labelCut() {
        return shared.labelCut().get();
    }

    @Override
    public Spelling spelling() {
        return shared.spelling();
    }

    @Override
    public SideFile table(Path path) {
        return arguments.table(path);
    }

    @Override
    public Optional<GraphFile> givenGraph(ReadOptions options) {
        loaded = source.reader().apply(options);
        return Optional.of(loaded.file());
    }

    @Override
    public boolean isCancelled() {
        return isCancelled;
    }

    @Override
    public void offerPage(Consumer<Path> writer) {
        page = writer;
    }

    @Override
    public void chose(Problem problem, List<CutLabel> labels) {
        if (request.isOn("edges")) {
            felled = new FelledEdges(loaded().file(), problem, labels);
        }
    }
}
