package org.labelcut.io.internal.questions.harden;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabelWeights;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.GraphFile;
import org.labelcut.io.Note;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.fields.maps.MapBackground;
import org.labelcut.io.internal.fields.maps.geometry.NetworkMap;
import org.labelcut.io.internal.fields.maps.geometry.Place;
import org.labelcut.io.internal.fields.maps.geometry.Route;
import org.labelcut.io.internal.fields.maps.survey.RouteEnds;
import org.labelcut.io.internal.fields.maps.survey.ShapeText;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.field.Backgrounds;
import org.labelcut.io.internal.reading.load.LabelNumberStyle;
import org.labelcut.io.internal.reading.meaning.EndColumns;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.table.Layout;
import org.labelcut.io.internal.reading.table.NumberLayout;
import org.labelcut.io.internal.reading.table.SideTables;
import org.labelcut.io.internal.reading.table.Table;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.internal.text.SideFile;
import org.labelcut.io.spi.Value;

/** The edges that can be built, and the weights of the labels that only they have. For one use. */
final class BuildTable {
    private static final List<String> ID_KEYS = List.of("id", "linkid", "edgeid", "name");
    private static final List<String> COST_KEYS = List.of("cost", "price");
    private static final List<String> ROUTE_KEYS = List.of("route", "wkt", "geometry");
    private static final List<String> DIRECTION_KEYS = List.of("direction", "type");
    private static final List<String> LABEL_KEYS = Roles.LABEL_KEYS.stream()
            .filter(key -> !DIRECTION_KEYS.contains(key))
            .toList();
    private static final double NEAR_METRES = 1000;

    private record Row(String id, Upgrade.Link link, Value cost, Value weight, long line) {}

    /** Empty for a label that cannot be cut. */
    final Map<String, Optional<BigDecimal>> newLabels = new LinkedHashMap<>();

    /** What may have been misread in the table. */
    final List<Note> notes = new ArrayList<>();

    private final GraphFile file;
    private final LinkLabels linkLabels;
    private final boolean hasProbabilities;
    private final LabeledGraph graph;
    private final ReadOptions options;
    private final Optional<NetworkMap> map;
    private final long directedCount;
    private final List<Row> rows = new ArrayList<>();

    BuildTable(GraphFile file, ReadOptions options, Optional<NetworkMap> map) {
        this.file = file;
        this.options = options;
        this.map = map;
        graph = file.graph();
        linkLabels = new LinkLabels(graph, options);
        hasProbabilities = LabelNumberStyle.areProbabilities(options);
        directedCount =
                IntStream.range(0, graph.edgeCount()).filter(graph::isDirected).count();
    }

    /** A row whose cost is {@code inf} offers nothing. */
    List<Upgrade> read(SideFile table) {
        try (Input input = table.open()) {
            boolean pointIsUsual = SideTables.read(input, new Columns(), cells -> readRows(cells, input));
            if (rows.isEmpty()) {
                throw input.error("it lists no edge to build");
            }
            Amounts costs = new Amounts(input, options, pointIsUsual, "cost");
            Amounts weights = Amounts.ofLabels(input, options, pointIsUsual);
            for (Row row : rows) {
                costs.observe(row.cost, row.line);
                weights.observe(row.weight, row.line);
            }
            rows.stream()
                    .filter(row -> !row.weight.isMissing())
                    .forEach(row -> weigh(row, weights.parse(row.weight, row.line), input));
            weighTheRest(input);
            linkLabels.doubts().forEach(input::report);
            notes.addAll(input.notes());
            return rows.stream()
                    .flatMap(
                            row -> costs
                                    .parse(row.cost, row.line)
                                    .map(cost -> Upgrade.ofLink(graph, row.id, row.link, cost))
                                    .stream())
                    .toList();
        }
    }

