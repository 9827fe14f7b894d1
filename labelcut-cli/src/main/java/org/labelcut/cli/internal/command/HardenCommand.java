package org.labelcut.cli.internal.command;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.Hardening;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.cli.internal.option.InputOptions;
import org.labelcut.cli.internal.option.PlanOptions;
import org.labelcut.cli.internal.option.SolverOptions;
import org.labelcut.cli.internal.option.TerminalOptions;
import org.labelcut.cli.internal.option.UpgradeOptions;
import org.labelcut.cli.internal.process.Console;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.cli.internal.progress.SolveProgress;
import org.labelcut.cli.internal.progress.StatusLine;
import org.labelcut.io.GraphFile;
import org.labelcut.io.HardenQuestion;
import org.labelcut.io.HardenReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "harden",
        customSynopsis = "labelcut harden GRAPH (--budget B | --goal W) [--protect FILE] [--build FILE] [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  labelcut harden edges.csv --source depot --target hospital --budget 2",
            "  labelcut harden edges.csv --build links.csv --goal 3 --curve --report harden.html"
        },
        description = "Find what to protect or build, so that the cheapest cut is as heavy as possible.")
public final class HardenCommand extends Subcommand {
    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = "--budget",
            paramLabel = "B",
            converter = PlanOptions.Amount.class,
            description = "The most to spend. With no table, protecting any label costs 1.")
    private @Nullable BigDecimal budget;

    @Option(
            names = "--goal",
            paramLabel = "W",
            converter = PlanOptions.Amount.class,
            description = "In place of a budget: spend the least that lifts the cheapest cut to this weight.")
    private @Nullable BigDecimal goal;

    @Mixin
    private UpgradeOptions upgrades = new UpgradeOptions();

    @Mixin
    private TerminalOptions terminals = new TerminalOptions();

    @Option(
            names = "--pairs",
            paramLabel = "FILE",
            description = "Lift the weakest pair of a table source,target. With no terminals, all pairs count.")
    private @Nullable Path pairsFile;

    @Option(names = "--curve", description = "Also give what each smaller budget buys.")
    private boolean curve;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a web page of the answer, which works offline.")
    private @Nullable Path page;

    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Override
    int run(Invocation invocation) throws IOException {
        if (budget != null ? goal != null : goal == null && !curve) {
            throw new InvalidInputException("give either a --budget or a --goal, or ask for every budget with --curve");
        }
        if (pairsFile != null && terminals.isAnyGiven()) {
            throw new InvalidInputException("give either --pairs, or sources and targets");
        }
        SolveOptions.Builder builder = solver.builder();
        long start = System.nanoTime();
        HardenQuestion question = question(input.read(invocation, true));
        Duration readTime = Duration.ofNanos(System.nanoTime() - start);
        LabelCut labelCut = invocation.labelCut();
        Console console = invocation.console();
        SolveProgress progress = new SolveProgress(goal == null ? "best possible" : "cost");
        SolveOptions options =
                builder.listener(progress).cancelWhen(console.catchInterrupt()).build();
        Hardening plan = StatusLine.during(console, progress::line, () -> labelCut.harden(question.problem(), options));
        HardenReport report = HardenReport.builder(question, plan)
                .title(input.name())
                .readTime(readTime)
                .build();
        if (json) {
            report.writeJson(console.out());
        } else {
            report.writeText(console.out());
        }
        invocation.offerPage(report::writeHtml);
        Optional.ofNullable(page).ifPresent(report::writeHtml);
        return plan.status() == Status.OPTIMAL || plan.status() == Status.FEASIBLE ? ExitCode.ANSWER : ExitCode.NO_CUT;
    }

    private HardenQuestion question(GraphFile file) {
        HardenQuestion.Builder question = HardenQuestion.builder(file).curve(curve);
        if (pairsFile != null) {
            question.pairsFile(pairsFile);
        } else if (terminals.isAnyGiven()
                || !file.sources().isEmpty()
                || !file.targets().isEmpty()) {
            question.terminalsOf(terminals.question(file).build());
        }
        upgrades.protectFile().ifPresent(question::protectFile);
        upgrades.buildFile().ifPresent(question::buildFile);
        Optional.ofNullable(budget).ifPresent(question::budget);
        Optional.ofNullable(goal).ifPresent(question::goal);
        return question.build();
    }
}
