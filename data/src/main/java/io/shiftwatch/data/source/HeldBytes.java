package io.shiftwatch.data.source;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/** A whole file in memory. As standard input it is read as that file would be, and not as a pipe that may pause. */
public final class HeldBytes extends FilterInputStream {
    private final String name;
    private final byte[] bytes;

    /** Takes what messages are to call the data, and the bytes without a copy. */
    public HeldBytes(String name, byte[] bytes) {
        super(new ByteArrayInputStream(bytes));
        this.name = name;
        this.bytes = bytes;
    }

    String name() {
        return name;
    }

    InputStream fromTheStart() {
        return new HeldBytes(name, bytes);
    }

    /** A few packed bytes can be a long read, which must end if the work is cancelled. */
    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the reading was interrupted");
        }
        return super.read(into, offset, length);
    }
}
