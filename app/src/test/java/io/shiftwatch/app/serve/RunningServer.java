package io.shiftwatch.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.app.Cli;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.output.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** {@code shiftwatch serve}, started by its command line in this process. */
final class RunningServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    final Client client;
    private final Terminal terminal;
    private final CompletableFuture<Integer> code = new CompletableFuture<>();

    RunningServer(Object... more) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        terminal = new Terminal(InputStream.nullInputStream(), out, err, () -> false);
        String[] words = Stream.concat(Stream.of("serve", "--port", "0", "--no-browser"), Stream.of(more))
                .map(String::valueOf)
                .toArray(String[]::new);
        new Thread(() -> code.complete(new Cli(() -> Outcome.COMMANDS, terminal).run(words))).start();
        await("the address", () -> out.size() > 0 || code.isDone());
        assertThat(code).as(err.toString(StandardCharsets.UTF_8)).isNotDone();
        client = new Client(out.toString(StandardCharsets.UTF_8).strip());
    }

    /** Tells whether any server in this process is running a command. */
    static boolean isWorking() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().equals(CommandCall.class.getName()));
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for " + what)
                    .isPositive();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
        }
    }

    @Override
    public void close() {
        assertThat(terminal.stop().raise()).isTrue();
        assertThat(code).succeedsWithin(PATIENCE).isEqualTo(0);
    }
}
