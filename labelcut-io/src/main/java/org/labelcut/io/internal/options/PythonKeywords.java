package org.labelcut.io.internal.options;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a flag as the keyword argument that a Python program would give. */
final class PythonKeywords {
    /** The flags of commands, beside those of the table and those that pick terminals. */
    static final Pattern SWITCHES = Pattern.compile("curve|explain|polish");

    static final Pattern WITH_VALUES =
            Pattern.compile("budget|goal|pairs|protect|build|values|value-attribute|default-value"
                    + "|alternatives|since|labels|certificate(-format)?|report|csv|dot|geojson|solver|time-limit|threads|seed|set"
                    + "|[a-z]+-strategy|skip-reduction");

    private static final Set<String> PLACEHOLDERS =
            Set.of("FILE", "ATTR", "TEXT", "CODE", "NAME", "LENGTH", "TYPE", "LABEL", "N", "W", "RESULT.json");

    private PythonKeywords() {}

    static String of(Mention mention) {
        String name = mention.name();
        if (name.equals("undirected") || name.equals("no-header")) {
            return name.equals("undirected") ? "directed=False" : "header=False";
        }
        String keyword = name.replace('-', '_') + "=";
        if (mention.option()
                .map(Option::isSwitch)
                .orElse(name.equals("owned") || SWITCHES.matcher(name).matches())) {
            return keyword + "True";
        }
        return keyword + mention.value().map(value -> argument(mention, value)).orElse("...");
    }

    private static String argument(Mention mention, String value) {
        Optional<OptionType<?>> type = mention.option().map(Option::type);
        boolean isCondition =
                type.map(OptionType.CONDITION::equals).orElse(mention.name().matches(".*-(where|only|except)"));
        List<String> items = mention.option().map(option -> option.items(value)).orElse(List.of(value));
        if (isCondition && items.stream().allMatch(item -> item.indexOf('=') > 0)) {
            return items.stream()
                    .map(Condition::parse)
                    .map(condition -> literal(condition.attribute()) + ": " + literal(condition.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (type.filter(OptionType.COUNT::equals).isPresent() && value.matches("\\d+")) {
            return value;
        }
        return PLACEHOLDERS.contains(value) ? "..." : value.equals("$'\\t'") ? "'\\t'" : literal(value);
    }

    private static String literal(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }
}
