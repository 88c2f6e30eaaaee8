package io.shiftwatch.data.format.text;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.DurationText;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.Quantity;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first lines of a text, read to learn what separates its cells. As a reader, it gives the whole text. */
public final class TextOpening extends Reader {
    private static final int CHARACTERS = 1 << 16;
    private static final int LINES_ASKED = 200;
    private static final int STEPS_ENOUGH = 10;
    private static final String MARKS = "\t;|,";
    private static final int START = 2048;
    private static final Pattern JSON =
            Pattern.compile("\\s*(\\[\\s*)?\\{\\s*(\"[^\"\\n]*\"\\s*:|})|\\s*\\[\\s*]\\s*$");

    private final Reader rest;
    private final StringBuilder text = new StringBuilder();
    private List<String> lines = List.of();
    private boolean paused;
    private int given;

    /** Decodes the bytes, and reads their opening. */
    public static TextOpening read(
            String name, InputStream bytes, boolean live, DataOptions options, List<String> notices)
            throws IOException {
        return new TextOpening(
                new TextDecoder(name, bytes, options, notices),
                live,
                TextTables.hasColumns(options) || options.decimal() == ',');
    }

    /** Reads what has arrived. It waits on a {@code live} source only until that is enough to go on. */
    TextOpening(Reader rest, boolean live, boolean hasColumns) throws IOException {
        this.rest = rest;
        char[] chunk = new char[CHARACTERS];
        while (text.length() < (lines.size() < 3 ? 2 * ReadLimits.LINE : CHARACTERS) && !paused) {
            int count = rest.read(chunk);
            text.append(chunk, 0, Math.max(0, count));
            int whole = count < 0 ? text.length() : Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
            lines = text.substring(0, whole).lines().toList();
            if (count < 0) {
                break;
            }
            paused = live && !rest.ready() && isEnough(hasColumns);
        }
    }

    private boolean isEnough(boolean hasColumns) {
        if (isJson()) {
            return !lines.isEmpty();
        }
        List<String> numeric = asked().filter(line -> MARKS.chars().anyMatch(mark -> hasNumber(line, (char) mark)))
                .toList();
        if (numeric.isEmpty()) {
            // A header may have an amount in it, as "95%" is, so the first line does not count.
            return asked().skip(1)
                    .anyMatch(line -> (MARKS + " ").chars().anyMatch(mark -> hasAmount(line, (char) mark)));
        }
        return numeric.size() >= (hasColumns || !mayBeDecimalCommas() ? 1 : STEPS_ENOUGH);
    }

    /** Returns the first characters. */
    public String start() {
        return text.substring(0, Math.min(text.length(), START));
    }

    /** Tells whether the text is JSON. One line of it above a table is that table's title. */
    public boolean isJson() {
        List<String> top = asked().limit(2).map(String::strip).toList();
        return JSON.matcher(start()).lookingAt()
                && !(top.size() == 2 && isObject(top.get(0)) && !top.get(1).startsWith("{"));
    }

    /** Tells whether there are several lines, of which the first is a whole object. */
    public boolean isJsonLines() {
        List<String> top = asked().limit(2).map(String::strip).toList();
        return top.size() == 2 && isObject(top.get(0));
    }

    private static boolean isObject(String line) {
        return line.startsWith("{") && line.endsWith("}");
    }

    /** Returns the number of the last line with something in it that is known to have arrived. */
    public long lastLineAtHand(char delimiter) {
        int last = lines.size();
        while (last > 0 && lines.get(last - 1).replace(delimiter, ' ').isBlank()) {
            last--;
        }
        return paused ? last : Long.MAX_VALUE;
    }

    /** Returns the separator that a first line such as {@code sep=;} declares to spreadsheets, or 0. */
    char declared() {
        String first = lines.isEmpty() ? "" : lines.get(0).replace("\"", "");
        return first.matches("(?i)sep=[\t;|,]") ? first.charAt(4) : 0;
    }

    /** Tells whether a space stands between a separator and a quote, which only the slower parser allows. */
    boolean hasSpacedQuotes(char delimiter) {
        return text.indexOf(delimiter + " \"") >= 0 || text.indexOf("\" " + delimiter) >= 0;
    }

    /** Returns the first lines that are not blank. */
    Stream<String> asked() {
        return lines.stream().filter(line -> !line.isBlank()).limit(LINES_ASKED);
    }

    /** Any other separator beats the comma, which also stands in numbers, if it is common and sets numbers apart. */
    char delimiter() {
        long commas = asked().filter(line -> split(line, ',').size() > 1).count();
        for (char mark : "\t;|".toCharArray()) {
            List<String> parted =
                    asked().filter(line -> split(line, mark).size() > 1).toList();
            if (!parted.isEmpty()
                    && 2L * parted.size() >= commas
                    && (parted.stream().anyMatch(line -> hasNumber(line, mark))
                            || asked().noneMatch(line -> hasNumber(line, ','))
                            || parted.stream()
                                    .skip(1)
                                    .anyMatch(line -> hasAmount(line, mark) && 2L * parted.size() > asked().count()))) {
                return mark;
            }
        }
        return ',';
    }

    /** Tells whether each line with a comma is a number when taken whole, as {@code 1,5} is, under no comma header. */
    boolean mayBeDecimalCommas() {
        List<String> parted =
                asked().filter(line -> split(line, ',').size() > 1).toList();
        return !parted.isEmpty() && parted.stream().allMatch(TextOpening::isAmount);
    }

    /** Decides whether lines such as {@code 1,5} are one column, or refuses to guess. */
    boolean isOneColumn(String name, List<String> notices) {
        List<String> numbers = asked().filter(TextOpening::isAmount).toList();
        boolean headed = asked().takeWhile(line -> !isAmount(line)).anyMatch(line -> new TextCell(line).isWords());
        boolean allParted = numbers.stream().allMatch(line -> line.contains(","));
        double[] firsts = numbers.stream()
                .mapToDouble(line -> NumberText.number(split(line, ',').get(0), '.'))
                .toArray();
        boolean counts = firsts.length >= (headed ? STEPS_ENOUGH : 3)
                && (IntStream.range(1, firsts.length).allMatch(i -> firsts[i] > firsts[i - 1])
                        || IntStream.range(1, firsts.length).allMatch(i -> firsts[i] == firsts[i - 1] - 1));
        if (counts) {
            return false;
        }
        String example = Names.quote(
                numbers.stream().filter(line -> line.contains(",")).findFirst().orElseThrow());
        if (allParted && !headed) {
            throw ShiftwatchException.badInput(name + " has lines such as " + example + ", which could be one number"
                    + " or two. Give --decimal comma for one, or --delimiter comma for two.");
        }
        if (allParted) {
            notices.add("Lines such as " + example + " were read as one number. For two, give --delimiter comma.");
        }
        return true;
    }

    static boolean isAmount(String text) {
        return NumberText.isNumber(text) || Quantity.of(text) != null;
    }

    private static boolean hasAmount(String line, char mark) {
        return split(line, mark).stream().anyMatch(cell -> isAmount(cell) || DurationText.seconds(cell) != null);
    }

    private static boolean hasNumber(String line, char mark) {
        return split(line, mark).stream().anyMatch(NumberText::isNumber);
    }

    static List<String> split(String line, char mark) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < line.length() && cells.size() < ReadLimits.COLUMNS; i++) {
            char c = line.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (c == mark && !quoted) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString());
        return cells;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (given == text.length()) {
            return rest.read(into, offset, length);
        }
        int count = Math.min(length, text.length() - given);
        text.getChars(given, given + count, into, offset);
        given += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        rest.close();
    }
}
