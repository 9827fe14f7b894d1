package org.labelcut.io.internal.fields.bloodhound.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.text.Truth;
import org.labelcut.io.spi.Value;

/**
 * A JSON object of a collection. Its fields match in any case, as they do for BloodHound. A field that is missing or null is
 * empty, and one of the wrong shape is an error, since it may have held a path.
 */
final class Item {
    private final JsonObject json;
    private final Function<String, InvalidInputException> error;

    Item(JsonObject json, Function<String, InvalidInputException> error) {
        this.json = json;
        this.error = error;
    }

    boolean has(String field) {
        return !json.valueInAnyCase(field).equals("");
    }

    String text(String field) {
        Object value = json.valueInAnyCase(field);
        if (value instanceof JsonObject || value instanceof List<?>) {
            throw error("'" + field + "' should be a single value");
        }
        return value.toString();
    }

    String requiredText(String field) {
        String text = text(field);
        if (text.isBlank()) {
            throw error("an object has no '" + field + "'");
        }
        return text;
    }

    boolean isTrue(String field) {
        String text = text(field);
        if (!text.isEmpty() && !Truth.isTrue(text) && !Truth.isFalse(text)) {
            throw error("'" + field + "' should be true or false");
        }
        return Truth.isTrue(text);
    }

    OptionalLong number(String field) {
        String text = text(field);
        return text.matches("-?\\d{1,15}(\\.0*)?")
                ? OptionalLong.of((long) Double.parseDouble(text))
                : OptionalLong.empty();
    }

    Item child(String field) {
        return asItem(json.valueInAnyCase(field), field);
    }

    /** The child, if it says that the collector's query for it succeeded. */
    Optional<Item> collected(String field) {
        return has(field) ? Optional.of(child(field)).filter(Item::isCollected) : Optional.empty();
    }

    boolean isCollected() {
        return isTrue("Collected");
    }

    List<Item> children(String field) {
        List<?> values = list(field);
        List<Item> children = new ArrayList<>(values.size());
        values.forEach(value -> children.add(asItem(value, field)));
        return children;
    }

    List<String> texts(String field) {
        return list(field).stream().map(Object::toString).toList();
    }

    private List<?> list(String field) {
        Object value = json.valueInAnyCase(field);
        if (value instanceof List<?> values) {
            return values;
        }
        if (!value.equals("")) {
            throw error("'" + field + "' should be a list");
        }
        return List.of();
    }

    private Item asItem(Object value, String field) {
        if (value instanceof JsonObject object) {
            return new Item(object, error);
        }
        if (!value.equals("")) {
            throw error("'" + field + "' should hold objects");
        }
        return new Item(json.nested(""), error);
    }

    void forEachValue(BiConsumer<String, Value> receiver) {
        json.forEachValue(receiver);
    }

    InvalidInputException error(String cause) {
        return error.apply(cause);
    }
}
