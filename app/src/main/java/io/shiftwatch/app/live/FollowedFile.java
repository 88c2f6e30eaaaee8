package io.shiftwatch.app.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * The bytes of a growing file. They end when the file is truncated, or when another has its name and has been written
 * to: until then, the writer may still be adding to the old one. {@link #advance()} goes on with the new content.
 */
final class FollowedFile extends LiveBytes {
    /** These last bytes are read again with the next, since a truncated file may have grown past them meanwhile. */
    private static final int OVERLAP = 256;

    private final Path path;
    private final Consumer<String> notes;
    private final ByteBuffer buffer = ByteBuffer.allocate(OVERLAP + (1 << 16));
    private final CRC32C crc = new CRC32C();
    private FileChannel file;
    private String identity = "";
    private byte[] last = {};
    private long position;

    FollowedFile(Path path, Heartbeat heartbeat, BooleanSupplier stop, Consumer<String> notes) throws IOException {
        super(heartbeat, stop);
        this.path = path;
        this.notes = notes;
        this.file = open();
    }

    private FileChannel open() throws IOException {
        while (true) {
            identity = FileMark.identity(path);
            FileChannel opened = FileChannel.open(path);
            if (identity.equals(FileMark.identity(path))) {
                return opened;
            }
            opened.close();
        }
    }

    @Override
    int poll(byte[] into, int offset, int length, boolean wait) throws IOException, InterruptedException {
        if (wait) {
            Thread.sleep(PAUSE_MILLIS);
        }
        // Asked before the read, so that the old file's last rows are not missed.
        boolean replaced = isReplaced();
        buffer.clear().limit(last.length + Math.min(length, buffer.capacity() - OVERLAP));
        file.read(buffer, position - last.length);
        int end = buffer.position();
        if (end < last.length || !Arrays.equals(buffer.array(), 0, last.length, last, 0, last.length)) {
            return -1;
        }
        int count = end - last.length;
        if (count == 0) {
            return replaced ? -1 : 0;
        }
        System.arraycopy(buffer.array(), last.length, into, offset, count);
        crc.update(into, offset, count);
        position += count;
        last = Arrays.copyOfRange(buffer.array(), Math.max(0, end - OVERLAP), end);
        return count;
    }

    private boolean isReplaced() throws IOException {
        try {
            return !FileMark.identity(path).equals(identity) && Files.size(path) > 0;
        } catch (NoSuchFileException notYet) {
            return false;
        }
    }

    /** Goes on from the top of what now has the file's name, unless it was a signal that ended the bytes. */
    boolean advance() throws IOException {
        if (isStopped()) {
            return false;
        }
        boolean replaced = isReplaced();
        if (replaced) {
            file.close();
            file = open();
        }
        notes.accept(path
                + (replaced ? " was rotated. Following the new file." : " was truncated. Following it from the top."));
        crc.reset();
        position = 0;
        last = new byte[0];
        return true;
    }

    FileMark mark() {
        return new FileMark(identity, position, crc.getValue());
    }

    boolean beginsWith(FileMark mark) throws IOException {
        return mark.begins(file);
    }

    @Override
    public int available() throws IOException {
        return (int) Math.min(Integer.MAX_VALUE, Math.max(0, file.size() - position));
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
