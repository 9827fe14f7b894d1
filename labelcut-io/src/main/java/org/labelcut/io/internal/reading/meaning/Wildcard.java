package org.labelcut.io.internal.reading.meaning;

import java.util.Optional;
import java.util.regex.Pattern;

/** A name with one star, such as {@code web-*}, that may stand for other names of the same file. */
public record Wildcard(String prefix, String suffix) {
    private static final String SEPARATORS = "-_.:/";
    private static final Pattern NUMBER = Pattern.compile("[-_]?\\d++");

    /** Empty unless the name has one star and a letter. */
    public static Optional<Wildcard> of(String name) {
        int star = name.indexOf('*');
        return star >= 0 && star == name.lastIndexOf('*') && name.chars().anyMatch(Character::isLetter)
                ? Optional.of(new Wildcard(name.substring(0, star), name.substring(star + 1)))
                : Optional.empty();
    }

    /** A star with no separator beside it stands only for a number, since {@code char*} does not mean {@code charset}. */
    public boolean covers(String name) {
        if (name.length() <= prefix.length() + suffix.length() || !name.startsWith(prefix) || !name.endsWith(suffix)) {
            return false;
        }
        String middle = name.substring(prefix.length(), name.length() - suffix.length());
        boolean isSetOff = (!prefix.isEmpty() && SEPARATORS.indexOf(prefix.charAt(prefix.length() - 1)) >= 0)
                || (!suffix.isEmpty() && SEPARATORS.indexOf(suffix.charAt(0)) >= 0);
        return isSetOff ? !middle.equals("*") : NUMBER.matcher(middle).matches();
    }
}
