package org.labelcut.cli.internal.serve;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.text.Names;

/**
 * An object in a request. Each method refuses what is missing or of another type.
 *
 * @param name what messages call the object
 */
record RequestFields(String name, Map<?, ?> values) {
    static boolean isTextOrNumber(Object value) {
        return value instanceof String || value instanceof JsonObject.Numeral;
    }

    static RequestFields of(String name, Object value) {
        if (value instanceof Map<?, ?> values) {
            return new RequestFields(name, values);
        }
        throw new InvalidInputException(name + " must be an object");
    }

    /** The content of {@code {"text": ...}}, which stands wherever a file can be named. */
    static Optional<String> contentOf(Object value) {
        return value instanceof Map<?, ?> fields && fields.size() == 1 && fields.get("text") instanceof String text
                ? Optional.of(text)
                : Optional.empty();
    }

    List<String> names() {
        return values.keySet().stream().map(String::valueOf).toList();
    }

    boolean has(String field) {
        return values.containsKey(field);
    }

    void allowOnly(String... fields) {
        List<String> allowed = List.of(fields);
        for (String field : names()) {
            if (!allowed.contains(field)) {
                throw new InvalidInputException(name + " cannot have the field " + Names.quote(field) + "; it takes "
                        + String.join(", ", allowed));
            }
        }
    }

    Object value(String field) {
        Object value = values.get(field);
        if (value == null) {
            throw new InvalidInputException(name + " has no " + Names.quote(field));
        }
        return value;
    }

    String text(String field) {
        return typed(field, String.class, "a text");
    }

    /** False if it is absent. */
    boolean isOn(String field) {
        return has(field) && typed(field, Boolean.class, "true or false");
    }

    List<?> items(String field) {
        return typed(field, List.class, "an array");
    }

    int[] places(String field) {
        if (!(value(field) instanceof String packed)) {
            return typed(field, int[].class, "an array of whole numbers");
        }
        try {
            ByteBuffer bytes =
                    ByteBuffer.wrap(Base64.getDecoder().decode(packed)).order(ByteOrder.LITTLE_ENDIAN);
            if (bytes.remaining() % Integer.BYTES != 0) {
                throw new IllegalArgumentException("it ends within a number");
            }
            int[] places = new int[bytes.remaining() / Integer.BYTES];
            bytes.asIntBuffer().get(places);
            return places;
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException(Names.quote(field) + " is no Base64 of 32-bit numbers", malformed);
        }
    }

    /** Empty if it is absent. */
    RequestFields object(String field) {
        return of(Names.quote(field), has(field) ? value(field) : Map.of());
    }

    private <T> T typed(String field, Class<T> type, String inWords) {
        Object value = value(field);
        if (!type.isInstance(value)) {
            throw new InvalidInputException(Names.quote(field) + " must be " + inWords);
        }
        return type.cast(value);
    }
}
