package org.labelcut.io.internal.fields.maps;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.fields.maps.cuts.DiscLabels;
import org.labelcut.io.internal.fields.maps.discs.DiscSize;
import org.labelcut.io.internal.fields.maps.format.GeoJsonFormat;
import org.labelcut.io.internal.fields.maps.format.MapFormat;
import org.labelcut.io.internal.fields.maps.format.PointFiles;
import org.labelcut.io.internal.fields.maps.geometry.NetworkMap;
import org.labelcut.io.internal.fields.maps.survey.Coordinates;
import org.labelcut.io.internal.fields.maps.survey.DrawnSpans;
import org.labelcut.io.internal.fields.maps.survey.ShapeText;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.field.Background;
import org.labelcut.io.internal.reading.field.BuiltGraph;
import org.labelcut.io.internal.reading.field.EdgeLabels;
import org.labelcut.io.internal.reading.field.Interpretation;
import org.labelcut.io.internal.reading.field.LabelMaker;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Lengths;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.spi.GraphFormat;
import org.labelcut.io.spi.ReadContext;

/** What its coordinates mean for one file. Unless discs are asked for, the map is made only when something draws it. */
final class MapReading implements Interpretation {
    private static final List<String> ROUTE_NAMES =
            List.of("geometry", "wkt", "geom", "the_geom", "route", "geometry.coordinates");
    private static final List<String> RISK_KEYS = List.of("srlg", "srlgs", "srg", "riskgroup", "riskgroups");
    private static final List<String> OUT_OF_SERVICE =
            List.of("planned", "proposed", "underconstruction", "decommissioned", "inactive");

    private final RawGraph raw;
    private final boolean isMapFormat;
    private final boolean isDrawing;
    private final boolean hasDiscs;

    MapReading(GraphFormat format, RawGraph raw) {
        this.raw = raw;
        isMapFormat = format instanceof MapFormat;
        isDrawing = format.id().equals("dot");
        hasDiscs = OptionTable.RADIUS.isSetIn(raw.options());
        if (!hasDiscs && OptionTable.CLEARANCE.isSetIn(raw.options())) {
            throw new InvalidInputException("--clearance needs --radius");
        }
        if (!isMapFormat && OptionTable.JOIN_WITHIN.isSetIn(raw.options())) {
            throw raw.error("--join-within is for lines that name no ends, and this format always names them");
        }
    }

    @Override
    public List<String> wantedEdgeAttributes() {
        return hasDiscs || isMapFormat
                ? Stream.of(
                                ROUTE_NAMES,
                                RISK_KEYS,
                                List.of("name", "id", "risk_groups"),
                                isMapFormat ? List.of("status") : List.<String>of())
                        .flatMap(List::stream)
                        .toList()
                : ROUTE_NAMES;
    }

    @Override
    public boolean readVertices(Input input, ReadContext graph) {
        boolean isGeoJson = GeoJsonFormat.fits(input.start());
        if (isGeoJson) {
            PointFiles.declare(input, graph);
        }
        return isGeoJson;
    }

    @Override
    public void rewrite(BitSet keptEdges) {
        if (isMapFormat) {
            raw.edgeAttributes
                    .find("status")
                    .filter(status ->
                            raw.options().edgesWhere().keySet().stream().noneMatch(status.name()::equalsIgnoreCase))
                    .ifPresent(status -> leaveOutUnbuilt(status, keptEdges));
        }
        if (hasDiscs && !hasCoordinates()) {
            throw raw.error(
                    "--radius needs a map, and there are no coordinates: " + raw.vertexAttributes.describe()
                            + "; give the vertices a longitude and a latitude, if need be with --vertices, or the edges a geometry in WKT");
        }
    }

    /** A span that carries nothing would make the network look stronger than it is. */
    private void leaveOutUnbuilt(Column status, BitSet keptEdges) {
        int[] unbuilt = keptEdges.stream()
                .filter(edge -> OUT_OF_SERVICE.contains(Names.key(status.text(edge))))
                .toArray();
        if (unbuilt.length > 0) {
            Arrays.stream(unbuilt).forEach(keptEdges::clear);
            IntFunction<String> names =
                    MapSource.texts(raw.edgeAttributes.find("name").or(() -> raw.edgeAttributes.find("id")));
            raw.report(NoteKind.SPANS_NOT_IN_SERVICE.note("left out " + Names.count(unbuilt.length, "span")
                    + " with the status "
                    + Arrays.stream(unbuilt).mapToObj(status::text).distinct().collect(Collectors.joining(" or "))
                    + ": "
                    + Names.list(Arrays.stream(unbuilt)
                            .mapToObj(edge -> names.apply(edge).isEmpty()
                                    ? raw.tailId(edge) + " - " + raw.headId(edge)
                                    : names.apply(edge))
                            .toList())
                    + "; --edges-where " + status.name() + "=VALUE, once for each value, chooses the spans instead"));
        }
    }

