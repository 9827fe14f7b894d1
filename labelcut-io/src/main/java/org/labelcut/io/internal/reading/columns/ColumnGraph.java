package org.labelcut.io.internal.reading.columns;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.GraphFile;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.options.Option;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.options.OptionValues;
import org.labelcut.io.internal.options.Spelling;
import org.labelcut.io.internal.reading.format.BuiltInFormat;
import org.labelcut.io.internal.reading.load.EdgeRows;
import org.labelcut.io.internal.reading.load.GraphLoader;
import org.labelcut.io.internal.reading.load.LoadedGraphs;
import org.labelcut.io.internal.reading.load.VertexLookup;
import org.labelcut.io.internal.reading.raw.EdgeEnds;
import org.labelcut.io.internal.reading.raw.FormatContext;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Names;

/**
 * A graph as a program holds it. It takes the way of any file, so the reading options and the audit apply. Its ids are exact: one
 * is never taken for another vertex's name. For one thread.
 */
public final class ColumnGraph {
    /** What messages call it. */
    public static final String NAME = "graph";

    private final List<String> vertices;
    private final int[] tails;
    private final int[] heads;
    private final Map<String, CodedValues> edgeAttributes = new LinkedHashMap<>();
    private final Map<String, CodedValues> vertexAttributes = new LinkedHashMap<>();
    private @Nullable Boolean directed;

    /** The ends are places in the list of vertices. It takes over the arrays. */
    public ColumnGraph(List<String> vertices, int[] tails, int[] heads) {
        this.vertices = vertices;
        this.tails = tails;
        this.heads = heads;
    }

    public void setDirected(boolean oneWay) {
        directed = oneWay;
    }

    public void addEdgeAttribute(String name, CodedValues values) {
        edgeAttributes.put(name, values);
    }

    public void addVertexAttribute(String name, CodedValues values) {
        vertexAttributes.put(name, values);
    }

    public int edgeCount() {
        return tails.length;
    }

    /** Also fills the rows. */
    public GraphFile read(ReadOptions options, EdgeRows rows) {
        Spelling spelling = OptionValues.of(options).spelling();
        return spelling.inErrorsOf(() -> {
            for (Option<?> option : List.of(OptionTable.FORMAT, OptionTable.COLUMNS)) {
                if (option.isSetIn(options)) {
                    throw new InvalidInputException(option.flag() + " is only for a graph in a file");
                }
            }
            try (Input input = Input.named(NAME)) {
                return LoadedGraphs.asFile(GraphLoader.load(input, options, List.of(new Format(rows))), spelling);
            }
        });
    }

    private void report(GraphCollector context) {
        Optional.ofNullable(directed).ifPresent(context::direction);
        for (int place = 0; place < vertices.size(); place++) {
            if (context.vertex(vertices.get(place)) != place) {
                throw context.error("two vertices have the id " + Names.quote(vertices.get(place)));
            }
        }
        if (tails.length != heads.length) {
            throw context.error(
                    "it has " + Names.count(tails.length, "tail") + " but " + Names.count(heads.length, "head"));
        }
        EdgeEnds ends = context.graph().ends;
        for (int edge = 0; edge < tails.length; edge++) {
            ends.addNumberedEdge(checked(tails[edge], context), checked(heads[edge], context));
        }
        vertexAttributes.forEach((name, values) -> {
            values.requireFit(name, vertices.size(), context);
            values.describeVertices(name, context);
        });
        edgeAttributes.forEach((name, values) -> {
            values.requireFit(name, tails.length, context);
            values.describeEdges(name, context);
        });
    }

    private int checked(int place, FormatContext context) {
        if (place < 0 || place >= vertices.size()) {
            throw context.error("an edge ends at the place " + place + ", where there is no vertex");
        }
        return place;
    }

    private final class Format implements BuiltInFormat {
        private final EdgeRows rows;

        Format(EdgeRows rows) {
            this.rows = rows;
        }

        @Override
        public String id() {
            return "columns";
        }

        @Override
        public String description() {
            return "A graph in memory";
        }

        @Override
        public List<String> extensions() {
            return List.of();
        }

        @Override
        public boolean recognizes(String start) {
            return true;
        }

        @Override
        public void readFile(FormatContext context) {
            context.attach(EdgeRows.class, rows);
            context.attach(VertexLookup.ExactIds.class, new VertexLookup.ExactIds());
            // No plug-in can wrap this format, so the context is the loader's own.
            report((GraphCollector) context);
        }
    }
}
