package org.labelcut.io.internal.options;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A flag that a message names, with the value that it advises, if any.
 *
 * @param name the flag without its two hyphens
 * @param option empty for a flag that picks terminals or values, which {@code Question} and not the table holds
 * @param value without the quotes that the message may have around it
 */
public record Mention(String name, Optional<Option<?>> option, Optional<String> value) {
    /** Quoted text is the user's, and is matched only to be passed over. An apostrophe within a word is no quote. */
    private static final Pattern QUOTE_OR_FLAG = Pattern.compile(
            "(?s)(?<![\\p{L}\\p{N}])'.{0,200}?'(?![\\p{L}\\p{N}])|(?<![^\\s(])--([a-z]+(?:-[a-z]+)*+)(?![^\\s,;:.)]|\\.\\S)");

    private static final Pattern VALUE =
            Pattern.compile("(?s) (?:'(.{0,200}?)'(?![\\p{L}\\p{N}])|(\\S+?)(?=[,;.)]*(?:\\s|$)))");

    private static final Pattern QUESTION_FLAG = Pattern.compile("(source|target)(-(file|where|only|except))?|owned");

    private static final Pattern NO_FLAG = Pattern.compile("");

    /** The words that go on with a sentence after a flag, and so are no value of it. */
    private static final Set<String> PROSE = Set.of(
            "or", "and", "is", "are", "was", "has", "would", "can", "may", "must", "to", "for", "with", "in", "its",
            "the", "if", "says", "names", "needs", "takes", "makes", "gives", "settles", "picks", "sets", "adds",
            "lists", "reads", "keeps", "leaves", "matches", "does", "only", "alone");

    /** Flags of other programs, and any text in quotes, stay as they are. */
    public static String replaceAll(String message, Function<Mention, String> spelling) {
        return replaceAll(message, NO_FLAG, NO_FLAG, spelling);
    }

    /** The same for a caller that has words for further flags, whose names match one of the patterns. */
    static String replaceAll(String message, Pattern switches, Pattern withValues, Function<Mention, String> spelling) {
        if (!message.contains("--")) {
            return message;
        }
        StringBuilder result = new StringBuilder();
        Matcher next = QUOTE_OR_FLAG.matcher(message);
        int copied = 0;
        int searched = 0;
        while (next.find(searched)) {
            searched = next.end();
            String name = next.group(1);
            Optional<Option<?>> option = name == null ? Optional.empty() : OptionTable.find(name);
            if (name == null
                    || (option.isEmpty()
                            && Stream.of(QUESTION_FLAG, switches, withValues)
                                    .noneMatch(flags -> flags.matcher(name).matches()))) {
                continue;
            }
            Optional<String> value = Optional.empty();
            Matcher after = VALUE.matcher(message).region(searched, message.length());
            boolean takesValue = option.map(known -> !known.isSwitch())
                    .orElse(!name.equals("owned") && !switches.matcher(name).matches());
            if (takesValue && after.lookingAt() && (after.group(1) != null || !PROSE.contains(after.group(2)))) {
                value = Optional.of(after.group(after.group(1) != null ? 1 : 2));
                searched = after.end();
            }
            result.append(message, copied, next.start()).append(spelling.apply(new Mention(name, option, value)));
            copied = searched;
        }
        return result.append(message, copied, message.length()).toString();
    }
}
