package org.labelcut.io.internal.reading.audit;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.labelcut.api.LabeledGraph;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.meaning.DirectionMarks;
import org.labelcut.io.internal.reading.meaning.DirectionMarks.Way;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;

/** Signs that an attribute such as {@code oneway} or {@code bidirectional} gives edges another direction than they got. */
final class DirectionAudit {
    private static final int MAX_VALUES = 50;

    private DirectionAudit() {}

    static void run(AuditedGraph audited) {
        if (OptionTable.DIRECTION_ATTRIBUTE.isSetIn(audited.raw().options())) {
            return;
        }
        for (Column column : audited.raw().edgeAttributes.all()) {
            boolean isCost = DirectionMarks.forwardCostName(column.name()).isPresent();
            // A format that has directions, as DOT does, has dealt with its own dir.
            boolean isFormats = column.name().equals("dir") && audited.raw().hasDirectionInFile(0);
            if (!isFormats && (isCost || column.codeCount() <= MAX_VALUES) && mayDirect(audited, column)) {
                check(audited, column);
            }
        }
    }

    private static boolean mayDirect(AuditedGraph audited, Column column) {
        return DirectionMarks.mayDirect(column.name())
                || (column.isKept()
                        && !audited.labelColumns().contains(column)
                        && DirectionMarks.valuesDirect(
                                column.name(),
                                IntStream.range(1, column.codeCount())
                                        .mapToObj(code -> column.value(code).text())
                                        .toList()));
    }

    private static void check(AuditedGraph audited, Column column) {
        RawGraph raw = audited.raw();
        LabeledGraph graph = audited.graph();
        Map<Way, BitSet> codes = new EnumMap<>(Way.class);
        for (int code = 1; code < Math.min(column.codeCount(), LabelAudit.MAX_VALUES); code++) {
            Optional<Way> way =
                    DirectionMarks.suggestedBy(column.name(), column.value(code).text());
            if (way.isPresent()) {
                codes.computeIfAbsent(way.get(), unseen -> new BitSet()).set(code);
            }
        }
        BitSet twoWay = codes.getOrDefault(Way.BOTH, new BitSet());
        BitSet forward = codes.getOrDefault(Way.FORWARD, new BitSet());
        BitSet marked = new BitSet();
        codes.values().forEach(marked::or);
        LongOpenHashSet arcs = markedArcs(audited, column, twoWay);
        // Whoever asks for --undirected knows that it overrides the file.
        boolean isChosen = raw.options().directed().isPresent();
        int row = audited.rows().nextSetBit(0);
        for (int edge = 0; row >= 0; edge++) {
            int code = column.code(row);
            // Street networks mark a two-way street, and also list both of its directions.
            boolean differs = !graph.isDirected(edge)
                    ? !isChosen && !twoWay.get(code)
                    : twoWay.get(code) ? !arcs.contains(arc(graph.head(edge), graph.tail(edge))) : !forward.get(code);
            if (marked.get(code) && differs) {
                raw.report(NoteKind.DIRECTION_IGNORED.doubt("the edge " + audited.describe(edge) + " is marked "
                        + Names.quote(column.name() + "=" + column.text(row))
                        + (graph.isDirected(edge)
                                ? ", but was read as one-way in that direction"
                                : ", but was read as two-way")
                        + "; --direction-attribute " + Names.argument(column.name())
                        + " follows the marks, and --undirected reads every edge both ways"));
                return;
            }
            row = audited.rows().nextSetBit(row + 1);
        }
    }

    private static LongOpenHashSet markedArcs(AuditedGraph audited, Column column, BitSet marks) {
        LongOpenHashSet arcs = new LongOpenHashSet();
        int row = audited.rows().nextSetBit(0);
        for (int edge = 0; row >= 0; edge++) {
            if (marks.get(column.code(row))) {
                arcs.add(arc(audited.graph().tail(edge), audited.graph().head(edge)));
            }
            row = audited.rows().nextSetBit(row + 1);
        }
        return arcs;
    }

    private static long arc(int one, int other) {
        return ((long) one << Integer.SIZE) | other;
    }
}
