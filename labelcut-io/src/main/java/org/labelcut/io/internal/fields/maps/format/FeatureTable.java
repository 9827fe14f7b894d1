package org.labelcut.io.internal.fields.maps.format;

import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.fields.maps.survey.Feature;
import org.labelcut.io.internal.fields.maps.survey.ShapeText;
import org.labelcut.io.internal.fields.maps.survey.Survey;
import org.labelcut.io.internal.reading.meaning.EndColumns;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.table.Layout;
import org.labelcut.io.internal.reading.table.Table;
import org.labelcut.io.internal.reading.table.TableSource;
import org.labelcut.io.spi.Value;

/** Reads a table with a row for each feature, and its geometry in WKT. */
final class FeatureTable {
    private static final List<String> GEOMETRY_KEYS = List.of("wkt", "geometry", "geom", "thegeom");

    enum Kind implements Layout {
        SPANS("spans/0/", "route"),
        NODES("nodes/0/", "location");

        /** What the standard puts before the name of each column of a feature. The column id is then the network's. */
        private final String prefix;

        private final String geometry;

        Kind(String prefix, String geometry) {
            this.prefix = prefix;
            this.geometry = geometry;
        }

        private boolean isStandard(List<String> header) {
            return header.stream()
                    .anyMatch(cell -> cell.equalsIgnoreCase(prefix + "id") || cell.equalsIgnoreCase(prefix + geometry));
        }

        @Override
        public boolean isHeader(List<String> cells) {
            return isStandard(cells)
                    || (this == SPANS
                            && Layout.find(cells, GEOMETRY_KEYS) >= 0
                            && EndColumns.candidates(cells, -1, -1).isEmpty());
        }

        @Override
        public boolean isFirstDataRow(List<String> cells) {
            return false;
        }

        @Override
        public String advice() {
            return "this table needs a header with a column called " + prefix + "id" + (this == SPANS ? " or WKT" : "");
        }
    }

    private FeatureTable() {}

    static boolean fits(String start, Kind kind) {
        try {
            return !start.stripLeading().matches("(?s)[<{\\[].*")
                    && TableSource.inText(start, new StringReader(start), kind) != null;
        } catch (IOException anotherKind) {
            return false;
        }
    }

    /** @param file gives the text, and takes the notes */
    static Survey read(GraphCollector file, Kind kind) throws IOException {
        Table table = new Table(TableSource.inText(file.start(), file.text(), kind), file::atLine, file::report);
        boolean isStandard = kind.isStandard(table.header());
        List<String> names = table.header().stream()
                .map(name -> name.replaceFirst("(?i)^" + kind.prefix, "").replace('/', '.'))
                .toList();
        int geometry = Layout.find(names, isStandard ? List.of(kind.geometry) : GEOMETRY_KEYS);
        int network = isStandard ? Layout.find(table.header(), List.of("id")) : -1;
        Survey survey = new Survey();
        while (table.next()) {
            Map<String, Value> properties = new LinkedHashMap<>();
            for (int column = 0; column < table.width(); column++) {
                if (column != geometry && column != network) {
                    properties.put(isStandard ? fieldName(names.get(column)) : names.get(column), table.value(column));
                }
            }
            Optional<String> shape = Optional.of(geometry < 0 ? "" : table.cell(geometry))
                    .filter(text -> !text.isEmpty() && !file.graph().meansMissing(text));
            String networkId = network < 0 ? "" : table.cell(network);
            try {
                if (kind == Kind.NODES) {
                    survey.points.add(new Feature(
                            shape.flatMap(ShapeText::place), Optional.empty(), properties, networkId, file.line()));
                } else {
                    survey.lines.add(new Feature(
                            Optional.empty(), shape.flatMap(ShapeText::route), properties, networkId, file.line()));
                }
            } catch (InvalidInputException malformed) {
                throw file.error(String.valueOf(malformed.getMessage()));
            }
        }
        survey.requireOnEarth(file);
        return survey;
    }

    /** The fields that make the graph are known in any case. */
    private static String fieldName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return List.of("id", "name", "start", "end", "directed").contains(lower) ? lower : name;
    }
}
