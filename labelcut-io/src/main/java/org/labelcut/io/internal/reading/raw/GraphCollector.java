package org.labelcut.io.internal.reading.raw;

import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.Note;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.options.OptionTable;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.internal.text.Limits;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.internal.text.NoteKind;
import org.labelcut.io.spi.ReadContext;
import org.labelcut.io.spi.Value;

/** Gives a format its file, and puts what the format reports into a {@link RawGraph}, checked and stripped. For one thread. */
public final class GraphCollector implements FormatContext {
    private static final String NO_SOURCE = "the edge has no source";

    private final Input input;
    private final WantedAttributes wanted;
    private final RawGraph graph;
    private boolean keepsLines;

    public GraphCollector(Input input, ReadOptions options) {
        this.input = input;
        wanted = new WantedAttributes(options);
        graph = new RawGraph(input, options, this::keeps);
        keepsLines = options.weightAttribute().isPresent()
                || OptionTable.PROBABILITY_ATTRIBUTE.isSetIn(options)
                || options.mergeEdgesBy().isPresent();
    }

    /** For reading a file that is no graph with the parsers that formats use. */
    public static ReadContext textOnly(Input input) {
        return new GraphCollector(input, ReadOptions.defaults());
    }

    /** What has been reported so far. It grows with each later report. */
    public RawGraph graph() {
        return graph;
    }

    /** The line that an error would name now. */
    public long line() {
        return input.line();
    }

    /** Keeps the values of these edge attributes, named in any case. Call it before the file is read. */
    public void wantEdgeAttributes(Collection<String> names) {
        names.forEach(wanted::add);
    }

    private boolean keeps(String edgeAttribute, String firstValue) {
        // The format's id may be the first attribute, and then the next one could be the only other.
        return wanted.contains(edgeAttribute, firstValue)
                || (graph.formatsId().isPresent() && graph.edgeAttributes.all().size() == 1);
    }

    @Override
    public boolean isAskedFor(String edgeAttribute) {
        return wanted.isNamed(edgeAttribute);
    }

    @Override
    public Optional<Path> file() {
        return input.file();
    }

    @Override
    public GraphCollector scratch() {
        return new GraphCollector(input, options());
    }

    @Override
    public <T> void attach(Class<T> type, T attachment) {
        graph.attach(type, attachment);
    }

    @Override
    public void setTableHead(TableHead head) {
        graph.setTableHead(head);
    }

    @Override
    public ReadOptions options() {
        return graph.options();
    }

    @Override
    public String start() {
        return input.start();
    }

    @Override
    public InputStream bytes() {
        return input.bytes();
    }

    @Override
    public Reader text() {
        return input.text();
    }

    @Override
    public void atLine(long line) {
        input.atLine(line);
    }

    @Override
    public InvalidInputException error(String cause) {
        return input.error(cause);
    }

    @Override
    public void note(String sentence) {
        report(NoteKind.FORMAT.note(sentence));
    }

    @Override
    public void report(Note note) {
        input.report(note);
    }

    @Override
    public void direction(boolean directed) {
        graph.setDirection(directed);
    }

    @Override
    public void expectDeclaredVertices() {
        graph.declarations.expect();
    }

    @Override
    public int vertex(String id) {
        return graph.declareVertex(cleanId(id, "a vertex has no id"));
    }

    @Override
    public int edge(String from, String to) {
        return edgeOfCleanIds(cleanId(from, NO_SOURCE), clean(to));
    }

    @Override
    public EdgeTexts edgeTexts(String attribute) {
        return new ColumnTexts(graph, attribute);
    }

    @Override
    public int edgeOfCleanIds(CharSequence from, CharSequence to) {
        if (from.isEmpty() || to.isEmpty()) {
            throw error(from.isEmpty() ? NO_SOURCE : "the edge has no target");
        }
        int edge = graph.ends.addEdge(from, to);
        if (keepsLines) {
            graph.addEdgeLine(input.line());
        }
        return edge;
    }

    private String cleanId(String id, String ifEmpty) {
        String name = clean(id);
        if (name.isEmpty()) {
            throw error(ifEmpty);
        }
        return name;
    }

    private String clean(String value) {
        if (value.length() > Limits.MAX_VALUE_LENGTH) {
            throw error("a value is longer than the limit of " + Limits.MAX_VALUE_LENGTH + " characters");
        }
        if (value.indexOf(0) >= 0) {
            throw error("a value holds a zero character");
        }
        return Names.strip(value);
    }

    private String cleanValue(String value) {
        String text = clean(value);
        return graph.meansMissing(text) ? "" : text;
    }

    private Value cleanValue(Value value) {
        if (value.list().isPresent()) {
            return Value.ofList(
                    value.list().get().stream().map(this::cleanValue).toList());
        }
        String text = cleanValue(value.text());
        return text.equals(value.text()) ? value : Value.ofText(text);
    }

    @Override
    public void edgeDirection(int edge, boolean directed) {
        graph.setEdgeDirection(edge, directed);
    }

    @Override
    public void vertexAttribute(int vertex, String name, String value) {
        graph.vertexAttributes.set(
                Objects.checkIndex(vertex, graph.ends.vertexCount()), Names.strip(name), cleanValue(value));
    }

    @Override
    public void edgeAttribute(int edge, String name, String value) {
        graph.edgeAttributes.set(Objects.checkIndex(edge, graph.edgeCount()), Names.strip(name), cleanValue(value));
    }

    @Override
    public void vertexValue(int vertex, String name, Value value) {
        graph.vertexAttributes.set(
                Objects.checkIndex(vertex, graph.ends.vertexCount()), Names.strip(name), cleanValue(value));
    }

    @Override
    public void edgeValue(int edge, String name, Value value) {
        graph.edgeAttributes.set(Objects.checkIndex(edge, graph.edgeCount()), Names.strip(name), cleanValue(value));
    }

    @Override
    public void addVertexValue(int vertex, String name, String value) {
        graph.vertexAttributes.add(
                Objects.checkIndex(vertex, graph.ends.vertexCount()), Names.strip(name), cleanValue(value));
    }

    @Override
    public void addEdgeValue(int edge, String name, String value) {
        graph.edgeAttributes.add(Objects.checkIndex(edge, graph.edgeCount()), Names.strip(name), cleanValue(value));
    }

    @Override
    public void labelAttribute(String name) {
        graph.setFormatsLabel(name);
        wanted.add(name);
    }

    @Override
    public void weightAttribute(String name) {
        graph.setFormatsWeight(name);
        keepsLines = true;
        wanted.add(name);
    }

    @Override
    public void idAttribute(String name) {
        graph.setFormatsId(name);
        wanted.add(name);
    }

    @Override
    public void source(String id) {
        graph.sources.add(graph.ends.vertexId(graph.ends.addVertex(cleanId(id, "a source has no id"))));
    }

    @Override
    public void target(String id) {
        graph.targets.add(graph.ends.vertexId(graph.ends.addVertex(cleanId(id, "a target has no id"))));
    }
}
