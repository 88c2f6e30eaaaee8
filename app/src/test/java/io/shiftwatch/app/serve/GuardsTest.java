package io.shiftwatch.app.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.output.Terminal;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each guard refuses, and the server stays up. The limits are small here, and the commands do as they are told. */
class GuardsTest {
    private static final byte[] NOTHING = {};
    private static final Duration LONG = Duration.ofMinutes(5);

    private final AtomicInteger begun = new AtomicInteger();
    private final AtomicInteger stopped = new AtomicInteger();
    private final CountDownLatch release = new CountDownLatch(1);
    private LocalServer server;
    private Client client;

    private final class Obedient implements CommandRunner {
        @Override
        public List<FlagHelp> flags(String command) {
            return List.of(new FlagHelp("do", "WHAT", "</script>"), new FlagHelp("later", "FILE.csv", ""));
        }

        @Override
        public void run(String command, List<String> words, Terminal terminal, PageOrder order) {
            begun.incrementAndGet();
            try {
                switch (words.get(words.size() - 1)) {
                    case "--do=wait" -> release.await();
                    case "--do=ramble" -> terminal.line("x".repeat(2000));
                    case "--do=fail" -> throw ShiftwatchException.failure("It broke.", null);
                    case "--do=exhaust" -> throw new OutOfMemoryError();
                    default -> {}
                }
            } catch (InterruptedException cancelled) {
                stopped.incrementAndGet();
            }
            terminal.line("{}");
        }
    }

    private void start(int admitted, Duration time) {
        server = new LocalServer(
                new ServedHost(Outcome.HOST, new Obedient(), List.of()),
                0,
                new ServeLimits(1000, 1500, 1, admitted, time));
        client = new Client(server.address());
    }

    @AfterEach
    void itStillAnswers() {
        release.countDown();
        try {
            RunningServer.await(
                    "an answer",
                    () -> client.post("/api/monitor", new byte[1000]).status() == 200);
        } finally {
            server.close();
        }
    }

    private int status(String line, String... headers) {
        Client.Answer answer = client.send(line, NOTHING, headers);
        if (answer.status() != 200) {
            assertThat(answer.error()).isNotBlank();
        }
        return answer.status();
    }

