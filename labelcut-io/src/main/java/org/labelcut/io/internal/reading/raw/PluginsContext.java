package org.labelcut.io.internal.reading.raw;

import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.Note;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.text.Input;
import org.labelcut.io.spi.ReadContext;
import org.labelcut.io.spi.Value;

/** Lets a built-in format report to a context that a plug-in implements. Such a context is read like a stream. */
final class PluginsContext implements FormatContext {
    private final ReadContext context;

    PluginsContext(ReadContext context) {
        this.context = context;
    }

    @Override
    public Optional<Path> file() {
        return Optional.empty();
    }

    @Override
    public GraphCollector scratch() {
        return new GraphCollector(new Input(bytes(), "the file", count -> {}), options());
    }

    @Override
    public void setTableHead(TableHead head) {}

    @Override
    public int edgeOfCleanIds(CharSequence from, CharSequence to) {
        return edge(from.toString(), to.toString());
    }

    @Override
    public EdgeTexts edgeTexts(String attribute) {
        return (edge, text) -> edgeValue(edge, attribute, Value.ofText(text.toString()));
    }

    @Override
    public <T> void attach(Class<T> type, T attachment) {}

    @Override
    public ReadOptions options() {
        return context.options();
    }

    @Override
    public String start() {
        return context.start();
    }

    @Override
    public InputStream bytes() {
        return context.bytes();
    }

    @Override
    public Reader text() {
        return context.text();
    }

    @Override
    public void atLine(long line) {
        context.atLine(line);
    }

    @Override
    public InvalidInputException error(String cause) {
        return context.error(cause);
    }

    @Override
    public void note(String sentence) {
        context.note(sentence);
    }

    @Override
    public void report(Note note) {
        context.report(note);
    }

    @Override
    public void direction(boolean directed) {
        context.direction(directed);
    }

    @Override
    public int vertex(String id) {
        return context.vertex(id);
    }

    @Override
    public void expectDeclaredVertices() {
        context.expectDeclaredVertices();
    }

    @Override
    public int edge(String from, String to) {
        return context.edge(from, to);
    }

    @Override
    public void edgeDirection(int edge, boolean directed) {
        context.edgeDirection(edge, directed);
    }

    @Override
    public void vertexAttribute(int vertex, String name, String value) {
        context.vertexAttribute(vertex, name, value);
    }

    @Override
    public void edgeAttribute(int edge, String name, String value) {
        context.edgeAttribute(edge, name, value);
    }

    @Override
    public void addVertexValue(int vertex, String name, String value) {
        context.addVertexValue(vertex, name, value);
    }

    @Override
    public void addEdgeValue(int edge, String name, String value) {
        context.addEdgeValue(edge, name, value);
    }

    @Override
    public void vertexValue(int vertex, String name, Value value) {
        context.vertexValue(vertex, name, value);
    }

    @Override
    public void edgeValue(int edge, String name, Value value) {
        context.edgeValue(edge, name, value);
    }

    @Override
    public void idAttribute(String name) {
        context.idAttribute(name);
    }

    @Override
    public void labelAttribute(String name) {
        context.labelAttribute(name);
    }

    @Override
    public void weightAttribute(String name) {
        context.weightAttribute(name);
    }

    @Override
    public void source(String id) {
        context.source(id);
    }

    @Override
    public void target(String id) {
        context.target(id);
    }
}
