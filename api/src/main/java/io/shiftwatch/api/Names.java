package io.shiftwatch.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Messages for a failed lookup by name. */
@Internal
public final class Names {
    private static final int LONGEST_COMPARED = 64;
    private static final int LONGEST_QUOTE = 40;

    private Names() {}

    /** Refuses {@code given} as a {@code what}, such as "chart", and lists the valid names, nearest first. */
    public static ShiftwatchException unknown(String what, String given, Collection<String> valid) {
        String choices = valid.isEmpty() ? "There are none." : "Choose from: " + list(nearestFirst(given, valid)) + ".";
        return ShiftwatchException.badInput("Unknown " + what + " '" + given + "'. " + choices);
    }

    /** Quotes a user's text for a message, shortened if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Joins names with commas, and puts quotes round any that holds one. */
    public static String list(List<String> names) {
        return names.stream()
                .map(name -> name.contains(",") ? "'" + name + "'" : name)
                .collect(Collectors.joining(", "));
    }

    /** Sorts names by their edit distance from {@code given}, ignoring case; names that begin with it come first. */
    public static List<String> nearestFirst(String given, Collection<String> valid) {
        String wanted = comparable(given);
        return valid.stream()
                .sorted(Comparator.comparing((String name) -> !comparable(name).startsWith(wanted))
                        .thenComparingInt(name -> distance(wanted, comparable(name))))
                .toList();
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    /** Counts the insertions, deletions, substitutions and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int substitution = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(substitution, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
