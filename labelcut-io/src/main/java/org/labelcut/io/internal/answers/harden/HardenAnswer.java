package org.labelcut.io.internal.answers.harden;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.labelcut.api.HardenProblem;
import org.labelcut.api.Hardening;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.Status;
import org.labelcut.io.Note;
import org.labelcut.io.internal.answers.write.Shown;
import org.labelcut.io.internal.answers.write.VerdictText;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.questions.harden.Upgrade;
import org.labelcut.io.internal.questions.harden.Upgrades;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Everything that a report of a hardening shows, and its sentences. Immutable. */
public final class HardenAnswer {
    final HardenProblem question;
    final Hardening plan;
    final Upgrades upgrades;
    final Outcome outcome;
    final List<Outcome> curve;
    final List<Note> notes;

    public HardenAnswer(HardenProblem question, Hardening plan, Upgrades upgrades, Spelling spelling) {
        this.question = question;
        this.plan = plan;
        this.upgrades = upgrades;
        outcome = Outcome.of(plan, upgrades);
        curve = plan.curve().stream().map(stair -> Outcome.of(stair, upgrades)).toList();
        notes = Stream.of(
                        upgrades.file().codedNotes().stream(),
                        spelling.respell(upgrades.notes()).stream(),
                        noteOnLinks().stream())
                .flatMap(each -> each)
                .toList();
    }

    public List<Note> notes() {
        return notes;
    }

    /** The labels of the cheapest cut with nothing bought. */
    public List<String> labelsBefore() {
        return plan.before().hasCut() ? plan.before().cut().names() : List.of();
    }

    private Optional<Note> noteOnLinks() {
        List<String> bare = outcome.bought().stream()
                .filter(upgrade ->
                        upgrade.link().filter(link -> link.labels().isEmpty()).isPresent())
                .map(Upgrade::name)
                .toList();
        return bare.isEmpty() || MapBackground.discsOf(outcome.background()).isPresent()
                ? Optional.empty()
                : Optional.of(NoteKind.UNCUTTABLE_EDGES.note(
                        "The plan builds " + Names.list(bare) + " with no label, as what cannot be cut."));
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** The weight of a result's cut, or words for there being none. */
    static String strength(Result result) {
        return result.hasCut() ? plain(result.weight()) : result.status() == Status.INFEASIBLE ? "no cut" : "unknown";
    }

    String headline(Outcome shown) {
        Result before = plan.before();
        Result after = shown.plan().remaining();
        if (shown.bought().isEmpty()) {
            return "With nothing bought, "
                    + (after.hasCut()
                            ? "the cheapest cut weighs " + strength(after) + "."
                            : after.status() == Status.INFEASIBLE ? "no cut exists." : "no cut was found.");
        }
        String buying = "Buying " + Names.count(shown.bought().size(), "item") + " for "
                + plain(shown.plan().cost());
        if (after.status() == Status.INFEASIBLE) {
            return buying + " leaves no cut"
                    + (before.hasCut() ? ", where the cheapest weighed " + strength(before) + "." : ".");
        }
        return buying + " lifts the cheapest cut from " + strength(before) + " to " + strength(after) + ".";
    }

    List<String> verdict() {
        List<String> sentences = new ArrayList<>(
                List.of(question.goal().map(this::onGoal).orElseGet(() -> onBudget(plan, question.budget()))));
        Result remaining = plan.remaining();
        if (remaining.status() == Status.FEASIBLE || remaining.status() == Status.UNKNOWN) {
            sentences.add("A cheaper cut may be left, but none below " + plain(remaining.lowerBound()) + ".");
        }
        VerdictText.whyStopped(plan.stopReason()).ifPresent(sentences::add);
        return sentences;
    }

    static String onBudget(Hardening shown, Optional<BigDecimal> budget) {
        String within = budget.map(cost -> " within a budget of " + plain(cost)).orElse("");
        if (shown.status() == Status.OPTIMAL) {
            return shown.remaining().hasCut()
                    ? "This plan is proved optimal: none" + within + " leaves a heavier cut."
                    : "This plan is optimal: no cut is left.";
        }
        return "This plan is not proved optimal."
                + shown.weightBound()
                        .map(bound -> " Every plan" + within + " leaves a cut of at most " + plain(bound) + ".")
                        .orElse("");
    }

    private String onGoal(BigDecimal weight) {
        String goal = "the goal of " + plain(weight);
        return switch (plan.status()) {
            case OPTIMAL -> "This plan is proved optimal: no cheaper one reaches " + goal + ".";
            case FEASIBLE ->
                "This plan reaches " + goal + ", but is not proved cheapest. None that does costs less than "
                        + plain(plan.costBound()) + ".";
            case INFEASIBLE -> "No plan reaches " + goal + ", even with everything bought.";
            case UNKNOWN -> "No plan was found that is proved to reach " + goal + ".";
        };
    }

    String completeness() {
        return plan.isCurveComplete()
                ? "This curve is proved complete: at any budget, the last plan that fits is optimal."
                : "This curve is not proved complete; a longer time limit may find better plans.";
    }

    /** Words for the place of a plan's cut. */
    String cutTitle(Outcome shown) {
        Problem problem = shown.problem();
        String where = question.isGlobal()
                ? "splits the graph into " + problem.sources().length + " and "
                        + Names.count(problem.targets().length, "vertex")
                : "separates " + Shown.group(problem.graph(), problem.sources(), "source") + " from "
                        + Shown.group(problem.graph(), problem.targets(), "target");
        return shown.labels().isEmpty() ? "The empty cut still " + where : "The cheapest cut that is left " + where;
    }
}
