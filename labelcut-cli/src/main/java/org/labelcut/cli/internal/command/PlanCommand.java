package org.labelcut.cli.internal.command;

import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Plan;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.SolveOptions;
import org.labelcut.cli.internal.option.PlanOptions;
import org.labelcut.cli.internal.option.SinceOptions;
import org.labelcut.cli.internal.option.TerminalOptions;
import org.labelcut.io.FollowUp;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Question;
import org.labelcut.io.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        customSynopsis = "labelcut plan GRAPH --budget B [--curve] [OPTIONS]",
        footerHeading = "%nExamples:%n",
        footer = {
            "  labelcut plan edges.csv --source-where role=user --target database --budget 5",
            "  labelcut plan bloodhound.json --causes --curve --report plan.html"
        },
        description = "Find the labels within a budget that leave the fewest sources exposed.")
public final class PlanCommand extends SearchCommand {
    @Mixin
    private PlanOptions plan = new PlanOptions();

    @Option(names = "--curve", description = "Also give the exposure at every budget, up to the full cut.")
    private boolean curve;

    @Mixin
    private TerminalOptions terminals = new TerminalOptions();

    @Mixin
    private SinceOptions since = new SinceOptions();

    @Override
    void checkFlags() {
        since.prepare();
        if (!plan.hasBudget() && !curve) {
            throw new InvalidInputException("give a --budget, or ask for every budget with --curve");
        }
    }

    @Override
    String measure() {
        return "exposed";
    }

    @Override
    Found search(LabelCut labelCut, GraphFile file, SolveOptions options) {
        Question asked = terminals.question(file).build();
        Problem problem = asked.problem();
        Optional<FollowUp> followUp = since.followUp(asked);
        PlanProblem question = plan.builder(asked.file(), problem, Optional.empty())
                .curve(curve)
                .build();
        Plan found = followUp.isPresent()
                ? followUp.get().plan(labelCut, question, options)
                : labelCut.plan(question, options);
        Report.Builder report = Report.builder(question, found).readFrom(asked.file());
        followUp.ifPresent(report::since);
        return new Found(!since.fails(followUp), problem, found.labels(), report);
    }
}
