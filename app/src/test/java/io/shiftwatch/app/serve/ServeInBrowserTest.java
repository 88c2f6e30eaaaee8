package io.shiftwatch.app.serve;

import static io.shiftwatch.app.serve.RunningServer.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.output.ShellCommand;
import io.shiftwatch.app.report.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Uses the page in one real browser, on one server that has outside plugins and a config file. */
class ServeInBrowserTest {
    private static final String REPORT = "document.querySelector('main:not([hidden]) iframe').contentDocument";
    private static RunningServer server;
    private static ChromeDriver browser;
    private static String hostOptions;

    @TempDir
    static Path folder;

    @BeforeAll
    static void start() throws IOException {
        Path config = Files.writeString(folder.resolve("config.yaml"), "charts:\n  ours: tabled:table=weights.csv\n");
        Path plugins = OutsidePlugins.in(folder);
        server = new RunningServer("--plugins", plugins, "--config", config);
        hostOptions = " " + ShellCommand.of(List.of("--config=" + config, "--plugins=" + plugins));
    }

    @AfterEach
    void theConsoleIsEmpty() {
        if (browser != null) {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        }
    }

    @AfterAll
    static void stop() {
        try {
            server.close();
        } finally {
            if (browser != null) {
                browser.quit();
            }
        }
    }

    @Test
    void aWorkbookIsDroppedCorrectedGivenASpecificationAndDownloaded() throws IOException {
        Path bottles = Outcome.EXAMPLES.resolve("bottles.xlsx");
        open("");
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            Map<String, Object> data =
                    Map.of("items", List.of(), "files", List.of(bottles.toString()), "dragOperationsMask", 1);
            browser.executeCdpCommand(
                    "Input.dispatchDragEvent", Map.of("type", type, "x", 500, "y", 250, "data", data));
        }
        await("the file", () -> find("#work").isDisplayed());
        assertThat(command()).isEqualTo("shiftwatch analyze bottles.xlsx");
        assertThat(find("#preview summary").getText()).contains("A series for each of: Weight, Temperature");

        // Monitor takes one column, and the page offers the choice where the command would name its flag.
        find("[value=monitor]").click();
        settle();
        assertThat(find("#file-view .problem").getText()).contains("Weight, Temperature", "“Values”");
        browser.findElement(By.xpath("//*[@class='offers']//button[.='Temperature']"))
                .click();
        assertThat(command()).isEqualTo("shiftwatch monitor bottles.xlsx --column=Temperature");
        find("[value=analyze]").click();
        settle();
        find("[name=job-1] option[value=column]").click();
        find("[name=lsl]").sendKeys("492", Keys.TAB);
        find("[name=usl]").sendKeys("508", Keys.ENTER);
        String flags = " --column=Weight --lsl=492 --usl=508";
        assertThat(command()).isEqualTo("shiftwatch analyze bottles.xlsx" + flags);
        assertThat(find("#preview summary").getText()).contains("Sheet: Daily", "Values: Weight", "Labels: Date");
        assertThat(inReport("main")).contains("Cpk", "shiftwatch monitor bottles.xlsx ");

        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        find("#file-view .download").click();
        Path downloaded = folder.resolve("bottles-analyze.html");
        await("the download", () -> downloaded.toFile().length() > 0);
        Path written = folder.resolve("written.html");
        assertThat(Outcome.of("analyze %" + flags + " --report %", bottles, written)
                        .code())
                .isZero();
        assertThat(withoutCommands(downloaded)).isEqualTo(withoutCommands(written));

