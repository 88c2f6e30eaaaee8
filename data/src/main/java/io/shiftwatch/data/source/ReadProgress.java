package io.shiftwatch.data.source;

import io.shiftwatch.api.Progress;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Tells a listener how much of a file has been read. The report is completed when the file is closed, read or not. */
final class ReadProgress extends FilterInputStream {
    private final Progress listener;
    private final long length;
    private long done;

    ReadProgress(InputStream bytes, long length, Progress listener) {
        super(bytes);
        this.listener = listener;
        this.length = length;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
        int count = in.read(into, offset, most);
        // The file may have grown since it was measured.
        if (count > 0 && done < length) {
            done = Math.min(length, done + count);
            listener.report(DataSource.READING, done, length);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        if (done < length) {
            done = length;
            listener.report(DataSource.READING, length, length);
        }
        super.close();
    }
}
