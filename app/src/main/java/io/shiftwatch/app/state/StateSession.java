package io.shiftwatch.app.state;

import io.shiftwatch.app.live.FileMark;
import io.shiftwatch.app.live.LineLog;
import io.shiftwatch.app.live.UnendedLine;
import io.shiftwatch.app.live.WatchedInput;
import io.shiftwatch.data.cell.LabelTimes;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.data.sample.SampleReader;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins this run's input to the earlier ones: where a followed file stood, and the row that may have been half written. */
final class StateSession {
    private final WatchedInput input;
    private final SampleReader series;
    private final Layout layout;
    private final LabelTimes times = new LabelTimes();
    private final boolean allNew;
    private final boolean follows;
    private final Consumer<SavedStream> takeBack;

    /** The earlier runs' mark, if the followed file is still the same. */
    private final @Nullable FollowMark continued;

    /** The number of lines before this run's first. */
    private final long offset;

    private @Nullable ProvisionalRow provisional;
    private long provisionalAt = -1;
    private boolean anySeen;
    private long admitted;

    /** Takes, as {@code takeBack}, what puts a stream back as it was before a provisional row. */
    StateSession(
            SavedState saved, WatchedInput input, SampleReader series, boolean allNew, Consumer<SavedStream> takeBack) {
        this.input = input;
        this.series = series;
        this.layout = series.layout();
        this.allNew = allNew;
        this.follows = input.mark().isPresent();
        this.takeBack = takeBack;
        this.provisional = saved.provisional();
        FollowMark mark = follows ? saved.followed() : null;
        this.continued = mark != null && input.beginsWith(mark.file()) ? mark : null;
        this.offset = mark == null ? 0 : continued == null ? mark.end() : mark.start();
        // Every file of a log may begin with the same header, so with no row read only the system can tell them apart.
        if (mark != null
                && (continued == null
                        || (!input.mark()
                                        .orElseThrow()
                                        .identity()
                                        .equals(mark.file().identity())
                                && saved.streams().values().stream()
                                        .allMatch(stream -> stream.position().line <= offset)))) {
            input.warn("The file was rotated, truncated or changed while nothing followed it. Any rows that went to the"
                    + " old file after the state was saved have not been watched: look there.");
        }
    }

    boolean follows() {
        return follows;
    }

    /** Returns the reader of times, which all the streams share. */
    LabelTimes times() {
        return times;
    }

    int rowsEach() {
        return layout.rowsEach();
    }

    boolean takesAllAsNew() {
        return allNew || layout.timeColumn().isEmpty();
    }

    /** Returns the lines of the followed file that a stream has read in earlier runs. */
    long linesRead(Position position) {
        return continued == null ? 0 : Math.max(0, position.line - offset);
    }

    /** Returns a row's {@link Position#line}. */
    long line(ParsedRow row) {
        return follows ? offset + row.row() : 0;
    }

    /** Looks at a row before it is judged old or new. If it completes the provisional row, that is taken back. */
    void see(ResumedStream stream, ParsedRow row) {
        boolean first = !anySeen;
        anySeen = true;
        ProvisionalRow earlier = provisional;
        LineLog.Echo echo = earlier == null || provisionalAt >= 0 || (allNew && !follows)
                ? null
                : input.lines().echo(row.row());
        if (earlier == null || echo == null) {
            return;
        }
        boolean own = Objects.equals(stream.key(), earlier.before().key());
        if (!echo.inPlace() && !(first && isUnread(row, own ? earlier.before().position() : stream.position()))) {
            return;
        }
        boolean same = own && Position.fingerprint(row) == earlier.fingerprint() && !takesAllAsNew();
        if (echo.longer() && !same) {
            provisional = null;
            takeBack.accept(earlier.before());
            input.warn("Row " + row.row() + " completes the line "
                    + earlier.line().quoted() + " that ended an earlier input, and takes its place."
                    + (echo.inPlace() ? "" : " If inputs never repeat a line, give --all-new."));
        } else if (input.lines().unended(row.row()) == null) {
            provisional = null;
        }
    }

    private boolean isUnread(ParsedRow row, Position position) {
        return layout.timeColumn().isEmpty() || !position.knows(row, times);
    }

    /** Learns that a stream is about to take a new row, and tells whether that is provisional. */
    boolean admit(ResumedStream stream, ParsedRow row) {
        admitted++;
        if (row.row() == provisionalAt) {
            return true;
        }
        UnendedLine line = allNew && !follows ? null : input.lines().unended(row.row());
        if (line != null) {
            // The monitor may be some samples behind, on another thread.
            series.awaitTaker();
            provisional = new ProvisionalRow(line, Position.fingerprint(row), stream.save());
            provisionalAt = row.row();
        } else if (provisional != null
                && Objects.equals(stream.key(), provisional.before().key())) {
            provisional = null;
        }
        return line != null;
    }

    /** Returns the number of new rows so far. */
    long admitted() {
        return admitted;
    }

    @Nullable
    ProvisionalRow provisional() {
        return provisional;
    }

    /** Returns where the followed file stands, if there is one. */
    @Nullable
    FollowMark mark() {
        FileMark file = input.mark().orElse(null);
        LineLog lines = input.lines();
        if (file == null
                || (continued != null
                        && lines.fileStart() == 0
                        && file.bytes() < continued.file().bytes())) {
            return continued;
        }
        return new FollowMark(file, offset + lines.fileStart(), offset + lines.count());
    }
}
