package io.shiftwatch.data.format.text;

import io.shiftwatch.data.cell.DateText;
import io.shiftwatch.data.cell.DurationText;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.option.ReadLimits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Splits lines whose cells have spaces between them. A blank cell is known by where the others stand. */
final class SpacedColumns {
    private static final Pattern RULE = Pattern.compile("[-=+_ ]*[-=]{3}[-=+_ ]*");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*|(?i)[ap]m");

    private final Gap gap;
    private final int width;

    /** Where each column starts and ends, if the lines are aligned. */
    private final int @Nullable [] edges;

    /** What ends a cell. */
    private enum Gap {
        /** Two spaces or more, or one between two numbers. */
        WIDE,
        ANY,
        /** Any space but that between a date and its time. */
        NOT_IN_STAMP
    }

    private record Piece(String text, int from, int to) {}

    /** Takes the way of splitting that gives most lines as many cells as some line without a number has. */
    SpacedColumns(List<String> lines) {
        List<String> data = lower(lines);
        List<Gap> sound = Stream.of(Gap.values())
                .filter(way -> commonWidth(data, way) > 1 && data.stream().anyMatch(line -> hasAmount(line, way)))
                .toList();
        this.gap = sound.stream()
                .filter(way -> lines.stream().anyMatch(line -> isHeader(line, commonWidth(data, way))))
                .findFirst()
                .orElse(sound.contains(Gap.WIDE) ? Gap.WIDE : Gap.NOT_IN_STAMP);
        List<String> headers =
                lines.stream().filter(line -> !hasAmount(line, Gap.ANY)).toList();
        int common = commonWidth(data, gap);
        // A column that is mostly blank shows only in the header.
        this.width = Math.max(
                common,
                gap != Gap.WIDE || headers.isEmpty()
                        ? 0
                        : split(headers.get(0), gap).size());
        this.edges = lines.stream().noneMatch(line -> line.contains("  "))
                ? null
                : edges(lines.stream()
                        .map(line -> split(line, gap))
                        .filter(pieces -> pieces.size() == width)
                        .toList());
    }

    /** Tells whether spaces set the numbers of these lines apart, where the likeliest separator does not. */
    static boolean suit(List<String> lines, char separator) {
        List<String> data = lower(lines);
        if (separator != ','
                || data.isEmpty()
                || data.stream().noneMatch(line -> line.strip().contains(" "))) {
            return false;
        }
        boolean commas = data.stream().anyMatch(line -> line.contains(","));
        if (commas
                && (lines.stream().anyMatch(line -> line.matches(".*(^,|\\D,|,\\D|,$).*"))
                        || data.stream().anyMatch(line -> !line.strip().contains(" "))
                        || (hasAmount(lines.get(0), Gap.ANY)
                                && !lines.get(0).strip().contains("  ")))) {
            return false;
        }
        long spaced = data.stream()
                .filter(line -> !TextOpening.isAmount(line)
                        && DurationText.seconds(line) == null
                        && split(line, Gap.ANY).size() > 1
                        && hasAmount(line, Gap.ANY))
                .count();
        return 2 * spaced > data.size()
                || (!commas
                        && spaced > 0
                        && isHeader(lines.get(0), 2)
                        && data.stream().allMatch(line -> line.contains(" ")));
    }

    int width() {
        return width;
    }

    /** Returns the lower half of the lines, which no title reaches. */
    private static List<String> lower(List<String> lines) {
        return lines.subList(lines.size() / 2, lines.size()).stream()
                .filter(line -> !isRule(line))
                .toList();
    }

    private static boolean isRule(String line) {
        return line.length() < 1000
                && line.chars().allMatch(c -> "-=+_ ".indexOf(c) >= 0)
                && RULE.matcher(line).matches();
    }

    private static boolean isHeader(String line, int width) {
        return !hasAmount(line, Gap.ANY)
                && !isRule(line)
                && Stream.of(Gap.values())
                        .anyMatch(way -> split(uncommented(line), way).size() == width);
    }

