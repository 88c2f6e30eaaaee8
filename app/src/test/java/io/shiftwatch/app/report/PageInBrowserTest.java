package io.shiftwatch.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.app.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Opens real reports in one real browser. */
class PageInBrowserTest {
    private static final Path NILE = Outcome.EXAMPLES.resolve("nile.csv");
    private static final String BLUE = "31,95,168";
    private static final String ORANGE = "194,65,12";
    private static final String PURPLE = "109,40,217";
    private static final String KNOWN = " --mean 0 --sd 1 --chart ";
    private static ChromeDriver browser;

    @TempDir
    Path folder;

    @BeforeEach
    void start() {
        if (browser == null) {
            browser = Browser.start();
        }
    }

    @AfterEach
    void theConsoleIsEmptyAndNothingWasFetched() {
        if (browser != null) {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
            assertThat(number("performance.getEntriesByType('resource').length"))
                    .isZero();
        }
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.quit();
        }
    }

    @Test
    void theNileIsDrawnAndItsChartsZoomAndHoverTogether() {
        open("monitor %", NILE);
        assertThat(find("h1").getText()).contains("1902", "went down");
        assertThat(pixels(".data", BLUE)).isGreaterThan(500);
        assertThat(pixels(".data", PURPLE)).isGreaterThan(50);
        assertThat(pixels(".data", ORANGE)).isGreaterThan(20);
        assertThat(pixels(".statistic", ORANGE)).isGreaterThan(300);

        find(".alarms td button").click();
        assertThat(span(".data")).isLessThan(60);
        find("[data-move=all]").click();
        for (String dragged : List.of(".data", ".statistic")) {
            assertThat(span(".data")).isEqualTo(100);
            WebElement area = find(dragged + " .u-over");
            int quarter = area.getSize().getWidth() / 4;
            mouse().moveToElement(area, -quarter, 0)
                    .clickAndHold()
                    .moveByOffset(quarter, 0)
                    .release()
                    .perform();
            assertThat(span(".data")).isCloseTo(25, within(0.5)).isEqualTo(span(".statistic"));
            mouse().moveToElement(area, -quarter, 0).perform();
            assertThat(find(".data output").getText()).isEqualTo("1902: value 694. Alarm, down");
            assertThat(find(".statistic output").getText()).startsWith("1902: ").contains("lower limit");
            mouse().doubleClick().perform();
        }
    }

    @Test
    void aPhoneNeedsNoSidewaysScrolling() {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", true));
        try {
            open("monitor %", NILE);
            assertThat(number("document.documentElement.scrollWidth")).isEqualTo(360);
            find("[data-move=in]").click();
            assertThat(span(".statistic")).isEqualTo(50);
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }

    @Test
    void anAnalysisShowsItsStagesChartsAndHistogram() {
        open("analyze % --lsl 500 --usl 1200", NILE);

        assertThat(find("h1").getText()).contains("1899", "fell by 248");
        assertThat(pixels(".data", PURPLE)).isGreaterThan(50);
        assertThat(pixels(".statistic", ORANGE)).isGreaterThan(300);
        assertThat(pixels(".histogram", "197,216,238")).isGreaterThan(2000);
        find("[data-move=in]").click();
        assertThat(span(".statistic")).isEqualTo(50);
    }

    @Test
    void manyAnalysedSeriesOpenOnAGrid() {
        open("analyze %", Outcome.EXAMPLES.resolve("reactor.csv"));

        assertThat(browser.findElements(By.cssSelector(".grid button"))).hasSizeGreaterThan(1);
        find(".grid button:nth-child(2)").click();
        assertThat(pixels("details[open] .data", BLUE)).isGreaterThan(200);
    }

    @Test
    void aPapersTableIsDrawnAsItsFigures() {
        open("reproduce khamrod-5 --runs 100");
        assertThat(browser.findElements(By.cssSelector("h3")))
                .extracting(WebElement::getText)
                .hasSize(6)
                .contains("lambda 0.05, by shift", "lambda 0.10, RMI");
        assertThat(pixels("figure:nth-child(2)", BLUE)).isGreaterThan(100);
        assertThat(pixels("figure:nth-child(2)", ORANGE)).isGreaterThan(100);
        mouse().moveToElement(find("figure:nth-child(2) .u-over")).perform();
        assertThat(find("figure:nth-child(2) output").getDomProperty("textContent"))
                .matches("k 0 [\\d.]+ / [\\d.]+, k 0.5 .*");
        assertThat(number("document.querySelectorAll('tbody tr').length")).isEqualTo(130);
    }

    @Test
    void oneSampleOneLimitAndABareBaselineAllDraw() throws IOException {
        open("monitor %" + KNOWN + "ewma:lambda=0.2,limit=3", data("x\n1\n"));
        assertThat(find("h1").getText()).startsWith("No alarm");
        assertThat(pixels(".data", BLUE)).isPositive();
        assertThat(pixels(".statistic", BLUE)).isPositive();
        assertThat(pixels(".statistic", ORANGE)).isGreaterThan(300);

        open("monitor %" + KNOWN + "cusum:limit=4,sided=upper", data("x\n0\n1\n0\n"));
        assertThat(pixels(".statistic", ORANGE)).isGreaterThan(100);
        assertThat(number("document.querySelector('.statistic').plot.scales.y.max"))
                .isBetween(4.0, 5.0);

        open("monitor % --baseline 5", data("x\n1\n3\n2\n5\n4\n"));
        assertThat(pixels(".data", BLUE)).isGreaterThan(100);
        assertThat(find(".warnings").getText()).contains("none was watched");
    }

    @Test
    void hostileTextStaysText() throws IOException {
        String label = "</script><img src=x onerror=alert(1)>'&amp;";
        open(
                "monitor % --time t --column %" + KNOWN + "shewhart:limit=3",
                data("t,<b>x\na,0\n" + label + ",9\nb,0\n"),
                "<b>x");
        assertThat(find("h1").getText()).contains(label, "<b>x");
        assertThat(find(".alarms td").getText()).isEqualTo(label);
        mouse().moveToElement(find(".data .u-over")).perform();
        assertThat(find(".data output").getText()).startsWith(label);
        assertThat(browser.findElements(By.cssSelector("img, b"))).isEmpty();
    }

    @Test
    void theAlarmsBeyondTheFirstHundredWaitForAButton() throws IOException {
        open("monitor %" + KNOWN + "shewhart:limit=3", data("x\n" + "9\n-9\n".repeat(51)));

        assertThat(number("document.querySelectorAll('.alarms tbody tr').length"))
                .isEqualTo(100);
        find(".more button").click();
        assertThat(find(".alarms tr:nth-child(102) td").getText()).isEqualTo("102");
    }

    @Tag("slow")
    @Test
    void aLongSeriesIsThinnedButKeepsEveryAlarm() throws IOException {
        // Alarms come three to a stretch, so some are neither its highest nor its lowest sample.
        StringBuilder rows = new StringBuilder("x\n");
        for (int i = 0; i < 48_000; i++) {
            rows.append(i % 160 < 6 && i % 2 == 1 ? 4 + i % 160 : 0).append('\n');
        }
        open("monitor %" + KNOWN + "shewhart:limit=3", data(rows.toString()));
        assertThat(number("document.querySelector('.data').plot.data[0].length"))
                .isLessThan(12_000);
        assertThat(number("document.querySelector('.data').plot.data[1].filter(v => v > 3).length"))
                .isEqualTo(900);
        find(".more button").click();
        assertThat(number("document.querySelectorAll('.alarms tbody tr').length"))
                .isEqualTo(900);
        assertThat(find(".alarms tr:last-child td").getText()).isEqualTo("47846");
    }

    @Test
    void aComparisonIsDrawnOnALogScale() {
        open("compare --chart shewhart --chart cusum --arl0 200 --shift 3,0,0.5");
        assertThat(find("h1").getText()).contains("depends on the size");
        assertThat(pixels("figure", BLUE)).isGreaterThan(300);
        assertThat(pixels("figure", ORANGE)).isGreaterThan(300);
        String height = "document.querySelector('figure').plot.valToPos(%d, 'y')";
        assertThat(number(height.formatted(1)) - number(height.formatted(10)))
                .isGreaterThan(50)
                .isCloseTo(number(height.formatted(10)) - number(height.formatted(100)), within(0.01));
        assertThat(number("document.querySelector('figure').plot.data[1][0]")).isCloseTo(200, within(0.01));
    }

    @Test
    void manyStreamsOpenOnAnOverviewAndEachIsDrawnWhenAskedFor() throws IOException {
        String markup = "<img src=x onerror=alert(1)>";
        StringBuilder rows = new StringBuilder("key,x\nbroken,1\nbroken,2\n");
        for (int i = 0; i < 40; i++) {
            rows.append("quiet,%d\nlater,%d\n".formatted(i % 2, i == 35 ? 9 : i % 2));
            rows.append(markup)
                    .append(',')
                    .append(i >= 22 && i % 2 == 0 ? 9 : i % 2)
                    .append('\n');
        }
        open(
                "monitor % --group-by key --baseline 20 --chart shewhart:limit=3",
                data(rows + "quiet,0\nquiet,1\nlater,0\nlater,-9\n"));
        assertThat(find("h1").getText()).startsWith("11 alarms in 2 of 4 streams");
        assertThat(browser.findElements(By.cssSelector(".overview td:first-child")))
                .extracting(WebElement::getText)
                .containsExactly(markup, "later", "broken", "quiet");
        assertThat(browser.findElements(By.cssSelector(".overview td:last-child")))
                .extracting(WebElement::getText)
                .containsExactly("", "", "see below", "");
        assertThat(find(".refused td + td").getText()).contains("Too few samples");
        assertThat(number("document.images.length")).isZero();
        find(".every-alarm .more button").click();
        assertThat(browser.findElements(By.cssSelector(".every-alarm tbody tr")))
                .hasSize(11);

        String second = "details:nth-of-type(2) ";
        assertThat(browser.findElements(By.cssSelector(second + "canvas"))).isEmpty();
        find(".overview tr:nth-child(2) button").click();
        assertThat(span(second + ".data")).isEqualTo(42);
        assertThat(pixels(second + ".data", BLUE)).isGreaterThan(500);
        assertThat(span("details .data")).isEqualTo(40);
    }

    private Path data(String text) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), text);
    }

    private void open(String command, Object... words) {
        Path page = folder.resolve("report.html");
        Outcome run = Outcome.of(
                command + " --report %",
                Stream.concat(Stream.of(words), Stream.of(page)).toArray());
        assertThat(run.code()).as(run.err()).isZero();
        browser.get(page.toUri().toString());
    }

    private static Actions mouse() {
        return new Actions(browser, Duration.ZERO);
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static double number(String expression) {
        return ((Number) browser.executeScript("return " + expression)).doubleValue();
    }

    private static double span(String figure) {
        return number("(x => x.max - x.min)(document.querySelector('" + figure + "').plot.scales.x)");
    }

    /** Counts the pixels of a figure's plot that are close to a colour. */
    private static double pixels(String figure, String colour) {
        return number("""
                (({ canvas }, colour) => {
                  // Reading the page's own canvas twice would put a warning on the console.
                  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
                  copy.drawImage(canvas, 0, 0);
                  const all = copy.getImageData(0, 0, canvas.width, canvas.height).data;
                  let count = 0;
                  for (let at = 0; at < all.length; at += 4) {
                    count += all[at + 3] > 100 && colour.every((part, i) => Math.abs(all[at + i] - part) < 60);
                  }
                  return count;
                })(document.querySelector('%s').plot.ctx, [%s])""".formatted(figure, colour));
    }
}
