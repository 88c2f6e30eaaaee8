package io.shiftwatch.data.format.text;

import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines for as long as they have no quote, which is quicker than parsing them. It stops for good at a line that
 * has one, is very long or has no end. As a reader, it then gives the text from that line on.
 */
final class PlainLines extends Reader {
    static final int BUFFER = 1 << 14;

    /** Takes the cells of a line. One that was not whole yet is begun again. */
    interface Taker {
        void begin(long line);

        void cell(char[] text, int from, int to);
    }

    private final Reader rest;
    private final char delimiter;
    private final char[] buffer = new char[BUFFER];
    private int start;
    private int end;
    private long lines;
    private boolean afterReturn;

    PlainLines(Reader rest, char delimiter) {
        this.rest = rest;
        this.delimiter = delimiter;
    }

    /** Returns the number of lines split. */
    long lines() {
        return lines;
    }

    /** Splits the next line, or returns false if it cannot. */
    boolean split(Taker taker) throws IOException {
        do {
            if (afterReturn && start < end) {
                afterReturn = false;
                start += buffer[start] == '\n' ? 1 : 0;
            }
            taker.begin(lines + 1);
            int to = start - 1;
            do {
                int from = to + 1;
                to = cellEnd(from);
                if (to == end) {
                    break;
                } else if (buffer[to] == '"') {
                    return false;
                }
                taker.cell(buffer, from, to);
            } while (buffer[to] == delimiter);
            if (to < end) {
                afterReturn = buffer[to] == '\r';
                start = to + 1;
                lines++;
                return true;
            }
        } while (fill());
        return false;
    }

    /** Takes the next line as it is, or returns null at the end. It stops soon after the limit of a line's length. */
    @Nullable
    String wholeLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (line.length() <= ReadLimits.LINE && (start < end || fill())) {
            char next = buffer[start++];
            boolean ending = next == '\n' && afterReturn;
            afterReturn = next == '\r';
            if (next != '\n' && next != '\r') {
                line.append(next);
            } else if (!ending) {
                lines++;
                return line.toString();
            }
        }
        lines += line.isEmpty() ? 0 : 1;
        return line.isEmpty() ? null : line.toString();
    }

    private int cellEnd(int from) {
        char[] text = buffer;
        char mark = delimiter;
        // No digit or letter is below a comma, so with commas or tabs most characters take one comparison.
        char highest = mark > ',' ? '"' : ',';
        boolean high = mark > highest;
        int last = end;
        for (int at = from; at < last; at++) {
            char c = text[at];
            if ((c <= highest || (high && c == mark)) && (c == mark || c == '\n' || c == '\r' || c == '"')) {
                return at;
            }
        }
        return last;
    }

    private boolean fill() throws IOException {
        end -= start;
        System.arraycopy(buffer, start, buffer, 0, end);
        start = 0;
        int count = end == BUFFER ? -1 : rest.read(buffer, end, BUFFER - end);
        end += Math.max(0, count);
        return count >= 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (start == end) {
            return rest.read(into, offset, length);
        }
        int count = Math.min(length, end - start);
        System.arraycopy(buffer, start, into, offset, count);
        start += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        rest.close();
    }
}
