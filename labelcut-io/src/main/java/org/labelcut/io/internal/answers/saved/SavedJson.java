package org.labelcut.io.internal.answers.saved;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.answers.write.JsonOutput;
import org.labelcut.io.internal.reading.json.JsonDocument;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.reading.raw.GraphCollector;
import org.labelcut.io.internal.text.Input;

/** An object in a JSON file that labelcut saved. A field of the wrong kind is an error that names the file. */
public final class SavedJson {
    private static final int MAX_EXPONENT = 3000;
    private static final Pattern NUMERAL = Pattern.compile("-?[0-9.]+([eE][-+]?\\d{1,4})?");

    private final Function<String, InvalidInputException> error;
    private final JsonObject object;

    private SavedJson(Function<String, InvalidInputException> error, JsonObject object) {
        this.error = error;
        this.object = object;
    }

    public static SavedJson read(Path file) {
        try (Input input = Input.open(file, bytes -> {})) {
            List<JsonObject> objects = new ArrayList<>();
            try {
                JsonDocument.read(GraphCollector.textOnly(input), document -> {
                    if (!objects.isEmpty()) {
                        throw input.error("it should hold exactly one JSON object");
                    }
                    objects.add(document.withinHeap().object());
                });
            } catch (IOException failure) {
                throw input.error(failure);
            }
            input.atLine(0);
            if (objects.isEmpty()) {
                throw input.error("it should hold exactly one JSON object");
            }
            SavedJson saved = new SavedJson(input::error, objects.get(0));
            if (saved.has("formatVersion")
                    && saved.number("formatVersion").compareTo(BigDecimal.valueOf(JsonOutput.FORMAT_VERSION)) > 0) {
                throw input.error("a later release wrote it, in format version " + saved.number("formatVersion"));
            }
            return saved;
        }
    }

    /** False for null too. */
    public boolean has(String field) {
        return !object.value(field).equals("");
    }

    /** Whether the field is there, with the value null. */
    boolean isNull(String field) {
        return object.has(field) && !has(field);
    }

    public boolean says(String field, Object value) {
        return object.value(field).toString().equals(value.toString());
    }

    /** Those that are not null or an empty array. */
    public List<String> fieldsThatSaySomething() {
        return object.fieldNames().stream()
                .filter(field -> has(field) && !object.value(field).equals(List.of()))
                .toList();
    }

    /** The field if it is an object, and else those of its items that are. */
    List<SavedJson> objectsIn(String field) {
        return Stream.concat(Stream.of(object.value(field)), object.items(field).stream())
                .filter(JsonObject.class::isInstance)
                .map(item -> asObject(item, field))
                .toList();
    }

    public boolean isTrue(String field) {
        return object.value(field).toString().equals("true");
    }

    public String text(String field) {
        return asText(object.value(field), field);
    }

    public BigDecimal number(String field) {
        return parseNumber(object.value(field) instanceof JsonObject.Numeral numeral ? numeral.text() : "")
                .orElseThrow(() -> wrong(field, "a number"));
    }

    /** Empty for NaN and the like, and for an exponent that would make sums slow. */
    static Optional<BigDecimal> parseNumber(String numeral) {
        return Optional.of(numeral)
                .filter(NUMERAL.asMatchPredicate())
                .map(BigDecimal::new)
                .filter(number -> Math.abs(number.scale()) <= MAX_EXPONENT);
    }

    public SavedJson object(String field) {
        return asObject(object.value(field), field);
    }

    public List<SavedJson> objects(String field) {
        return asList(object.value(field), field).stream()
                .map(item -> asObject(item, field))
                .toList();
    }

    public List<BigDecimal> numbers(String field) {
        return asList(object.value(field), field).stream()
                .map(item -> parseNumber(item.toString()).orElseThrow(() -> wrong(field, "made of numbers")))
                .toList();
    }

    public List<String> texts(String field) {
        return asTexts(object.value(field), field);
    }

    public List<List<String>> textLists(String field) {
        return asList(object.value(field), field).stream()
                .map(item -> asTexts(item, field))
                .toList();
    }

    public InvalidInputException wrong(String field, String expected) {
        return error.apply("\"" + field + "\" should be " + expected);
    }

    private List<String> asTexts(Object value, String field) {
        return asList(value, field).stream().map(item -> asText(item, field)).toList();
    }

    private String asText(Object value, String field) {
        if (value instanceof String text && !text.isEmpty()) {
            return text;
        }
        throw wrong(field, "text");
    }

    private SavedJson asObject(Object value, String field) {
        if (value instanceof JsonObject nested) {
            return new SavedJson(error, nested);
        }
        throw wrong(field, "made of objects");
    }

    private List<?> asList(Object value, String field) {
        if (value instanceof List<?> list) {
            return list;
        }
        throw wrong(field, "an array");
    }
}
