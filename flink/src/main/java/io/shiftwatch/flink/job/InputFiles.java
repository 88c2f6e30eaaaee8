package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.layout.LayoutFinder;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.KeyedRow;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.compression.StandardDeCompressors;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.types.Either;
import org.jspecify.annotations.Nullable;

/** Looks at the input before the job is submitted, so that a mistake is an error and not a run without alarms. */
final class InputFiles {
    private static final int OPENING_ROWS = 10_000;

    private InputFiles() {}

    private record Settled(FlagValues flags, Layout layout) {}

    /** Returns the source, which reads every file as the first was found to be. If it is watched, rows may be yet to come. */
    static FolderSource source(String input, FlagValues flags, OutputFolder output, @Nullable Duration watch) {
        boolean watched = watch != null;
        try {
            FileSystem files = new Path(input).getFileSystem();
            Path path = new Path(input).makeQualified(files);
            if (!files.exists(path)) {
                throw ShiftwatchException.badInput("There is no file or folder " + input + ". Check the path.");
            }
            boolean folder = files.getFileStatus(path).isDir();
            if (folder && output.folder(OutputFolder.ALARMS).toString().startsWith(path + "/")) {
                throw ShiftwatchException.badInput(
                        "The job would read its own output. Put --output outside " + input + ".");
            }
            if (watched && !folder) {
                throw ShiftwatchException.badInput("--watch looks for new files, and does not follow one that grows."
                        + " Give it a folder in place of " + input + ".");
            }
            String unread = "";
            for (FileSourceSplit split : FolderSplits.list(path)) {
                Optional<String> why = FolderSplits.whyUnread(split);
                unread = why.map(message -> " " + message).orElse(unread);
                Settled settled = why.isPresent() ? null : settled(new InputFile(split.path()), flags);
                if (settled != null) {
                    return new FolderSource(
                            path,
                            new FileFormat(settled.flags(), watched ? null : folder ? ending(split.path()) : ""),
                            settled.layout(),
                            watch);
                }
            }
            if (!watched) {
                throw ShiftwatchException.badInput(input + " has no rows of data. Check the path." + unread);
            }
            if (!flags.has(DataFlags.COLUMN) && !flags.has(DataFlags.VARIABLES)) {
                throw ShiftwatchException.badInput(
                        input + " has no file yet to find the values in. Name them with --column.");
            }
            return new FolderSource(path, new FileFormat(flags, null), null, watch);
        } catch (IOException | UncheckedIOException | IllegalArgumentException fault) {
            throw ShiftwatchException.badInput("Cannot read " + input + ": " + fault.getMessage(), fault);
        }
    }

    /** Returns the ending of a name, such as {@code .csv}, leaving out that of its compression. */
    private static String ending(Path file) {
        String name = file.getName().toLowerCase(Locale.ROOT);
        if (StandardDeCompressors.getDecompressorForFileName(name) != null) {
            name = name.substring(0, name.lastIndexOf('.'));
        }
        String ending = name.substring(Math.max(0, name.lastIndexOf('.')));
        return ending.matches("\\.[a-z]+") ? ending : "";
    }

    /**
     * Adds to the flags what a file shows that all must agree in, or returns null if it has no rows. Columns go by name, so
     * a later file may have them in another order.
     */
    private static @Nullable Settled settled(InputFile input, FlagValues flags) {
        if (input.isBlank()) {
            return null;
        }
        try (OpenedFile file = OpenedFile.open(input, flags)) {
            if (!hasRows(input.name(), file)) {
                return null;
            }
            Layout layout = file.layout();
            DataOptions options =
                    DataOptions.of(flags.with(DataFlags.DATE_ORDER, file.flags().list(DataFlags.DATE_ORDER)));
            Map<String, String> found = new HashMap<>(layout.columnFlags());
            if (layout.roles().time() != layout.roles().order()) {
                if (options.fillsZeros()) {
                    throw ShiftwatchException.badInput(
                            "--fill needs labels that name the periods. Name their column with --time.");
                }
                // Labels that a flag names would be taken for the times.
                found.remove(DataFlags.TIME.name());
            }
            return new Settled(LayoutFinder.continuing(options, found).flags(), layout);
        }
    }

    /** A file with rows, but no sample near its top, is bad input. */
    private static boolean hasRows(String name, OpenedFile file) {
        RowSamples samples = new RowSamples(name, file);
        List<Either<Sample, Rejection>> top = new ArrayList<>();
        for (KeyedRow row = file.next(); row != null && top.size() < OPENING_ROWS; row = file.next()) {
            samples.take(row, top::add);
            Either<Sample, Rejection> last = top.get(top.size() - 1);
            if (last.isLeft() && !last.left().isGap()) {
                return true;
            }
        }
        if (top.isEmpty()) {
            return false;
        }
        throw ShiftwatchException.badInput("No row near the top is a sample. "
                + top.stream()
                        .filter(Either::isRight)
                        .map(row -> row.right().message())
                        .findFirst()
                        .orElse(name + " has only gaps. Check --column."));
    }
}
