package io.shiftwatch.data.format.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns bytes into text, with no stand-in for a character unless the options are tolerant. Text with no sign of UTF-16 is UTF-8, unless its
 * first byte beyond ASCII says otherwise: then it is Windows-1252. That byte may come at any point, so nothing waits.
 */
final class TextDecoder extends Reader {
    private static final int BUFFER = 1 << 16;

    /** After the opening, text is decoded in small pieces: the JVM compiles its fast copy only for frequent calls. */
    private static final int PIECE = 1 << 12;

    private static final int FOREIGN_RUN = 3;
    private static final int TAR_MARK = 257;

    private final String name;
    private final InputStream input;
    private final List<String> notices;
    private final boolean tolerant;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer text = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean maySwitch;
    private boolean guessed;
    private boolean ended;
    private long decoded;
    private int run;

    TextDecoder(String name, InputStream input, DataOptions options, List<String> notices) throws IOException {
        Charset given = options.encoding();
        this.tolerant = options.isTolerant();
        this.name = name;
        this.input = input;
        this.notices = notices;
        while (!ended && bytes.remaining() < 2) {
            fill();
        }
        Charset marked = marked();
        Charset known = marked != null ? marked : given != null ? given : wide();
        this.maySwitch = known == null;
        this.decoder = (known == null ? UTF_8 : known).newDecoder();
        if (new String(bytes.array(), TAR_MARK, 5, UTF_8).equals("ustar") && at(TAR_MARK - 1) == 0) {
            throw ShiftwatchException.badInput(name + " is a tar archive. Unpack it.");
        }
        if (known == null && isBinary()) {
            throw ShiftwatchException.badInput(
                    name + " is neither text nor an .xlsx workbook. Save it as CSV or .xlsx, or give its --encoding.");
        }
    }

    private int at(int place) {
        return place < bytes.limit() ? bytes.get(place) & 0xFF : -1;
    }

    private @Nullable Charset marked() {
        if (at(0) == 0xFF && at(1) == 0xFE) {
            return at(2) == 0 && at(3) == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
        }
        if (at(0) == 0xFE && at(1) == 0xFF) {
            return UTF_16BE;
        }
        return at(0) == 0xEF && at(1) == 0xBB && at(2) == 0xBF ? UTF_8 : null;
    }

    /** In UTF-16, every digit and separator has a zero byte, always on the same side. */
    private @Nullable Charset wide() {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.limit(); i++) {
            zeros[i % 2] += at(i) == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (5 * most < bytes.limit() || 4 * Math.min(zeros[0], zeros[1]) >= most) {
            return null;
        }
        return zeros[0] == most ? UTF_16BE : UTF_16LE;
    }

    private boolean isBinary() {
        long controls = IntStream.range(0, bytes.limit())
                .map(this::at)
                .filter(b -> b < ' ' && b != '\t' && b != '\n' && b != '\r' && b != 0x1B)
                .count();
        return controls > 2 && 16 * controls > bytes.limit();
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!text.hasRemaining()) {
            if (!decode()) {
                return -1;
            }
        }
        int count = Math.min(length, text.remaining());
        text.get(into, offset, count);
        return count;
    }

    private boolean decode() throws IOException {
        int before = bytes.remaining();
        text.clear().limit(decoded > 2L * ReadLimits.LINE ? PIECE : BUFFER);
        CoderResult result = decoder.decode(bytes, text, ended);
        text.flip();
        maySwitch &= before - bytes.remaining() == text.remaining();
        if (text.hasRemaining()) {
            text.position(decoded == 0 && text.get(0) == '\ufeff' ? 1 : 0);
            decoded += text.limit();
            checkGuess();
        } else if (result.isError() && maySwitch) {
            decoder = Charset.forName("windows-1252").newDecoder();
            maySwitch = false;
            guessed = true;
        } else if (result.isError() && tolerant) {
            decoder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
        } else if (result.isError()) {
            throw ShiftwatchException.badInput(name + " has bytes that are not " + decoder.charset()
                    + " text. Name its encoding with --encoding, or save it again as UTF-8.");
        } else if (ended) {
            return false;
        } else {
            fill();
        }
        return true;
    }

    /** Western words seldom have three accented letters together; other scripts, read as Western, always do. */
    private void checkGuess() {
        for (int i = 0; guessed && i < text.limit(); i++) {
            run = text.get(i) > 0x7F ? run + 1 : 0;
            if (run == FOREIGN_RUN) {
                guessed = false;
                notices.add(name + " is not UTF-8, and was read as Windows-1252. If its names or labels look wrong,"
                        + " give its --encoding.");
            }
        }
    }

    @Override
    public boolean ready() throws IOException {
        return ended || text.hasRemaining() || bytes.remaining() > 3 || input.available() > 0;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
