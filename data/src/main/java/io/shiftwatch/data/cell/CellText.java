package io.shiftwatch.data.cell;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tidies and compares the text of cells. */
public final class CellText {
    private static final Set<String> GAPS = Set.of("", ".", "na", "n/a", "#n/a", "nan");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private CellText() {}

    /** Tells whether the text stands for a missing value. */
    public static boolean isGap(String text) {
        return GAPS.contains(trim(text).toLowerCase(Locale.ROOT));
    }

    static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= '9' && text.charAt(i) >= '0') {
                return true;
            }
        }
        return false;
    }

    /** Turns the no-break and thin spaces of spreadsheets into plain ones, and drops those at the ends. */
    public static String trim(String text) {
        return text.replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .strip();
    }

    /** Turns the full-width digits and marks of East Asian keyboards into plain ones. */
    static String halfWidth(String text) {
        if (text.isEmpty() || text.charAt(text.length() - 1) < '\uff01') {
            return text;
        }
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] >= '\uff01' && plain[i] <= '\uff5e' ? (char) (plain[i] - 0xFEE0) : plain[i];
        }
        return new String(plain);
    }

    /** Makes a name that can be typed: each run of spaces and line breaks becomes one space. */
    public static String asName(String text) {
        return SPACES.matcher(trim(text)).replaceAll(" ");
    }

    /** Undoes the escapes of a workbook's text, such as {@code _x000D_} (ECMA-376, part 1, 22.9.2.19). */
    public static String unescape(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }

    /** Tells whether two names are the same but for letter case, spacing, escapes and the coding of accents. */
    public static boolean isSameName(String one, String other) {
        return comparable(one).equalsIgnoreCase(comparable(other));
    }

    private static String comparable(String name) {
        return Normalizer.normalize(asName(unescape(name)), Normalizer.Form.NFC);
    }
}
