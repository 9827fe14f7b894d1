package org.labelcut.io.internal.reading.load;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.api.LabeledGraph;
import org.labelcut.api.internal.NearestNames;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.raw.Attributes;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.table.NameList;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.SideFile;
import org.labelcut.io.internal.text.SimilarNames;

/** Finds vertices by id, name or attribute. Safe for any thread once the file is read. */
public final class VertexLookup {
    /** The attributes that a display name comes from, best first. */
    private static final List<String> SHOWN_KEYS = List.of("name", "label", "displayname", "title", "caption");

    /** A format attaches this if its ids are what callers name vertices by, so that an id wins over another vertex's name. */
    public record ExactIds() {}

    private final LabeledGraph graph;
    private final boolean hasExactIds;
    private final Attributes attributes;
    private final List<Column> nameColumns;
    private final List<Column> shownColumns;
    private final Map<String, IntList> verticesByName = new HashMap<>();

    private final String separator;

    VertexLookup(LabeledGraph graph, Attributes attributes, String separator, boolean hasExactIds) {
        this.hasExactIds = hasExactIds;
        this.separator = separator;
        this.graph = graph;
        this.attributes = attributes;
        attributes.all().forEach(Column::settle);
        nameColumns = attributes.all().stream()
                .filter(column -> Roles.isVertexName(column.name()))
                .toList();
        shownColumns = SHOWN_KEYS.stream()
                .flatMap(key -> nameColumns.stream()
                        .filter(column -> Roles.key(column.name()).equals(key)))
                .toList();
        for (int vertex = 0; vertex < graph.vertexCount() && !nameColumns.isEmpty(); vertex++) {
            for (String name : namesOf(vertex).skip(1).toList()) {
                verticesByName
                        .computeIfAbsent(name, unused -> new IntArrayList(1))
                        .add(vertex);
            }
        }
    }

    public List<String> attributeNames() {
        return attributes.names();
    }

    public String find(String idOrName) {
        String wanted = Names.strip(idOrName);
        if (hasExactIds && graph.findVertex(wanted).isPresent()) {
            return wanted;
        }
        // One vertex's id may be another's name, as in the GML that networkx writes, so an id does not simply win.
        List<String> matches = IntStream.concat(
                        graph.findVertex(wanted).stream(),
                        verticesByName.getOrDefault(wanted, IntList.of()).intStream())
                .distinct()
                .mapToObj(graph::vertexName)
                .toList();
        if (matches.isEmpty()) {
            matches = ids(vertex -> namesOf(vertex).anyMatch(wanted::equalsIgnoreCase));
        }
        if (matches.isEmpty()) {
            String folded = SimilarNames.fold(wanted);
            matches = ids(vertex -> namesOf(vertex).map(SimilarNames::fold).anyMatch(folded::equals));
        }
        if (matches.size() > 1) {
            throw new InvalidInputException(matches.size() + " vertices are called " + Names.quote(wanted)
                    + ": those with the ids " + Names.list(matches)
                    + "; pick one by its id, if need be with --source-where id=ID or --target-where id=ID");
        }
        if (matches.isEmpty()) {
            List<String> known = IntStream.range(0, graph.vertexCount())
                    .mapToObj(this::namesOf)
                    .flatMap(names -> names)
                    .distinct()
                    .toList();
            String nearest = NearestNames.suggestion(wanted, known);
            throw new InvalidInputException("the graph has no vertex " + Names.quote(wanted)
                    + (nearest.isEmpty() ? "; it has " + Names.list(known) : nearest));
        }
        return matches.get(0);
    }

    public List<String> where(String attribute, String value) {
        if (attribute.equalsIgnoreCase("id") && graph.findVertex(value).isPresent()) {
            return List.of(value);
        }
        Column column = attributes.require(attribute, InvalidInputException::new);
        BitSet codes = column.codesMatching(value, separator, InvalidInputException::new);
        List<String> matches = ids(vertex -> codes.get(column.code(vertex)));
        if (matches.isEmpty()) {
            throw new InvalidInputException(
                    "no vertex has " + attribute + "=" + value + "; some values are " + column.samples());
        }
        return matches;
    }

    public List<String> listedIn(SideFile file) {
        try (Input input = file.open()) {
            List<String> ids = new ArrayList<>();
            NameList.read(input, List.of("source", "target"), this::isName, name -> ids.add(find(name)));
            if (ids.isEmpty()) {
                throw input.error("it names no vertex");
            }
            return ids;
        }
    }

    private boolean isName(String text) {
        return graph.findVertex(text).isPresent() || verticesByName.containsKey(text);
    }

    /** A name that another vertex would also be shown by is followed by the id. */
    String displayName(int vertex) {
        String id = graph.vertexName(vertex);
        String name = bestName(vertex);
        boolean isShared = !name.equals(id)
                && IntStream.concat(
                                graph.findVertex(name).stream(),
                                verticesByName.getOrDefault(name, IntList.of()).intStream())
                        .anyMatch(other -> other != vertex && bestName(other).equals(name));
        return isShared ? name + " (" + id + ")" : name;
    }

    private String bestName(int vertex) {
        for (Column column : shownColumns) {
            List<String> names = column.items(column.code(vertex), "");
            // In DOT, \N stands for the id.
            if (names.size() == 1 && !names.get(0).equals("\\N")) {
                return names.get(0);
            }
        }
        return graph.vertexName(vertex);
    }

    /** The id, and then the names. */
    Stream<String> namesOf(int vertex) {
        return Stream.concat(
                Stream.of(graph.vertexName(vertex)),
                nameColumns.stream().flatMap(column -> column.items(column.code(vertex), "").stream()));
    }

    private List<String> ids(IntPredicate test) {
        return IntStream.range(0, graph.vertexCount())
                .filter(test)
                .mapToObj(graph::vertexName)
                .toList();
    }
}
