package org.labelcut.io.internal.fields.maps.survey;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.fields.maps.geometry.Place;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.raw.Attributes;
import org.labelcut.io.internal.reading.raw.Column;

/** Finds the places of vertices among their attributes. */
public final class Coordinates {
    public static final String LONGITUDE = "longitude";
    public static final String LATITUDE = "latitude";

    private static final List<List<String>> PAIRS =
            List.of(List.of(LONGITUDE, LATITUDE), List.of("lon", "lat"), List.of("lng", "lat"), List.of("long", "lat"));
    private static final List<String> POINTS = List.of("location", "geometry", "wkt", "geom", "coordinates", "pos");
    private static final List<String> PLAIN_PAIR = List.of("x", "y");

    private Coordinates() {}

    /**
     * The attributes that hold the places: a longitude and a latitude, or one that holds both, or none. Those of a drawing come
     * last.
     */
    public static List<Column> columns(Attributes attributes) {
        Map<String, Column> byKey = new HashMap<>();
        // The last part of a name counts, as in location.lat, but GML's graphics.x is a drawing's.
        attributes.all().stream()
                .sorted(Comparator.comparing(column -> column.name().contains(".")))
                .filter(column -> !column.name().startsWith("graphics."))
                .forEach(column -> byKey.putIfAbsent(
                        Roles.key(column.name().substring(column.name().lastIndexOf('.') + 1)), column));
        Stream<List<String>> points = POINTS.stream()
                .filter(key -> byKey.containsKey(key) && ShapeText.holdsShapes(Objects.requireNonNull(byKey.get(key))))
                .map(List::of);
        return Stream.of(PAIRS.stream(), points, Stream.of(PLAIN_PAIR))
                .flatMap(keys -> keys)
                .filter(byKey.keySet()::containsAll)
                .findFirst()
                .map(keys -> keys.stream()
                        .map(key -> Objects.requireNonNull(byKey.get(key)))
                        .toList())
                .orElse(List.of());
    }

    /** Whether these attributes as often hold the layout of a drawing. */
    public static boolean mayBeLayout(List<Column> columns) {
        return columns.stream().anyMatch(column -> column.name().matches("(?i)(.*\\.)?(pos|x)"));
    }

    /** Empty if the vertex has no value in the columns. */
    public static Optional<Place> of(int vertex, List<Column> columns) {
        List<String> texts = columns.stream()
                .map(column -> column.readable(column.code(vertex), InvalidInputException::new))
                .map(value -> value.number().orElse(value.text()))
                .toList();
        if (texts.stream().allMatch(String::isEmpty)) {
            return Optional.empty();
        }
        return texts.size() == 1
                ? ShapeText.place(texts.get(0))
                : Optional.of(new Place(ShapeText.degrees(texts.get(0)), ShapeText.degrees(texts.get(1))));
    }

    /** Words for an error. All the places of the file together show what kind of mistake it is. */
    public static String whyNotOnEarth(Place place, Stream<Place> all) {
        String cause = place + " is no longitude and latitude";
        if (!Double.isFinite(place.longitude()) || !Double.isFinite(place.latitude())) {
            return cause;
        }
        if (all.allMatch(
                each -> Math.abs(each.longitude()) <= 90 && each.swapped().isOnEarth())) {
            return cause + "; the two seem to be swapped, and the longitude must come first";
        }
        return cause
                + (Math.max(Math.abs(place.longitude()), Math.abs(place.latitude())) > 10_000
                        ? "; the coordinates seem to be projected, so save the map in WGS 84 (EPSG:4326)"
                        : ", and so no place on earth");
    }
}
