package io.shiftwatch.flink.job;

import com.sun.management.OperatingSystemMXBean;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.BufferedWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.functions.FlatMapFunction;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.core.execution.SavepointFormatType;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.util.Collector;
import org.apache.flink.util.FileUtils;

/**
 * Measures one task of the operator on a MiniCluster. Each argument is {@code BACKEND:KEYS:ROUNDS}, where the backend
 * is {@code hashmap} or {@code rocksdb}, or {@code job} for the ready job on a CSV file. A round is a sample a key.
 */
public final class ScaleBenchmark {
    private static final int BASELINE = 20;
    private static final int HELD = 5;
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    /** The key of a NaN that ends each round. Its rejection shows that the operator has taken the round. */
    private static final String TICK = "tick";

    private static final AtomicInteger TAKEN = new AtomicInteger();
    private static volatile int allowed;
    private static volatile boolean holding;
    private static volatile long taskNanos;

    private final MiniCluster cluster;
    private final Path scratch;
    private final int keys;
    private final JobID job;
    private final CompletableFuture<?> ended;

    private record Cost(double seconds, double cpuSeconds) {}

    private record Size(long saved, long heap, Cost saving) {}

    private interface Work {
        void run() throws Exception;
    }

    private static final class Rounds implements FlatMapFunction<Long, Sample> {
        private static final long serialVersionUID = 1;
        private final int keys;
        private final Random random = new Random(1);
        private int round;
        private int key;
        private String label = START.toString();

        Rounds(int keys) {
            this.keys = keys;
        }

        @Override
        public void flatMap(Long ignored, Collector<Sample> out) throws InterruptedException {
            if (round == allowed) {
                Thread.sleep(5);
            } else if (key < keys) {
                out.collect(Sample.of("sensor-" + key++, round * 1000L, random.nextGaussian())
                        .withLabel(label));
            } else {
                out.collect(Sample.of(TICK, holding ? 0 : round * 1000L + 1, Double.NaN));
                key = 0;
                label = START.plusSeconds(++round).toString();
            }
        }
    }

    private static final class Ticks implements WatermarkGenerator<Sample> {
        @Override
        public void onEvent(Sample sample, long time, WatermarkOutput out) {
            if (sample.key().equals(TICK)) {
                out.emitWatermark(new Watermark(sample.time()));
            }
        }

        @Override
        public void onPeriodicEmit(WatermarkOutput out) {}
    }

    private ScaleBenchmark(MiniCluster cluster, Path scratch, String backend, int keys) throws Exception {
        this.cluster = cluster;
        this.scratch = scratch;
        this.keys = keys;
        allowed = 0;
        holding = false;
        TAKEN.set(0);
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(Configuration.fromMap(Map.of(
                "state.backend.type",
                backend,
                "restart-strategy.type",
                "none",
                "execution.buffer-timeout.interval",
                "10ms",
                "execution.checkpointing.dir",
                scratch.toUri().toString())));
        env.setParallelism(1);
        var alarms = MonitorOperator.of(host -> host.monitoring("ewma").withBaseline(BASELINE))
                .applyTo(env.fromSequence(0, Long.MAX_VALUE - 1)
                        .flatMap(new Rounds(keys))
                        .assignTimestampsAndWatermarks(WatermarkStrategy.forGenerator(context -> new Ticks())));
        alarms.sinkTo(new DiscardingSink<>());
        alarms.getSideOutput(MonitorOperator.REJECTED)
                .map(ScaleBenchmark::count)
                .sinkTo(new DiscardingSink<>());
        job = cluster.submitJob(env.getStreamGraph().getJobGraph()).get().getJobID();
        ended = cluster.requestJobResult(job)
                .thenAccept(result -> result.getSerializedThrowable().ifPresent(Throwable::printStackTrace));
    }

