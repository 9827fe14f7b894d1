package org.labelcut.io.internal.text;

/** Truth values as programs write them: a word in any case, or a digit once they have passed through a database or a table. */
public final class Truth {
    private Truth() {}

    public static boolean isTrue(String text) {
        return text.equalsIgnoreCase("true") || text.equals("1") || text.equals("1.0");
    }

    /** A missing value is neither true nor false. */
    public static boolean isFalse(String text) {
        return text.equalsIgnoreCase("false") || text.equals("0") || text.equals("0.0");
    }
}
