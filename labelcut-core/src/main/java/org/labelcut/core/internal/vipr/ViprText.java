package org.labelcut.core.internal.vipr;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.labelcut.api.CutCheck;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.Problem;
import org.labelcut.api.Result;
import org.labelcut.core.internal.log.Spool;
import org.labelcut.core.internal.proof.BoundProver;
import org.labelcut.core.internal.vipr.RowDeriver.LabelSum;

/** Writes a whole VIPR file: the model, the range of its optimum, the cut as a solution, and the derivations. */
public final class ViprText {
    private final Problem problem;
    private final LabelWeights weights;
    private final BoundProver bounds;
    private final IntegerModel model;
    private final Derivations derivations;

    private ViprText(Problem problem, BoundProver bounds, Spool spool) {
        this.problem = problem;
        this.bounds = bounds;
        weights = problem.weights();
        model = new IntegerModel(problem);
        derivations = new Derivations(spool, model.constraintCount());
    }

    /** Returns the lower bound that the file proves. */
    public static BigDecimal write(Problem problem, Result result, BoundProver bounds, Writer out) throws IOException {
        try (Spool spool = new Spool()) {
            ViprText text = new ViprText(problem, bounds, spool);
            BigDecimal bound = text.derive();
            Optional<CutCheck> cut = Optional.of(result)
                    .filter(Result::hasCut)
                    .map(found -> CutCheck.of(problem, found.cut().names()))
                    .filter(CutCheck::isCut);
            text.model.write(out);
            // VIPR's checker does not take a bound on an objective that has no terms.
            out.write("RTP range " + (text.model.objective().isEmpty() ? "-inf" : Terms.fraction(bound)) + " "
                    + cut.map(check -> Terms.fraction(check.chosen().weight())).orElse("inf") + "\n");
            out.write(cut.map(check -> "SOL 1\ncut " + text.model.solution(check) + "\n")
                    .orElse("SOL 0\n"));
            text.derivations.write(out);
            return bound;
        }
    }

    /** Either a label is cut that weighs as much as the goal, or none is and the proof's steps apply. */
    private BigDecimal derive() {
        List<Integer> heavy =
                cuttable().filter(label -> !bounds.isLight(label)).boxed().toList();
        Terms anyHeavy = new Terms();
        heavy.forEach(label -> anyHeavy.add(label, 1));
        List<LabelSum> neverCut = new ArrayList<>();
        long noHeavy = heavy.isEmpty() ? Scope.NONE : derivations.assume("L 0 " + anyHeavy);
        neverCut.add(new LabelSum(noHeavy, heavy));
        IntStream.range(0, weights.graph().labelCount())
                .filter(model::isFixedAtZero)
                .forEach(label -> neverCut.add(new LabelSum(IntegerModel.upperBound(label), List.of(label))));
        ViprSteps steps = new ViprSteps(
                model, derivations, bounds, cuttable().filter(bounds::isLight).toArray(), neverCut);
        long units = bounds.prove(problem, steps);
        if (units == 0) {
            boundObjective(BigDecimal.ZERO, Scope.NONE, BigDecimal.ZERO, label -> 0);
            return BigDecimal.ZERO;
        }
        steps.end();
        BigDecimal bound = bounds.trueBound(units);
        long byLight = boundObjective(bound, steps.conclusion(), bounds.unit(), bounds::units);
        if (!heavy.isEmpty()) {
            long someHeavy = derivations.assume("G 1 " + anyHeavy);
            long byHeavy = boundObjective(bound, someHeavy, bound, label -> bounds.isLight(label) ? 0 : 1);
            derivations.eitherWay(objectiveAtLeast(bound), byLight, noHeavy, byHeavy, someHeavy);
        }
        return bound;
    }

    /** The objective is a multiple of a constraint with these coefficients, plus terms that are not negative. */
    private long boundObjective(BigDecimal bound, long constraint, BigDecimal factor, IntToLongFunction coefficients) {
        Terms multipliers = new Terms().add(constraint, Terms.fraction(factor));
        cuttable()
                .forEach(label -> multipliers.add(
                        IntegerModel.lowerBound(label),
                        Terms.fraction(weights.weight(label)
                                .subtract(factor.multiply(BigDecimal.valueOf(coefficients.applyAsLong(label)))))));
        return derivations.combine(objectiveAtLeast(bound), multipliers);
    }

    private static String objectiveAtLeast(BigDecimal bound) {
        return "G " + Terms.fraction(bound) + " OBJ";
    }

    private IntStream cuttable() {
        return IntStream.range(0, weights.graph().labelCount()).filter(weights::isCuttable);
    }
}
