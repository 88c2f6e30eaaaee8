package io.shiftwatch.data.sample;

import static io.shiftwatch.data.sample.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.app.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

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
        Outcome typed = Outcome.piped(text.getBytes(UTF_8), "--mean 0 --sd 0.1 --column %", "Viscosity (cP)");
        assertThat(typed.out()).contains("'Viscosity (cP)' went up");
    }

    @Test
    void mixedStreamsAreNoticedUnlessTheyMakeSubgroups() {
        String text = "t,pump,x\n1,a,5\n1,b,6\n1,c,7\n2,a,5\n2,b,6\n2,c,7\n";
        assertThat(read(text, "").notices()).contains("'pump'", "--group-by");
        assertThat(read(text, "--subgroup t").notices()).isEmpty();
        assertThat(read(text.replaceAll(",[bc],", ",a,"), "").notices()).isEmpty();
    }
}