    private static String uncommented(String line) {
        return line.startsWith("#") ? " " + line.substring(1) : line;
    }

    private static boolean hasAmount(String line, Gap gap) {
        return split(line, gap).stream().anyMatch(piece -> TextOpening.isAmount(piece.text));
    }

    private static int commonWidth(List<String> lines, Gap gap) {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> split(line, gap).size(), Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    private int @Nullable [] edges(List<List<Piece>> full) {
        int[] found = new int[2 * width];
        for (int i = 0; i < width; i++) {
            int column = i;
            found[2 * i] = full.stream()
                    .mapToInt(pieces -> pieces.get(column).from)
                    .min()
                    .orElse(0);
            found[2 * i + 1] = full.stream()
                    .mapToInt(pieces -> pieces.get(column).to)
                    .max()
                    .orElse(0);
            if (i > 0 && found[2 * i] <= found[2 * i - 1]) {
                return null;
            }
        }
        return gap == Gap.WIDE ? found : null;
    }

    /** Returns a line's cells, or null if it has numbers but too few cells, and nothing shows which are missing. */
    @Nullable
    List<String> cells(String line) {
        if (isRule(line)) {
            return List.of();
        }
        List<Piece> pieces = split(line, gap);
        if (isHeader(line, width) && (edges == null || placed(pieces, edges) == null || line.startsWith("#"))) {
            pieces = Stream.of(gap, Gap.WIDE, Gap.ANY)
                    .map(way -> split(uncommented(line), way))
                    .filter(other -> other.size() == width)
                    .findFirst()
                    .orElse(pieces);
        }
        List<String> texts = pieces.stream().map(Piece::text).toList();
        if (pieces.size() >= width || (pieces.size() <= 1 && !line.startsWith(" "))) {
            return texts;
        }
        List<String> placed = edges == null ? null : placed(pieces, edges);
        return placed != null ? placed : !hasAmount(line, gap) ? texts : null;
    }

    /** Puts each piece in the one column that it overlaps. */
    private @Nullable List<String> placed(List<Piece> pieces, int[] spans) {
        String[] cells = new String[width];
        Arrays.fill(cells, "");
        int column = 0;
        for (Piece piece : pieces) {
            while (column < width && spans[2 * column + 1] <= piece.from) {
                column++;
            }
            if (column == width
                    || piece.to <= spans[2 * column]
                    || (column + 1 < width && piece.to > spans[2 * column + 2])) {
                return null;
            }
            cells[column++] = piece.text;
        }
        return List.of(cells);
    }

    private static List<Piece> split(String line, Gap gap) {
        List<Piece> pieces = new ArrayList<>();
        String before = "";
        for (int at = 0; at < line.length() && pieces.size() <= ReadLimits.COLUMNS; at++) {
            if (line.charAt(at) <= ' ') {
                continue;
            }
            int from = at;
            int quote = line.charAt(at) == '"' ? line.indexOf('"', at + 1) : -1;
            at = Math.max(at, quote);
            while (at < line.length() && line.charAt(at) > ' ') {
                at++;
            }
            String word = quote == at - 1 ? line.substring(from + 1, quote) : line.substring(from, at);
            Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
            if (last != null
                    && quote < 0
                    && last.to == from - 1
                    && line.charAt(last.to) == ' '
                    && last.text.length() < 1000
                    && joins(before, word, gap)) {
                pieces.set(pieces.size() - 1, new Piece(last.text + " " + word, last.from, at));
            } else {
                pieces.add(new Piece(word, from, at));
            }
            before = word;
        }
        return pieces;
    }

    private static boolean joins(String before, String word, Gap gap) {
        return switch (gap) {
            case ANY -> false;
            case NOT_IN_STAMP -> CLOCK.matcher(word).matches() && DateText.isDate(before);
            case WIDE -> !NumberText.isNumber(word) || !(NumberText.isNumber(before) || DateText.isDate(before));
        };
    }
}