    private boolean readRows(Table table, Input input) throws IOException {
        List<String> header = table.header();
        EndColumns ends = EndColumns.candidates(header, -1, -1).get(0);
        List<String> labelKeys = Stream.concat(options.label().map(Roles::key).stream(), LABEL_KEYS.stream())
                .toList();
        List<String> weightKeys = hasProbabilities ? NumberLayout.PROBABILITIES.numberKeys() : List.of("weight");
        noteOnOtherColumns(header, ends, List.of(ID_KEYS, COST_KEYS, ROUTE_KEYS, DIRECTION_KEYS, labelKeys, weightKeys))
                .ifPresent(input::report);
        Set<String> ids = new HashSet<>();
        while (table.next()) {
            String source = table.cell(ends.source());
            String target = table.cell(ends.target());
            String id = Layout.find(header, ID_KEYS) < 0 ? source + "-" + target : cell(table, ID_KEYS);
            if (id.isEmpty() || !ids.add(id)) {
                throw input.error(id.isEmpty() ? "the row has no id" : "the id " + Names.quote(id) + " is repeated");
            }
            String labels = cell(table, labelKeys);
            String direction = cell(table, DIRECTION_KEYS);
            String route = cell(table, ROUTE_KEYS);
            try {
                int tail = vertex(source);
                int head = vertex(target);
                Upgrade.Link link = new Upgrade.Link(
                        tail, head, isDirected(direction), linkLabels.of(labels, id), route(route, tail, head));
                rows.add(new Row(id, link, value(table, COST_KEYS), value(table, weightKeys), input.line()));
            } catch (InvalidInputException unusable) {
                throw input.error(String.valueOf(unusable.getMessage()));
            }
        }
        return !table.hasSemicolons();
    }

    /** Labels or routes under another heading would make a link look safer than it is. */
    private static Optional<Note> noteOnOtherColumns(List<String> header, EndColumns ends, List<List<String>> keys) {
        List<String> others = IntStream.range(0, header.size())
                .filter(column -> column != ends.source() && column != ends.target())
                .filter(column -> keys.stream().noneMatch(each -> Layout.find(header, each) == column))
                .mapToObj(header::get)
                .filter(name -> !Roles.isRowNumberName(name))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(NoteKind.PART_SKIPPED.note(
                        Names.count(others.size(), "column") + " played no part: " + Names.list(others)));
    }

    private static String cell(Table table, List<String> keys) throws IOException {
        int column = Layout.find(table.header(), keys);
        return column < 0 ? "" : table.cell(column);
    }

    private static Value value(Table table, List<String> keys) {
        int column = Layout.find(table.header(), keys);
        return column < 0 ? Value.missing() : table.value(column);
    }

    private int vertex(String text) {
        if (text.isEmpty()) {
            throw new InvalidInputException("the row lacks a source or a target");
        }
        return graph.findVertex(file.resolveVertex(text)).orElseThrow();
    }

    private boolean isDirected(String stated) {
        if (options.directed().isEmpty() && stated.matches("(?i)(un)?directed")) {
            return stated.equalsIgnoreCase("directed");
        }
        if (directedCount > 0 && directedCount < graph.edgeCount()) {
            throw new InvalidInputException(
                    "the graph has edges of both kinds, so a column 'type' must say Directed or Undirected");
        }
        return options.directed().orElse(directedCount > 0);
    }

    private Optional<Route> route(String text, int tail, int head) {
        if (map.isEmpty()) {
            return Optional.empty();
        }
        Optional<Route> drawn = text.isEmpty() ? Optional.empty() : ShapeText.route(text);
        List<Place> ends = new ArrayList<>();
        for (int vertex : new int[] {tail, head}) {
            String name = Names.quote(graph.vertexDisplayName(vertex));
            Optional<Place> place = map.get().places().get(vertex);
            if (place.isEmpty() && MapBackground.discsOf(Backgrounds.of(file)).isPresent()) {
                throw new InvalidInputException(name + " has no coordinates, so no disc could hit this link");
            }
            if (place.isPresent() && drawn.isPresent() && RouteEnds.gap(place.get(), drawn.get()) > NEAR_METRES) {
                throw new InvalidInputException(
                        "the route ends more than 1 km from " + name + "; it lists longitude before latitude");
            }
            place.ifPresent(ends::add);
        }
        return ends.size() < 2
                ? Optional.empty()
                : drawn.or(() -> Optional.of(Route.greatCircle(ends.get(0), ends.get(1))));
    }

