package io.shiftwatch.app.disk;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** The two ways in which the commands write files of their own. */
public final class Disk {
    private static final int MOST_LINKS = 40;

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

    /**
     * Replaces a file whole or not at all, by way of a draft in the same folder, and so that it outlasts a power cut.
     * The file keeps its permissions and, if the system allows, its owner.
     */
    public static void replace(Path file, Path draft, Content content) throws IOException {
        try {
            // A run that was killed may have left one.
            Files.deleteIfExists(draft);
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                handOver(draft, file);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.write(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncFolder(file.resolveSibling("."));
    }

    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows and some network drives cannot sync a folder. The file is in its place all the same.
        }
    }

    /**
     * Gives a file just made to the owner of {@code model}, or of its folder if there is no such file. So a job is not
     * locked out by one run as root.
     */
    public static void handOver(Path made, Path model) {
        PosixFileAttributeView view =
                Files.getFileAttributeView(made, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (view == null) {
            return;
        }
        try {
            boolean exists = Files.exists(model);
            PosixFileAttributes wanted =
                    Files.readAttributes(exists ? model : model.resolveSibling("."), PosixFileAttributes.class);
            if (exists || !wanted.owner().equals(view.getOwner())) {
                view.setOwner(wanted.owner());
                view.setGroup(wanted.group());
            }
        } catch (IOException notAllowed) {
            // Only root may give a file away, and only root's files lock others out.
        }
    }

    /** Returns the place of the file that a path names, through any links, even if that file is yet to be made. */
    public static Path place(Path given) throws IOException {
        Path path = given.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path) && !Files.exists(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(given.toString(), null, "its links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        if (Files.exists(path)) {
            return path.toRealPath();
        }
        Path folder = path.getParent();
        return folder != null && Files.exists(folder) ? folder.toRealPath().resolve(path.getFileName()) : path;
    }
}
