package io.shiftwatch.app.report;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.disk.Disk;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/** Where a page goes. It is checked before the work begins, and then replaced whole or not at all. */
final class Destination {
    private static final String DOCTYPE = "<!doctype html";

    private final String name;
    private final Path target;

    /** Refuses a path that cannot be written, or where the page would destroy one of the inputs or other data. */
    Destination(String name, List<String> inputs) {
        this.name = name;
        try {
            Path path = Disk.place(Path.of(name));
            if (name.equals("-") || Files.isDirectory(path)) {
                throw refusal("it is not a file's name. Give one, such as report.html");
            }
            if (name.matches("(?is).*\\.(pdf|png|svg|jpe?g|docx?|pptx?)")) {
                throw refusal("it is a web page. Give a name that ends in .html, and print that if you need a PDF");
            }
            if (Files.exists(path)) {
                checkReplaceable(path, inputs);

            } else if (!Files.isDirectory(path.resolveSibling("."))) {
                throw refusal("its folder does not exist. Create that, or give another path");
            } else {
                // Only the file system knows which names it takes.
                Files.delete(Files.createFile(path));
            }
            this.target = path;
            Files.delete(Files.createFile(draft()));
        } catch (IOException | InvalidPathException unwritable) {
            throw refusal(reason(unwritable) + ". Give another path");
        }
    }

    private void checkReplaceable(Path path, List<String> inputs) throws IOException {
        for (String input : inputs) {
            Path source = Path.of(input.equals("-") ? "/dev/stdin" : input);
            if (Files.exists(source) && Files.isSameFile(source, path)) {
                throw refusal("that is the input, which would be lost. Give another name");
            }
        }
        if (!Files.isRegularFile(path) || !Files.isWritable(path)) {
            throw refusal("it is not a file that may be written. Give another path");
        }
        // Data that come through a pipe have no name to compare, so only what looks like a page is replaced.
        try (InputStream in = Files.newInputStream(path)) {
            String start = new String(in.readNBytes(DOCTYPE.length()), StandardCharsets.ISO_8859_1);
            boolean named = path.toRealPath().toString().matches("(?is).*\\.html?");
            if (!named && !start.isEmpty() && !start.equalsIgnoreCase(DOCTYPE)) {
                throw refusal("it holds something other than a page. Give a name that ends in .html");
            }
        }
    }

    void write(Consumer<Writer> page) {
        try {
            Disk.replace(target, draft(), bytes -> {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                page.accept(out);
                out.flush();
            });
        } catch (IOException | UncheckedIOException failure) {
            throw ShiftwatchException.failure(complaint(reason(failure)), failure);
        }
    }

    private Path draft() {
        return target.resolveSibling(".shiftwatch-" + UUID.randomUUID() + ".tmp");
    }

    private static String reason(Exception failure) {
        if (failure instanceof FileSystemException refused) {
            return Objects.requireNonNullElse(refused.getReason(), "its folder takes no new files");
        }
        return String.valueOf(failure.getMessage());
    }

    private String complaint(String why) {
        return "The report cannot be written to '" + name + "': " + why + ".";
    }

    private ShiftwatchException refusal(String why) {
        return ShiftwatchException.badInput(complaint(why));
    }
}