    private Stream<String> newLabelsOf(Row row) {
        return row.link.labels().stream().filter(label -> graph.findLabel(label).isEmpty());
    }

    private void weigh(Row row, Optional<BigDecimal> weight, Input input) {
        newLabelsOf(row).forEach(label -> {
            Optional<BigDecimal> plain = weight.map(BigDecimal::stripTrailingZeros);
            if (!newLabels.computeIfAbsent(label, unused -> plain).equals(plain)) {
                input.atLine(row.line);
                throw input.error("the label " + Names.quote(label) + " has two weights");
            }
        });
    }

    /** As the graph's own labels would be: by the table, the default, or 1 if the graph has no weights. */
    private void weighTheRest(Input input) {
        Map<String, Optional<BigDecimal>> listed = (hasProbabilities ? OptionTable.PROBABILITIES : OptionTable.WEIGHTS)
                .valueIn(options)
                .map(this::listedWeights)
                .orElse(Map.of());
        LabelWeights given = file.weights();
        boolean isWeighted = hasProbabilities
                || OptionTable.WEIGHTS.isSetIn(options)
                || IntStream.range(0, graph.labelCount())
                        .anyMatch(label ->
                                given.isCuttable(label) && given.weight(label).compareTo(BigDecimal.ONE) != 0);
        Optional<Value> usual = options.defaultWeight()
                .or(() -> OptionTable.DEFAULT_PROBABILITY.valueIn(options))
                .or(() -> isWeighted ? Optional.empty() : Optional.of("1"))
                .map(Value::ofText);
        Amounts amounts = Amounts.ofLabels(input, options, true);
        usual.ifPresent(value -> amounts.observe(value, 0));
        for (Row row : rows) {
            for (String label : newLabelsOf(row)
                    .filter(each -> !newLabels.containsKey(each))
                    .toList()) {
                if (!listed.containsKey(label) && usual.isEmpty()) {
                    input.atLine(row.line);
                    throw input.error("the new label " + Names.quote(label)
                            + " has no weight; add a column 'weight', or set --default-weight"
                                    .replace("weight", hasProbabilities ? "probability" : "weight"));
                }
                newLabels.put(
                        label,
                        listed.containsKey(label) ? listed.get(label) : amounts.parse(usual.orElseThrow(), row.line));
            }
        }
    }

    private Map<String, Optional<BigDecimal>> listedWeights(SideFile weights) {
        Set<String> wanted = rows.stream().flatMap(this::newLabelsOf).collect(Collectors.toSet());
        try (Input input = weights.open()) {
            SideTables.WeightRows table =
                    SideTables.numbers(input, hasProbabilities ? NumberLayout.PROBABILITIES : NumberLayout.WEIGHTS);
            Amounts amounts = Amounts.ofLabels(input, options, table.pointIsUsual());
            table.rows().forEach(row -> amounts.observe(row.weight(), row.line()));
            Map<String, Optional<BigDecimal>> listed = new HashMap<>();
            for (SideTables.WeightRow row : table.rows()) {
                if (wanted.contains(row.label())
                        && listed.put(row.label(), amounts.parse(row.weight(), row.line())) != null) {
                    input.atLine(row.line());
                    throw input.error("the label " + Names.quote(row.label()) + " has two weights");
                }
            }
            return listed;
        }
    }

    private static final class Columns implements Layout {
        @Override
        public boolean isHeader(List<String> cells) {
            return Layout.find(cells, COST_KEYS) >= 0
                    && !EndColumns.candidates(cells, -1, -1).isEmpty();
        }

        @Override
        public boolean isFirstDataRow(List<String> cells) {
            return false;
        }

        @Override
        public String advice() {
            return "a table of edges to build needs the header id,source,target,label,cost";
        }
    }
}
