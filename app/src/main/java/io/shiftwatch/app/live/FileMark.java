package io.shiftwatch.app.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.zip.CRC32C;

/**
 * Knows a followed file again by what has been read of it.
 *
 * @param identity what the system calls the file, such as its inode
 * @param bytes how many were read
 * @param checksum their CRC-32C
 */
public record FileMark(String identity, long bytes, long checksum) {
    static String identity(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        // Windows has no key, and there a new file shows only by its content.
        return Objects.toString(attributes.fileKey(), "");
    }

    /** Tells whether a file begins with the bytes that were read. */
    boolean begins(FileChannel file) throws IOException {
        CRC32C crc = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
        for (long at = 0; at < bytes; at += buffer.limit()) {
            if (file.read(buffer.clear().limit((int) Math.min(buffer.capacity(), bytes - at)), at) < 0) {
                return false;
            }
            crc.update(buffer.flip());
        }
        return crc.getValue() == checksum;
    }
}
