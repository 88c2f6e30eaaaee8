package io.shiftwatch.flink.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.serialization.AbstractDeserializationSchema;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.connector.kafka.source.KafkaSource;
import org.apache.flink.connector.kafka.source.enumerator.initializer.OffsetsInitializer;
import org.apache.flink.runtime.jobmaster.JobResult;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example, word for word, behind a real broker on the loopback address. Only the profile "slow" compiles it. */
@Tag("slow")
@Timeout(400)
@ExtendWith(SharedCluster.class)
class KafkaTest {
    private static final String TOPIC = "readings";
    private static final int KEYS = 6;
    private static final int ROUNDS = 300;
    private static final Queue<KeyedAlarm> ALARMS = new ConcurrentLinkedQueue<>();
    private static final Queue<Rejection> REJECTED = new ConcurrentLinkedQueue<>();

    @TempDir
    Path folder;

    private static final class Lines extends AbstractDeserializationSchema<Sample> {
        private static final long serialVersionUID = 1;

        @Override
        public Sample deserialize(byte[] line) {
            String[] cells = new String(line, UTF_8).split(",", -1);
            return Sample.of(cells[0], Instant.parse(cells[1]).toEpochMilli(), Double.parseDouble(cells[2]))
                    .withLabel(cells[1]);
        }
    }

    private static void example(StreamExecutionEnvironment env, KafkaSource<Sample> kafka) {
        DataStream<Sample> samples = env.fromSource(
                kafka,
                WatermarkStrategy.<Sample>forBoundedOutOfOrderness(Duration.ofSeconds(30))
                        .withTimestampAssigner((sample, ignored) -> sample.time())
                        .withIdleness(Duration.ofMinutes(1)),
                "readings");
        SingleOutputStreamOperator<KeyedAlarm> alarms = MonitorOperator.of(
                        host -> host.monitoring("ewma").withBaseline(100))
                .withExpiry(Duration.ofDays(7))
                .withFlushWhenIdle()
                .applyTo(samples);
        DataStream<Rejection> rejected = alarms.getSideOutput(MonitorOperator.REJECTED);
        alarms.map(alarm -> ALARMS.add(alarm));
        rejected.map(rejection -> REJECTED.add(rejection));
    }

    /** A round a second. Each half ends with a shift so late that no watermark passes it. */
    private static List<String> lines() {
        Random random = new Random(13);
        List<String> lines = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            double shift = round >= ROUNDS - 5 ? -6 : round >= ROUNDS / 2 - 5 && round < ROUNDS / 2 + 20 ? 6 : 0;
            for (int key = 0; key < KEYS; key++) {
                lines.add(
                        "m" + key + "," + Instant.parse("2026-03-01T00:00:00Z").plusSeconds(round) + ","
                                + (random.nextGaussian() + shift));
            }
        }
        return lines;
    }

    @Test
    void theExampleGivesTheCommandLinesAlarmsEachTimeTheTopicGoesIdle(MiniCluster cluster) throws Exception {
        try (KafkaTestBroker broker = new KafkaTestBroker(Files.createDirectory(folder.resolve("broker")))) {
            Map<String, Object> client = Map.of("bootstrap.servers", broker.address);
            try (Admin admin = Admin.create(client)) {
                admin.createTopics(List.of(new NewTopic(TOPIC, 3, (short) 1)))
                        .all()
                        .get();
            }
            JobID job = submit(cluster, broker.address);
            try {
                List<String> lines = lines();
                for (int end : List.of(lines.size() / 2, lines.size())) {
                    send(client, lines.subList(end - lines.size() / 2, end));
                    awaitAlarmsOf(lines.subList(0, end), cluster.requestJobResult(job));
                }
            } finally {
                cluster.cancelJob(job).get();
                cluster.requestJobResult(job).get();
            }
        }
    }

    private JobID submit(MiniCluster cluster, String servers) throws Exception {
        StreamExecutionEnvironment env = new StreamExecutionEnvironment(Configuration.fromMap(Map.of(
                "parallelism.default", "2",
                "pipeline.generic-types", "false",
                "restart-strategy.type", "none",
                "execution.checkpointing.interval", "5s",
                "execution.checkpointing.dir",
                        folder.resolve("checkpoints").toUri().toString())));
        example(
                env,
                KafkaSource.<Sample>builder()
                        .setBootstrapServers(servers)
                        .setTopics(TOPIC)
                        .setStartingOffsets(OffsetsInitializer.earliest())
                        .setValueOnlyDeserializer(new Lines())
                        .build());
        return cluster.submitJob(env.getStreamGraph().getJobGraph()).get().getJobID();
    }

    /** Sends each two rounds in reverse. The third partition never gets a line. */
    private static void send(Map<String, Object> client, List<String> lines) throws Exception {
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(client, new StringSerializer(), new StringSerializer())) {
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get((i / KEYS ^ 1) * KEYS + i % KEYS);
                producer.send(new ProducerRecord<>(TOPIC, i % 2, line.substring(0, 2), line))
                        .get();
            }
        }
    }

    private void awaitAlarmsOf(List<String> lines, CompletableFuture<JobResult> ended) throws Exception {
        Path file = Files.writeString(folder.resolve("sent.csv"), "machine,t,x\n" + String.join("\n", lines) + "\n");
        List<JsonNode> expected =
                Reference.alarms(file.toString(), "--group-by=machine", "--chart=ewma", "--baseline=100");
        assertThat(expected)
                .filteredOn(alarm -> alarm.get("index").asInt() > lines.size() / KEYS - 5)
                .hasSizeGreaterThanOrEqualTo(KEYS);
        while (ALARMS.size() < expected.size() && REJECTED.isEmpty()) {
            if (ended.isDone()) {
                ended.get().toJobExecutionResult(getClass().getClassLoader());
            }
            Thread.sleep(200);
        }
        assertThat(REJECTED).isEmpty();
        // A sample from Kafka has no row.
        expected.forEach(alarm -> ((ObjectNode) alarm).remove("row"));
        assertThat(Reference.written(ALARMS)).containsExactlyInAnyOrderElementsOf(expected);
    }
}
