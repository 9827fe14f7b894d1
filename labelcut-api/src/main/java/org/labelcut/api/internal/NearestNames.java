package org.labelcut.api.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Suggests what a mistyped name may have meant. */
public final class NearestNames {
    private static final int SUGGESTIONS = 3;
    /** Names are compared on this many characters, which keeps the quadratic distance cheap. */
    private static final int COMPARED_LENGTH = 100;

    private record Candidate(String name, int distance) {}

    private NearestNames() {}

    /** A clause to end an error message with; empty if no name is near. */
    public static String suggestion(String typed, List<String> known) {
        String wanted = fold(typed);
        int tolerance = Math.max(2, wanted.length() / 2);
        List<String> nearest = known.stream()
                .map(name -> new Candidate(name, distance(wanted, fold(name))))
                .filter(candidate -> candidate.distance() <= tolerance)
                .sorted(Comparator.comparingInt(Candidate::distance))
                .limit(SUGGESTIONS)
                .map(candidate -> "'" + candidate.name() + "'")
                .toList();
        return nearest.isEmpty() ? "" : "; nearest: " + String.join(", ", nearest);
    }

    private static String fold(String name) {
        return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
    }

    private static int distance(String typed, String name) {
        int edits = editDistance(typed, name);
        return typed.length() >= 3 && name.contains(typed) ? Math.min(edits, 2) : edits;
    }

    /** Insertions, deletions, replacements and swaps of neighbours each count one. */
    private static int editDistance(String from, String to) {
        int[] twoBack = new int[to.length() + 1];
        int[] previous = new int[to.length() + 1];
        int[] current = new int[to.length() + 1];
        Arrays.setAll(previous, column -> column);
        for (int row = 1; row <= from.length(); row++) {
            current[0] = row;
            char letter = from.charAt(row - 1);
            for (int column = 1; column <= to.length(); column++) {
                int best = previous[column - 1] + (letter == to.charAt(column - 1) ? 0 : 1);
                best = Math.min(best, 1 + Math.min(previous[column], current[column - 1]));
                if (row > 1
                        && column > 1
                        && letter == to.charAt(column - 2)
                        && from.charAt(row - 2) == to.charAt(column - 1)) {
                    best = Math.min(best, twoBack[column - 2] + 1);
                }
                current[column] = best;
            }
            int[] spare = twoBack;
            twoBack = previous;
            previous = current;
            current = spare;
        }
        return previous[to.length()];
    }
}
