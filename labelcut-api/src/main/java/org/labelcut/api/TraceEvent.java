package org.labelcut.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step of a two-stage algorithm. Later releases may add kinds and fields, so ignore those that you do not know.
 * Immutable; equal when kind, pass and fields are.
 *
 * <table>
 *   <caption>The fields of each kind</caption>
 *   <tr><th>Kind<th>Fields
 *   <tr><td>{@code guess}<td>{@code size}, {@code heaviestWeight}
 *   <tr><td>{@code path}<td>{@code distance}, {@code vertices}, {@code labels}, {@code seconds}
 *   <tr><td>{@code cut}<td>{@code distance}, {@code labels}, {@code stageOneWeight}, {@code stageTwoWeight},
 *       {@code seconds}
 *   <tr><td>{@code end}<td>{@code stageOneSeconds}, {@code stageTwoSeconds}
 * </table>
 */
public final class TraceEvent {
    private final String kind;
    private final long pass;
    private final Map<String, Object> fields;

    private TraceEvent(String kind, long pass, Map<String, Object> fields) {
        this.kind = kind;
        this.pass = pass;
        this.fields = fields;
    }

    /** The map is copied, in its order. Its values must be immutable. */
    public static TraceEvent of(String kind, long pass, Map<String, ?> fields) {
        return new TraceEvent(
                Objects.requireNonNull(kind, "kind"), pass, Collections.unmodifiableMap(new LinkedHashMap<>(fields)));
    }

    /** What happened. */
    public String kind() {
        return kind;
    }

    /** The run of the two stages that it belongs to. Passes count from 1 again in each solve of a larger search. */
    public long pass() {
        return pass;
    }

    /** Each value is a {@link Number} or a list of names. Weights are in the user's units. */
    public Map<String, Object> fields() {
        return fields;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TraceEvent event
                && kind.equals(event.kind)
                && pass == event.pass
                && fields.equals(event.fields);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, pass, fields);
    }

    @Override
    public String toString() {
        return kind + " in pass " + pass + ": " + fields;
    }
}
