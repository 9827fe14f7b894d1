package org.labelcut.io.internal.fields.maps.format;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelcut.io.internal.fields.maps.geometry.Place;
import org.labelcut.io.internal.fields.maps.geometry.Route;
import org.labelcut.io.internal.fields.maps.survey.Feature;
import org.labelcut.io.internal.fields.maps.survey.Survey;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.reading.meaning.EndColumns;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.spi.Value;

/** Makes features of the objects of GeoJSON and of the Open Fibre Data Standard. For one thread. */
final class JsonFeatures {
    static final List<String> STANDARD_ENDS = List.of("start", "end");

    private final GraphCollector file;
    private final Survey survey;

    /** @param file only gives its errors and lines */
    JsonFeatures(GraphCollector file, Survey survey) {
        this.file = file;
        this.survey = survey;
    }

    void addPoint(JsonObject properties, JsonObject geometry, String network) {
        survey.points.add(point(properties, geometry, network));
    }

    private Feature point(JsonObject properties, JsonObject geometry, String network) {
        List<?> position = geometry.items("coordinates");
        if (geometry.text("type").equals("MultiPoint")
                && position.size() == 1
                && position.get(0) instanceof List<?> only) {
            position = only;
        }
        Optional<Place> place = position.isEmpty()
                ? Optional.empty()
                : Optional.of(new Place(number(position, 0), number(position, 1)));
        return new Feature(place, Optional.empty(), values(properties), network, file.line());
    }

    /** An end may be a whole point in place of its id, as in the standard's GeoJSON. */
    void addLine(JsonObject properties, JsonObject geometry, String network) {
        for (String name : properties.fieldNames()) {
            if (properties.value(name) instanceof JsonObject end && end.has("id") && EndColumns.namesAnEnd(name)) {
                properties.put(name, end.value("id"));
                JsonObject location = end.nested("location");
                end.remove("location");
                survey.endsOfLines.add(point(end, location, network));
            }
        }
        List<?> coordinates = geometry.items("coordinates");
        List<double[]> lines = (geometry.text("type").equals("MultiLineString") ? coordinates : List.of(coordinates))
                .stream().map(this::line).filter(line -> line.length > 0).toList();
        Optional<Route> route = lines.isEmpty() ? Optional.empty() : Optional.of(Route.along(lines));
        survey.lines.add(new Feature(Optional.empty(), route, values(properties), network, file.line()));
    }

    private double[] line(Object positions) {
        List<?> list = list(positions);
        double[] line = new double[2 * list.size()];
        Arrays.setAll(line, index -> number(list(list.get(index / 2)), index % 2));
        return line;
    }

    private List<?> list(Object value) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw file.error("a line's coordinates must be a list of positions, not " + Names.quote(value.toString()));
    }

    private double number(List<?> position, int index) {
        try {
            return Double.parseDouble(
                    index < position.size() ? position.get(index).toString() : "");
        } catch (NumberFormatException notOne) {
            throw file.error("the position " + Names.quote(position.toString()) + " is no longitude and latitude");
        }
    }

    private static Map<String, Value> values(JsonObject properties) {
        Map<String, Value> values = new LinkedHashMap<>();
        properties.forEachValue(values::put);
        return values;
    }
}
