package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.flink.api.common.serialization.Encoder;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.core.fs.FileStatus;
import org.apache.flink.core.fs.FileSystem;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.sink.filesystem.OutputFileConfig;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;

/** Where the job writes. Savepoints know each sink by the name of its folder, so those names must not change. */
final class OutputFolder {
    static final String ALARMS = "alarms";
    static final String REJECTED = "rejected";
    static final String NOTICES = "notices";

    private static final String SUFFIX = ".jsonl";
    private static final int MOST_SHOWN = 10;

    private final String given;
    private final FileSystem files;
    private final Path root;

    OutputFolder(String given) {
        this.given = given;
        try {
            files = new Path(given).getFileSystem();
            root = new Path(given).makeQualified(files);
        } catch (IOException | IllegalArgumentException fault) {
            throw ShiftwatchException.badInput("Cannot write to " + given + ": " + fault.getMessage(), fault);
        }
    }

    Path folder(String name) {
        return new Path(root, name);
    }

    <T> void write(DataStream<T> stream, String name, Encoder<T> encoder) {
        stream.sinkTo(FileSink.forRowFormat(folder(name), encoder)
                        .withBucketAssigner(new BasePathBucketAssigner<>())
                        .withRollingPolicy(OnCheckpointRollingPolicy.build())
                        .withOutputFileConfig(OutputFileConfig.builder()
                                .withPartSuffix(SUFFIX)
                                .build())
                        .build())
                .name(name)
                .uid(name);
    }

    void checkUnused() throws IOException {
        if (!committed(ALARMS).isEmpty() || !committed(REJECTED).isEmpty()) {
            throw ShiftwatchException.badInput(
                    given + " has the output of an earlier run, which would be doubled. Choose another --output.");
        }
    }

    void create() {
        String advice = "Cannot write to " + given + ". Give --output a folder that can be written to.";
        try {
            if (!files.mkdirs(folder(ALARMS)) || !files.mkdirs(folder(REJECTED))) {
                throw ShiftwatchException.badInput(advice);
            }
        } catch (IOException fault) {
            throw ShiftwatchException.badInput(advice, fault);
        }
    }

    /** For a run that watched no stream: refuses it, quoting a rejection, unless an earlier part of it found alarms. */
    void checkNotAllRejected() throws IOException {
        List<Path> rejected = committed(REJECTED);
        if (committed(ALARMS).isEmpty() && !rejected.isEmpty()) {
            try (BufferedReader in = reader(rejected.get(0))) {
                throw ShiftwatchException.badInput("No stream could be watched. " + new Path(given, REJECTED)
                        + " has the reasons, such as " + in.readLine());
            }
        }
    }

    private BufferedReader reader(Path file) throws IOException {
        return new BufferedReader(new InputStreamReader(files.open(file), StandardCharsets.UTF_8));
    }

    String summary() throws IOException {
        return "Alarms: " + lines(ALARMS) + ", in " + new Path(given, ALARMS) + ". Rejected: " + lines(REJECTED)
                + ", in " + new Path(given, REJECTED) + ".";
    }

    /** Returns the first few things said of whole files: those that were not read, and then how others were. */
    List<String> warnings() throws IOException {
        List<String> warnings = new ArrayList<>();
        for (String name : List.of(REJECTED, NOTICES)) {
            List<String> messages = new ArrayList<>();
            for (Path file : committed(name)) {
                try (BufferedReader in = reader(file)) {
                    for (String line = in.readLine();
                            line != null && messages.size() <= MOST_SHOWN;
                            line = in.readLine()) {
                        JsonLines.aboutAFile(line).ifPresent(messages::add);
                    }
                }
            }
            if (messages.size() > MOST_SHOWN) {
                messages.set(MOST_SHOWN, "There are more in " + new Path(given, name) + ".");
            }
            warnings.addAll(messages);
        }
        return warnings;
    }

    private long lines(String name) throws IOException {
        long lines = 0;
        for (Path file : committed(name)) {
            try (BufferedReader in = reader(file)) {
                lines += in.lines().count();
            }
        }
        return lines;
    }

    private List<Path> committed(String name) throws IOException {
        return files.exists(folder(name))
                ? Stream.of(files.listStatus(folder(name)))
                        .map(FileStatus::getPath)
                        .filter(file -> file.getName().endsWith(SUFFIX))
                        .toList()
                : List.of();
    }
}
