package org.labelcut.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.labelcut.api.LabeledGraph;

/** The outcomes of a run, as a Markdown table with each case's speed-up over its fastest peer. */
final class Scoreboard {
    private record Row(LabeledGraph graph, Map<Contender, Outcome> outcomes) {}

    private final List<Contender> contenders;
    private final double limitSeconds;
    private final Map<String, Row> rows = new LinkedHashMap<>();

    Scoreboard(List<Contender> contenders, double limitSeconds) {
        this.contenders = contenders;
        this.limitSeconds = limitSeconds;
    }

    void add(String name, LabeledGraph graph, Contender contender, Outcome outcome) {
        rows.computeIfAbsent(name, unused -> new Row(graph, new TreeMap<>()))
                .outcomes()
                .put(contender, outcome);
    }

    String markdown() {
        List<Contender> shown = contenders.stream()
                .filter(contender ->
                        rows.values().stream().anyMatch(row -> row.outcomes().containsKey(contender)))
                .toList();
        StringBuilder table = new StringBuilder("| Case | Edges | Labels | Best cut | ");
        shown.forEach(contender -> table.append(contender.title()).append(" | "));
        table.append("Speed-up |\n| --- |")
                .append(" ---: |".repeat(shown.size() + 4))
                .append('\n');
        rows.forEach((name, row) -> {
            double best = bestCut(row);
            table.append("| " + name.replace("|", "\\|") + " | " + row.graph().edgeCount() + " | "
                    + row.graph().labelCount() + " | " + (Double.isFinite(best) ? Long.toString(Math.round(best)) : "")
                    + " | ");
            shown.forEach(
                    contender -> table.append(Objects.toString(row.outcomes().get(contender), ""))
                            .append(" | "));
            speedUp(row)
                    .ifPresent(factor -> table.append(Outcome.twoDigits(factor)).append("× "));
            table.append("|\n");
        });
        double[] factors = rows.values().stream()
                .flatMapToDouble(row -> speedUp(row).stream())
                .toArray();
        if (factors.length > 0) {
            table.append("\nlabelcut proved " + factors.length + " of " + rows.size()
                    + " cases. On those, the geometric mean of the speed-up is "
                    + Outcome.twoDigits(Math.exp(
                            Arrays.stream(factors).map(Math::log).average().orElseThrow())) + "×, and the least is "
                    + Outcome.twoDigits(Arrays.stream(factors).min().orElseThrow()) + "×.\n");
        }
        return table.toString();
    }

    /** Cases in which one contender's bound is above another's cut, so that one of them is wrong. */
    List<String> contradictions() {
        return rows.entrySet().stream()
                .filter(entry -> entry.getValue().outcomes().values().stream()
                        .anyMatch(outcome -> outcome.bound() > bestCut(entry.getValue()) * (1 + 1e-6)))
                .map(entry -> entry.getKey() + ": a bound is above a cut")
                .toList();
    }

    private static double bestCut(Row row) {
        return row.outcomes().values().stream()
                .mapToDouble(Outcome::weight)
                .min()
                .orElseThrow();
    }

    /** A peer with no proof in time counts as the time limit. */
    private OptionalDouble speedUp(Row row) {
        Outcome own = row.outcomes().get(Contender.LABELCUT);
        if (own == null || !own.proved()) {
            return OptionalDouble.empty();
        }
        return row.outcomes().entrySet().stream()
                .filter(entry -> entry.getKey() != Contender.LABELCUT)
                .mapToDouble(entry -> (entry.getValue().proved()
                                ? Math.min(limitSeconds, entry.getValue().seconds())
                                : limitSeconds)
                        / own.seconds())
                .min();
    }
}
