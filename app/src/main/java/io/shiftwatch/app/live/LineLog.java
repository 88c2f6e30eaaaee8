package io.shiftwatch.app.live;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the lines of an input show that its rows do not. Lines count from 1, and on through rotations, as rows do. */
public final class LineLog {
    /** A line this near the top may be the first row, whatever stands above it. */
    private static final int TOP = 100;

    private static final int MOST_REMEMBERED = 1000;

    private final Map<Long, Echo> echoes = new HashMap<>();

    /** The number of lines before each file. */
    private final NavigableSet<Long> fileStarts = new TreeSet<>(Set.of(0L));

    private @Nullable UnendedLine sought;
    private @Nullable UnendedLine unended;
    private long count;

    /** The digest of the last line, unless that still lies in {@code lent}. Few are ever needed. */
    private long digest;

    private byte @Nullable [] lent;
    private int lentFrom;
    private int lentTo;

    /**
     * A line that begins as an earlier input's unended line did.
     *
     * @param longer whether it goes on from there
     * @param inPlace whether it follows the same line as that did
     */
    public record Echo(boolean longer, boolean inPlace) {}

    /** Looks out for an earlier input's unended line. */
    public void seek(UnendedLine earlier) {
        sought = earlier;
    }

    /** Takes the next line, without its break. Its bytes must stay as they are until the next, or {@link #release}. */
    void add(byte[] bytes, int from, int to) {
        count++;
        if (sought != null && begins(bytes, from, to, sought.text())) {
            boolean inPlace = previous() == sought.previous();
            if ((count <= TOP || inPlace) && echoes.size() < MOST_REMEMBERED) {
                echoes.put(count, new Echo(to - from > sought.text().length(), inPlace));
            }
        }
        if (lent != bytes) {
            lent = bytes;
        }
        lentFrom = from;
        lentTo = to;
    }

    private static boolean begins(byte[] bytes, int from, int to, String start) {
        int same = 0;
        while (same < start.length() && from + same < to && (bytes[from + same] & 0xFF) == start.charAt(same)) {
            same++;
        }
        return same == start.length();
    }

    /** Lets go of the bytes of the last line. */
    void release() {
        if (lent != null) {
            digest = 0;
            for (int i = lentFrom; i < lentTo; i++) {
                digest = 31 * digest + lent[i];
            }
            lent = null;
        }
    }

    private long previous() {
        release();
        return digest;
    }

    /** Returns the next line as one that has no break. */
    UnendedLine describe(byte[] bytes, int from, int to) {
        return new UnendedLine(new String(bytes, from, to - from, StandardCharsets.ISO_8859_1), previous());
    }

    /** Takes the input's last line, which has no break. */
    void addUnended(byte[] bytes, int from, int to) {
        unended = describe(bytes, from, to);
        add(bytes, from, to);
    }

    void beginFile() {
        fileStarts.add(count);
        if (fileStarts.size() > MOST_REMEMBERED) {
            fileStarts.pollFirst();
        }
    }

    /** Returns the number of lines so far. */
    public long count() {
        return count;
    }

    /** Returns the number of lines before the file being read. */
    public long fileStart() {
        return fileStarts.last();
    }

    /** Returns a row's number in its own file. */
    public long rowInFile(long row) {
        return row - Objects.requireNonNullElse(fileStarts.lower(row), 0L);
    }

    /** Returns how a row's line echoes the one sought, if it does. */
    public @Nullable Echo echo(long row) {
        return echoes.get(row);
    }

    /** Returns a row's line, if that is the last and has no break. */
    public @Nullable UnendedLine unended(long row) {
        return row == count ? unended : null;
    }
}
