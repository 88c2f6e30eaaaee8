package io.shiftwatch.data.source;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.ReadLimits;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The unpacked bytes of gzip, of any number of members, within the {@link ReadLimits}. */
public final class GzipBytes extends InputStream {
    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Packed packed;
    private final InputStream unpacked;
    private long total;

    /** Counts the packed bytes. */
    private static final class Packed extends FilterInputStream {
        long count;

        Packed(InputStream bytes) {
            super(bytes);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int got = in.read(into, offset, length);
            count += Math.max(0, got);
            return got;
        }

        /** The JDK looks for another member only if bytes are waiting, and so would end early on a slow pipe. */
        @Override
        public int available() {
            return 1;
        }
    }

    /** Reads the header of the data of this name. */
    public GzipBytes(String name, InputStream bytes) throws IOException {
        this.name = name;
        this.packed = new Packed(bytes);
        try {
            this.unpacked = new GZIPInputStream(packed, BUFFER);
        } catch (EOFException | ZipException damage) {
            throw damaged(name, damage);
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count;
        try {
            count = unpacked.read(into, offset, length);
        } catch (EOFException | ZipException damage) {
            throw damaged(name, damage);
        }
        total += Math.max(0, count);
        if (total > ReadLimits.UNPACKED
                || total > Math.max(ReadLimits.UNPACKED_FREELY, ReadLimits.UNPACKED_RATIO * packed.count)) {
            throw ShiftwatchException.badInput(name + " unpacks to more than "
                    + (total > ReadLimits.UNPACKED
                            ? (ReadLimits.UNPACKED >> 30) + " GiB"
                            : ReadLimits.UNPACKED_RATIO + " times its size")
                    + ", which is the limit. If you trust it, unpack it, or pipe it through zcat.");
        }
        return count;
    }

    private static ShiftwatchException damaged(String name, IOException damage) {
        return ShiftwatchException.badInput(
                name + " is gzip that is damaged or cut short. Copy it again, once it is whole.", damage);
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }
}
