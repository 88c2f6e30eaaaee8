package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.host.Shiftwatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReproduceTest {
    private final AtomicInteger computations = new AtomicInteger();
    private final Shiftwatch host = Shiftwatch.builder().plugin(new Papers()).build();

    /** Answers with the number of runs that it was asked for. */
    private final class Echo implements ArlEngine {
        @Override
        public String id() {
            return "echo";
        }

        @Override
        public String summary() {
            return "";
        }

        @Override
        public Kind kind() {
            return Kind.PUBLISHED;
        }

        @Override
        public Optional<String> refusal(ArlRequest request) {
            return Optional.empty();
        }

        @Override
        public RunLength compute(ArlRequest request, EngineSettings settings) {
            computations.incrementAndGet();
            return RunLength.builder(
                            id(), Estimate.approximation(settings.runs().orElseThrow()))
                    .build();
        }
    }

    private final class Papers implements Plugin {
        @Override
        public List<ArlEngine> engines() {
            return List.of(new Echo());
        }

        @Override
        public List<PublishedTable> tables() {
            return List.of(
                    PublishedTable.of("fake-1", "Verdicts", "A source", ReproduceTest::verdicts)
                            .withNote("A note."),
                    PublishedTable.of("fake-2", "One question", "A source", () -> repeated("echo", "10000")),
                    PublishedTable.of("rough-1", "Unflattering", "A source", ReproduceTest::unflattering),
                    PublishedTable.of("faker-1", "Simulated", "Another", () -> repeated("simulation", "21.98")));
        }
    }

    private static PublishedCell cell(String printed, Estimate computed) {
        return PublishedCell.of("=row", "column", printed, calculator -> computed);
    }

    private static List<PublishedCell> verdicts() {
        return List.of(
                cell("10.0", Estimate.approximation(10.05)).withErratum("Never shown."),
                cell("10.00", Estimate.approximation(10.05)),
                cell("10.00", Estimate.numerical(10.05, 0.05)),
                cell("100.0", Estimate.simulated(119, 3)).withStandardError(4),
                cell("100.0", Estimate.simulated(121, 3)).withStandardError(4),
                cell("100", Estimate.approximation(50)).withErratum("A misprint."),
                cell("100", Estimate.boundedBelow(1000, ErrorKind.NUMERICAL)),
                cell("100", Estimate.boundedBelow(10, ErrorKind.NUMERICAL)),
                PublishedCell.of("row", "broken", "1", calculator -> {
                    throw new ArithmeticException("oops");
                }));
    }

    private static List<PublishedCell> unflattering() {
        return List.of(
                cell("20.498", Estimate.simulated(38, 8.8)).withStandardError(0.005),
                cell("20.498", Estimate.simulated(20.5, 1)),
                cell("20.498", Estimate.simulated(80, 8.8)).withErratum("A misprint."),
                cell("199.04", Estimate.numerical(199.04, 1e-6)).fitted(),
                cell("100", Estimate.approximation(50)).fitted().withUnknownCause("Twice too long."));
    }

    private static List<PublishedCell> repeated(String engine, String printed) {
        return Collections.nCopies(
                20,
                PublishedCell.of(
                        "row",
                        "column",
                        printed,
                        calculator -> calculator
                                .arl("shewhart:limit=2", "normal", 0, engine)
                                .arl()));
    }

    private Outcome run(String arguments) {
        return Outcome.of(host, "reproduce " + arguments, new ByteArrayOutputStream());
    }

    @Test
    void verdictsComeFromTheNumbersAlone() throws IOException {
        JsonNode json = run("fake-1 --format json").json();
        assertThat(json.findValuesAsText("verdict"))
                .containsExactly(
                        "agrees",
                        "close",
                        "agrees",
                        "agrees",
                        "differs",
                        "differs",
                        "differs",
                        "not-computed",
                        "not-computed");
        assertThat(json.at("/counts/unexplained").asInt()).isEqualTo(2);
    }

    @Test
    void theTableExplainsWhatItCan() {
        Outcome outcome = run("fake-1");
        assertThat(outcome.out())
                .contains("A source", "Note: A note.", "close (+0.5%)", "differs (+21%), unexplained", "oops")
                .contains("differs (-50%) [1]", "[1] A misprint.", "Agrees: 3. Close: 1. Differs: 3 (2 unexplained).")
                .doesNotContain("Never shown");
        assertThat(outcome.err()).contains("2 of the 9 cells of fake-1");
        assertThat(run("fake-1 --format csv").out().lines())
                .hasSize(10)
                .contains("fake-1,'=row,column,100,0,50,,approximation,,-0.5,differs,A misprint.");
    }

    @Test
    void roughFittedAndUnexplainedCellsDoNotFlatter() throws IOException {
        JsonNode json = run("rough-1 --format json").json();
        assertThat(json.findValuesAsText("verdict"))
                .containsExactly("inconclusive", "inconclusive", "differs", "fitted", "differs");
        assertThat(run("rough-1").out())
                .contains(
                        "unexplained [4]",
                        "[4] Twice too long.",
                        "Agrees: 0.",
                        "(1 unexplained)",
                        "Inconclusive: 2. Fitted: 1.");
        assertThat(run("--report page.html").err()).contains("Name one, or all.");
    }

    @Test
    void aQuestionIsAnsweredOnceWithTenThousandRuns() throws IOException {
        assertThat(run("fake-2 --threads 4 --format json")
                        .json()
                        .at("/counts/agrees")
                        .asInt())
                .isEqualTo(20);
        assertThat(computations).hasValue(1);
        assertThat(run("fake-2 --runs 500 --format json")
                        .json()
                        .at("/tables/0/cells/0/computed")
                        .asInt())
                .isEqualTo(500);
    }

    @Test
    void threadsChangeNothing() {
        assertThat(run("faker --threads 4").out())
                .contains("Agrees: 20.")
                .isEqualTo(run("faker --threads 1").out());
    }

    @Test
    void tablesAreChosenByIdOrAuthor() throws IOException {
        assertThat(run("fake --format json").json().findValuesAsText("id")).containsExactly("fake-1", "fake-2");
        assertThat(run("").out()).contains("fake-1", "faker-1", "Another");
        Outcome unknown = run("fkae-2");
        assertThat(unknown.code()).isEqualTo(2);
        assertThat(unknown.err()).contains("Choose from: fake-2, ");
    }
}
