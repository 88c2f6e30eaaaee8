package io.shiftwatch.data.sample;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first lines of a text, read to learn what separates its cells. As a reader, it gives the whole text. */
final class Opening extends Reader {
    private static final int CHARACTERS = 1 << 16;
    private static final int LINES_ASKED = 200;
    private static final int STEPS_ENOUGH = 10;
    private static final String MARKS = "\t;|,";

    private final Reader rest;
    private final StringBuilder text = new StringBuilder();
    private List<String> lines = List.of();
    private boolean paused;
    private int given;

    /** Reads what has arrived. It waits on a {@code live} source only until that is enough to go on. */
    Opening(Reader rest, boolean live, boolean hasColumns) throws IOException {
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
        List<String> numeric = asked().filter(line -> MARKS.chars().anyMatch(mark -> hasNumber(line, (char) mark)))
                .toList();
        return numeric.size() >= (hasColumns || !mayBeDecimalCommas() ? 1 : STEPS_ENOUGH);
    }

    /** Returns the number of the last line with something in it that is known to have arrived. */
    long lastLineAtHand(char delimiter) {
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

    private Stream<String> asked() {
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
                            || asked().noneMatch(line -> hasNumber(line, ',')))) {
                return mark;
            }
        }
        return ',';
    }

    /** Tells whether each line with a comma is a number when taken whole, as {@code 1,5} is, under no comma header. */
    boolean mayBeDecimalCommas() {
        List<String> parted =
                asked().filter(line -> split(line, ',').size() > 1).toList();
        return !parted.isEmpty() && parted.stream().allMatch(Cells::isNumber);
    }

    /** Decides whether lines such as {@code 1,5} are one column, or refuses to guess. */
    boolean isOneColumn(String name, List<String> notices) {
        List<String> numbers = asked().filter(Cells::isNumber).toList();
        boolean headed = asked().takeWhile(line -> !Cells.isNumber(line)).anyMatch(Cells::isWords);
        boolean allParted = numbers.stream().allMatch(line -> line.contains(","));
        double[] firsts = numbers.stream()
                .mapToDouble(line -> Cells.number(split(line, ',').get(0), '.'))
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

    private static boolean hasNumber(String line, char mark) {
        return split(line, mark).stream().anyMatch(Cells::isNumber);
    }

    private static List<String> split(String line, char mark) {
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
