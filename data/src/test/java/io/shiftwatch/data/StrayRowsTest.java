package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows that are not samples, and rows that are not in the order of time. */
class StrayRowsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t,x~1,5~2,6~~Average,5~Std. dev.,1~Min,5~Max,6   | 1=5 2=6           | row 5 ('Average') and 3 more
            lot,x~B1,5~B2,6~Max:,6~Spread,1                  | B1=5 B2=6         | row 4 ('Max:') and 1 more
            no,date,x~1,1/5/26,5~Grand mean,,5               | 1/5/26=5          | row 3
            date,by,x~1/5/26,Al,5~,Max,6~,Mean,5~,Max,6      | 1/5/26=5 1/5/26=6 | row 4 ('Mean') and 1 more
            year,x~2003,7~2002,6~2001,5~Sum,9~Max,7~Other,1  | 2001=5 2002=6 2003=7 | row 5 ('Sum') and 2 more
            t,x,y~1,5,5~2,6,6~,Grand mean,5~,R-bar,1         | 1=5 2=6           | row 4 ('Grand mean') and 1 more
            name,x~Ann,5~Max,6                               | Ann=5 Max=6       |
            x,grade~5,good~6,good~7,average                  | 5 6 7             |
            """)
    void summariesAreLeftOutAndNamesAreNot(String lines, String samples, String notice) {
        Reading reading = read(lines, "--column x");
        assertThat(String.join(" ", reading.samples())).isEqualTo(samples);
        if (notice == null) {
            assertThat(reading.notices()).isEmpty();
        } else {
            assertThat(reading.notices()).contains("Left out " + notice);
        }
    }

    @Test
    void aRowLabelledUnlikeTheOthersIsKeptWithAWarning() {
        String rows = IntStream.rangeClosed(1, 12).mapToObj(i -> i + ",5~").collect(Collectors.joining("", "t,x~", ""));
        assertThat(read(rows, "").notices()).isEmpty();
        Reading worded = read(rows + "Moyenne,5", "");
        assertThat(worded.samples()).hasSize(13);
        assertThat(worded.notices()).contains("Row 14 is labelled 'Moyenne'");
        Reading blank = read(rows + ",5", "");
        assertThat(blank.samples()).endsWith("=5");
        assertThat(blank.notices()).contains("Row 14 has no label");
    }

    @Test
    void aLabelWrittenOnceServesTheRowsBelowItInEitherOrder() {
        assertThat(read("year,x~2001,1~,2~2002,3~,4", "").samples())
                .containsExactly("2001=1", "2001=2", "2002=3", "2002=4");
        assertThat(read("year,x~2003,5~2002,4~,3~2001,2~,1~", "").samples())
                .containsExactly("2001=1", "2001=2", "2002=3", "2002=4", "2003=5");
        assertThat(read("x,y~1,1~,2~3,3", "--column x --time x").samples()).containsExactly("1=1", "3=3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --column x                  | C=1 B=2 A=3
            --column x --time batch     | C=1 B=2 A=3
            --column x --time no        | 3=1 2=2 1=3
            --column x --subgroup batch | C=1 B=2 A=3
            """)
    void datesShowTheOrderThoughTheyAreNotTheLabels(String flags, String samples) {
        Reading reading = read(
                "no,batch,checked,sampled,x~1,A,2025-01-01,2026-07-03,3~2,B,2025-01-01,2026-07-02,2"
                        + "~3,C,2025-01-01,2026-07-01,1",
                flags);
        assertThat(String.join(" ", reading.samples())).isEqualTo(samples);
        assertThat(reading.notices()).contains("'sampled' run newest first");
    }

    @Test
    void aDateThatNeverChangesDoesNotHideTheLabelsOrder() {
        assertThat(read("year,printed,x~2003,2026-07-01,3~2002,2026-07-01,2~2001,2026-07-01,1", "")
                        .samples())
                .containsExactly("2001=1", "2002=2", "2003=3");
    }

    @Test
    void codesThatCountDownDrawAWarning() {
        String lines = "batch,x~B-12,5~B-11,6~B-10,7~B-9,8~B-8,9~";
        assertThat(read(lines, "").notices()).contains("count down", "--order newest-first");
        assertThat(read(lines, "--order oldest-first").notices()).isEmpty();
        assertThat(read(lines.replace("B-10", "B-13"), "").notices()).isEmpty();
    }

    @Test
    void aTotalWithNoLabelIsKnownByItsSum() {
        Reading blocks = read("t,x~1,5~2,6~3,7~,18~4,1~5,2~6,9~,12~,30", "");
        assertThat(blocks.values()).isEqualTo("5 6 7 1 2 9");
        assertThat(blocks.notices()).contains("Left out row 5 and 2 more");
        assertThat(read("t,x~1,5~2,6~3,7~,25", "").values()).isEqualTo("5 6 7 25");
        assertThat(read("x~" + "5~".repeat(12) + "60", "").notices()).contains("Row 14 is the sum");
        assertThat(read("t,x~,18~1,5~2,6~3,7~", "").values()).isEqualTo("5 6 7");
        assertThat(read("x~60" + "~5".repeat(12), "").notices()).contains("Row 2 is the sum");
    }
}
