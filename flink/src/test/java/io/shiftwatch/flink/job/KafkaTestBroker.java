package io.shiftwatch.flink.job;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** One Kafka server in this JVM. Kafka's own test cluster is not used, because it listens on every interface. */
final class KafkaTestBroker implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    final String address;
    private final KafkaRaftServer server;

    KafkaTestBroker(Path folder) throws Exception {
        String controller;
        try (ServerSocket one = freePort();
                ServerSocket other = freePort()) {
            address = LOOPBACK + ":" + one.getLocalPort();
            controller = LOOPBACK + ":" + other.getLocalPort();
        }
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
                .setNodeId(1)
                .setClusterId(Uuid.randomUuid().toString())
                .setControllerListenerName("CONTROLLER")
                .addDirectory(folder.toString())
                .setMetadataLogDirectory(folder.toString())
                .run();
        server = new KafkaRaftServer(
                new KafkaConfig(Map.of(
                        "process.roles",
                        "broker,controller",
                        "node.id",
                        "1",
                        "listeners",
                        "PLAINTEXT://" + address + ",CONTROLLER://" + controller,
                        "controller.listener.names",
                        "CONTROLLER",
                        "controller.quorum.voters",
                        "1@" + controller,
                        "log.dirs",
                        folder.toString())),
                Time.SYSTEM);
        server.startup();
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK));
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
