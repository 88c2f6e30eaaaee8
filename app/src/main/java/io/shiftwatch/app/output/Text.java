package io.shiftwatch.app.output;

import java.util.Locale;

/** Makes text from outside safe to show. */
public final class Text {
    private Text() {}

    /** Replaces each character that could steer a terminal, break a line or reorder it with a visible escape. */
    public static String printable(String text) {
        int first = 0;
        while (first < text.length() && !steers(text.charAt(first))) {
            first++;
        }
        if (first == text.length()) {
            return text;
        }
        StringBuilder safe = new StringBuilder().append(text, 0, first);
        for (int i = first; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> safe.append("\\n");
                case '\r' -> safe.append("\\r");
                case '\t' -> safe.append("\\t");
                default -> safe.append(steers(c) ? String.format(Locale.ROOT, "\\u%04x", (int) c) : c);
            }
        }
        return safe.toString();
    }

    /** Covers the control characters, the line and paragraph separators, and the overrides of writing direction. */
    private static boolean steers(char c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
