package org.labelcut.io;

import java.util.List;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Plan;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.io.internal.answers.since.Comparison;
import org.labelcut.io.internal.answers.since.Continuity;
import org.labelcut.io.internal.fields.maps.MapBackground;

/**
 * A question that was answered before, on an earlier export of the same system: which of the fixes are done, who is newly
 * exposed, and new answers that keep the open fixes where that costs nothing. Immutable.
 */
public final class FollowUp {
    private final Question question;
    private final Comparison comparison;

    private FollowUp(Question question, Comparison comparison) {
        this.question = question;
        this.comparison = comparison;
    }

    /**
     * Compares today's graph with an earlier cut or plan.
     *
     * @throws InvalidInputException if that is a global cut, the graph was read with a radius, or only one of the two graphs was read with causes
     */
    public static FollowUp of(Question question, SavedResult earlier) {
        GraphFile file = question.file();
        return file.spelling().inErrorsOf(() -> {
            if (MapBackground.discsOf(file.background()).isPresent()) {
                throw new InvalidInputException(
                        "discs are events and no fixes, so an earlier result cannot be followed up with --radius; verify checks whether it still cuts");
            }
            return new FollowUp(question, Comparison.of(earlier.answer(), question.problem(), file.background()));
        });
    }

    /** The names of the earlier labels that the graph no longer has, or that are already cut. */
    public List<String> done() {
        return comparison.done().stream().map(Comparison.Fix::name).toList();
    }

    /** The names of the other earlier labels, as today's graph has them. */
    public List<String> open() {
        return comparison.open().stream().map(Comparison.Fix::name).toList();
    }

    /** The ids of the sources with a path that had none before, or that the earlier labels were to protect and would not. */
    public List<String> newlyExposed() {
        return names(comparison.newlyExposed().stream().map(Comparison.Exposed::source));
    }

    /** The ids of the sources that had a path and now have none. */
    public List<String> nowProtected() {
        return names(comparison.nowProtected().stream());
    }

    /** The ids of the targets that were none before. In a directory these are also the new members of Tier Zero. */
    public List<String> newTargets() {
        return names(comparison.newTargets().stream());
    }

    /** False if the earlier result does not say of every source whether it had a path, so that the lists of sources may miss some. */
    public boolean isComplete() {
        return comparison.isComplete();
    }

    private List<String> names(Stream<Integer> vertices) {
        return vertices.map(question.problem().graph()::vertexName).toList();
    }

    /** As {@link LabelCut#solve}. The last third of the time limit goes to finding an equal cut with more of the open labels. */
    public Result solve(LabelCut labelCut, SolveOptions options) {
        return new Continuity(labelCut, options, question.problem(), open()).solve();
    }

    /**
     * As {@link LabelCut#plan}. The last third of the time limit goes to finding an equal plan with more of the open labels.
     *
     * @throws InvalidInputException if the plan was not built from the question's problem
     */
    public Plan plan(LabelCut labelCut, PlanProblem budgeted, SolveOptions options) {
        requireAbout(budgeted.problem());
        return new Continuity(labelCut, options, question.problem(), open()).plan(budgeted);
    }

    void requireAbout(Problem problem) {
        if (problem != question.problem()) {
            throw new InvalidInputException("this follow-up is about another problem");
        }
    }

    Comparison comparison() {
        return comparison;
    }
}
