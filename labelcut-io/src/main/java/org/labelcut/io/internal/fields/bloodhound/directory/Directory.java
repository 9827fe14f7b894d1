package org.labelcut.io.internal.fields.bloodhound.directory;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.labelcut.io.internal.reading.raw.Attributes;
import org.labelcut.io.internal.reading.raw.Column;
import org.labelcut.io.internal.reading.raw.EdgeEnds;
import org.labelcut.io.internal.reading.raw.RawGraph;
import org.labelcut.io.internal.text.Truth;

/**
 * The objects and relationships of a BloodHound graph, under BloodHound's names for kinds and properties. An object has the
 * number of its vertex, and a relationship that of its edge. What describes an object may be called from any thread once the
 * file is read; the rest is for one thread.
 */
public final class Directory {
    /** The properties of relationships that a reader must keep. */
    public static final List<String> EDGE_PROPERTIES =
            List.of("isinherited", "inheritancehash", "isprimarygroup", "enforced", "policyscope");

    /** Stands for an object that the directory lacks. */
    public static final int NONE = -1;

    private final Attributes objectProperties;
    private final Attributes edgeProperties;
    private final Map<String, Optional<Column>> objectColumns = new ConcurrentHashMap<>();
    private final Map<String, Optional<Column>> edgeColumns = new HashMap<>();
    private final String[] objectIds;
    private final String[] types;
    private final int[] tails;
    private final int[] heads;
    private final String[] kinds;
    private final Map<String, IntList> edgesByKind = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Int2ObjectMap<IntList>> edgesByHead = new HashMap<>();
    private final Map<String, Int2ObjectMap<IntList>> edgesByTail = new HashMap<>();
    private final Map<String, IntList> objectsByType = new HashMap<>();

    /** Takes the given edges of a graph whose vertices have the attribute {@code kind}. */
    public Directory(RawGraph raw, BitSet edges) {
        objectProperties = raw.vertexAttributes;
        edgeProperties = raw.edgeAttributes;
        objectIds = ObjectIds.of(raw);
        types = new String[objectIds.length];
        readTypes();
        tails = new int[raw.edgeCount()];
        heads = new int[tails.length];
        kinds = new String[tails.length];
        raw.kindColumn().ifPresent(column -> readEdges(raw.ends, column, edges));
    }

    private void readTypes() {
        for (int object = 0; object < objectIds.length; object++) {
            types[object] = text(object, "kind").intern();
            objectsByType
                    .computeIfAbsent(types[object], unseen -> new IntArrayList())
                    .add(object);
        }
    }

    private void readEdges(EdgeEnds ends, Column column, BitSet edges) {
        String[] kindByCode = new String[column.codeCount()];
        Arrays.setAll(kindByCode, code -> column.value(code).text());
        edges.stream().forEach(edge -> {
            tails[edge] = ends.tail(edge);
            heads[edge] = ends.head(edge);
            kinds[edge] = kindByCode[column.code(edge)];
            edgesByKind
                    .computeIfAbsent(kinds[edge], unseen -> new IntArrayList())
                    .add(edge);
        });
    }

    public int objectCount() {
        return objectIds.length;
    }

    /** The SID or GUID, which stays the same from one export to the next; failing that, the id in the file. */
    public String objectId(int object) {
        return objectIds[object];
    }

    /** The object's kind, such as {@code User}. */
    public String type(int object) {
        return types[object];
    }

    public boolean is(int object, String type) {
        return types[object].equals(type);
    }

    public IntList objects(String type) {
        return objectsByType.getOrDefault(type, IntList.of());
    }

    public boolean isTierZero(int object) {
        return isTrue(object, "isTierZero");
    }

    /** The object id if the object has no name. */
    public String name(int object) {
        String name = text(object, "name").isEmpty() ? text(object, "label") : text(object, "name");
        return name.isEmpty() ? objectIds[object] : name;
    }

    /** Empty if the object lacks the property. */
    public String text(int object, String property) {
        Optional<Column> column = objectColumn(property);
        return column.isPresent() ? column.get().text(object) : "";
    }

    private Optional<Column> objectColumn(String property) {
        return objectColumns.computeIfAbsent(property, objectProperties::find);
    }

    public boolean isTrue(int object, String property) {
        return Truth.isTrue(text(object, property));
    }

    /** Not so if the property was not collected. */
    public boolean isFalse(int object, String property) {
        return Truth.isFalse(text(object, property));
    }

    public OptionalLong number(int object, String property) {
        String text = text(object, property);
        return text.matches("-?\\d{1,15}(\\.0*)?")
                ? OptionalLong.of((long) Double.parseDouble(text))
                : OptionalLong.empty();
    }

    public List<String> list(int object, String property) {
        return objectColumn(property)
                .map(column -> column.items(column.code(object), "|"))
                .orElse(List.of());
    }

    /** The kinds of relationship that occur, each in one spelling. */
    public Set<String> kinds() {
        return edgesByKind.keySet();
    }

    public IntList edges(String kind) {
        return edgesByKind.getOrDefault(kind, IntList.of());
    }

    public IntList edgesInto(int object, String kind) {
        return edgesByHead.computeIfAbsent(kind, unseen -> index(kind, heads)).getOrDefault(object, IntList.of());
    }

    public IntList edgesOutOf(int object, String kind) {
        return edgesByTail.computeIfAbsent(kind, unseen -> index(kind, tails)).getOrDefault(object, IntList.of());
    }

    /** Frees the memory of the look-ups by an end, which are built again if they are needed. */
    public void dropIndexes() {
        edgesByHead.clear();
        edgesByTail.clear();
    }

    private Int2ObjectMap<IntList> index(String kind, int[] ends) {
        Int2ObjectMap<IntList> index = new Int2ObjectOpenHashMap<>();
        for (int edge : edges(kind)) {
            index.computeIfAbsent(ends[edge], unseen -> new IntArrayList(2)).add(edge);
        }
        return index;
    }

    /** The objects with a relationship of this kind to the given one. */
    public IntStream tailsInto(int object, String kind) {
        return edgesInto(object, kind).intStream().map(this::tail).distinct();
    }

    public IntStream headsOutOf(int object, String kind) {
        return edgesOutOf(object, kind).intStream().map(this::head).distinct();
    }

    public int tail(int edge) {
        return tails[edge];
    }

    public int head(int edge) {
        return heads[edge];
    }

    public String kind(int edge) {
        return kinds[edge];
    }

    /** One of {@link #EDGE_PROPERTIES}; empty if the relationship lacks it. */
    public String edgeText(int edge, String property) {
        Optional<Column> column = edgeColumns.computeIfAbsent(property, edgeProperties::find);
        return column.isPresent() ? column.get().text(edge) : "";
    }
}
