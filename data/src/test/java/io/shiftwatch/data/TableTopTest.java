package io.shiftwatch.data;

import static io.shiftwatch.data.Reading.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is made of a table's first rows: title blocks, and streams that are mixed. */
class TableTopTest {
    private static final String TABLE = "day,shift,gross,net\n1,A,9,5\n2,B,9,6\n";

    @Test
    void theHeaderIsFoundBelowNamesAndValuesSideBySide() {
        Reading reading =
                read("Fill log,,,\nTarget,250,Form,QF-12\nPrinted,2026-01-05,,\n,,,\n" + TABLE, "--column net");
        assertThat(reading.samples()).containsExactly("1=5", "2=6");
        assertThat(reading.notices()).contains("down to row 3");
        assertThat(read("Target,250,Form,QF\ndate,x,,\n2026-01-05,5,,\n", "").samples())
                .containsExactly("2026-01-05=5");
    }

    @Test
    void aRowOfGapsAmongTheFirstDataIsNoHeader() {
        Reading reading = read("lot,x,unit,y\na,5,kg,3\nb,NA,kg,NA\nc,NA,kg,4\n", "--column y");
        assertThat(reading.samples()).containsExactly("a=3", "c=4");
    }

    @Test
    void aHeaderThatIsNotFoundIsSuggested() {
        String text = "Limits,240,260,g\n" + TABLE;
        assertThatThrownBy(() -> read(text, "--column net")).hasMessageEndingWith("give --header 2.");
        assertThatThrownBy(() -> read(text, "--column 3"))
                .hasMessageEndingWith("notes. If the header is row 2, give --header 2.");
        assertThat(read(text, "--column net --header 2").samples()).containsExactly("1=5", "2=6");
    }

    @Test
    void aHeaderOfTwoRowsIsJoined() {
        String text = "Line,3,,,,\nDate,Weight,,,Mean,Notes\n,a,b,c,,\n2026-01-05,4,5,9,6,\n2026-01-06,1,2,6,3,ok\n";
        for (String flags : List.of("--column a,b,c", "--column a,b,c --time Date", "--column a,b,c --header 2")) {
            assertThat(read(text, flags).samples()).containsExactly("2026-01-05=4+5+9", "2026-01-06=1+2+6");
        }
        assertThat(read(text, "--column Mean").notices()).doesNotContain("gap");
        assertThat(read(text.replace("a,b,c", "1,2,3"), "--column 1,2,3").samples())
                .containsExactly("2026-01-05=4+5+9", "2026-01-06=1+2+6");
        assertThatThrownBy(() -> read("t,A,,B,\n,x,y,x,y\n1,2,3,4,5\n", "")).hasMessageContaining("A x, A y, B x, B y");
    }

    @Test
    void aTitleAboveAnUnnamedColumnIsNotAHeadersUpperRow() {
        assertThatThrownBy(() -> read("Log,,\n,x,y\na,2,3\n", "--column z")).hasMessageNotContaining("Log");
    }

    @Test
    void namesAreListedAsTheyCanBeTyped() {
        String text = "t,\"Viscosity \n(cP)\",\"Water, %\"\n1,5,6\n";
        assertThatThrownBy(() -> read(text, "")).hasMessageContaining("Viscosity (cP), 'Water, %'.");
        assertThat(read(text, "--column 'Viscosity (cP)'").samples()).containsExactly("1=5");
    }

    @Test
    void mixedStreamsAreNoticedUnlessTheyMakeSubgroups() {
        String text = "t,pump,x\n1,a,5\n1,b,6\n1,c,7\n2,a,5\n2,b,6\n2,c,7\n";
        assertThat(read(text, "").notices()).contains("'pump'", "--group-by");
        assertThat(read(text, "--subgroup t").notices()).isEmpty();
        assertThat(read(text.replaceAll(",[bc],", ",a,"), "").notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    t,x~s,kg~,mean~1,5~2,6                                | Row 3 was taken for units
    Logger,17,v,2~t,x~yyyy-mm-dd hh:mm,kg~,Avg~1,5~2,6    | Row 4 was taken for units
    Target,10~~t,x~0,~1,5~2,6                             | down to row 1
    t,x~1,5~t,x~2,6                                       | comes again at row 3
    Log~t,x~(s),(kg)~1,5~~Log~t,x~(s),(kg)~2,6            | comes again at row 6
    \ufeff"t","x"~1,5~\ufeff"t","x"~2,6                   | comes again at row 3
    sep=;~t;x~1;5~sep=;~t;x~2;6                           | comes again at row 5
    """)
    void unitsAndAHeaderThatComesAgainArePassedOverWithANotice(String lines, String notice) {
        Reading reading = read(lines, "");
        assertThat(reading.samples()).containsExactly("1=5", "2=6");
        assertThat(reading.notices()).contains(notice);
    }

    @Test
    void aRangeIsATableOfItsOwn() {
        String sheet = "Plan,1,2,3~,t,x,~a,1,5,9~b,2,6,9~c,3,7,9";
        assertThat(read(sheet, "--range B2:C4")).isEqualTo(new Reading(List.of("1=5", "2=6"), ""));
        assertThat(read(sheet, "--range $c$2:c").text()).isEqualTo("5 6 7");
        assertThatThrownBy(() -> read(sheet, "--range C4:B2")).hasMessageContaining("A4:F200");
    }

    @Test
    void aHeaderThatComesAgainWithOtherColumnsIsRefused() {
        String lines = "t,a,b~1,5,7~t,b,a~2,8,6~";
        assertThatThrownBy(() -> read(lines, "--column a"))
                .hasMessageContaining("other columns")
                .hasMessageContaining("--range");
        assertThat(read(lines, "--column a --range A3:C").text()).isEqualTo("2=6");
    }

    @Test
    void aTitleOrNameThatLooksLikeAMeasureIsNoData() {
        assertThat(read("2024 Report~~when,x~a,5 kg~b,6 kg~", "").text()).isEqualTo("a=5 b=6");
        assertThat(read("2024 Report~~95%,x~8.7%,~4.6%,~7.0%,5~7.3%,~", "").text())
                .isEqualTo("7.0%=5");
    }
}
