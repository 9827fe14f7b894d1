package org.labelcut.io.internal.text;

import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.labelcut.api.InvalidInputException;

/** Reads times such as 500ms, 10s, 2.5m and 1h. A bare number is seconds. */
public final class Times {
    private static final Pattern TIME = Pattern.compile("(\\d*\\.?\\d+) ?(ms|s|m|min|h)?");

    private Times() {}

    public static Duration parse(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw new InvalidInputException("'" + text + "' is not a time such as 500ms, 10s, 5m or 1h");
        }
        double nanosPerUnit = switch (Objects.requireNonNullElse(time.group(2), "s")) {
            case "ms" -> 1e6;
            case "s" -> 1e9;
            case "h" -> 3600e9;
            default -> 60e9;
        };
        return Duration.ofNanos(Math.round(Double.parseDouble(time.group(1)) * nanosPerUnit));
    }
}
