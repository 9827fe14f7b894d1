package org.labelcut.io.internal.fields.maps.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.fields.maps.survey.Coordinates;
import org.labelcut.io.internal.fields.maps.survey.Feature;
import org.labelcut.io.internal.fields.maps.survey.Survey;
import org.labelcut.io.internal.fields.maps.survey.SurveyGraph;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.reading.table.VertexTable;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.internal.text.SideFile;
import org.labelcut.io.spi.ReadContext;
import org.labelcut.io.spi.Value;

/** The files of points that go with a file of lines or of edges. */
public final class PointFiles {
    private PointFiles() {}

    /** Reads the files that the user names, or else the one whose name has {@code nodes} where the graph's has {@code spans}. */
    static void addTo(Survey survey, FormatContext graph) {
        graph.atLine(0);
        List<SideFile> files = new ArrayList<>(OptionTable.VERTICES.valuesIn(graph.options()));
        if (files.isEmpty() && survey.points.isEmpty()) {
            graph.file().flatMap(PointFiles::beside).ifPresent(nodes -> {
                graph.report(NoteKind.PART_CHOSEN.note(
                        "took the points from " + Names.quote(String.valueOf(nodes.getFileName())) + " beside it"));
                files.add(SideFile.at(nodes));
            });
        }
        for (SideFile file : files) {
            try (Input input = file.open()) {
                survey.points.addAll(read(input, graph.options()));
                input.notes().forEach(graph::report);
            }
        }
    }

    private static Optional<Path> beside(Path spans) {
        String name = String.valueOf(spans.getFileName());
        return Optional.of(spans.resolveSibling(name.replace("spans", "nodes")))
                .filter(nodes -> name.contains("spans") && Files.isRegularFile(nodes));
    }

    /** Declares GeoJSON's points as the vertices of a graph in another format. */
    public static void declare(Input input, ReadContext graph) {
        for (Feature point : read(input, graph.options())) {
            String id = point.text(List.of("id", "nodeid", "siteid", "vertexid", "name"));
            if (id.isEmpty()) {
                input.atLine(point.line());
                throw input.error("the point has neither an id nor a name");
            }
            SurveyGraph.describe(
                    graph, graph.vertex(id), point.properties(), point.text(List.of("name")), point.place());
        }
    }

    private static List<Feature> read(Input input, ReadOptions options) {
        GraphCollector file = new GraphCollector(input, options);
        Survey survey;
        try {
            if (GeoJsonFormat.fits(input.start())) {
                survey = GeoJson.read(file);
            } else if (FeatureTable.fits(input.start(), FeatureTable.Kind.NODES)) {
                survey = FeatureTable.read(file, FeatureTable.Kind.NODES);
            } else {
                survey = ofVertexTable(input, file);
            }
        } catch (IOException failure) {
            throw input.error(failure);
        }
        if (survey.points.isEmpty()) {
            input.atLine(0);
            throw input.error("there are no points in it");
        }
        return survey.points;
    }

    private static Survey ofVertexTable(Input input, GraphCollector file) {
        VertexTable.read(input, file);
        RawGraph table = file.graph();
        input.atLine(0);
        table.vertexAttributes.all().forEach(Column::settle);
        List<Column> coordinates = Coordinates.columns(table.vertexAttributes);
        Survey survey = new Survey();
        for (int vertex = 0; vertex < table.ends.vertexCount(); vertex++) {
            Map<String, Value> properties =
                    new LinkedHashMap<>(Map.of("id", Value.ofText(table.ends.vertexId(vertex))));
            for (Column column : table.vertexAttributes.all()) {
                properties.put(column.name(), column.value(column.code(vertex)));
            }
            try {
                survey.points.add(
                        new Feature(Coordinates.of(vertex, coordinates), Optional.empty(), properties, "", 0));
            } catch (InvalidInputException malformed) {
                throw input.error(
                        "the place of " + Names.quote(table.ends.vertexId(vertex)) + ": " + malformed.getMessage());
            }
        }
        survey.requireOnEarth(file);
        return survey;
    }
}
