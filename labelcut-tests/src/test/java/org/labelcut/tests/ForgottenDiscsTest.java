package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.HardenProblem;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.PlanProblem;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.Status;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.Question;
import org.labelcut.io.ReadOptions;

/** A graph that was read with a radius is never solved without its discs by mistake. */
class ForgottenDiscsTest {
    private static final LabelCut PLAIN = LabelCut.load();
    private static final SolveOptions OPTIONS =
            SolveOptions.builder().threads(1).build();
    private static final GraphFile FILE = GraphFiles.read(
            Path.of("../examples/island.geojson"),
            ReadOptions.builder().set("radius", "20m").build());
    private static final Problem PROBLEM = Question.builder(FILE)
            .source("Westhaven")
            .target("Eastport")
            .build()
            .problem();

    @Test
    void everyQuestionToThePlainSolverIsRefused() {
        Result result = FILE.adapt(PLAIN).solve(PROBLEM, OPTIONS);
        assertThat(result.cut().weight()).isEqualByComparingTo("2");
        GlobalCut weakest = FILE.adapt(PLAIN).global(FILE.weights(), OPTIONS);
        LabelWeights renamed = LabelWeights.builder(FILE.graph().withDisplayNames(id -> id, id -> id))
                .build();
        List<ThrowingCallable> questions = List.of(
                () -> PLAIN.solve(PROBLEM),
                () -> PLAIN.alternatives(PROBLEM, 2, OPTIONS),
                () -> PLAIN.global(FILE.weights(), OPTIONS),
                () -> PLAIN.global(renamed, OPTIONS),
                () -> PLAIN.allPairs(FILE.weights(), OPTIONS),
                () -> PLAIN.solveAll(List.of(PROBLEM).iterator(), OPTIONS, (problem, answer) -> {}),
                () -> PLAIN.plan(PlanProblem.builder(PROBLEM).budget(1).build(), OPTIONS),
                () -> PLAIN.harden(HardenProblem.builder(FILE.weights()).build(), OPTIONS),
                () -> PLAIN.certify(PROBLEM, OPTIONS),
                () -> PLAIN.prove(PROBLEM, result, OPTIONS),
                () -> PLAIN.prove(weakest, OPTIONS),
                () -> PLAIN.proveInVipr(PROBLEM, result, OPTIONS));
        assertThat(questions)
                .allSatisfy(question -> assertThatThrownBy(question)
                        .isInstanceOf(InvalidInputException.class)
                        .hasMessageContaining("GraphFile.adapt"));
    }

    @Test
    void withDiscsForbiddenThePlainSolverAnswers() {
        LabelWeights weights = FILE.weights().toBuilder().forbid("disc").build();
        assertThat(PLAIN.solve(PROBLEM.toBuilder().weights(weights).build(), OPTIONS)
                        .status())
                .isEqualTo(Status.INFEASIBLE);
    }
}
