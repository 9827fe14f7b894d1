package org.labelcut.io.internal.write;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.labelcut.api.CutLabel;
import org.labelcut.api.Result;
import org.labelcut.api.StopReason;
import org.labelcut.io.internal.text.Names;

/** A result in words. */
public final class ResultText {
    private ResultText() {}

    public static String of(Result result) {
        if (!result.hasCut() || result.labels().isEmpty()) {
            return verdict(result) + "\n";
        }
        return "Cut " + Names.count(result.labels().size(), "label") + ", with a total weight of "
                + result.weight().toPlainString() + ":\n\n" + table(result.labels()) + "\n" + verdict(result) + "\n";
    }

    /** The name comes last, so that its length and script cannot upset the columns. */
    private static String table(List<CutLabel> labels) {
        int width = Math.max(
                "weight".length(),
                labels.stream()
                        .mapToInt(label -> label.weight().toPlainString().length())
                        .max()
                        .orElse(0));
        String row = "  %" + width + "s  %8s  %s\n";
        StringBuilder table = new StringBuilder(String.format(Locale.ROOT, row, "weight", "edges", "label"));
        for (CutLabel label : labels) {
            table.append(String.format(
                    Locale.ROOT,
                    row,
                    label.weight().toPlainString(),
                    label.edgeCount(),
                    Names.printable(label.name())));
        }
        return table.toString();
    }

    private static String verdict(Result result) {
        return switch (result.status()) {
            case OPTIMAL ->
                result.labels().isEmpty()
                        ? "Nothing needs to be cut: there is no path from a source to a target."
                        : "This cut is proved optimal: no cheaper one exists.";
            case FEASIBLE ->
                "This cut is not proved optimal. " + gap(result) + guarantee(result) + whyStopped(result)
                        + (result.weightsRounded()
                                ? "\nThe weights have too many digits to be exact, so the search ran on rounded ones."
                                : "");
            case INFEASIBLE ->
                "No cut exists, because nothing on this path can be cut:\n\n  "
                        + Names.printable(String.join(" -> ", result.uncuttablePath()));
            case UNKNOWN -> "No cut was found." + whyStopped(result);
        };
    }

    private static String gap(Result result) {
        BigDecimal bound = result.lowerBound();
        if (bound.signum() == 0) {
            return "No lower bound above zero is known.";
        }
        BigDecimal percent = result.weight()
                .subtract(bound)
                .movePointRight(2)
                .divide(bound, new MathContext(3, RoundingMode.CEILING));
        return "No cut weighs less than " + bound.toPlainString() + ", so this one is at most "
                + percent.stripTrailingZeros().toPlainString() + "% above the cheapest.";
    }

    /** The worst-case ratio is worth saying only where the bound says less. */
    private static String guarantee(Result result) {
        if (result.guaranteedRatio().isEmpty()
                || result.lowerBound().multiply(ratioRoundedUp(result)).compareTo(result.weight()) >= 0) {
            return "";
        }
        return "\nThe algorithm guarantees at most " + ratioRoundedUp(result) + " times the cheapest.";
    }

    static BigDecimal ratioRoundedUp(Result result) {
        return BigDecimal.valueOf(result.guaranteedRatio().orElseThrow()).setScale(2, RoundingMode.CEILING);
    }

    private static String whyStopped(Result result) {
        if (result.stopReason().equals(StopReason.TIME_LIMIT)) {
            return "\nTime ran out; a longer time limit may do better.";
        }
        return result.stopReason().equals(StopReason.CANCELLED) ? "\nThe search was cancelled." : "";
    }
}
