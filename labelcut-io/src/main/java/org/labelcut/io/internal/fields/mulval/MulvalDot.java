package org.labelcut.io.internal.fields.mulval;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.labelcut.io.internal.reading.format.dot.DotFormat;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Names;

/** AttackGraph.dot, in which a vertex's label is {@code id:fact:metric} and its shape gives its type. */
final class MulvalDot {
    private static final Pattern RULE = Pattern.compile("label\\s*+=\\s*+\"\\d++:RULE \\d++ \\(");

    /** How a drawing that was made with {@code --simple} begins. */
    private static final Pattern ONLY_NUMBERS = Pattern.compile(
            "\\s1 \\[label=\"1(:[^\"]*+)?\",shape=diamond];\\s++2 \\[label=\"2(:[^\"]*+)?\",shape=ellipse];");

    private static final Pattern LABEL = Pattern.compile("(?s)\\d++(?::(.*?))??(?::-?[\\d.]++(?:e[-+]?\\d++)?)?");

    private MulvalDot() {}

    static boolean recognizes(String start) {
        return new DotFormat().recognizes(start)
                && (RULE.matcher(start).find() || ONLY_NUMBERS.matcher(start).find());
    }

    static void read(FormatContext context, AttackGraph graph) throws IOException {
        GraphCollector collector = context.scratch();
        new DotFormat().read(collector);
        RawGraph drawing = collector.graph();
        context.atLine(0);
        for (int vertex = 0; vertex < drawing.ends.vertexCount(); vertex++) {
            String id = drawing.ends.vertexId(vertex);
            Matcher label = LABEL.matcher(attribute(drawing, vertex, "label"));
            if (!label.matches()) {
                throw notMulvals(context, id, "has no label of the form id:fact");
            }
            String text = label.group(1) == null ? "" : label.group(1);
            // MulVAL makes the shape by replacing the line's first OR, AND and LEAF, and so misses it if the fact has
            // one.
            AttackGraph.Type type = switch (attribute(drawing, vertex, "shape")) {
                case "diamond", "OR" -> AttackGraph.Type.OR;
                case "ellipse", "AND", "" -> AttackGraph.Type.AND;
                case "box", "LEAF" -> AttackGraph.Type.LEAF;
                default -> throw notMulvals(context, id, "is no diamond, ellipse or box");
            };
            graph.addVertex(id, text, type);
        }
        for (int edge = 0; edge < drawing.edgeCount(); edge++) {
            graph.addArc(drawing.headId(edge), drawing.tailId(edge));
        }
    }

    private static String attribute(RawGraph drawing, int vertex, String name) {
        return drawing.vertexAttributes
                .find(name)
                .map(column -> column.text(vertex))
                .orElse("");
    }

    private static RuntimeException notMulvals(FormatContext context, String id, String flaw) {
        return context.error("it looks like MulVAL's drawing, but the vertex " + Names.quote(id) + " " + flaw
                + "; --format dot reads it as a plain graph");
    }
}
