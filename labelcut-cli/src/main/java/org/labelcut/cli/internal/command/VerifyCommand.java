package org.labelcut.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.Problem;
import org.labelcut.cli.internal.option.InputOptions;
import org.labelcut.cli.internal.option.PlanOptions;
import org.labelcut.cli.internal.option.TerminalOptions;
import org.labelcut.cli.internal.option.UpgradeOptions;
import org.labelcut.cli.internal.process.Invocation;
import org.labelcut.io.Question;
import org.labelcut.io.SavedResult;
import org.labelcut.io.Verdict;
import org.labelcut.io.internal.answers.write.Shown;
import org.labelcut.io.internal.reading.audit.Doubts;
import org.labelcut.io.internal.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        footerHeading = "%nExamples:%n",
        footer = {
            "  labelcut verify edges.csv result.json --certificate proof.json",
            "  labelcut verify edges.csv --source internet --target database --labels vpn,ssh"
        },
        description = "Check a saved result, a proposed cut or plan, or a certificate, with no code of any solver.")
public final class VerifyCommand extends Subcommand {
    private static final String OUTSIDE_BRACKETS = ",(?![^(]*\\))";

    @Mixin
    private InputOptions input = new InputOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "RESULT.json",
            description =
                    "What solve, plan, harden or global printed with --json. Its terminals are used unless others are given.")
    private @Nullable Path resultFile;

    @Mixin
    private TerminalOptions terminals = new TerminalOptions();

    @Option(
            names = "--labels",
            paramLabel = "A,B,C",
            description = "A cut to check in place of a result; with --budget, a plan.")
    private List<String> proposed = new ArrayList<>();

    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Mixin
    private UpgradeOptions upgrades = new UpgradeOptions();

    @Option(names = "--certificate", paramLabel = "FILE", description = "Check the bound that this certificate proves.")
    private @Nullable Path certificateFile;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    int run(Invocation invocation) throws IOException {
        if (resultFile != null ? !proposed.isEmpty() : (proposed.isEmpty() && certificateFile == null)) {
            throw new InvalidInputException("give either a result file or --labels, or a --certificate alone");
        }
        Optional<SavedResult> saved = Optional.ofNullable(resultFile).map(SavedResult::read);
        Question.Builder asked = terminals.question(input.read(invocation, true));
        saved.ifPresent(asked::terminalsOf);
        Question question = asked.build();
        Problem problem = question.problem();

        Verdict.Builder check = Verdict.builder(question).cancelWhen(invocation::isCancelled);
        saved.ifPresent(check::result);
        upgrades.protectFile().ifPresent(check::protectFile);
        upgrades.buildFile().ifPresent(check::buildFile);
        Optional.ofNullable(certificateFile).ifPresent(check::certificateFile);
        if (!proposed.isEmpty()) {
            check.labels(proposed.stream()
                    .flatMap(text -> names(text, problem.graph()))
                    .toList());
        }
        if (plan.isAnyGiven()) {
            check.plan(plan.builder(question.file(), problem, saved.flatMap(result -> result.planProblem(problem)))
                    .build());
        }
        Verdict verdict = check.build();
        verdict.notes().stream()
                .skip(question.file().codedNotes().size())
                .forEach(note -> invocation.console().say(note.toString()));
        if (input.isStrict()) {
            Doubts.refuse(verdict.notes());
        }
        if (json) {
            verdict.writeJson(invocation.console().out());
        } else {
            verdict.writeText(invocation.console().out());
        }
        return verdict.isValid() ? ExitCode.ANSWER : ExitCode.NO_CUT;
    }

    /** A label that has a comma in it can be given in an option of its own, or be one with brackets, as MulVAL's facts are. */
    private static Stream<String> names(String text, LabeledGraph graph) {
        if (Shown.findLabel(graph, text).isPresent()) {
            return Stream.of(text);
        }
        String commas = text.contains("(") && allKnown(text, graph) ? OUTSIDE_BRACKETS : ",";
        return Arrays.stream(text.split(commas, -1)).map(Names::strip).filter(name -> !name.isEmpty());
    }

    private static boolean allKnown(String text, LabeledGraph graph) {
        return Arrays.stream(text.split(OUTSIDE_BRACKETS, -1))
                .allMatch(name -> Shown.findLabel(graph, Names.strip(name)).isPresent());
    }
}