    /** Beside discs, an attribute such as a cable's type or name is no risk, so it is never taken unasked. */
    @Override
    public Optional<EdgeLabels> edgeLabels(LabelMaker labels) {
        if (!hasDiscs && !isMapFormat) {
            return Optional.empty();
        }
        if (hasDiscs) {
            labels.label(Roles.EVERY_DISC, Roles.EVERY_DISC, Roles.EVERY_DISC);
        }
        Optional<EdgeLabels> known = labels.chosenByUser()
                .or(() -> raw.formatsLabel().map(name -> labels.optional()))
                .or(() -> riskColumn().map(column -> {
                    raw.report(NoteKind.LABEL_ATTRIBUTE.note("took risk groups from the attribute "
                            + Names.quote(column.name()) + "; --label ATTR takes others, and --label none takes none"));
                    return labels.ofAttribute(column);
                }));
        ReadOptions options = raw.options();
        if (known.isEmpty()
                && !hasDiscs
                && options.labelsRequired()
                && options.vertexLabel().isEmpty()
                && !OptionTable.GROUPS.isSetIn(options)) {
            throw raw.error("this map names no risk groups; --radius 30km makes a label of every disc of that size,"
                    + " or use --groups FILE, --label ATTR or --label-per-edge");
        }
        return known.or(() -> Optional.of(edge -> new int[0]));
    }

    private Optional<Column> riskColumn() {
        return raw.edgeAttributes.all().stream()
                .filter(Column::isKept)
                .filter(column -> RISK_KEYS.contains(Roles.key(column.name()))
                        || (!isMapFormat && Roles.isPlainLabelName(column.name())))
                .min(Comparator.comparing(column -> Roles.isPlainLabelName(column.name())));
    }

    private boolean hasCoordinates() {
        return isMapFormat || routeColumn().isPresent() || !placeColumns().isEmpty();
    }

    private List<Column> placeColumns() {
        return raw.vertexAttributes.names().isEmpty() ? List.of() : Coordinates.columns(raw.vertexAttributes);
    }

    private Optional<Column> routeColumn() {
        for (String name : ROUTE_NAMES) {
            Optional<Column> column = raw.edgeAttributes.find(name);
            if (column.isPresent() && column.get().isKept() && ShapeText.holdsShapes(column.get())) {
                return column;
            }
        }
        return Optional.empty();
    }

    /** Words on lines that stand under a name which is not read as the routes. */
    private Optional<String> unreadRoutes() {
        return raw.edgeAttributes.all().stream()
                .filter(column -> !isMapFormat && routeColumn().isEmpty() && ShapeText.holdsWktLines(column))
                .findFirst()
                .map(column -> "the attribute " + Names.quote(column.name())
                        + " holds lines, and was not read as the routes; call it geometry if it has them");
    }

    @Override
    public Optional<Background> background(BuiltGraph built) {
        if (!hasCoordinates()) {
            return Optional.empty();
        }
        MapSource source = new MapSource(
                built.graph(),
                built.rows(),
                placeColumns(),
                routeColumn(),
                raw.attachment(DrawnSpans.class)
                        .map(spans -> spans.withCopies(built.rows().length(), raw::originalOf)),
                raw.edgeAttributes.find("name").filter(Column::isKept),
                isDrawing);
        if (!hasDiscs) {
            return Optional.of(new MapBackground(source::plausibleMap, Optional.empty()));
        }
        double radius = OptionTable.RADIUS.valueIn(raw.options()).orElseThrow();
        Optional<Double> clearance = OptionTable.CLEARANCE.valueIn(raw.options());
        DiscSize size = new DiscSize(radius, clearance.orElse(DiscSize.usualClearance(radius)));
        NetworkMap map;
        try {
            map = source.map();
        } catch (InvalidInputException unusable) {
            // Attributes do not remember their file, and the error names the graph's.
            boolean mayBeElsewhere = !isMapFormat && OptionTable.VERTICES.isSetIn(raw.options());
            throw raw.error(unusable.getMessage() + (mayBeElsewhere ? "; check the file of --vertices too" : ""));
        }
        MapAudit.notes(source, map, size).forEach(raw::report);
        unreadRoutes().map(NoteKind.SPANS_WITHOUT_ROUTES::doubt).ifPresent(raw::report);
        if (raw.options().mergeEdgesBy().isPresent()
                && (isMapFormat || routeColumn().isPresent())) {
            raw.report(NoteKind.EDGES_MERGED.doubt(
                    "a merged edge follows the route of its first row, so no disc touches the others"));
        }
        if (clearance.isEmpty()) {
            raw.report(NoteKind.CLEARANCE_ASSUMED.note("discs keep a clearance of " + Lengths.exact(size.clearance())
                    + " from each terminal; --clearance LENGTH sets another"));
        }
        DiscLabels.markAsLackingDiscs(map.graph());
        return Optional.of(new MapBackground(() -> map, Optional.of(new DiscLabels(map, size))));
    }
}
