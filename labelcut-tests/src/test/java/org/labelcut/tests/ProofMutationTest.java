package org.labelcut.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.labelcut.api.GlobalCut;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelCut;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.api.SolveOptions;
import org.labelcut.api.internal.testing.RandomAndOrProblems;
import org.labelcut.api.internal.testing.RandomProblems;
import org.labelcut.io.internal.answers.saved.SavedCertificate;
import org.labelcut.io.internal.text.Input;

/**
 * Damaged proofs never prove more than the optimum. A proof cannot exceed its own goal, so each is checked against weights
 * under which the best cut is lighter than that.
 */
class ProofMutationTest {
    private static final LabelCut LABEL_CUT = LabelCut.load();
    private static final SolveOptions OPTIONS =
            SolveOptions.builder().threads(1).timeLimit(Duration.ofMinutes(5)).build();
    private static final int ROUNDS = Integer.getInteger("labelcut.proofRounds", 1);
    private static final int MUTANTS = 40;
    /** The lines before the first step that is mutated, and after the last. */
    private static final int HEAD = 8;

    private static final int TAIL = 3;

    private int leastAccepted = 50;
    private int accepted;
    private int refused;

    @Test
    void ofRows() {
        mutateProofs(40, RandomProblems::small, OneMember.FLOWS);
        mutateProofs(12, RandomProblems::branching, OneMember.LP);
        mutateProofs(20, RandomProblems::pieces, OneMember.PACKING);
    }

    @Test
    void ofDerivations() {
        mutateProofs(40, RandomAndOrProblems::small, OneMember.LP);
    }

    @Test
    void ofClauses() {
        mutateProofs(
                12,
                seed -> RandomProblems.hitting(seed, 30, 2 + (int) (seed % 2), 14, 1 + (int) (seed % 3 * 4)),
                OneMember.CORES);
        mutateProofs(8, seed -> RandomAndOrProblems.layered(seed, 3, 5, 15), OneMember.CORES);
    }

    @Test
    void ofRoundedRowsAndSwaps() {
        mutateProofs(14, RandomProblems::knots, OneMember.LP);
        mutateProofs(24, seed -> RandomProblems.hitting(seed, 12, 5, 24, 20), OneMember.LP);
    }

    /** A lighter label takes a walk into cases that its ways were not written for, so few of these proofs are accepted. */
    @Test
    void ofWalks() {
        leastAccepted = 3;
        mutateProofs(16, seed -> ProofTexts.lightlyShared(seed, 4, 6), OneMember.BORDER);
    }

    @Test
    void ofFlows() {
        mutateProofs(16, seed -> ProofTexts.lightlyShared(seed, 6, 8), OneMember.FLOWS);
    }

    @Test
    void ofGlobalCuts() {
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            LabelWeights weights = RandomProblems.small(seed).weights();
            GlobalCut cut = LABEL_CUT.global(weights, OPTIONS);
            if (cut.result().hasCut() && cut.result().weight().signum() > 0) {
                LabelWeights lighter = lighter(weights, cut.result());
                mutate(
                        ProofTexts.of(LABEL_CUT.prove(cut, OPTIONS)).text(),
                        input -> SavedCertificate.checkGlobal(input, lighter),
                        LABEL_CUT.global(lighter, OPTIONS).result().weight(),
                        seed);
            }
        }
        assertThat(List.of(accepted, refused)).allMatch(count -> count > 10);
    }

    private void mutateProofs(int count, LongFunction<Problem> problems, OneMember tree) {
        accepted = 0;
        refused = 0;
        for (int seed = 0; seed < count * ROUNDS; seed++) {
            Problem problem = problems.apply(seed);
            Result result = LABEL_CUT.solve(problem, OPTIONS);
            if (result.hasCut() && result.weight().signum() > 0) {
                Problem lighter = problem.toBuilder()
                        .weights(lighter(problem.weights(), result))
                        .build();
                mutate(
                        ProofTexts.bySearch(problem, result.weight(), result, OPTIONS, tree.prover())
                                .text(),
                        input -> SavedCertificate.check(input, lighter),
                        LABEL_CUT.solve(lighter, OPTIONS).weight(),
                        seed);
            }
        }
        assertThat(accepted).isGreaterThan(leastAccepted);
        assertThat(refused).isGreaterThan(50);
    }

    /** The cut's heaviest label loses one in its last digit. */
    private static LabelWeights lighter(LabelWeights weights, Result result) {
        BigDecimal weight = result.labels().get(0).weight();
        return weights.toBuilder()
                .weight(result.labels().get(0).name(), weight.subtract(weight.ulp()))
                .build();
    }

    private void mutate(String proof, Function<Input, SavedCertificate.Verdict> check, BigDecimal optimum, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int mutant = 0; mutant < MUTANTS; mutant++) {
            List<String> lines = new ArrayList<>(proof.lines().toList());
            for (int changes = mutant == 0 ? 0 : 1 + random.nextInt(3);
                    changes > 0 && lines.size() > HEAD + TAIL;
                    changes--) {
                change(lines, random);
            }
            String text = String.join("\n", lines);
            try {
                SavedCertificate.Verdict verdict = check.apply(ProofTexts.input(text));
                assertThat(verdict.bound()).as(text).isLessThanOrEqualTo(optimum);
                accepted += verdict.flaw().isEmpty() ? 1 : 0;
                refused += verdict.flaw().isEmpty() ? 0 : 1;
            } catch (InvalidInputException malformed) {
                refused++;
            }
        }
    }

    private static void change(List<String> lines, SplittableRandom random) {
        int line = random.nextInt(HEAD, lines.size() - TAIL);
        int other = random.nextInt(HEAD, lines.size() - TAIL);
        switch (random.nextInt(8)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(other, lines.get(line));
            case 2 -> Collections.swap(lines, line, other);
            case 3 ->
                lines.add(
                        line,
                        List.of(
                                                "[\"keep\",",
                                                "[\"part\",1,",
                                                "[\"if-cut\",",
                                                "[\"below\",",
                                                "[\"fix\",",
                                                "[\"lemma\",",
                                                "[\"swap\",1,1,")
                                        .get(random.nextInt(7))
                                + random.nextInt(9)
                                + (random.nextBoolean() ? "]," : "],[\"end\"],"));
            default -> lines.set(line, withOtherNumber(lines.get(line), random));
        }
    }

    private static String withOtherNumber(String line, SplittableRandom random) {
        List<String> values =
                new ArrayList<>(List.of(line.substring(1, line.length() - 2).split(",")));
        int place = random.nextInt(values.size());
        if (values.get(place).matches("-?\\d+")) {
            long value = Long.parseLong(values.get(place));
            long[] others = {value + 1, value - 1, -value, 2 * value, value / 2, 0, Long.MAX_VALUE, Long.MIN_VALUE};
            int choice = random.nextInt(others.length + 1);
            if (choice < others.length) {
                values.set(place, Long.toString(others[choice]));
            } else {
                values.remove(place);
            }
        }
        return "[" + String.join(",", values) + "],";
    }
}
