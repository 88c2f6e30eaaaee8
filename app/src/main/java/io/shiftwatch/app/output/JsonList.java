package io.shiftwatch.app.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A list of JSON objects of any length, to be printed once. Its {@link Spool} keeps it from filling the memory. */
public final class JsonList {
    private final Spool spool;

    /** A line of ASCII for each object that is not in the spool's file. */
    private @Nullable StringBuilder lines;

    private long lastBlock = Spool.NO_BLOCK;

    /** Starts an empty list. */
    public JsonList(Spool spool) {
        this.spool = spool;
    }

    /** Adds an object, as it is now. */
    public void add(Json element) {
        if (lines == null) {
            lines = new StringBuilder();
            spool.enrol(this);
        }
        String line = element.toLine();
        lines.append(line).append('\n');
        spool.grew(line.length() + 1);
    }

    /** Moves what it holds in memory to the spool's file. */
    void spill() throws IOException {
        if (lines != null) {
            lastBlock = spool.write(lastBlock, lines.toString());
            lines = null;
        }
    }

    /** Hands over each object's text in order. */
    void drain(Line to) throws IOException {
        for (long block : spool.chain(lastBlock)) {
            hand(spool.read(block), to);
        }
        if (lines != null) {
            hand(lines.toString(), to);
            spool.shrank(lines.length());
            lines = null;
        }
    }

    private static void hand(String text, Line to) throws IOException {
        for (String line : text.lines().toList()) {
            to.take(line);
        }
    }

    interface Line {
        void take(String json) throws IOException;
    }
}
