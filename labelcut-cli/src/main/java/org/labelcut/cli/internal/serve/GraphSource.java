package org.labelcut.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.GraphFile;
import org.labelcut.io.GraphFiles;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.reading.columns.CodedValues;
import org.labelcut.io.internal.reading.columns.ColumnGraph;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.reading.load.EdgeRows;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.spi.Value;

/**
 * A request's graph, in any of the ways to give one.
 *
 * @param path the file that the command must not write over, or else what reports call the graph
 */
record GraphSource(String path, Function<ReadOptions, Loaded> reader) {
    /** @param rows present for a graph that came as columns */
    record Loaded(GraphFile file, Optional<EdgeRows> rows) {}

    /** A name or a path that is not valid fails only when the graph is read. */
    static GraphSource of(Object graph, Map<String, GraphSource> held) {
        if (graph instanceof String path) {
            return new GraphSource(
                    path, options -> new Loaded(GraphFiles.read(pathOf(path), options), Optional.empty()));
        }
        Optional<String> content = RequestFields.contentOf(graph);
        if (content.isPresent()) {
            return new GraphSource(ColumnGraph.NAME, options -> ofText(content.get(), options));
        }
        RequestFields fields = RequestFields.of("'graph', if it is no path,", graph);
        if (!fields.has("loaded")) {
            return new GraphSource(
                    ColumnGraph.NAME, options -> ofColumns(new RequestFields("'graph'", fields.values()), options));
        }
        fields.allowOnly("loaded");
        return Optional.ofNullable(held.get(fields.text("loaded")))
                .orElseThrow(
                        () -> new InvalidInputException("no graph is loaded as " + Names.quote(fields.text("loaded"))));
    }

    /** The same graph once it has been read. Questions about it may change only its weights. */
    GraphSource heldAs(CompletableFuture<Loaded> loading) {
        return new GraphSource(path, changes -> {
            Loaded loaded = await(loading);
            return OptionTable.all().stream().anyMatch(option -> option.isSetIn(changes))
                    ? new Loaded(loaded.file().reweighed(changes), loaded.rows())
                    : loaded;
        });
    }

    private static Loaded await(CompletableFuture<Loaded> loading) {
        try {
            return loading.join();
        } catch (CancellationException failed) {
            throw new InvalidInputException("the graph could not be loaded", failed);
        }
    }

    static Path pathOf(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException failure) {
            throw new InvalidInputException(Names.quote(text) + " is no valid file name", failure);
        }
    }

    private static Loaded ofText(String content, ReadOptions options) {
        InputStream bytes = new ByteArrayInputStream(content.getBytes(UTF_8));
        return new Loaded(GraphFiles.read(bytes, ColumnGraph.NAME, options), Optional.empty());
    }

    private static Loaded ofColumns(RequestFields fields, ReadOptions options) {
        fields.allowOnly("vertices", "tails", "heads", "directed", "edgeAttributes", "vertexAttributes");
        List<String> vertices =
                fields.items("vertices").stream().map(GraphSource::id).toList();
        ColumnGraph graph = new ColumnGraph(vertices, fields.places("tails"), fields.places("heads"));
        if (fields.has("directed")) {
            graph.setDirected(fields.isOn("directed"));
        }
        RequestFields ofEdges = fields.object("edgeAttributes");
        ofEdges.names().forEach(name -> graph.addEdgeAttribute(name, column(name, ofEdges.value(name))));
        RequestFields ofVertices = fields.object("vertexAttributes");
        ofVertices.names().forEach(name -> graph.addVertexAttribute(name, column(name, ofVertices.value(name))));
        EdgeRows rows = new EdgeRows();
        return new Loaded(graph.read(options, rows), Optional.of(rows));
    }

    private static String id(Object value) {
        if (!RequestFields.isTextOrNumber(value)) {
            throw new InvalidInputException("'vertices' must hold texts or numbers");
        }
        return value.toString();
    }

    private static CodedValues column(String name, Object column) {
        if (column instanceof List<?> values) {
            return new CodedValues(
                    typed(name, values), IntStream.range(0, values.size()).toArray());
        }
        RequestFields coded = RequestFields.of("the attribute " + Names.quote(name) + ", if it is no array,", column);
        coded.allowOnly("values", "codes");
        return new CodedValues(typed(name, coded.items("values")), coded.places("codes"));
    }

    private static List<Value> typed(String name, List<?> values) {
        return values.stream()
                .map(value -> {
                    if (value instanceof List<?> items
                            ? !items.stream().allMatch(GraphSource::isPlain)
                            : !isPlain(value)) {
                        throw new InvalidInputException("the attribute " + Names.quote(name)
                                + " may hold only texts, numbers, truth values and arrays of those");
                    }
                    return JsonObject.typed(name, value);
                })
                .toList();
    }

    private static boolean isPlain(Object value) {
        return RequestFields.isTextOrNumber(value) || value instanceof Boolean;
    }
}
