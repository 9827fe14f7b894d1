package org.labelcut.cli.internal;

import java.io.IOException;
import java.time.Duration;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Find the cheapest labels that separate the sources from the targets.")
final class SolveCommand extends Subcommand {
    @Mixin
    private TerminalOptions terminals = new TerminalOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    int run(Main main) throws IOException {
        SolveOptions.Builder options = solver.builder();
        LabelCut labelCut = LabelCut.load(main.pluginLoader());
        long start = System.nanoTime();
        Problem problem = terminals.problem(input.read(main, true));
        Duration readTime = Duration.ofNanos(System.nanoTime() - start);
        Terminal terminal = main.terminal();
        SolveProgress progress = new SolveProgress();
        options.listener(progress).cancelWhen(terminal.catchInterrupt());
        Result result = StatusLine.during(terminal, progress::line, () -> labelCut.solve(problem, options.build()));
        if (json) {
            Results.writeJson(result, problem.graph(), readTime, terminal.out());
        } else {
            Results.writeText(result, terminal.out());
        }
        return result.hasCut() ? ExitCode.ANSWER : ExitCode.NO_CUT;
    }
}
