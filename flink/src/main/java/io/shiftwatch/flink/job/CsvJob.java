package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.Encoder;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.file.sink.FileSink;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.FileSourceSplit;
import org.apache.flink.connector.file.src.enumerate.NonSplittingRecursiveEnumerator;
import org.apache.flink.core.fs.Path;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.streaming.api.functions.sink.filesystem.OutputFileConfig;
import org.apache.flink.streaming.api.functions.sink.filesystem.bucketassigners.BasePathBucketAssigner;
import org.apache.flink.streaming.api.functions.sink.filesystem.rollingpolicies.OnCheckpointRollingPolicy;
import org.apache.flink.types.Either;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.TimeUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's options, and the graph that they describe. */
@Command(name = "shiftwatch-job", description = "Monitors the streams in CSV files on Flink.", sortOptions = false)
final class CsvJob {
    private static final OutputTag<Rejection> UNREADABLE =
            new OutputTag<>("unreadable", TypeInformation.of(Rejection.class));

    @Parameters(paramLabel = "INPUT", description = "A CSV file, or a folder of them.")
    private String input = "";

    @Option(names = "--output", required = true, paramLabel = "FOLDER", description = "Gets alarms/ and rejected/.")
    private String output = "";

    @Mixin
    private CsvFormat format = new CsvFormat();

    @Mixin
    private ChartOptions chart = new ChartOptions();

    @Option(
            names = "--max-delay",
            paramLabel = "TIME",
            description = "How far out of order rows may be, such as 5min (default: wait for the end of the input).")
    private @Nullable Duration maxDelay;

    @Option(names = "--watch", paramLabel = "TIME", description = "Never end: look for new files this often.")
    private @Nullable Duration watch;

    @Option(names = "--expire", paramLabel = "TIME", description = "Forget a stream that is silent for this long.")
    private @Nullable Duration expire;

    @Option(names = "-D", paramLabel = "KEY=VALUE", description = "A Flink setting, such as parallelism.default=4.")
    private Map<String, String> flink = new HashMap<>();

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    static CsvJob parse(String... args) {
        CsvJob job = new CsvJob();
        try {
            job.commandLine().parseArgs(args);
        } catch (CommandLine.ParameterException wrong) {
            throw ShiftwatchException.badInput(wrong.getMessage() + ". See --help.", wrong);
        }
        if (job.watch != null && (job.maxDelay == null || job.watch.isZero())) {
            throw ShiftwatchException.badInput(
                    "--watch needs a time above 0, and --max-delay, since the input never ends.");
        }
        return job;
    }

    private CommandLine commandLine() {
        return new CommandLine(this)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Duration.class, TimeUtils::parseDuration);
    }

    /** Returns the help, if it was asked for. */
    Optional<String> help() {
        return help ? Optional.of(new CsvJob().commandLine().getUsageMessage()) : Optional.empty();
    }

    String output() {
        return output;
    }

    /** Returns Flink's settings, with checkpoints unless the cluster has its own: they are what commits the output. */
    Configuration configuration(Configuration cluster) {
        Configuration all = new Configuration(cluster);
        flink.forEach(all::setString);
        if (!all.contains(CheckpointingOptions.CHECKPOINTING_INTERVAL)) {
            all.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofSeconds(10));
        }
        if (!all.contains(CheckpointingOptions.CHECKPOINTS_DIRECTORY)) {
            all.set(
                    CheckpointingOptions.CHECKPOINTS_DIRECTORY,
                    folder("checkpoints").toString());
        }
        return all;
    }

    Path folder(String name) {
        Path folder = new Path(output, name);
        try {
            return folder.makeQualified(folder.getFileSystem());
        } catch (IOException fault) {
            throw ShiftwatchException.badInput("Cannot write to " + output + ": " + fault.getMessage(), fault);
        }
    }

    /** Adds the source. One task reads all files, so that rows with equal times keep their order. */
    DataStream<Either<Sample, Rejection>> read(StreamExecutionEnvironment env) {
        FileSource.FileSourceBuilder<Either<Sample, Rejection>> files =
                FileSource.forRecordStreamFormat(format, checkedInput()).setSplitAssigner(NameOrder::new);
        if (watch != null) {
            files.monitorContinuously(watch);
        }
        return env.fromSource(files.build(), WatermarkStrategy.noWatermarks(), "CSV files")
                .uid("files")
                .setParallelism(1);
    }

    private Path checkedInput() {
        try {
            Path path = new Path(input).makeQualified(new Path(input).getFileSystem());
            if (!path.getFileSystem().exists(path)) {
                throw ShiftwatchException.badInput("There is no file or folder " + input + ". Check the path.");
            }
            if (folder("alarms").toString().startsWith(path + "/")) {
                throw ShiftwatchException.badInput(
                        "The job would read its own output. Put --output outside " + input + ".");
            }
            Optional<FileSourceSplit> first = new NameOrder(
                            new NonSplittingRecursiveEnumerator().enumerateSplits(new Path[] {path}, 1))
                    .getNext(null);
            if (first.isEmpty() && watch == null) {
                throw ShiftwatchException.badInput(input + " has no files. Add some, or wait for them with --watch.");
            }
            if (first.isPresent()) {
                format.checkHeader(path.getFileSystem().open(first.get().path()));
            }
            return path;
        } catch (IOException | UncheckedIOException fault) {
            throw ShiftwatchException.badInput("Cannot read " + input + ": " + fault.getMessage(), fault);
        }
    }

    /** Adds the monitors and the sinks. */
    void monitor(DataStream<Either<Sample, Rejection>> rows) {
        SingleOutputStreamOperator<Sample> samples =
                rows.process(new Sort()).name("Readable rows").setParallelism(1);
        DataStream<Sample> timed = maxDelay == null
                ? samples
                : samples.assignTimestampsAndWatermarks(EventTime.allowing(maxDelay.toMillis()))
                        .setParallelism(1);
        MonitorOperator operator = MonitorOperator.of(chart);
        SingleOutputStreamOperator<KeyedAlarm> alarms =
                (expire == null ? operator : operator.withExpiry(expire)).applyTo(timed);
        write(alarms, "alarms", JsonLines::alarm);
        write(
                alarms.getSideOutput(MonitorOperator.REJECTED).union(samples.getSideOutput(UNREADABLE)),
                "rejected",
                JsonLines::rejection);
    }

    private <T> void write(DataStream<T> stream, String name, Encoder<T> encoder) {
        stream.sinkTo(FileSink.forRowFormat(folder(name), encoder)
                        .withBucketAssigner(new BasePathBucketAssigner<>())
                        .withRollingPolicy(OnCheckpointRollingPolicy.build())
                        .withOutputFileConfig(OutputFileConfig.builder()
                                .withPartSuffix(".jsonl")
                                .build())
                        .build())
                .name(name)
                .uid(name);
    }

    private static final class Sort extends ProcessFunction<Either<Sample, Rejection>, Sample> {
        private static final long serialVersionUID = 1;

        @Override
        public void processElement(Either<Sample, Rejection> row, Context context, Collector<Sample> out) {
            if (row.isLeft()) {
                out.collect(row.left());
            } else {
                context.output(UNREADABLE, row.right());
            }
        }
    }
}
