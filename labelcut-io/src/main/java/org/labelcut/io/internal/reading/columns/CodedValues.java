package org.labelcut.io.internal.reading.columns;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.labelcut.io.internal.reading.raw.EdgeTexts;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.text.Limits;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.spi.ReadContext;
import org.labelcut.io.spi.Value;

/** One attribute of all edges or all vertices: its values, and for each element the place of its own, or -1 if it has none. */
public final class CodedValues {
    private final List<Value> values;
    private final int[] codes;

    /** Takes over the array. */
    public CodedValues(List<Value> values, int[] codes) {
        this.values = List.copyOf(values);
        this.codes = codes;
    }

    void requireFit(String name, int elements, ReadContext context) {
        if (codes.length != elements) {
            throw context.error("the attribute " + Names.quote(name) + " has " + Names.count(codes.length, "value")
                    + " in place of " + elements);
        }
        for (int code : codes) {
            if (code < -1 || code >= values.size()) {
                throw context.error("the attribute " + Names.quote(name) + " has no value at the place " + code);
            }
        }
    }

    void describeVertices(String name, ReadContext context) {
        for (int vertex = 0; vertex < codes.length; vertex++) {
            if (codes[vertex] >= 0) {
                context.vertexValue(vertex, name, values.get(codes[vertex]));
            }
        }
    }

    void describeEdges(String name, FormatContext context) {
        @Nullable
        String[] cleanTexts = values.stream().map(CodedValues::cleanText).toArray(String[]::new);
        EdgeTexts texts = context.edgeTexts(name);
        for (int edge = 0; edge < codes.length; edge++) {
            int code = codes[edge];
            String text = code < 0 ? "" : cleanTexts[code];
            if (text != null) {
                texts.set(edge, text);
            } else {
                context.edgeValue(edge, name, values.get(code));
            }
        }
    }

    /** Null unless the value is text that may take the short way into a column. */
    private static @Nullable String cleanText(Value value) {
        String text = value.text();
        boolean isText = value.list().isEmpty()
                && value.number().isEmpty()
                && value.fault().isEmpty();
        return isText && text.length() <= Limits.MAX_VALUE_LENGTH && text.indexOf(0) < 0 ? Names.strip(text) : null;
    }
}
