package org.labelcut.io.internal.fields.maps.format;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labelcut.io.internal.fields.maps.geometry.Place;
import org.labelcut.io.internal.fields.maps.survey.Survey;
import org.labelcut.io.internal.reading.json.JsonDocument;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.reading.meaning.EndColumns;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Reads one GeoJSON file: a collection of features, or features one after the other. For one thread. */
final class GeoJson {
    private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS:?84h?|\\D(4326|4258|4269|4283|4979|7844))");
    private static final Pattern WEB_MERCATOR = Pattern.compile("(?i).*\\D(3857|900913|102100)");
    private static final double MERCATOR_RADIUS = 6_378_137;

    private final GraphCollector file;
    private final Survey survey = new Survey();
    private final JsonFeatures features;
    private final Map<String, Integer> skipped = new TreeMap<>();
    private String referenceSystem = "";

    private GeoJson(GraphCollector file) {
        this.file = file;
        features = new JsonFeatures(file, survey);
    }

    /** @param file gives the text, and takes the notes */
    static Survey read(GraphCollector file) throws IOException {
        GeoJson reader = new GeoJson(file);
        JsonDocument.read(file, reader::readTop);
        file.atLine(0);
        reader.skipped.forEach((type, count) -> file.report(NoteKind.PART_SKIPPED.note(
                "skipped " + Names.count(count, "feature") + " of the type " + Names.quote(type))));
        reader.unproject();
        reader.survey.requireOnEarth(file);
        return reader.survey;
    }

    private void readTop(JsonDocument document) throws IOException {
        if (document.isAtArray()) {
            document.forEachObject(this::add);
            return;
        }
        JsonObject top = new JsonObject(file, new LinkedHashMap<>());
        document.forEachField(name -> {
            if (name.equals("features")) {
                document.forEachObject(this::add);
            } else {
                top.put(name, document.value());
            }
            return true;
        });
        if (top.text("type").equals("Feature")) {
            add(top);
        }
        if (top.value("crs") instanceof JsonObject crs) {
            JsonObject named = crs.nested("properties");
            referenceSystem = named.has("code") ? "EPSG:" + named.text("code") : named.text("name");
        }
    }

    private void add(JsonObject feature) {
        JsonObject properties = feature.nested("properties");
        if (properties.text("id").isEmpty() && !feature.text("id").isEmpty()) {
            properties.put("id", feature.value("id"));
        }
        String network = properties.nested("network").text("id");
        if (!network.isEmpty()) {
            properties.remove("network");
        }
        JsonObject geometry = feature.nested("geometry");
        String type = geometry.text("type");
        if (type.equals("GeometryCollection")) {
            throw file.error("a GeometryCollection is not read; save its points and lines as features of their own");
        }
        // With no geometry, only the properties tell a span from a node.
        boolean namesEnds = properties.fieldNames().stream().anyMatch(EndColumns::namesAnEnd);
        if (type.equals("LineString") || type.equals("MultiLineString") || (type.isEmpty() && namesEnds)) {
            features.addLine(properties, geometry, network);
        } else if (type.equals("Point")
                || type.isEmpty()
                || (type.equals("MultiPoint") && geometry.items("coordinates").size() == 1)) {
            features.addPoint(properties, geometry, network);
        } else {
            skipped.merge(type, 1, Integer::sum);
        }
    }

    /** Older GeoJSON may name another reference system. Those in degrees that are listed lie within 2 m of WGS 84. */
    private void unproject() {
        if (WEB_MERCATOR.matcher(referenceSystem).matches()) {
            UnaryOperator<Place> move = metres -> new Place(
                    Math.toDegrees(metres.longitude() / MERCATOR_RADIUS),
                    Math.toDegrees(StrictMath.atan(StrictMath.sinh(metres.latitude() / MERCATOR_RADIUS))));
            Stream.of(survey.points, survey.lines, survey.endsOfLines)
                    .forEach(some -> some.replaceAll(feature -> feature.moved(move)));
            file.report(NoteKind.COORDINATES.note(
                    "the coordinates are projected as Web Mercator, and were turned into degrees"));
        } else if (!referenceSystem.isEmpty()
                && !DEGREES.matcher(referenceSystem).matches()) {
            throw file.error("the coordinates are projected or on another datum, " + Names.quote(referenceSystem)
                    + "; save the map in WGS 84 (EPSG:4326)");
        }
    }
}
