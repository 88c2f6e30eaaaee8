package io.shiftwatch.flink.job;

import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.Collector;

/** Prints the operator's throughput and a savepoint's bytes per key. Its argument is a folder for the savepoints. */
public final class ScaleBenchmark {
    private static final int ROUNDS = 30;
    private static volatile long began;
    private static volatile long ended;

    private ScaleBenchmark() {}

    public static void main(String[] args) throws Exception {
        for (int keys : new int[] {100_000, 10_000}) {
            ended = 0;
            long samples = (long) keys * ROUNDS;
            StreamExecutionEnvironment env = StreamExecutionEnvironment.createLocalEnvironment(1, LocalMain.embedded());
            DataStream<Sample> input = env.fromSequence(0, Long.MAX_VALUE - 1)
                    .flatMap((Long i, Collector<Sample> out) -> emit(i, keys, out), TypeInformation.of(Sample.class))
                    .assignTimestampsAndWatermarks(EventTime.allowing(0));
            MonitorOperator.of(host -> host.monitoring("ewma").withBaseline(20))
                    .applyTo(input)
                    .sinkTo(new DiscardingSink<>());
            JobClient job = env.executeAsync();
            while (ended == 0 && !job.getJobExecutionResult().isDone()) {
                Thread.sleep(50);
            }
            String saved = job.stopWithSavepoint(
                            false, Path.of(args[0]).toUri().toString(), SavepointFormatType.CANONICAL)
                    .get();
            try (Stream<Path> files = Files.list(Path.of(java.net.URI.create(saved)))) {
                long bytes = files.mapToLong(file -> file.toFile().length()).sum();
                System.out.printf(
                        "%d keys: %.0f samples/s, %d bytes per key%n",
                        keys, samples * 1e9 / (ended - began), bytes / keys);
            }
        }
    }

    private static void emit(long i, int keys, Collector<Sample> out) throws InterruptedException {
        if (i == 0) {
            began = System.nanoTime();
        }
        if (i < (long) keys * ROUNDS) {
            out.collect(Sample.of("key-" + i % keys, i / keys, new SplittableRandom(i).nextGaussian()));
        } else if (ended == 0) {
            out.collect(Sample.of("end", ROUNDS, 0));
            ended = System.nanoTime();
        } else {
            Thread.sleep(10);
        }
    }
}
