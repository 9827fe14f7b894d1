package org.labelcut.io.internal.reading.raw;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.reading.meaning.Roles;
import org.labelcut.io.internal.text.Names;
import org.labelcut.io.spi.Value;

/** The columns of all vertices or of all edges, in the order of their first values. */
public final class Attributes {
    private static final int MAX_DESCRIBED = 20;

    private final String owner;
    private boolean sawEmptyLabel;
    private final BiPredicate<String, String> isWanted;
    private final Map<String, Column> columns = new LinkedHashMap<>();

    private boolean keptAnyName;
    private boolean namesShowIds;

    /** The column that is kept only because it may stay the only one that is no id. */
    private @Nullable Column keptAsOnly;

    /**
     * Besides the wanted columns, the first that is no id is kept, since an only attribute serves as the label.
     *
     * @param isWanted gets a column's name and its first value
     */
    Attributes(String owner, BiPredicate<String, String> isWanted) {
        this.owner = owner;
        this.isWanted = isWanted;
    }

    /** Promises that the format names no attribute as its id, so any second one rules out the first as the only one. */
    void knowIdsByName() {
        namesShowIds = true;
    }

    void set(int element, String name, Value value) {
        if (value.isMissing()) {
            set(element, name, "");
        } else {
            column(name, value.text()).set(element, value);
        }
    }

    void copy(int from, int to) {
        columns.values().forEach(column -> column.copy(from, to));
    }

    void renumber(int[] newNumbers) {
        columns.values().forEach(column -> column.renumber(newNumbers));
    }

    /** Returns the column, unless it has had no value yet. */
    @Nullable
    Column set(int element, String name, String value) {
        Column column = value.isEmpty() ? columns.get(name) : column(name, value);
        if (column != null) {
            column.set(element, value);
        } else {
            sawEmptyLabel |= name.equalsIgnoreCase("label");
        }
        return column;
    }

    void add(int element, String name, String item) {
        if (!item.isEmpty()) {
            column(name, item).add(element, item);
        }
    }

    private Column column(String name, String value) {
        Column column = columns.get(name);
        if (column == null) {
            boolean isId = Roles.key(name).equals("id");
            boolean wanted = isWanted.test(name, value);
            boolean kept = wanted || (!keptAnyName && !isId);
            keptAnyName |= !Roles.isIdName(name);
            boolean mayNameEdges = owner.equals("edge") && Roles.mayNameEdges(name);
            column = new Column(name, kept, mayNameEdges ? new IdHashes() : null);
            columns.put(name, column);
            if (namesShowIds && !Roles.isIdName(name)) {
                if (keptAsOnly != null) {
                    keptAsOnly.keepOnlySamples();
                }
                // A name with an underscore may yet be asked for without it.
                keptAsOnly = kept && !wanted && !name.startsWith("_") ? column : null;
            }
        }
        return column;
    }

    /** Whether the file has an attribute called label, but no value in it or in any other. */
    public boolean hasOnlyEmptyLabels() {
        return sawEmptyLabel && columns.isEmpty();
    }

    public List<Column> all() {
        return List.copyOf(columns.values());
    }

    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** By its exact name, or else in any case, or else without the type or underscore of a Neo4j header. */
    public Optional<Column> find(String name) {
        return Optional.ofNullable(columns.get(name))
                .or(() -> columns.values().stream()
                        .filter(column -> column.name().equalsIgnoreCase(name))
                        .findFirst())
                .or(() -> columns.values().stream()
                        .filter(column -> Roles.withoutType(column.name()).equalsIgnoreCase(name)
                                || (column.isKept() && column.name().equalsIgnoreCase("_" + name)))
                        .findFirst());
    }

    public Column require(String name, Function<String, InvalidInputException> error) {
        return find(name)
                .orElseThrow(() ->
                        error.apply("no " + owner + " has the attribute " + Names.quote(name) + "; " + describe()));
    }

    /** The attributes with sample values, for a message. */
    public String describe() {
        if (columns.isEmpty()) {
            return "there are no " + owner + " attributes";
        }
        return "the " + owner + " attributes are "
                + columns.values().stream()
                        .limit(MAX_DESCRIBED)
                        .map(column -> column.name() + " (" + column.samples() + ")")
                        .collect(Collectors.joining(", "))
                + (columns.size() > MAX_DESCRIBED ? " and more" : "");
    }
}
