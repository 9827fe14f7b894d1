package org.labelcut.tests;

import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.labelcut.api.LabelCut;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.internal.testing.RandomAndOrProblems;
import org.labelcut.api.internal.testing.RandomProblems;

class ViprTest {
    private static final LabelCut LABEL_CUT = LabelCut.load();

    @Test
    void theDerivationsProveTheOptimumOfTheModel() {
        SolveOptions options = SolveOptions.builder().threads(1).build();
        List<LongFunction<Problem>> families = List.of(
                RandomProblems::small,
                RandomAndOrProblems::small,
                RandomProblems::pieces,
                seed -> seed % 3 == 0 ? RandomProblems.branching(seed / 3) : RandomProblems.small(-seed),
                seed -> seed % 6 == 0 ? ProofTexts.lightlyShared(seed, 6, 5) : RandomAndOrProblems.small(-seed));
        for (int seed = 0; seed < 60; seed++) {
            for (LongFunction<Problem> family : families) {
                Problem problem = family.apply(seed);
                Result result = LABEL_CUT.solve(problem, options);
                if (result.hasCut() && result.weight().signum() > 0) {
                    ViprReplay.assertProves(
                            ProofTexts.of(LABEL_CUT.proveInVipr(problem, result, options))
                                    .text(),
                            result.weight());
                }
            }
        }
    }
}
