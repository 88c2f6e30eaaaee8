package io.shiftwatch.data;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The samples of a file in any format that the command line reads. They are read once, in order of time, and not held
 * in memory. Bad input is refused with a {@link ShiftwatchException}, on opening or when its row is reached. Not safe
 * for several threads.
 *
 * <p>The options are the command line's flags for columns and files, without their dashes: {@code Map.of("column",
 * "weight", "missing", "-999")}. Whatever they leave out is found from the file.
 */
public final class DataFile implements AutoCloseable {
    private final SampleReader reader;
    private final List<SampleStream> streams = new ArrayList<>();

    private DataFile(DataSource source, Map<String, String> options) {
        FlagValues flags = FlagValues.NONE;
        for (Map.Entry<String, String> option : options.entrySet()) {
            flags = flags.with(flag(option.getKey()), option.getValue());
        }
        this.reader = SampleReader.open(source, DataOptions.of(flags));
        reader.listen(streams::add);
    }

    /** Opens a file, and decides what its rows and columns mean. */
    public static DataFile open(Path file, Map<String, String> options) {
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            try {
                return open(file.toString(), Files.newInputStream(file), options);
            } catch (IOException unreadable) {
                throw DataSource.unreadable(file.toString(), unreadable);
            }
        }
        return new DataFile(DataSource.ofFile(file.toString()), options);
    }

    /** Opens bytes that may be slow to arrive. Messages call them {@code name}, and closing this closes them. */
    public static DataFile open(String name, InputStream bytes, Map<String, String> options) {
        return new DataFile(DataSource.ofStream(name, bytes), options);
    }

    private static Flag flag(String name) {
        return DataFlags.ALL.stream()
                .filter(flag -> flag.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "option", name, DataFlags.ALL.stream().map(Flag::name).toList()));
    }

    /** Returns the samples that have not been taken yet. Gaps are passed over. */
    public Stream<DataSample> samples() {
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<DataSample>(
                        Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    @Override
                    public boolean tryAdvance(Consumer<? super DataSample> action) {
                        SampleBuffer sample = reader.next();
                        if (sample != null) {
                            action.accept(new DataSample(
                                    sample, streams.get(sample.stream()).key()));
                        }
                        return sample != null;
                    }
                },
                false);
    }

    /** Returns the name of the values' column, or several names with commas between them. */
    public String column() {
        return reader.layout().valueColumn();
    }

    /** Says, for a person, what the rows and columns were taken to mean. The wording may change. */
    public List<String> layout() {
        return reader.layout().describe();
    }

    /** Returns what was passed over or in doubt in the rows read so far. Show these to whoever owns the file. */
    public List<String> warnings() {
        return Stream.concat(
                        reader.warnings().stream(),
                        streams.stream()
                                .filter(stream -> stream.key() != null)
                                .flatMap(stream ->
                                        stream.warnings().stream().map(warning -> stream.key() + ": " + warning)))
                .toList();
    }

    @Override
    public void close() {
        reader.close();
    }
}
