package io.shiftwatch.app.output;

import io.shiftwatch.api.Progress;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.BooleanSupplier;

/** The three standard streams. Text is UTF-8, lines end in a line feed, and no control character gets through. */
public final class Terminal {
    private final InputStream in;
    private final Writer out;
    private final PrintStream err;
    private final ProgressDisplay progress;
    private final BooleanSupplier outIsTerminal;
    private final StopSignal stop = new StopSignal();
    private Progress listener;
    private BooleanSupplier cancelled = () -> false;

    /** Wraps the streams. Progress is drawn only if {@code errIsTerminal}, which is asked when work turns out long. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, BooleanSupplier errIsTerminal) {
        this(in, out, err, () -> false, errIsTerminal);
    }

    /** Wraps the streams, of which standard output too may be a terminal. */
    public Terminal(
            InputStream in,
            OutputStream out,
            OutputStream err,
            BooleanSupplier outIsTerminal,
            BooleanSupplier errIsTerminal) {
        this.outIsTerminal = outIsTerminal;
        this.in = in;
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 15);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.progress = new ProgressDisplay(this.err, errIsTerminal, ProgressDisplay.PATIENCE_NANOS);
        this.listener = progress;
    }

    /** Returns a terminal for a caller that shows progress itself, may cancel the work, and has no use for notes. */
    public static Terminal embedded(InputStream in, OutputStream out, Progress listener, BooleanSupplier cancelled) {
        Terminal terminal = new Terminal(in, out, OutputStream.nullOutputStream(), () -> false);
        terminal.listener = listener;
        terminal.cancelled = cancelled;
        return terminal;
    }

    /** Returns what tells that the result is no longer wanted. */
    public BooleanSupplier cancelled() {
        return cancelled;
    }

    /** Returns standard input. */
    public InputStream in() {
        return in;
    }

    /** Returns the signal by which the user asks the command to end. */
    public StopSignal stop() {
        return stop;
    }

    /** Tells whether results go to a screen, rather than to a file or a pipe. */
    public boolean isScreen() {
        return outIsTerminal.getAsBoolean();
    }

    /** Returns the listener that draws the progress of long work. */
    public Progress progress() {
        return listener;
    }

    /** Writes a line of results. It is buffered until {@link #flush()}. */
    public void line(String text) {
        write(Text.printable(text));
        write("\n");
    }

    /** Writes text that is already safe. */
    void write(CharSequence text) {
        try {
            out.append(text);
        } catch (IOException failure) {
            throw new OutputFailure(failure);
        }
    }

    /** Sends the results so far to the reader. */
    public void flush() {
        progress.clear();
        try {
            out.flush();
        } catch (IOException failure) {
            throw new OutputFailure(failure);
        }
    }

    /** Writes warnings to standard error, after the results so far. */
    public void warn(Collection<String> sentences) {
        flush();
        sentences.forEach(sentence -> note("Warning: " + sentence));
    }

    /** Writes why the command failed, after the results so far if they can still be sent. */
    public void lastNote(String text) {
        try {
            flush();
        } catch (OutputFailure alsoFailed) {
            // The first failure is the one to tell of.
        }
        note(text);
    }

    /** Writes one line to standard error. */
    public void note(String text) {
        progress.clear();
        err.print(Text.printable(text) + "\n");
        err.flush();
    }
}
