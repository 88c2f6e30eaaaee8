package io.shiftwatch.data.format.workbook;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.DurationCell;
import io.shiftwatch.data.cell.DurationText;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.cell.Units;
import io.shiftwatch.data.option.DateOrder;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Types a workbook's numbers by their formats (ECMA-376, part 1, 18.8.31), and shows them as far as labels need. */
final class SheetFormats {
    private static final Pattern TOKEN =
            Pattern.compile("(?i)\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|general|am/pm|a/p|y+|m+|d+|h+|s+|\\.0+|.");
    private static final Pattern DATE_PART = Pattern.compile("(?i)[ymdhs]+|\\[[hms]+]");
    private static final double LAST_DAY = 2_958_466;
    private static final double DAY = 86_400;
    private static final double LONGEST_DURATION = 366;
    private static final long DAY_MILLIS = 86_400_000;

    private final boolean from1904;
    private final Map<String, Format> known = new HashMap<>();

    /** One number format, which gives a stored number its type. */
    interface Format {
        Cell cell(double stored);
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

    /** Types a date, time or duration that is stored as ISO 8601 text. */
    Cell ofIso(String text, Format format) {
        Cell duration = DurationText.seconds(text);
        double days = (DateText.key(text, DateOrder.YMD) - DateText.EPOCH) / DAY + epochDay();
        Cell shown = format.cell(duration != null ? duration.value() / DAY : days);
        return shown instanceof InstantCell || shown instanceof DurationCell ? shown : new TextCell(text);
    }

    private Format compile(String code) {
        List<String> tokens = TOKEN.matcher(code)
                .results()
                .map(MatchResult::group)
                .takeWhile(token -> !token.equals(";"))
                .toList();
        String parts =
                IntStream.range(0, tokens.size()).mapToObj(i -> part(tokens, i)).collect(Collectors.joining());
        if (!parts.isEmpty()) {
            boolean elapsed = tokens.stream()
                    .anyMatch(token ->
                            token.startsWith("[") && DATE_PART.matcher(token).matches());
            return value -> time(value, tokens, parts, elapsed);
        }
        int padded = code.matches("0+") ? code.length() : 0;
        String unit = tokens.contains("%") ? Units.SHOWN_AS_PERCENT : "";
        return value -> {
            Cell plain = new NumberCell(value, unit, null);
            return padded < 2 || value < 0 || value % 1 != 0
                    ? plain
                    : new NumberCell(
                            value,
                            unit,
                            "0".repeat(Math.max(0, padded - plain.text().length())) + plain.text());
        };
    }

    /** Returns h, m or s for a part of the clock, D for one of the calendar, A for AM/PM, and otherwise nothing. */
    private static String part(List<String> tokens, int at) {
        String token = tokens.get(at).toLowerCase(Locale.ROOT);
        if (!DATE_PART.matcher(token).matches()) {
            return token.equals("am/pm") || token.equals("a/p") ? "A" : "";
        }
        char letter = token.charAt(token.startsWith("[") ? 1 : 0);
        boolean clock = letter == 'h'
                || letter == 's'
                || token.startsWith("[")
                || (letter == 'm' && token.length() <= 2 && isMinutes(tokens, at));
        return clock ? String.valueOf(letter) : "D";
    }

    /** A format of the clock alone makes a duration, unless it hides the date of a time stamp. */
    private Cell time(double serial, List<String> tokens, String parts, boolean elapsed) {
        boolean duration = !parts.contains("D") && !parts.contains("A") && (elapsed || serial < LONGEST_DURATION);
        if (!((duration ? Math.abs(serial) : serial) >= 0 && Math.abs(serial) < LAST_DAY)) {
            return new TextCell("#####");
        }
        String shown = (serial < 0 ? "-" : "") + date(Math.abs(serial), tokens);
        // A day's fraction is stored to about a microsecond.
        double seconds = Math.rint(serial * DAY * 1e6) / 1e6;
        if (duration) {
            String unit = parts.equals("h") ? "h" : parts.equals("m") ? "min" : "s";
            return new DurationCell(
                    seconds / (unit.equals("h") ? 3600 : unit.equals("min") ? 60 : 1), unit, parts.length() > 1, shown);
        }
        seconds = Math.rint(1000 * seconds) / 1000;
        return serial < 1 ? new InstantCell(seconds, shown) : InstantCell.ofEpoch(seconds - DAY * epochDay(), shown);
    }

    /** Returns the serial number of the first day of 1970. */
    private int epochDay() {
        return from1904 ? 24_107 : 25_569;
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
