package io.shiftwatch.app.live;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Lets text through a whole line at a time, and logs the lines. A last line without a break goes through only if it
 * can be read as a row. Bytes that are not lines of text, such as a workbook's, go through untouched.
 */
final class WholeLines extends InputStream {
    private static final int CHUNK = 1 << 16;

    /** No row is this long, so such text has no lines to wait for. */
    private static final int LONGEST = 4 * ReadLimits.LINE;

    private final InputStream source;
    private final LineLog log;
    private final LineTrial trial;
    private final Consumer<String> warnings;

    /** From {@code start} to {@code whole} are the lines to give, and from there to {@code end} the start of another. */
    private byte[] buffer = new byte[2 * CHUNK];

    private int start;
    private int whole;
    private int end;
    private boolean begun;
    private boolean untouched;
    private boolean afterReturn;
    private boolean atNewFile;
    private boolean ended;

    WholeLines(InputStream source, LineLog log, LineTrial trial, Consumer<String> warnings) {
        this.source = source;
        this.log = log;
        this.trial = trial;
        this.warnings = warnings;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (start == whole && length > 0) {
            if (ended) {
                return -1;
            }
            fill();
        }
        int count = Math.min(length, whole - start);
        System.arraycopy(buffer, start, into, offset, count);
        start += count;
        return count;
    }

    private void fill() throws IOException {
        log.release();
        end -= whole;
        System.arraycopy(buffer, whole, buffer, 0, end);
        start = 0;
        whole = 0;
        if (buffer.length - end <= CHUNK) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        int count = source.read(buffer, end, CHUNK);
        if (count < 0) {
            endFile();
            return;
        }
        int from = end;
        end += count;
        untouched |= end > LONGEST || (!begun && !isLines());
        if (untouched && source instanceof FollowedFile) {
            throw ShiftwatchException.badInput(
                    "--follow needs lines of plain text, such as CSV in UTF-8. Leave it out, and run again with --state when the file changes.");
        }
        if (untouched) {
            whole = end;
        } else {
            split(from);
        }
    }

    /** Tells text from a workbook, gzip, UTF-16 and a JSON array. The first of a pipe's bytes may come alone. */
    private boolean isLines() {
        begun = end > 3;
        String top = new String(buffer, 0, Math.min(end, 64), StandardCharsets.ISO_8859_1);
        return top.indexOf(0) < 0 && !top.matches("(?s)(PK\\x03|\\x1f|\\xff|\\xfe|\\s*\\[\\s*\\{).*");
    }

    private void split(int from) {
        // A writer that keeps its place in a truncated file leaves zeros before its next line.
        while (atNewFile && start < end && buffer[start] == 0) {
            whole = ++start;
        }
        atNewFile &= start == end;
        for (int at = nextBreak(from); at < end; at = nextBreak(at + 1)) {
            if (buffer[at] == '\r' || at > whole || !afterReturn) {
                log.add(buffer, whole, at);
            }
            afterReturn = buffer[at] == '\r';
            whole = at + 1;
        }
        trial.see(buffer, start, whole);
    }

    private int nextBreak(int from) {
        byte[] bytes = buffer;
        int last = end;
        for (int at = from; at < last; at++) {
            if (bytes[at] <= '\r' && (bytes[at] == '\n' || bytes[at] == '\r')) {
                return at;
            }
        }
        return last;
    }

    private void endFile() throws IOException {
        boolean goesOn = source instanceof FollowedFile followed && followed.advance();
        if (end > 0 && !trial.passes(Arrays.copyOf(buffer, end))) {
            warnings.accept(
                    "The last line, " + log.describe(buffer, 0, end).quoted()
                            + ", has no line break and cannot be read as it is. "
                            + (goesOn
                                    ? "Its file has been replaced, so it was passed over."
                                    : "It may be half written, so it waits for the next run, whose input must hold the whole line."));
            end = 0;
        } else if (end > 0 && goesOn) {
            log.add(buffer, 0, end);
            buffer[end++] = '\n';
            afterReturn = false;
        } else if (end > 0) {
            log.addUnended(buffer, 0, end);
        }
        whole = end;
        ended = !goesOn;
        atNewFile = goesOn;
        if (goesOn) {
            log.beginFile();
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    /** Promises only whole lines: what the source has may be half of one. */
    @Override
    public int available() throws IOException {
        if (start == whole && !ended && source.available() > 0) {
            fill();
        }
        return whole - start;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
