package org.labelcut.cli.internal.serve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.labelcut.api.InvalidInputException;
import org.labelcut.io.internal.reading.json.JsonDocument;
import org.labelcut.io.internal.reading.json.JsonObject;
import org.labelcut.io.internal.text.Limits;
import org.labelcut.io.internal.text.Names;

/** One line of input. Its values are maps, lists, texts, truth values, numerals, and arrays of places. Null fields are absent. */
final class Request {
    private static final JsonFactory FACTORY = JsonDocument.FACTORY
            .rebuild()
            // A whole file may be one text.
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.MAX_NESTING)
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNumberLength(Limits.MAX_VALUE_LENGTH)
                    .build())
            .build();

    /** An array of these takes a tenth of the memory of a list of numerals. */
    private static final Set<String> FIELDS_OF_PLACES = Set.of("tails", "heads", "codes");

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Returns false for a blank line. The fields before a fault are kept, so that its error can have the request's id. */
    boolean parse(byte[] line) {
        try (JsonParser parser = FACTORY.createParser(line)) {
            if (parser.nextToken() == null) {
                return false;
            }
            if (parser.currentToken() != JsonToken.START_OBJECT) {
                throw new InvalidInputException("a request must be a JSON object");
            }
            readFields(parser, fields, "");
            if (parser.nextToken() != null) {
                throw new InvalidInputException("a line must hold one request");
            }
        } catch (JsonProcessingException failure) {
            throw new InvalidInputException(JsonDocument.describe(failure), failure);
        } catch (IOException undecodable) {
            throw new InvalidInputException("the line is not UTF-8", undecodable);
        }
        if (fields.containsKey("id") && id().isEmpty()) {
            throw new InvalidInputException("'id' must be a number or a text");
        }
        return true;
    }

    private static Map<String, Object> readFields(JsonParser parser, Map<String, Object> into, String owner)
            throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken first = parser.nextToken();
            // An attribute may have any name.
            if (first == JsonToken.START_ARRAY && FIELDS_OF_PLACES.contains(name) && !owner.endsWith("Attributes")) {
                into.put(name, readPlaces(parser, name));
            } else if (first != JsonToken.VALUE_NULL) {
                into.put(name, readValue(parser, owner.endsWith("Attributes") ? "" : name));
            }
        }
        return into;
    }

    private static int[] readPlaces(JsonParser parser, String name) throws IOException {
        IntStream.Builder places = IntStream.builder();
        while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT) {
            places.add(parser.getIntValue());
        }
        if (parser.currentToken() != JsonToken.END_ARRAY) {
            throw new InvalidInputException(Names.quote(name) + " must hold whole numbers");
        }
        return places.build().toArray();
    }

    private static Object readValue(JsonParser parser, String name) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return readFields(parser, new LinkedHashMap<>(), name);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(readValue(parser, ""));
            }
            return items;
        }
        if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        String text = token == JsonToken.VALUE_NULL ? "" : parser.getText();
        return token.isNumeric() ? new JsonObject.Numeral(text) : text;
    }

    /** A text or a numeral. */
    Optional<Object> id() {
        return Optional.ofNullable(fields.get("id")).filter(RequestFields::isTextOrNumber);
    }

    RequestFields fields() {
        return new RequestFields("the request", fields);
    }
}