    @Test
    void itListensOnTheLoopbackAddressAndEveryRequestNeedsTheToken() {
        start(2, LONG);
        assertThat(server.address()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{32}");
        for (String path : List.of("/", "/api/list", "/page/list", "/page/examples/nile.csv", "/other")) {
            assertThat(status("GET " + path, client.host())).as(path).isEqualTo(401);
            assertThat(status("GET " + path + "?token=0", client.host(), client.bearer() + "0"))
                    .isEqualTo(401);
        }
        assertThat(status("GET /api/list?token=" + client.token(), client.host()))
                .isEqualTo(401);
        assertThat(begun).hasValue(0);
        assertThat(status("GET /?token=" + client.token(), client.host())).isEqualTo(200);
        assertThat(new AccessGuard().token()).isNotEqualTo(client.token());
    }

    @Test
    void aForeignHostOrOriginIsRefusedEvenWithTheToken() {
        start(2, LONG);
        String port = ":" + client.port();
        for (String host : List.of("site.invalid" + port, "127.0.0.1.site.invalid" + port, "127.0.0.1")) {
            assertThat(status("GET /api/list", "Host: " + host, client.bearer()))
                    .isEqualTo(403);
            assertThat(status("GET /?token=" + client.token(), "Host: " + host)).isEqualTo(403);
        }
        for (String origin : List.of("http://site.invalid", "null", "http://127.0.0.1", "https://127.0.0.1" + port)) {
            assertThat(status("GET /api/list", client.host(), client.bearer(), "Origin: " + origin))
                    .isEqualTo(403);
        }
        assertThat(status("GET /api/list", client.bearer())).isEqualTo(400);
        assertThat(begun).hasValue(0);
        assertThat(status(
                        "GET /api/list", "Host: localhost" + port, client.bearer(), "Origin: http://localhost" + port))
                .isEqualTo(200);
    }

    @Test
    void thePageHasAStrictPolicyAndAPluginsTextCannotEndItsScript() {
        start(2, LONG);
        Client.Answer page = client.get("/?token=" + client.token());
        assertThat(page.head())
                .contains("default-src 'none'; script-src 'nonce-", "frame-ancestors 'none'", "no-store", "nosniff")
                .doesNotContain("unsafe", "Set-Cookie", "Access-Control");
        assertThat(page.body()).containsOnlyOnce("</script>").doesNotContain(client.token());
    }

    @Test
    void anyOptionThatTakesAPathIsRefused() {
        start(2, LONG);
        assertThat(client.get("/api/list?later=x").error()).startsWith("A request cannot give 'later'");
    }

    @Test
    void aLargeUploadOrAnswerIsRefused() {
        start(2, LONG);
        assertThat(client.post("/api/monitor", new byte[1001]).status()).isEqualTo(413);
        assertThat(client.post("/api/monitor", new byte[20 << 20]).error()).contains("larger than 1000 bytes");
        assertThat(status(
                        "POST /api/monitor",
                        client.host(),
                        client.bearer(),
                        "Content-Length: 5000000000",
                        "Expect: 100-continue"))
                .isEqualTo(413);
        byte[] chunks =
                (("258\r\n" + "x".repeat(600) + "\r\n").repeat(2) + "0\r\n\r\n").getBytes(StandardCharsets.UTF_8);
        assertThat(client.send(
                                "POST /api/monitor",
                                chunks,
                                client.host(),
                                client.bearer(),
                                "Transfer-Encoding: chunked")
                        .status())
                .isEqualTo(413);
        assertThat(begun).hasValue(0);
        assertThat(client.get("/api/list?do=ramble").status()).isEqualTo(413);
    }

    @Test
    void aRequestBeyondThoseAdmittedIsRefusedAtOnce() {
        start(1, LONG);
        CompletableFuture<Client.Answer> first = occupy(0);
        assertThat(client.get("/api/list").status()).isEqualTo(429);
        release.countDown();
        assertThat(first.join().status()).isEqualTo(200);
    }

    @Test
    void anUploadBeyondTheRoomForAllIsRefusedAtOnce() {
        start(2, LONG);
        CompletableFuture<Client.Answer> first = occupy(1000);
        assertThat(client.post("/api/monitor", new byte[501]).status()).isEqualTo(429);
        release.countDown();
        assertThat(first.join().status()).isEqualTo(200);
    }

    private CompletableFuture<Client.Answer> occupy(int bytes) {
        CompletableFuture<Client.Answer> answer =
                CompletableFuture.supplyAsync(() -> client.post("/api/monitor?do=wait", new byte[bytes]));
        RunningServer.await("the first request", () -> begun.get() == 1);
        return answer;
    }

    @Test
    void workPastTheTimeLimitIsStopped() {
        start(1, Duration.ofMillis(300));
        RunningServer.await("a request to begin in time", () -> {
            Client.Answer answer = client.get("/api/list?do=wait");
            assertThat(answer.status()).isEqualTo(503);
            return begun.get() > 0;
        });
        RunningServer.await("the work to stop", () -> stopped.get() == begun.get());
    }

    @Test
    void anUploadThatIsBrokenOffGivesUpItsPlace() throws IOException {
        start(1, LONG);
        try (Socket socket = client.begin(
                "POST /api/monitor", new byte[900], client.host(), client.bearer(), "Content-Length: 1000")) {
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .doesNotContain("200 OK");
        }
        assertThat(begun).hasValue(0);
    }

    @Test
    void aFaultIsAnsweredInWords() {
        start(1, LONG);
        Client.Answer answer = client.get("/api/list?do=fail");
        assertThat(answer.status()).isEqualTo(500);
        assertThat(answer.error()).isEqualTo("It broke.");
        assertThat(client.get("/api/list?do=exhaust").error()).startsWith("Out of memory");
    }
}
