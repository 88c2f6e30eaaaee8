package io.shiftwatch.flink.job;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.LabelCalendar;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.flink.api.common.RuntimeExecutionMode;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.ExecutionOptions;
import org.apache.flink.configuration.ExternalizedCheckpointRetention;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.ProcessFunction;
import org.apache.flink.types.Either;
import org.apache.flink.util.Collector;
import org.apache.flink.util.OutputTag;
import org.apache.flink.util.TimeUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job's options, and the graph that they describe. */
@Command(
        name = "shiftwatch-job",
        description = "Monitors the streams in files on Flink. It needs --group-by, and --baseline or --mean.",
        sortOptions = false)
final class CsvJob {
    private static final OutputTag<Rejection> UNREADABLE =
            new OutputTag<>("unreadable", TypeInformation.of(Rejection.class));
    private static final OutputTag<Rejection> NOTICES = new OutputTag<>("notices", TypeInformation.of(Rejection.class));

    @Parameters(paramLabel = "INPUT", description = "A file such as monitor reads, or a folder of them.")
    private String input = "";

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FOLDER",
            description = "Gets alarms/, rejected/ and notices/.")
    private String output = "";

    @Mixin
    private CommandSpec shared = SharedFlags.mixin();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Take defaults from this YAML file. Options beat the file.")
    private @Nullable String config;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "Load the plugins in this folder, which every node must have. May be repeated.")
    private List<String> plugins = new ArrayList<>();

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

    private @Nullable JobSettings settings;
    private @Nullable DataOptions data;
    private @Nullable FolderSource source;

    static CsvJob parse(String... args) {
        CsvJob job = new CsvJob();
        try {
            job.commandLine().parseArgs(args);
        } catch (CommandLine.ParameterException wrong) {
            throw ShiftwatchException.badInput(wrong.getMessage() + ". See --help.", wrong);
        }
        // An unset shell variable must not come to mean the working directory.
        if (!job.help && (job.input.isBlank() || job.output.isBlank())) {
            throw ShiftwatchException.badInput("The input or --output is empty. Give a path for each.");
        }

        if (job.watch != null && (job.maxDelay == null || job.watch.isZero())) {
            throw ShiftwatchException.badInput(
                    "--watch needs a time above 0, and --max-delay, since the input never ends.");
        }
        return job;
    }

    private CommandLine commandLine() {
        return new CommandLine(this).setExpandAtFiles(false).registerConverter(Duration.class, CsvJob::duration);
    }

    private static Duration duration(String text) {
        try {
            return Duration.ofMillis(TimeUtils.parseDuration(text).toMillis());
        } catch (IllegalArgumentException | ArithmeticException notATime) {
            throw new CommandLine.TypeConversionException(
                    "'" + text + "' is not a time such as 500ms, 30s, 5min or 7d");
        }
    }

    /** Returns the help, if it was asked for. */
    Optional<String> help() {
        return help ? Optional.of(new CsvJob().commandLine().getUsageMessage()) : Optional.empty();
    }

    OutputFolder output() {
        return new OutputFolder(output);
    }

    /**
     * Returns Flink's settings, with checkpoints unless the cluster has its own: they are what commits the output. They
     * need a directory, without which Flink refuses to save more than 5 MB for a task.
     */
    Configuration configuration(Configuration cluster) {
        Configuration all = new Configuration(cluster);
        flink.forEach(all::setString);
        if (!all.contains(CheckpointingOptions.CHECKPOINTING_INTERVAL)) {
            all.set(CheckpointingOptions.CHECKPOINTING_INTERVAL, Duration.ofSeconds(10));
        }
        if (!all.contains(CheckpointingOptions.CHECKPOINTS_DIRECTORY)) {
            all.set(
                    CheckpointingOptions.CHECKPOINTS_DIRECTORY,
                    output().folder("checkpoints").toString());
        }
        if (!all.contains(CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION)) {
            all.set(
                    CheckpointingOptions.EXTERNALIZED_CHECKPOINT_RETENTION,
                    ExternalizedCheckpointRetention.RETAIN_ON_CANCELLATION);
        }
        // Batch mode would sort rows of equal times into any order, and take no checkpoints.
        all.set(ExecutionOptions.RUNTIME_MODE, RuntimeExecutionMode.STREAMING);
        return all;
    }

    private JobSettings settings() {
        if (settings == null) {
            settings = JobSettings.of(SharedFlags.typed(shared), config, plugins);
        }
        return settings;
    }

    private DataOptions data() {
        if (data == null) {
            data = DataOptions.of(settings().inForce());
        }
        return data;
    }

    FolderSource source() {
        if (source == null) {
            source = InputFiles.source(input, data().flags(), output(), watch);
        }
        return source;
    }

    MonitorOperator operator() {
        MonitorOperator operator = MonitorOperator.of(settings()).withSubgroups(data().rowsEach());
        if (data().fillsZeros()) {
            Layout first = source().first();
            LabelCalendar calendar = first == null ? null : first.calendar();
            if (calendar == null) {
                throw ShiftwatchException.badInput(
                        "--fill learns how periods are written from the first file. Move one into " + input
                                + " before the job starts.");
            }
            operator = operator.withZeros(calendar);
        }
        return expire == null ? operator : operator.withExpiry(expire);
    }

    /** Adds the source. One task reads all files, so that rows with equal times keep their order. */
    DataStream<Either<Sample, Rejection>> read(StreamExecutionEnvironment env) {
        FolderSource files = source();
        return env.fromSource(
                        files,
                        WatermarkStrategy.noWatermarks(),
                        "Files",
                        files.format().getProducedType())
                .uid("files")
                .setParallelism(1);
    }

    /** Adds the monitors and the sinks. */
    void monitor(DataStream<Either<Sample, Rejection>> rows) {
        SingleOutputStreamOperator<Sample> samples =
                rows.process(new Sort()).name("Readable rows").setParallelism(1);
        DataStream<Sample> timed = maxDelay == null
                ? samples
                : samples.assignTimestampsAndWatermarks(EventTime.allowing(maxDelay.toMillis()))
                        .setParallelism(1);
        SingleOutputStreamOperator<KeyedAlarm> alarms = operator().applyTo(timed);
        output().write(alarms, OutputFolder.ALARMS, JsonLines::alarm);
        output().write(
                        alarms.getSideOutput(MonitorOperator.REJECTED).union(samples.getSideOutput(UNREADABLE)),
                        OutputFolder.REJECTED,
                        JsonLines::rejection);
        output().write(samples.getSideOutput(NOTICES), OutputFolder.NOTICES, JsonLines::rejection);
    }

    private static final class Sort extends ProcessFunction<Either<Sample, Rejection>, Sample> {
        private static final long serialVersionUID = 1;

        @Override
        public void processElement(Either<Sample, Rejection> row, Context context, Collector<Sample> out) {
            if (row.isLeft()) {
                out.collect(row.left());
            } else {
                context.output(row.right().reason() == Rejection.Reason.NOTICE ? NOTICES : UNREADABLE, row.right());
            }
        }
    }
}
