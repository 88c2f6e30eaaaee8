package io.shiftwatch.flink.job;

import io.shiftwatch.data.source.DataSource;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.apache.flink.api.common.io.compression.InflaterInputStreamFactory;
import org.apache.flink.connector.file.src.compression.StandardDeCompressors;
import org.apache.flink.core.fs.Path;
import org.jspecify.annotations.Nullable;

/** A file on any of Flink's file systems, as a source for the data module. */
final class InputFile {
    private static final int LONGEST_BLANK = 64;

    private final Path path;
    private @Nullable IOException outage;

    InputFile(Path path) {
        this.path = path;
    }

    String name() {
        return path.getName();
    }

    /** Opens the bytes, unpacked if the name's ending asks for that. Each refusal that follows is to {@link #checkOutage}. */
    InputStream bytes() {
        try {
            InputStream stored = new Stored();
            try {
                InflaterInputStreamFactory<?> packing = StandardDeCompressors.getDecompressorForFileName(name());
                return new Unpaused(packing == null ? stored : packing.create(stored));
            } catch (IOException damaged) {
                stored.close();
                throw damaged;
            }
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name(), unreadable);
        }
    }

    DataSource source() {
        return DataSource.ofStream(name(), bytes());
    }

    /** Tells whether it holds nothing, or no more than a few line ends. */
    boolean isBlank() {
        try (InputStream in = bytes()) {
            byte[] start = in.readNBytes(LONGEST_BLANK);
            return start.length < LONGEST_BLANK
                    && new String(start, StandardCharsets.UTF_8)
                            .replace('\ufeff', ' ')
                            .isBlank();
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name(), unreadable);
        }
    }

    /** Throws any failure of the file system. That is no fault of the file, so Flink should try again. */
    void checkOutage() throws IOException {
        if (outage != null) {
            throw outage;
        }
    }

    private IOException noted(IOException failure) {
        outage = failure instanceof FileNotFoundException ? outage : failure;
        return failure;
    }

    /** The bytes as the file system has them. */
    private final class Stored extends InputStream {
        private final InputStream in;

        Stored() throws IOException {
            try {
                in = path.getFileSystem().open(path);
            } catch (IOException failure) {
                throw noted(failure);
            }
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return in.read(into, offset, length);
            } catch (IOException failure) {
                throw noted(failure);
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Never looks like a pipe that waits for more, so that a restart finds the same rows whatever the network does. */
    private static final class Unpaused extends FilterInputStream {
        Unpaused(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }
}
