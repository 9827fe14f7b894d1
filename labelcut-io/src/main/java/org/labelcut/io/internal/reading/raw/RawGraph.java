package org.labelcut.io.internal.reading.raw;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.Note;
import org.labelcut.io.ReadOptions;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.text.Input;

/**
 * A file's vertices, edges and attributes, in columns and with no labels yet: only once the whole file is read is it known which
 * attribute is the label and which way the edges run. A {@link GraphCollector} fills it, and the options and the field then
 * change it in place. For one thread.
 */
public final class RawGraph {
    private final Input input;
    private final ReadOptions options;
    private final Set<String> missing;
    private final Optional<Boolean> forcedDirection;
    private final BitSet ownDirections = new BitSet();
    private final BitSet ownDirected = new BitSet();

    /** Kept only when weights come from edges or rows are merged, for the errors about them. */
    private final LongArrayList edgeLines = new LongArrayList();

    private final Map<Class<?>, Object> attachments = new HashMap<>();

    private final Int2IntMap originals = new Int2IntOpenHashMap();
    private @Nullable TableHead tableHead;
    private @Nullable Boolean fileDirected;
    private @Nullable String formatsLabel;
    private @Nullable String formatsWeight;
    private @Nullable String formatsId;

    public final EdgeEnds ends = new EdgeEnds();
    public final Declarations declarations = new Declarations();
    public final Attributes vertexAttributes = new Attributes("vertex", (name, first) -> true);
    public final Attributes edgeAttributes;
    public final List<String> sources = new ArrayList<>();
    public final List<String> targets = new ArrayList<>();

    RawGraph(Input input, ReadOptions options, BiPredicate<String, String> keepsEdgeAttribute) {
        edgeAttributes = new Attributes("edge", keepsEdgeAttribute);
        this.input = input;
        this.options = options;
        missing = Set.copyOf(options.missing());
        forcedDirection = options.directed();
    }

    /** What the format attached under this type. */
    public <T> Optional<T> attachment(Class<T> type) {
        return Optional.ofNullable(type.cast(attachments.get(type)));
    }

    public Optional<String> formatsLabel() {
        return Optional.ofNullable(formatsLabel);
    }

    /** The edge attribute that says what kind of edge each is: the format's label, or else the first with a label's name. */
    public Optional<Column> kindColumn() {
        return formatsLabel()
                .flatMap(edgeAttributes::find)
                .or(() -> edgeAttributes.all().stream()
                        .filter(column -> column.isKept() && Roles.isLabelName(column.name()))
                        .findFirst());
    }

    public Optional<String> formatsWeight() {
        return Optional.ofNullable(formatsWeight);
    }

    public Optional<String> formatsId() {
        return Optional.ofNullable(formatsId);
    }

    /** Empty unless the file is a table. */
    public Optional<TableHead> tableHead() {
        return Optional.ofNullable(tableHead);
    }

    void setTableHead(TableHead head) {
        tableHead = head;
        edgeAttributes.knowIdsByName();
    }

    public int edgeCount() {
        return ends.edgeCount();
    }

    /** As the file has it; an edge with no direction is undirected. */
    public boolean isDirectedInFile(int edge) {
        return ownDirections.get(edge) ? ownDirected.get(edge) : Boolean.TRUE.equals(fileDirected);
    }

    public boolean hasDirectionInFile(int edge) {
        return fileDirected != null || ownDirections.get(edge);
    }

    public boolean haveDirectionsInFile(BitSet edges) {
        BitSet without = (BitSet) edges.clone();
        without.andNot(ownDirections);
        return fileDirected != null || without.isEmpty();
    }

    public boolean isDirected(int edge) {
        return forcedDirection.isPresent() ? forcedDirection.get() : isDirectedInFile(edge);
    }

    public long lineOf(int edge) {
        int original = originalOf(edge);
        return original < edgeLines.size() ? edgeLines.getLong(original) : 0;
    }

    public String tailId(int edge) {
        return ends.vertexId(ends.tail(edge));
    }

    public String headId(int edge) {
        return ends.vertexId(ends.head(edge));
    }

    /** Adds an edge between these vertices with all else as the given edge has it, and returns its number. */
    public int copyEdge(int edge, int tail, int head) {
        int copy = ends.addEdge(ends.vertexId(tail), ends.vertexId(head));
        originals.put(copy, originalOf(edge));
        ownDirections.set(copy, ownDirections.get(edge));
        ownDirected.set(copy, ownDirected.get(edge));
        edgeAttributes.copy(edge, copy);
        return copy;
    }

    /** The edge of the file that this one is a copy of, or else the edge itself. */
    public int originalOf(int edge) {
        return originals.getOrDefault(edge, edge);
    }

    /** Whether the user said that this text stands for no value. */
    public boolean meansMissing(CharSequence text) {
        return !missing.isEmpty() && missing.contains(text.toString());
    }

    /** Makes each vertex one with the vertex that it stands for, which stands for itself. */
    public void mergeVertices(int[] standsFor) {
        for (List<String> terminals : List.of(sources, targets)) {
            terminals.replaceAll(id -> ends.vertexId(standsFor[ends.findVertex(id)]));
        }
        int[] newNumbers = ends.merge(standsFor);
        vertexAttributes.renumber(newNumbers);
        declarations.renumber(newNumbers);
    }

    /** Gives a direction to every edge that has none of its own. */
    public void setDirection(boolean directed) {
        fileDirected = directed;
    }

    public void setEdgeDirection(int edge, boolean directed) {
        ownDirections.set(Objects.checkIndex(edge, edgeCount()));
        ownDirected.set(edge, directed);
    }

    /** Adds the vertex if it is new, as one that the file lists, and returns its number. */
    public int declareVertex(String id) {
        int vertex = ends.addVertex(id);
        declarations.add(vertex);
        return vertex;
    }

    public void setVertexAttribute(int vertex, String name, String text) {
        vertexAttributes.set(vertex, name, text);
    }

    public ReadOptions options() {
        return options;
    }

    /** Sets the line that errors name; 0 for none. */
    public void atLine(long line) {
        input.atLine(line);
    }

    public InvalidInputException error(String cause) {
        return input.error(cause);
    }

    public void report(Note note) {
        input.report(note);
    }

    <T> void attach(Class<T> type, T attachment) {
        attachments.put(type, attachment);
    }

    /** Call it for every edge of the file in turn, or for none. */
    void addEdgeLine(long line) {
        edgeLines.add(line);
    }

    void setFormatsLabel(String attribute) {
        formatsLabel = attribute;
    }

    void setFormatsWeight(String attribute) {
        formatsWeight = attribute;
    }

    void setFormatsId(String attribute) {
        formatsId = attribute;
    }
}
