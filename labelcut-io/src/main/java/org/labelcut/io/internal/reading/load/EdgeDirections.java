package org.labelcut.io.internal.reading.load;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.meaning.DirectionMarks;
import org.labelcut.io.internal.reading.meaning.DirectionMarks.Way;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Gives each edge the direction that the user's attribute says. An edge with no value there keeps its own. */
final class EdgeDirections {
    private EdgeDirections() {}

    static void settle(RawGraph raw, BitSet keptEdges) {
        OptionTable.DIRECTION_ATTRIBUTE
                .valueIn(raw.options())
                .ifPresent(name -> follow(raw, keptEdges, raw.edgeAttributes.require(name, raw::error)));
    }

    private static void follow(RawGraph raw, BitSet keptEdges, Column marks) {
        Optional<Column> forwardCosts =
                DirectionMarks.forwardCostName(marks.name()).flatMap(raw.edgeAttributes::find);
        boolean hasStreetCodes = IntStream.range(1, marks.codeCount())
                .anyMatch(code -> DirectionMarks.isStreetCode(
                        marks.name(), marks.value(code).text()));
        Map<Integer, Way> byCode = new HashMap<>();
        int closed = 0;
        for (int edge : keptEdges.stream()
                .filter(each -> marks.code(each) != Column.NO_VALUE)
                .toArray()) {
            Way way = byCode.computeIfAbsent(marks.code(edge), code -> wayOf(raw, marks, code, hasStreetCodes));
            if (forwardCosts.isPresent()
                    && DirectionMarks.isNegative(forwardCosts.get().text(edge))) {
                way = way == Way.BOTH ? Way.BACKWARD : Way.NEITHER;
            }
            raw.setEdgeDirection(edge, way != Way.BOTH);
            if (way == Way.BACKWARD) {
                raw.ends.reverse(edge);
            } else if (way == Way.NEITHER) {
                keptEdges.clear(edge);
                closed++;
            }
        }
        if (closed > 0) {
            raw.report(NoteKind.EDGES_LEFT_OUT.note("left out " + Names.count(closed, "edge") + " that "
                    + Names.quote(marks.name()) + " closes in both directions"));
        }
    }

    private static Way wayOf(RawGraph raw, Column marks, int code, boolean hasStreetCodes) {
        String value = marks.readable(code, raw::error).text();
        if (hasStreetCodes && value.equalsIgnoreCase("n")) {
            throw raw.error(Names.quote(value) + " in " + Names.quote(marks.name())
                    + " may mean no travel or not one-way; write both for an open edge, and remove a closed one");
        }
        return DirectionMarks.wayOfStreetLetter(value)
                .filter(way -> hasStreetCodes)
                .or(() -> DirectionMarks.wayOf(marks.name(), value))
                .orElseThrow(() -> raw.error(Names.quote(value) + " in " + Names.quote(marks.name())
                        + " is no direction; write forward, backward or both"));
    }
}
