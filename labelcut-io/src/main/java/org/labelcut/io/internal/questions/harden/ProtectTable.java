package org.labelcut.io.internal.questions.harden;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.answers.write.Shown;
import org.labelcut.io.internal.fields.maps.cuts.DiscLabels;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.table.NumberLayout;
import org.labelcut.io.internal.reading.table.SideTables;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.SideFile;

/** The labels, and with discs also the spans, that can be protected. */
final class ProtectTable {
    private static final NumberLayout LAYOUT = new NumberLayout(
            Stream.concat(NumberLayout.WEIGHTS.ownerKeys().stream(), Stream.of("span"))
                    .toList(),
            Stream.concat(Stream.of("cost", "price"), NumberLayout.WEIGHTS.numberKeys().stream())
                    .toList());

    private final LabelWeights weights;
    private final LabeledGraph graph;
    private final Map<String, List<Integer>> spans = new LinkedHashMap<>();
    private final boolean hasDiscs;

    /** The graph has the labels of the candidates too. */
    ProtectTable(LabelWeights weights, Optional<DiscLabels> discs) {
        this.weights = weights;
        graph = weights.graph();
        hasDiscs = discs.isPresent();
        discs.map(DiscLabels::map)
                .ifPresent(map -> IntStream.range(0, map.routes().size())
                        .filter(edge -> map.routes().get(edge).isPresent())
                        .forEach(edge -> spans.computeIfAbsent(map.spanName(edge), unused -> new ArrayList<>())
                                .add(edge)));
    }

    /** Each at a cost of 1. */
    List<Upgrade> everything() {
        Stream<Upgrade> labels = IntStream.range(0, graph.labelCount())
                .filter(label -> weights.isCuttable(label) && !standsForDiscs(graph.labelName(label)))
                .mapToObj(label -> Upgrade.ofLabel(graph, label, BigDecimal.ONE));
        Stream<Upgrade> sheltered = spans.entrySet().stream()
                .filter(span -> graph.findLabel(span.getKey()).isEmpty())
                .map(span -> Upgrade.ofSpan(span.getKey(), span.getValue(), BigDecimal.ONE));
        return Stream.concat(labels, sheltered).toList();
    }

    /** A row whose cost is {@code inf} offers nothing. */
    List<Upgrade> read(SideFile file, ReadOptions options) {
        try (Input input = file.open()) {
            SideTables.WeightRows table = SideTables.numbers(input, LAYOUT);
            if (table.rows().isEmpty()) {
                throw input.error("it lists no label to protect");
            }
            Amounts costs = new Amounts(input, options, table.pointIsUsual(), "cost");
            table.rows().forEach(row -> costs.observe(row.weight(), row.line()));
            Set<String> seen = new HashSet<>();
            List<Upgrade> upgrades = new ArrayList<>();
            for (SideTables.WeightRow row : table.rows()) {
                Optional<BigDecimal> cost = costs.parse(row.weight(), row.line());
                input.atLine(row.line());
                Upgrade upgrade = upgrade(row.label(), cost.orElse(BigDecimal.ZERO), input);
                if (!seen.add(upgrade.name())) {
                    throw input.error(Names.quote(row.label()) + " is listed twice");
                }
                cost.ifPresent(finite -> upgrades.add(upgrade));
            }
            return upgrades;
        }
    }

    private Upgrade upgrade(String text, BigDecimal cost, Input input) {
        if (standsForDiscs(text)) {
            throw input.error("discs cannot be protected; name a span to protect from them");
        }
        List<Integer> edges = spans.get(text);
        if (edges != null && graph.findLabel(text).isEmpty()) {
            return Upgrade.ofSpan(text, edges, cost);
        }
        String label = Shown.findLabel(graph, text)
                .orElseThrow(
                        () -> input.error("there is no label " + (hasDiscs ? "or span " : "") + Names.quote(text)));
        return Upgrade.ofLabel(graph, graph.findLabel(label).orElseThrow(), cost);
    }

    private boolean standsForDiscs(String label) {
        return hasDiscs && label.equals(Roles.EVERY_DISC);
    }
}
