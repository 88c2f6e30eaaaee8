package io.shiftwatch.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, () -> true);

    private String printed() {
        terminal.flush();
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void csvTextStaysText() {
        new Csv(terminal).row(List.of("=1+1", " @x", "-2", "-2+3", "a,\"b\"", "x;=1", "\tq", ""));
        assertThat(printed()).isEqualTo("'=1+1,' @x,-2,'-2+3,\"a,\"\"b\"\"\",\"x;=1\",\\tq,\n");
    }

    @Test
    void jsonEscapesControlsAndHasNoNan() {
        new Json().put("label", "\033\177\233").put("x", Double.NaN).print(terminal);
        assertThat(printed()).isEqualTo("{\n  \"label\": \"\\u001B\\u007F\\u009B\",\n  \"x\": null\n}\n");
    }

    @Test
    void figuresStopWhereTheErrorBegins() {
        assertThat(Figures.withError(Estimate.simulated(434.38812, 1.23))).isEqualTo("434.4 +/- 1.3");
        assertThat(Figures.withError(Estimate.simulated(43438.8, 995))).isEqualTo("43400 +/- 1000");
        assertThat(Figures.withError(Estimate.numerical(499.5795501, 1e-9))).isEqualTo("499.5796");
        assertThat(Figures.withError(Estimate.numerical(499.5795501, 0.021))).isEqualTo("499.58 +/- 0.03");
        assertThat(Figures.withError(Estimate.numerical(6.806351e13, 2e9))).isEqualTo("6.8064e13 +/- 2e9");
        assertThat(Figures.withError(Estimate.numerical(369.999998, 1e-7))).isEqualTo("370");
        assertThat(Figures.withError(Estimate.simulated(370, 1.2))).isEqualTo("370.0 +/- 1.2");
        assertThat(Figures.withError(Estimate.numerical(349, 0))).isEqualTo("349");
        assertThat(Figures.withError(Estimate.boundedBelow(1999, ErrorKind.NUMERICAL)))
                .isEqualTo("at least 1990");
    }

    @Test
    void progressShowsOnlyForLongWorkOnATerminal() throws InterruptedException {
        ByteArrayOutputStream none = new ByteArrayOutputStream();
        List<ProgressDisplay> displays = List.of(
                new ProgressDisplay(new PrintStream(none), () -> true, Long.MAX_VALUE),
                new ProgressDisplay(new PrintStream(none), () -> false, 0),
                new ProgressDisplay(new PrintStream(err), () -> true, 0));

        displays.forEach(display -> display.report("Simulating", 5, 10));
        // The library draws on a thread of its own.
        for (int i = 0; i < 1000 && err.size() == 0; i++) {
            Thread.sleep(10);
        }
        displays.forEach(display -> display.report("Simulating", 10, 10));

        assertThat(err.toString(StandardCharsets.UTF_8))
                .contains("Simulating", "50%")
                .endsWith(" \r");
        assertThat(none.size()).isZero();
    }

    @Test
    void workThatCannotCountItsStepsShowsItsSeconds() throws InterruptedException {
        ByteArrayOutputStream none = new ByteArrayOutputStream();
        List<ProgressDisplay> displays = List.of(
                new ProgressDisplay(new PrintStream(none), () -> false, 0),
                new ProgressDisplay(new PrintStream(err), () -> true, 0));

        displays.forEach(display -> display.report("Designing", 0, 1));
        for (int i = 0; i < 1000 && err.size() == 0; i++) {
            Thread.sleep(10);
        }
        displays.forEach(display -> display.report("Designing", 1, 1));

        assertThat(err.toString(StandardCharsets.UTF_8))
                .containsPattern("Designing\\.\\.\\. \\d+ s")
                .endsWith(" \r");
        assertThat(none.size()).isZero();
    }

    @Test
    void aNoticeOfLongWorkIsShownOnceEvenWithoutATerminal() {
        ProgressDisplay display = new ProgressDisplay(new PrintStream(err), () -> false, Long.MAX_VALUE);
        display.notice("It may take hours.");
        display.notice("So may this.");
        assertThat(err.toString(StandardCharsets.UTF_8)).isEqualTo("Note: It may take hours.\n");
    }
}
