package org.labelcut.io.internal.fields.bloodhound.collection;

import it.unimi.dsi.fastutil.objects.Object2ObjectArrayMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.labelcut.io.internal.text.Truth;

/** An object that the collection describes or only mentions, with what the reader must still know of it. For one thread. */
final class DirectoryObject {
    static final String UNKNOWN_KIND = "Base";

    final String id;
    final int vertex;

    /** As BloodHound spells it. An object that no file describes has the kind that it was first mentioned with. */
    String kind = UNKNOWN_KIND;

    /** Whether a file describes it. */
    boolean isCollected;

    /** The bits of the collection methods that the files which describe it state. */
    long methods;

    private final Map<String, String> properties = new Object2ObjectArrayMap<>();

    DirectoryObject(String id, int vertex) {
        this.id = id;
        this.vertex = vertex;
    }

    boolean is(String wanted) {
        return kind.equals(wanted);
    }

    /** One of {@link CollectedGraph#REMEMBERED}; empty if the object lacks it. */
    String text(String property) {
        if (!CollectedGraph.REMEMBERED.contains(property)) {
            throw new IllegalArgumentException(property + " is not remembered");
        }
        return properties.getOrDefault(property, "");
    }

    boolean has(String property) {
        return !text(property).isEmpty();
    }

    boolean isTrue(String property) {
        return Truth.isTrue(text(property));
    }

    void remember(String property, String value) {
        properties.put(property.intern(), value);
    }

    String name() {
        return has("name") ? text("name") : id;
    }

    String domainSid() {
        return text("domainsid").toUpperCase(Locale.ROOT);
    }

    /** Objects are met in the same order in every run, so sets of them stay in the same order too. */
    @Override
    public int hashCode() {
        return vertex;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }
}
