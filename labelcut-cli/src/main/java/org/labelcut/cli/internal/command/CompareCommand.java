package org.labelcut.cli.internal.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.SolveOptions;
import org.labelcut.cli.internal.compare.CompareWorker;
import org.labelcut.cli.internal.compare.Comparison;
import org.labelcut.cli.internal.option.ReadFlags;
import org.labelcut.cli.internal.option.TerminalOptions;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.answers.report.WebPage;
import org.labelcut.io.internal.experiments.compare.Configuration;
import org.labelcut.io.internal.experiments.compare.NamedInstance;
import org.labelcut.io.internal.experiments.compare.RunFiles;
import org.labelcut.io.internal.experiments.compare.RunTable;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.io.internal.text.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Run several configurations over many instances and seeds, and compare them.")
public final class CompareCommand extends Subcommand {
    @Parameters(
            paramLabel = "GRAPH",
            description =
                    "Instance files. Weights beside NAME.csv in NAME.weights.csv are used unless others are given.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--generate",
            paramLabel = "'FAMILY KEY=VALUE...'",
            description = "Also generate instances of this family.")
    private List<String> recipes = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "How many of each generated kind: 5 unless set.")
    private int instanceCount = 5;

    @Option(
            names = "--config",
            paramLabel = "SOLVER[,KEY=VALUE...]",
            description =
                    "A configuration. Keys are path, cut, guess, branching, skip, polish, threads, and settings of plug-ins.")
    private List<String> configurations = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "Run each with the seeds 1 to N: 1 unless set.")
    private int seeds = 1;

    @Option(names = "--time-limit", paramLabel = "TIME", description = "For each run: 10s unless set.")
    private Duration timeLimit = SolveOptions.defaults().timeLimit();

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write a CSV row for each run here, as it ends. The file must be new.")
    private @Nullable Path output;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Write a web page with performance profiles and a plot of ratio against size.")
    private @Nullable Path page;

    @Option(
            names = "--from",
            paramLabel = "TABLE",
            description = "Run nothing, and report on the runs in this table of --output, or in a folder of them.")
    private List<Path> tables = new ArrayList<>();

    @Mixin
    private TerminalOptions terminals = new TerminalOptions();

    @Mixin
    private ReadFlags reading = new ReadFlags();

    @Option(names = "--worker", hidden = true)
    private @Nullable Integer workerFor;

    @Override
    int run(Invocation invocation) throws IOException {
        if (!tables.isEmpty()) {
            if (!files.isEmpty() || !recipes.isEmpty() || !configurations.isEmpty() || output != null) {
                throw new InvalidInputException(
                        "--from runs nothing, so it takes no graph, --generate, --config or --output");
            }
            report(RunFiles.read(tables), invocation.console());
            return ExitCode.ANSWER;
        }
        if (configurations.isEmpty()) {
            throw new InvalidInputException("name what to compare with --config, or earlier runs with --from");
        }
        if (instanceCount < 1 || seeds < 1) {
            throw new InvalidInputException("--count and --seeds start at 1");
        }
        LabelCut labelCut = LabelCut.load(invocation.pluginLoader());
        List<Configuration> parsed = configurations.stream()
                .distinct()
                .map(text -> Configuration.parse(text, timeLimit))
                .toList();
        List<NamedInstance> instances = instances(invocation);
        if (workerFor != null) {
            new CompareWorker(labelCut, parsed.get(workerFor), instances)
                    .serve(invocation.console().in(), invocation.console().out());
            return ExitCode.ANSWER;
        }
        parsed.forEach(configuration -> configuration.validate(labelCut));
        Console console = invocation.console();
        Comparison comparison =
                new Comparison(parsed, instances, seeds, invocation.mainClassAndArguments(), console.catchInterrupt());
        RunTable table;
        try (Writer rows = output == null ? Writer.nullWriter() : createNew(output)) {
            table = StatusLine.during(
                    console,
                    () -> StatusLine.bar(comparison.done(), comparison.total()) + "  " + comparison.done() + " of "
                            + comparison.total() + " runs",
                    () -> comparison.run(rows));
        }
        report(table, console);
        return comparison.done() == comparison.total() ? ExitCode.ANSWER : ExitCode.NO_CUT;
    }

    private void report(RunTable table, Console console) {
        table.summaryLines().forEach(console::printLine);
        table.failures().forEach(failure -> console.say("note: " + failure));
        if (page != null) {
            OutputFile.write(page, out -> WebPage.write(out, "comparison", table::writeFields));
        }
    }

    private static Writer createNew(Path file) {
        try {
            return Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException taken) {
            throw new InvalidInputException(file + ": it already exists; remove it or choose another name", taken);
        } catch (IOException failure) {
            throw OutputFile.error(file, failure);
        }
    }

    private List<NamedInstance> instances(Invocation invocation) {
        List<NamedInstance> instances = new ArrayList<>();
        // A pattern such as *.csv also matches the weights that go with the graphs.
        files.stream()
                .filter(file -> !NamedInstance.isWeights(file.toString()))
                .forEach(file -> instances.add(new NamedInstance(file.toString(), () -> read(file, invocation))));
        for (String recipe : recipes) {
            IntStream.rangeClosed(1, instanceCount)
                    .forEach(seed -> instances.add(NamedInstance.generated(recipe, seed)));
        }
        if (instances.isEmpty()) {
            throw new InvalidInputException("name some graph files, or use --generate");
        }
        return instances;
    }

    private Problem read(Path file, Invocation invocation) {
        ReadOptions.Builder options = reading.builder(invocation).classLoader(invocation.pluginLoader());
        Path beside = Path.of(NamedInstance.weightsBeside(file.toString()));
        if (!NamedInstance.hasWeights(options.build()) && Files.exists(beside)) {
            options.weightsFile(beside);
        }
        GraphFile graph = GraphFiles.read(file, options.build());
        MapBackground.refuseDiscs(Backgrounds.of(graph));
        graph.codedNotes().forEach(note -> invocation.console().say(note.toString()));
        return NamedInstance.problem(
                graph, terminals.question(graph), terminals.picksSources(), terminals.picksTargets());
    }
}