        browser.executeCdpCommand(
                "Browser.grantPermissions",
                Map.of("permissions", List.of("clipboardReadWrite", "clipboardSanitizedWrite")));
        find("#file-view .copy").click();
        await("the copy", () -> !find("#file-view .status").getText().isEmpty());
        assertThat(script("return navigator.clipboard.readText()")).isEqualTo(command() + hostOptions);
    }

    /** A command names the file by the path that it was given. */
    private static String withoutCommands(Path report) throws IOException {
        return Files.readString(report).replaceAll("shiftwatch (analyze|monitor) [^<]*", "");
    }

    @Tag("slow")
    @Test
    void thePointerMarksAStageLeavesOutAPointAndDragsABaseline() {
        open("");
        find("[data-example='nile.csv']").click();
        settle();
        assertThat(inReport(".verdict")).contains("1899");
        point("stages", 50, 50);
        point("exclude", 43, 43);
        assertThat(command()).isEqualTo("shiftwatch analyze examples/nile.csv --stages=1899,1920 --exclude=1913");
        assertThat(find("[name=stages]").getDomProperty("value")).isEqualTo("1899,1920");
        point("stages", 50, 50);
        assertThat(command()).doesNotContain("--stages");
        point("baseline", 3, 27);
        assertThat(command()).isEqualTo("shiftwatch monitor examples/nile.csv --from=1873 --baseline=25");
        assertThat(inReport("h1")).contains("Alarm at year 1902");
    }

    @Test
    void aChartIsDesignedWithAnOutsidePluginsAndFollowsItsSlider() throws IOException {
        open("#design");
        find("#candidates fieldset option[value=shiryaev-roberts]").click();
        assertThat(find("#candidates fieldset").getText()).contains("half the shift to look for");
        find("#candidates fieldset [type=range]").sendKeys(Keys.HOME, Keys.END);
        assertThat(command()).startsWith("shiftwatch compare --chart=shiryaev-roberts:k=2 --chart=cusum");
        double limit = server.client
                .get("/api/design?chart=shiryaev-roberts:k=2&arl0=370")
                .json()
                .at("/parameters/limit")
                .asDouble();
        assertThat(Double.parseDouble(find("#limits b").getText().replace("Limit ", "")))
                .isCloseTo(limit, within(1e-4));
        assertThat(inReport(".key")).contains("#1 shiryaev-roberts:k=2,limit=", "#3 shewhart:limit=2.99967");
    }

    @Test
    void aRequestCannotSetAnOutsidePluginsTextButTheConfigCan() {
        for (String chart : List.of("tabled:limit=3,table=x", "+tabled:+table+=x", "ours:table=x")) {
            assertThat(server.client.get("/api/arl?chart=" + chart).error()).startsWith("A request cannot set 'table'");
        }
        assertThat(server.client.get("/api/arl?chart=ours:limit=3").body()).contains("table=weights.csv");
    }

    @Test
    void pastedTextStaysTextAndFitsAPhone() {
        String name = "<img src=x onerror=alert(1)></script><style>";
        String cells = IntStream.rangeClosed(1, 28)
                .mapToObj(day -> "2025-02-%02d\t%d\n".formatted(day, day * day % 11))
                .collect(Collectors.joining("", "Line 3\n\nDay\t" + name + "\n", ""));
        open("");
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            script("""
                    const clipboardData = new DataTransfer();
                    clipboardData.setData('text/plain', arguments[0]);
                    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
                    """, cells);
            await("the cells", () -> find("#work").isDisplayed());
            settle();
            find("#preview summary").sendKeys(Keys.ENTER);
            assertThat(find("#preview").getText()).contains("Values: " + name, "1: passed over", "3: names");
            assertThat(inReport("main")).contains("<img src=x");
            assertThat(script("return document.images.length + " + REPORT + ".images.length"))
                    .isEqualTo("0");
            assertThat(script("return document.documentElement.scrollWidth")).isEqualTo("360");
            assertThat(script("const page = " + REPORT + "; return page.body.scrollWidth - page.body.clientWidth"))
                    .isEqualTo("0");
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Tag("slow")
    @Test
    void aSimulationShowsProgressAndANewerRequestTakesItsPlace() {
        open("#design");
        find("#conditions > details summary").click();
        find("#design-view [name=runs]").sendKeys("10000000", Keys.ENTER);
        find("#candidates fieldset option[value=glr]").click();
        await("progress", () -> find("#design-view progress").isDisplayed());
        assertThat(find("#design-view .download").isEnabled()).isFalse();
        find("#candidates fieldset option[value=ewma]").click();
        assertThat(command()).contains("--chart=ewma ", "--runs=10000000");
        await("the simulation to end", () -> !RunningServer.isWorking());
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"nile.csv", "bottles.xlsx", "boards.csv", "plant.csv"})
    void eachExampleAnswersBothQuestions(String example) {
        open("");
        find("[data-example='" + example + "']").click();
        await("the example", () -> find("#work").isDisplayed());
        assertThat(command()).startsWith("shiftwatch analyze examples/" + example);
        find("[value=monitor]").click();
        assertThat(command()).startsWith("shiftwatch monitor examples/" + example);
    }

    @Tag("slow")
    @Test
    void anotherSheetIsChosenAndItsRowsAreTakenAsSubgroups() {
        open("");
        find("[data-example='bottles.xlsx']").click();
        settle();
        find("#preview summary").click();
        find("#reading option[value=Samples]").click();
        settle();
        find("#together button").click();
        assertThat(command()).contains("--sheet=Samples --column=A,B,C,D");
        assertThat(inReport("h1")).contains("2025-04-1", "fell");
    }

    private static void open(String view) {
        if (browser == null) {
            browser = Browser.start();
        }
        browser.get("about:blank");
        browser.get(server.client.address() + view);
    }

    /** Presses at one sample of the report's first plot, and lets go at another. */
    private static void point(String tool, int from, int to) {
        settle();
        find("#tools [value=" + tool + "]").click();
        browser.switchTo().frame(find("#file-view iframe"));
        WebElement area = find(".u-over");
        String offset = "const { plot } = document.querySelector('figure');"
                + " return Math.round(plot.valToPos(arguments[0], 'x') - plot.over.clientWidth / 2)";
        new Actions(browser, Duration.ZERO)
                .moveToElement(area, Integer.parseInt(script(offset, from)), 0)
                .clickAndHold()
                .moveToElement(area, Integer.parseInt(script(offset, to)), 0)
                .release()
                .perform();
        browser.switchTo().defaultContent();
    }

    private static void settle() {
        await("the result", () -> script("""
                return !document.querySelector('[aria-busy=true]')
                  && !!document.querySelector('main:not([hidden]) :is(iframe, .problem:not([hidden]))')
                """).equals("true"));
    }

    /** Returns the command that the report gives, once the page has caught up, less the server's own options. */
    private static String command() {
        settle();
        assertThat(find("main:not([hidden]) .problem").getText()).isEmpty();
        assertThat(inReport("#command")).endsWith(hostOptions);
        return inReport("#command").replace(hostOptions, "");
    }

    private static String inReport(String selector) {
        return script("return " + REPORT + ".querySelector(arguments[0]).textContent", selector);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static String script(String code, Object... arguments) {
        return String.valueOf(browser.executeScript(code, arguments));
    }
}
