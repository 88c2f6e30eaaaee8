package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.enumerate.NonSplittingRecursiveEnumerator;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;

/** Looks at the input before the job is submitted, so that a mistake is an error and not a run without alarms. */
final class InputFiles {
    private InputFiles() {}

    /** Returns the input's full path. If it is {@code watched}, its rows may be yet to come. */
    static Path checked(String input, CsvFormat format, OutputFolder output, boolean watched) {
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
            NameOrder order =
                    new NameOrder(new NonSplittingRecursiveEnumerator().enumerateSplits(new Path[] {path}, 1));
            for (Optional<FileSourceSplit> file = order.getNext(null); file.isPresent(); file = order.getNext(null)) {
                if (format.checkOpening(
                        file.get().path().getName(), files.open(file.get().path()))) {
                    return path;
                }
            }
            if (!watched) {
                throw ShiftwatchException.badInput(input + " has no rows of data. Check the path.");
            }
            return path;
        } catch (IOException | UncheckedIOException | IllegalArgumentException fault) {
            throw ShiftwatchException.badInput("Cannot read " + input + ": " + fault.getMessage(), fault);
        }
    }
}
