package org.labelcut.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.CutLabel;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.SolveOptions;
import org.labelcut.cli.internal.option.AnswerOptions;
import org.labelcut.cli.internal.option.InputOptions;
import org.labelcut.cli.internal.option.Rare;
import org.labelcut.cli.internal.option.SolverOptions;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.cli.internal.progress.SolveProgress;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.cli.internal.progress.TraceFile;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code solve}, {@code plan} and {@code global} share: reading, the live line, Ctrl-C and the ways to show an answer. */
abstract class SearchCommand extends Subcommand {
    /** Whether to exit as with an answer, the labels that were chosen, the start of its report with the file that it is about, and what is left to do once that is shown. */
    record Found(
            boolean hasAnswer,
            Problem problem,
            List<CutLabel> labels,
            Report.Builder report,
            BiConsumer<SolveOptions, Console> finish) {
        Found(boolean hasAnswer, Problem problem, List<CutLabel> labels, Report.Builder report) {
            this(hasAnswer, problem, labels, report, (options, console) -> {});
        }
    }

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Mixin
    private AnswerOptions answer = new AnswerOptions();

    @Rare
    @Option(
            names = "--trace",
            paramLabel = "FILE",
            description = "Write each guess, path and cut of the two-stage algorithms as JSON lines.")
    private @Nullable Path traceFile;

    /** Runs before the graph is read, which may take long. */
    void checkFlags() {}

    /** What the live line calls the number that the search lowers. */
    String measure() {
        return "cut";
    }

    abstract Found search(LabelCut labelCut, GraphFile file, SolveOptions options);

    @Override
    final List<String> writingFlags() {
        return List.of("--report", "--csv", "--dot", "--geojson", "--trace", "--certificate");
    }

    @Override
    final int run(Invocation invocation) throws IOException {
        checkFlags();
        SolveOptions.Builder builder = solver.builder();
        long start = System.nanoTime();
        GraphFile file = input.read(invocation, true);
        Duration readTime = Duration.ofNanos(System.nanoTime() - start);
        answer.requireWritable(file, this instanceof PlanCommand);
        // After the reading, which thus overlaps the thread that loads the solvers.
        LabelCut labelCut = file.adapt(invocation.labelCut());
        Console console = invocation.console();
        SolveProgress progress = new SolveProgress(measure());
        SolveOptions options =
                builder.listener(progress).cancelWhen(console.catchInterrupt()).build();
        Found found = StatusLine.during(
                console,
                progress::line,
                () -> traceFile == null
                        ? search(labelCut, file, options)
                        : TraceFile.record(traceFile, options, traced -> search(labelCut, file, traced)));
        Report report = answer.show(
                found.report().title(input.name()).readTime(readTime).history(progress.history()),
                file,
                input.isStrict(),
                console);
        invocation.offerPage(report::writeHtml);
        invocation.chose(found.problem(), found.labels());
        found.finish().accept(options, console);
        return found.hasAnswer() ? ExitCode.ANSWER : ExitCode.NO_CUT;
    }
}
