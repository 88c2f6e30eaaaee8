package io.shiftwatch.app.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** The two ways in which the commands write files of their own. */
public final class Disk {
    /** What goes into a file. */
    public interface Content {
        /** Writes it all, and leaves the stream open. */
        void write(OutputStream out) throws IOException;
    }

    private Disk() {}

    /** Opens a temporary file, which goes when it is closed. */
    public static FileChannel temporary(String suffix) throws IOException {
        return FileChannel.open(
                Files.createTempFile("shiftwatch", suffix),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Replaces a file whole or not at all, by way of a draft in the same folder. The file keeps its permissions. */
    public static void replace(Path file, Path draft, Content content) throws IOException {
        try {
            // A run that was killed may have left one.
            Files.deleteIfExists(draft);
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.write(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
