package io.shiftwatch.app.live;

import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The input of {@code monitor}, with what a live source or a state needs around its bytes. */
public final class WatchedInput {
    private final DataSource given;
    private final DataOptions options;
    private final boolean follows;
    private final Terminal terminal;
    private final LineLog lines = new LineLog();
    private final List<String> warnings = new ArrayList<>();
    private Heartbeat heartbeat = flow -> {};
    private @Nullable FollowedFile followed;
    private @Nullable RuntimeException failure;

    /** Takes whether to wait for more at the end of the data, until a signal comes. */
    public WatchedInput(DataSource given, DataOptions options, boolean follows, Terminal terminal) {
        this.given = given;
        this.options = options;
        this.follows = follows;
        this.terminal = terminal;
    }

    /** Tells whether the data may pause, and can be read only once. */
    public boolean isLive() {
        return follows || given.isLive();
    }

    /** Opens the data for a run without a state. */
    public SampleReader open() {
        return SampleReader.open(source(follows, Map.of()), options);
    }

    /** Opens the data as one part of a stream, whose earlier parts had these columns. */
    public SampleReader openPart(Map<String, String> columns) {
        return SampleReader.openPart(source(true, columns), options, columns);
    }

    /** The input of a job ends at a signal, and may end in half a line. */
    private DataSource source(boolean job, Map<String, String> columns) {
        BooleanSupplier stop = () -> job && terminal.stop().isRaised();
        DataSource.Wrapper guard = bytes -> {
            if (job && isLive()) {
                terminal.stop().heed();
            }
            return job ? new WholeLines(bytes, lines, new LineTrial(options, columns), warnings::add) : bytes;
        };
        if (given.isLive()) {
            return given.through(pipe -> new PipeBytes(pipe, this::beat, stop)).through(guard);
        }
        if (!follows) {
            return given.through(guard);
        }
        try {
            // This refuses a missing file in the usual words.
            given.open().close();
            followed = new FollowedFile(Path.of(given.name()), this::beat, stop, terminal::note);
            return DataSource.ofStream(given.name(), followed).through(guard);
        } catch (IOException | InvalidPathException unreadable) {
            throw DataSource.unreadable(given.name(), unreadable);
        }
    }

    /** Sets what is done between the reads of live data. */
    public void onBeat(Heartbeat work) {
        heartbeat = work;
    }

    private void beat(Heartbeat.Flow flow) {
        try {
            heartbeat.beat(flow);
        } catch (RuntimeException fault) {
            failure = fault;
            throw fault;
        }
    }

    /** Throws a failure of the heartbeat, which the reader would blame on the data. */
    public void rethrowFailure() {
        if (failure != null) {
            throw failure;
        }
    }

    /** Returns what the lines show. Only a job's are logged. */
    public LineLog lines() {
        return lines;
    }

    /** Returns what has been read of the file, if one is followed. */
    public Optional<FileMark> mark() {
        return Optional.ofNullable(followed).map(FollowedFile::mark);
    }

    /** Tells whether the followed file begins with what an earlier run read. */
    public boolean beginsWith(FileMark mark) {
        try {
            return followed != null && followed.beginsWith(mark);
        } catch (IOException unreadable) {
            throw DataSource.unreadable(given.name(), unreadable);
        }
    }

    /** Adds a warning about the input as a whole. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Returns the warnings about the input as a whole, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
