package io.shiftwatch.app.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.output.ShellCommand;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real commands, through a real server. */
class ApiTest {
    private static final String KNOWN = "mean=0&sd=1&chart=shewhart:limit=3";
    private static RunningServer server;
    private static Client client;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        server = new RunningServer();
        client = server.client;
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static byte[] example(String name) throws IOException {
        return Files.readAllBytes(Outcome.EXAMPLES.resolve(name));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze | nile.csv     | lsl=400&usl=1400&fail-on-change
            analyze | bottles.xlsx | sheet=Samples
            monitor | nile.csv     | fail-on-alarm
            monitor | bottles.xlsx | sheet=Daily&column=Weight&baseline=40
            monitor | plant.csv    | group-by=machine&fleet-arl0=1000&chart=shewhart
            arl     |              | chart=cusum:k=0.5,limit=4&shift=-1,0&shift=1&steady-state
            arl     |              | chart=glr:limit=3&shift=2&runs=200&seed=7
            design  |              | chart=ewma:lambda=0.2&arl0=500
            compare |              | chart=shewhart&chart=cusum&arl0=50&shift=1
            list    |              | seed=1
            """)
    void theAnswerIsTheCommandLinesJson(String command, String file, String query) throws IOException {
        String flags = " --" + query.replace("&", " --") + " --format json";
        Outcome typed = file == null
                ? Outcome.of(command + flags)
                : Outcome.of(command + " %" + flags, Outcome.EXAMPLES.resolve(file));
        String target = "/api/" + command + "?" + query;
        Client.Answer answer = file == null ? client.get(target) : client.post(target, example(file));
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        assertThat(answer.head()).contains("Content-Type: application/json");
        assertThat(answer.body()).startsWith("{").isEqualTo(withoutPath(typed.out(), file));
    }

    /** A body has no path, so the command that analyze ends with reads standard input. */
    private static String withoutPath(String json, String file) {
        return file == null
                ? json
                : json.replace(
                        ShellCommand.of(List.of(Outcome.EXAMPLES.resolve(file).toString())), "-");
    }

    @Test
    void twentyClientsAtOnceGetTheirOwnAnswers() throws Exception {
        int count = 20;
        CyclicBarrier together = new CyclicBarrier(count);
        List<Callable<Client.Answer>> calls = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String data = "x" + i + "\n" + "0\n".repeat(i) + "9\n";
            calls.add(() -> {
                together.await();
                return client.post("/api/monitor?" + KNOWN, data);
            });
        }
        ExecutorService clients = Executors.newFixedThreadPool(count);
        try {
            List<Future<Client.Answer>> answers = clients.invokeAll(calls);
            for (int i = 0; i < count; i++) {
                JsonNode json = answers.get(i).get().json();
                assertThat(json.path("column").asText()).as("%s", json).isEqualTo("x" + i);
                assertThat(json.at("/alarms/0/index").asInt()).isEqualTo(i + 1);
            }
        } finally {
            clients.shutdown();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"state", "report", "config", "plugins", "follow", "all-new", "format", "threads", "help"})
    void anOptionThatCouldNameAFileOrNeverEndIsRefused(String name) {
        Path file = folder.resolve("made.html");
        String query = "?" + KNOWN + "&" + name + "=" + URLEncoder.encode(file.toString(), StandardCharsets.UTF_8);
        Client.Answer answer = client.post("/api/monitor" + query, "x\n1\n");
        assertThat(answer.status()).isEqualTo(400);
        assertThat(answer.error()).startsWith("A request cannot give '" + name + "'");
        assertThat(client.post("/page/monitor" + query, "x\n1\n").error()).isEqualTo(answer.error());
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "column=--report=FILE",
                "column=x+--report+FILE",
                "column=&--report=FILE",
                "missing=--&report%3DFILE",
                "adapt=--report=FILE",
                "adapt=FILE",
                "column=@FILE",
                "REPORT=FILE",
                "rep=FILE",
                "=FILE",
                "file=FILE"
            })
    void aValueNeverBecomesAFlagOrAFile(String query) throws IOException {
        Path file = Files.writeString(folder.resolve("page.html"), "x");
        Client.Answer answer = client.post(
                "/api/monitor?" + KNOWN + "&"
                        + query.replace("FILE", URLEncoder.encode(file.toString(), StandardCharsets.UTF_8)),
                "x\n1\n");
        assertThat(answer.status()).as(answer.body()).isEqualTo(400);
        assertThat(file).hasContent("x");
    }

    @Test
    void thePagesNameForAFileIsOnlyShown() throws IOException {
        Path other = Files.writeString(folder.resolve("other.csv"), "secret\n1\n");
        JsonNode answer = client.post(
                        "/page/monitor?" + KNOWN + "&file="
                                + URLEncoder.encode(other.toString(), StandardCharsets.UTF_8),
                        "mine\n1\n")
                .last();
        assertThat(answer.get("result").asText()).contains("mine").doesNotContain("secret");
        assertThat(answer.get("report").asText()).contains("other.csv");
        assertThat(client.post("/page/monitor?" + KNOWN + "&file=-it%27s", "x\n1\n")
                        .last()
                        .get("command")
                        .asText())
                .isEqualTo("shiftwatch monitor './-it'\\''s' --mean=0 --sd=1 --chart=shewhart:limit=3");
    }

    @Test
    void badInputGetsTheCommandLinesWords() {
        Client.Answer answer = client.get("/api/arl?chart=ewmma");
        assertThat(answer.status()).isEqualTo(400);
        assertThat("shiftwatch: " + answer.error() + "\n")
                .isEqualTo(Outcome.of("arl --chart ewmma").err());
        assertThat(client.get("/api/arl?shfit=1").error()).startsWith("Unknown parameter 'shfit'. Choose from: shift");
        assertThat(client.post("/api/monitor?min-shift=5%", "x\n1\n").error()).contains("%25");
        assertThat(client.post("/api/monitor", "").error()).startsWith("The body ");
        assertThat(client.get("/api/monitor").status()).isEqualTo(405);
        assertThat(client.post("/api/layout", "x\n1\n").status()).isEqualTo(404);
        assertThat(client.get("/api/serve").status()).isEqualTo(404);
        assertThat(client.get("/page/examples/config.yaml").status()).isEqualTo(404);
    }

    @Test
    void aWorkbookLeavesNoFileBehindWhetherItIsReadOrRefused() throws IOException {
        // A zip's comment comes last, after its length. This one tells our copy from any other test's.
        byte[] plain = example("bottles.xlsx");
        byte[] mark = UUID.randomUUID().toString().getBytes(StandardCharsets.US_ASCII);
        byte[] marked = ByteBuffer.allocate(plain.length + mark.length)
                .put(plain)
                .put(mark)
                .put(plain.length - 2, (byte) mark.length)
                .array();
        assertThat(client.post("/api/monitor?column=Weight", marked).status()).isEqualTo(200);
        assertThat(client.post("/api/monitor?column=None", marked).status()).isEqualTo(400);
        assertThat(client.post("/api/monitor?sheet=None", marked).status()).isEqualTo(400);
        assertThat(client.post("/page/layout", marked).body()).contains("Temperature");
        for (File copy : new File(System.getProperty("java.io.tmpdir")).listFiles(f -> f.length() == marked.length)) {
            try {
                assertThat(Arrays.equals(Files.readAllBytes(copy.toPath()), marked))
                        .as("%s is the upload", copy)
                        .isFalse();
            } catch (NoSuchFileException anothersAndGone) {
                // It was not left behind.
            }
        }
    }

    @Test
    void thePreviewSaysWhatEachRowAndColumnIs() {
        String rows = IntStream.rangeClosed(1, 25)
                .mapToObj(day -> "2025-03-%02d;%d,5\n".formatted(day, day % 7))
                .collect(Collectors.joining());
        String result = client.post("/page/layout", "Line 3\n\nDay;Weight\n" + rows)
                .last()
                .get("result")
                .asText();
        JsonNode layout = new Client.Answer(200, "", result).json();
        assertThat(layout.get("header").asInt()).isEqualTo(3);
        assertThat(layout.at("/passedOver/0/first").asInt()).isEqualTo(1);
        assertThat(layout.at("/jobs/time")).hasToString("[0]");
        assertThat(layout.at("/jobs/column")).hasToString("[1]");
        assertThat(layout.at("/found/decimal").asText()).isEqualTo("comma");
        assertThat(layout.at("/rows/2/cells")).hasToString("[\"2025-03-01\",\"1,5\"]");
    }

    @Test
    void aSimulationReportsProgressAndEndsWhenItsPageLeaves() throws IOException {
        String endless = "GET /page/arl?chart=glr:limit=4&runs=100000000";
        try (var socket = client.begin(endless, new byte[0], client.host(), client.bearer())) {
            var lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
            assertThat(lines.lines()
                            .filter(line -> line.contains("\"total\":100000000"))
                            .findFirst())
                    .isPresent();
            assertThat(RunningServer.isWorking()).isTrue();
        }
        RunningServer.await("the simulation to end", () -> !RunningServer.isWorking());
    }

    @Test
    void theManualsCurlExampleWorks() throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> new File(place, "curl").canExecute()),
                "This test needs curl on PATH.");
        Path root = Outcome.EXAMPLES.getParent();
        Matcher shown =
                Pattern.compile("(?s)```sh\n(curl .*?)```").matcher(Files.readString(root.resolve("docs/serve.md")));
        assertThat(shown.find()).isTrue();
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", shown.group(1).replace(":7370", ":" + client.port()))
                .directory(root.toFile())
                .redirectErrorStream(true);
        shell.environment().putAll(Map.of("TOKEN", client.token(), "no_proxy", "*"));
        Process curl = shell.start();
        String printed = new String(curl.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(curl.waitFor()).as(printed).isZero();
        assertThat(printed)
                .contains("1899")
                .isEqualTo(Outcome.of("monitor % --baseline 25 --format json", Outcome.EXAMPLES.resolve("nile.csv"))
                        .out());
    }

    @Test
    void aPortInUseGetsOneLine() {
        Outcome second = Outcome.of("serve --no-browser --port " + client.port());
        assertThat(second.code()).isEqualTo(2);
        assertThat(second.out()).isEmpty();
        assertThat(second.err()).hasLineCount(1).contains("Port " + client.port(), "--port 0");
        assertThat(Outcome.of("serve --port 70000").err()).contains("from 0 to 65535");
    }

    @Test
    void aBrowserIsOpenedOnlyOnADesktop() {
        assertThat(DesktopBrowser.command("Linux", Map.of(), "a")).isEmpty();
        assertThat(DesktopBrowser.command("Linux", Map.of("DISPLAY", ":0"), "a"))
                .containsExactly("xdg-open", "a");
        assertThat(DesktopBrowser.command("Mac OS X", Map.of("SSH_CONNECTION", "x"), "a"))
                .isEmpty();
    }
}
