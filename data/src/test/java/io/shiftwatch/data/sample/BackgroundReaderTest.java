package io.shiftwatch.data.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.Reading;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class BackgroundReaderTest {
    private static List<String> everything(String text, String flags, boolean background) {
        List<String> seen = new ArrayList<>();
        try (SampleReader series = Reading.open(new ByteArrayInputStream(text.getBytes(UTF_8)), flags)) {
            Consumer<SampleBuffer> note =
                    sample -> seen.add(sample.row() + " " + sample.label() + " " + sample.exposure()
                            + Arrays.toString(Arrays.copyOf(sample.values(), sample.count()))
                            + Arrays.toString(sample.exogenous()));
            if (background) {
                series.readInBackground(note);
            } else {
                for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
                    note.accept(sample);
                }
            }
            assertThat(series.next()).isNull();
            seen.addAll(series.warnings());
        } catch (ShiftwatchException refusal) {
            seen.add(refusal.getMessage());
        }
        return seen;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--column a --exposure b --exogenous c | 7 | Skipped 9 gaps",
                "--column a,b --subgroup-size 2 | 7 | Skipped 9 gaps",
                "--column a | oops | row 9002"
            })
    void samplesNoticesAndRefusalsAreTheSameAndInOrder(String flags, String lastCell, String ending) {
        StringBuilder text = new StringBuilder("t,a,b,c\n");
        for (int t = 1; t <= 9000; t++) {
            text.append(t + "," + (t % 1000 == 0 ? "NA" : t % 17) + "," + (1 + t % 5) + "," + t % 3 + "\n");
        }
        text.append("9001," + lastCell + ",1,1\n9002,1,1,1\n");
        List<String> plain = everything(text.toString(), flags, false);
        assertThat(plain).hasSizeGreaterThan(4500).last().asString().contains(ending);
        assertThat(everything(text.toString(), flags, true)).isEqualTo(plain);
    }

    @Test
    void aColumnOfValuesThatAlsoLabelsKeepsItsTextAndAShortRowIsAGap() {
        StringBuilder text = new StringBuilder("a,b\n");
        for (int t = 1; t <= 3000; t++) {
            text.append(t + ".50," + t + ".25\n");
        }
        text.append("3001.50\n");
        assertThat(everything(text.toString(), "--column a --time a", true)).endsWith("3002 3001.50 1.0[3001.5][]");
        assertThat(everything(text.toString(), "--column b --time a", true).subList(2999, 3001))
                .satisfiesExactly(
                        sample -> assertThat(sample).isEqualTo("3001 3000.50 1.0[3000.25][]"),
                        notice -> assertThat(notice).contains("1 gap", "row 3002"));
    }

    @Test
    void closingEndsTheThreadOfAnEndlessSource() {
        AtomicReference<Thread> thread = new AtomicReference<>();
        Predicate<SampleBuffer> endless = sample -> {
            thread.set(Thread.currentThread());
            return true;
        };
        try (BackgroundReader reader = new BackgroundReader(endless, 0)) {
            assertThatThrownBy(() -> reader.forEach(buffer -> {}, sample -> {
                        throw new IllegalStateException("enough");
                    }))
                    .hasMessage("enough");
            while (thread.get().getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
        }
        assertThat(thread.get().isAlive()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"--column x, 2/0 5/2 7/1 8/0", "--subgroup-size 2, 2/0 4/0 6/0 8/0", "--subgroup t, 2/0 5/1 7/1"})
    void aStreamTellsTheRowOfItsCurrentSampleAndTheGapsBeforeIt(String flags, String expected) {
        byte[] text = "t,x\n1,5\n2,\n2,NA\n3,6\n4,\n5,7\n5,8\n".getBytes(UTF_8);
        try (SampleReader series = Reading.open(new ByteArrayInputStream(text), flags)) {
            List<SampleStream> streams = new ArrayList<>();
            List<String> seen = new ArrayList<>();
            series.listen(streams::add);
            series.readAhead(2);
            series.readInBackground(sample ->
                    seen.add(streams.get(0).row() + "/" + streams.get(0).gapsBefore()));
            assertThat(String.join(" ", seen)).isEqualTo(expected);
        }
    }
}