    public static void main(String[] rows) throws Exception {
        if (rows.length == 1) {
            run(rows[0]);
            return;
        }
        // A finished job's state lingers, and would count as the next job's idle heap.
        for (String row : rows) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString()));
            command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), ScaleBenchmark.class.getName(), row));
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new IllegalStateException(row + " failed.");
            }
        }
    }

    private static void run(String row) throws Exception {
        String[] parts = row.split(":");
        int keys = Integer.parseInt(parts[1]);
        int rounds = Integer.parseInt(parts[2]);
        System.out.println(row);
        Path scratch = Files.createTempDirectory("shiftwatch-benchmark");
        Configuration settings = LocalMain.embedded();
        settings.setString("taskmanager.memory.managed.size", "512m");
        try (MiniCluster cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(settings)
                .build())) {
            if (parts[0].equals("job")) {
                readyJob(scratch, keys, rounds);
            } else {
                cluster.start();
                new ScaleBenchmark(cluster, scratch, parts[0], keys).measure(rounds);
            }
        } finally {
            FileUtils.deleteDirectory(scratch.toFile());
        }
    }

    /** Runs in the operator's thread. */
    private static int count(Rejection tick) {
        taskNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        return TAKEN.incrementAndGet();
    }

    private void measure(int rounds) throws Exception {
        long idle = heap();
        feed(1);
        Size first = size();
        feed(BASELINE - 2);
        Size last = size();
        feed(6);
        double samples = (double) keys * rounds;
        long before = taskNanos;
        Cost plain = cost(() -> feed(rounds));
        System.out.printf(
                "  %.0f samples/s; CPU a sample: %.1f us in the operator's thread, %.1f us in the whole JVM%n",
                samples / plain.seconds, (taskNanos - before) / 1e3 / samples, 1e6 * plain.cpuSeconds / samples);
        // On the heap, a key that takes a sample while a snapshot runs is saved and resumed as well.
        Cost busy = cost(() -> {
            CompletableFuture<String> saved = save();
            feed(rounds);
            saved.get();
        });
        System.out.printf("  %.0f samples/s with a savepoint among them%n", samples / busy.seconds);
        Size charted = size();
        System.out.printf(
                "  a savepoint at rest: %.2f s, and %.0f us of CPU a key%n",
                charted.saving.seconds, 1e6 * charted.saving.cpuSeconds / keys);
        holding = true;
        feed(HELD);
        Size waiting = size();
        cluster.cancelJob(job).get();
        ended.get();
        Size none = new Size(0, idle, first.saving);
        print("a key with 19 values of its baseline", none, last, 1);
        print("each value in a baseline", first, last, BASELINE - 2);
        print("a key " + (5 + 2 * rounds) + " samples past its baseline", none, charted, 1);
        print("each waiting sample", charted, waiting, HELD);
    }

    private void print(String what, Size before, Size after, int each) {
        long count = (long) keys * each;
        System.out.printf(
                "  %s: %d bytes saved, %d of heap%n",
                what, (after.saved - before.saved) / count, (after.heap - before.heap) / count);
    }

    private void feed(int rounds) throws InterruptedException {
        allowed += rounds;
        while (TAKEN.get() < allowed) {
            if (ended.isDone()) {
                throw new IllegalStateException("The job has failed.");
            }
            Thread.sleep(5);
        }
    }

    private CompletableFuture<String> save() {
        return cluster.triggerSavepoint(job, scratch.toUri().toString(), false, SavepointFormatType.CANONICAL);
    }

    private Size size() throws Exception {
        String[] saved = {""};
        Cost saving = cost(() -> saved[0] = save().get());
        try (Stream<Path> files = Files.list(Path.of(URI.create(saved[0])))) {
            return new Size(files.mapToLong(file -> file.toFile().length()).sum(), heap(), saving);
        }
    }

    private static long heap() {
        System.gc();
        // The usage just after the collection, without what running tasks have claimed since.
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static Cost cost(Work work) throws Exception {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long cpu = system.getProcessCpuTime();
        long began = System.nanoTime();
        work.run();
        return new Cost((System.nanoTime() - began) / 1e9, (system.getProcessCpuTime() - cpu) / 1e9);
    }

    private static void readyJob(Path folder, int keys, int rounds) throws Exception {
        Path file = folder.resolve("readings.csv");
        Random random = new Random(1);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("machine,t,x\n");
            for (int round = 0; round < rounds; round++) {
                String time = START.plusSeconds(round).toString();
                for (int key = 0; key < keys; key++) {
                    out.write(
                            "sensor-" + key + "," + time + "," + Math.round(1e4 * random.nextGaussian()) / 1e4 + "\n");
                }
            }
        }
        Cost cost = cost(() -> {
            if (LocalMain.run(
                            System.out,
                            System.err,
                            file.toString(),
                            "--group-by=machine",
                            "--time=t",
                            "--column=x",
                            "--baseline=" + BASELINE,
                            "--max-delay=0s",
                            "-Dparallelism.default=1",
                            "--output=" + folder.resolve("out"))
                    != 0) {
                throw new IllegalStateException("The job has failed.");
            }
        });
        System.out.printf("  %.0f rows/s, start-up and checkpoints included%n", (double) keys * rounds / cost.seconds);
    }
}
