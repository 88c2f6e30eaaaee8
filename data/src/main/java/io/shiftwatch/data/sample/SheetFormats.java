package io.shiftwatch.data.sample;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shows a workbook's numbers as its number formats do (ECMA-376, part 1, 18.8.31), as far as labels need. */
final class SheetFormats {
    private static final Pattern TOKEN =
            Pattern.compile("(?i)\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|general|am/pm|a/p|y+|m+|d+|h+|s+|\\.0+|.");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]+|\\[[hms]+]");
    private static final double LAST_DAY = 2_958_466;
    private static final long DAY_MILLIS = 86_400_000;

    private final boolean from1904;
    private final Map<String, Format> known = new HashMap<>();

    /** One number format. */
    record Format(boolean isDate, DoubleFunction<String> writer) {
        String show(double value) {
            return writer.apply(value);
        }
    }

    SheetFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    /** The built-in dates that change with the reader's country have no one look, and are written year first. */
    Format of(@Nullable Integer id, @Nullable String code) {
        int builtIn = id == null ? 0 : id;
        boolean local = builtIn == 14 || (builtIn >= 27 && builtIn <= 36) || (builtIn >= 50 && builtIn <= 58);
        String used = local ? "yyyy-mm-dd" : builtIn == 22 ? "yyyy-mm-dd hh:mm" : code == null ? "" : code;
        return known.computeIfAbsent(used, this::compile);
    }

    private Format compile(String code) {
        List<String> tokens = TOKEN.matcher(code)
                .results()
                .map(MatchResult::group)
                .takeWhile(token -> !token.equals(";"))
                .toList();
        if (tokens.stream().anyMatch(token -> DATE_PART.matcher(token).matches())) {
            return new Format(true, value -> value >= 0 && value < LAST_DAY ? date(value, tokens) : "#####");
        }
        int padded = code.matches("0+") ? code.length() : 0;
        return new Format(false, value -> {
            String plain = Double.isFinite(value)
                    ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                    : Double.toString(value);
            return "0".repeat(value >= 0 && value % 1 == 0 ? Math.max(0, padded - plain.length()) : 0) + plain;
        });
    }

    private String date(double serial, List<String> tokens) {
        long millis = Math.round(serial * DAY_MILLIS);
        // The 1900 system counts a 29 February 1900, which never was.
        LocalDateTime zero = from1904
                ? LocalDateTime.of(1904, 1, 1, 0, 0)
                : LocalDateTime.of(1899, 12, serial < 60 && serial >= 1 ? 31 : 30, 0, 0);
        LocalDateTime time = zero.plus(millis, ChronoUnit.MILLIS);
        boolean halfDays =
                tokens.stream().anyMatch(token -> token.equalsIgnoreCase("am/pm") || token.equalsIgnoreCase("a/p"));
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i).toLowerCase(Locale.ROOT);
            int length = token.length();
            String pattern = switch (token.charAt(0)) {
                case 'y' -> length > 2 ? "uuuu" : "uu";
                case 'm' -> length <= 2 && isMinutes(tokens, i) ? token : "M".repeat(Math.min(length, 5));
                case 'd' -> length > 2 ? "E".repeat(Math.min(length, 4)) : token;
                case 'h' -> (halfDays ? "h" : "H").repeat(Math.min(length, 2));
                case 's' -> "s".repeat(Math.min(length, 2));
                case 'a' -> length > 1 ? "a" : "";
                case '.' -> length > 1 ? "." + "S".repeat(Math.min(length - 1, 3)) : "";
                default -> "";
            };
            shown.append(
                    pattern.isEmpty()
                            ? literal(tokens.get(i), millis)
                            : DateTimeFormatter.ofPattern(pattern, Locale.US).format(time));
        }
        return shown.toString();
    }

    private static String literal(String token, long millis) {
        if (token.length() == 1) {
            return token;
        }
        return switch (token.charAt(0)) {
            case '"' -> token.substring(1, token.length() - 1);
            case '\\' -> token.substring(1);
            case '[' -> DATE_PART.matcher(token).matches() ? elapsed(token.charAt(1), millis) : "";
            default -> "";
        };
    }

    private static String elapsed(char unit, long millis) {
        return Long.toString(
                millis / (unit == 'h' || unit == 'H' ? 3_600_000 : unit == 'm' || unit == 'M' ? 60_000 : 1000));
    }

    /** An m stands for minutes after hours or before seconds, and otherwise for the month. */
    private static boolean isMinutes(List<String> tokens, int at) {
        return neighbour(tokens, at, -1).contains("h")
                || neighbour(tokens, at, 1).contains("s");
    }

    private static String neighbour(List<String> tokens, int at, int step) {
        for (int i = at + step; i >= 0 && i < tokens.size(); i += step) {
            if (DATE_PART.matcher(tokens.get(i)).matches()) {
                return tokens.get(i).toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }
}
