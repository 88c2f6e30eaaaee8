package io.shiftwatch.app.output;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.disk.Disk;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The room that any number of {@link JsonList}s share. When they hold too much between them, each writes a block to one
 * temporary file. A block begins with the place of the list's block before it, so a list need only know its last.
 */
public final class Spool implements AutoCloseable {
    static final long NO_BLOCK = -1;

    private static final int HELD = 1 << 19;
    private static final int HEADER = Long.BYTES + Integer.BYTES;

    private final List<JsonList> holding = new ArrayList<>();
    private @Nullable FileChannel file;
    private long end;
    private long held;

    /** Learns that a list has begun to hold text in memory. */
    void enrol(JsonList list) {
        holding.add(list);
    }

    void grew(int characters) {
        held += characters;
        if (held < HELD) {
            return;
        }
        try {
            for (JsonList list : holding) {
                list.spill();
            }
        } catch (IOException failure) {
            throw ShiftwatchException.badInput(
                    "A long result needs a temporary file, and none could be written (" + failure.getMessage()
                            + "). Make room in the temporary folder, or use --format jsonl.",
                    failure);
        }
        holding.clear();
        held = 0;
    }

    void shrank(int characters) {
        held -= characters;
    }

    /** Writes ASCII text as the block that follows another, and returns its place. */
    long write(long before, String text) throws IOException {
        if (file == null) {
            file = Disk.temporary(".json");
        }
        ByteBuffer block = ByteBuffer.allocate(HEADER + text.length())
                .putLong(before)
                .putInt(text.length())
                .put(text.getBytes(StandardCharsets.US_ASCII))
                .flip();
        long place = end;
        while (block.hasRemaining()) {
            end += file.write(block, end);
        }
        return place;
    }

    /** Returns the places of a list's blocks, from its first to {@code last}. */
    Iterable<Long> chain(long last) throws IOException {
        Deque<Long> places = new ArrayDeque<>();
        for (long place = last;
                place != NO_BLOCK;
                place = bytes(place, Long.BYTES).getLong()) {
            places.addFirst(place);
        }
        return places;
    }

    String read(long place) throws IOException {
        int length = bytes(place + Long.BYTES, Integer.BYTES).getInt();
        return StandardCharsets.US_ASCII.decode(bytes(place + HEADER, length)).toString();
    }

    private ByteBuffer bytes(long place, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (Objects.requireNonNull(file).read(bytes, place + bytes.position()) < 0) {
                throw new EOFException("its temporary file was cut short");
            }
        }
        return bytes.flip();
    }

    /** Deletes the file. */
    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException failure) {
            throw new OutputFailure(failure);
        }
    }
}
