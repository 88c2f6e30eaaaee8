package io.shiftwatch.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShiftwatchTest {
    private static final Parameter<Double> LIMIT = Parameter.limit("the limit");

    /** Offers a chart that never starts, and an engine that answers with the limit plus the shift. */
    private static class Toy implements Plugin, ArlEngine {
        private int calls;

        @Override
        public List<ChartType> charts() {
            return List.of(ChartType.of("toy", "A toy.", List.of(LIMIT), spec -> inControl -> {
                throw new IllegalStateException("no start");
            }));
        }

        @Override
        public List<ArlEngine> engines() {
            return List.of(this);
        }

        @Override
        public String id() {
            return "sum";
        }

        @Override
        public String summary() {
            return "Adds.";
        }

        @Override
        public Kind kind() {
            return Kind.EXACT;
        }

        @Override
        public Optional<String> refusal(ArlRequest request) {
            return Optional.empty();
        }

        @Override
        public RunLength compute(ArlRequest request, EngineSettings settings) {
            calls++;
            if (request.shift() < 0) {
                request.chart().start(request.assumed());
            }
            return RunLength.builder(
                            id(), Estimate.numerical(request.chartSpec().get(LIMIT) + request.shift(), 0))
                    .build();
        }
    }

    private final Toy toy = new Toy();
    private final Shiftwatch host = Shiftwatch.builder().plugin(toy).build();

    @Test
    void computesEveryTimeItIsAsked() {
        assertThat(host.arl("toy:limit=3", 1).arl().value()).isEqualTo(4);
        assertThat(host.arl(" toy : limit = 3 ", 1).engine()).isEqualTo("sum");
        assertThat(toy.calls).isEqualTo(2);
    }

    @Test
    void hostsShareNothing() {
        assertThat(host.catalog().charts()).singleElement().hasToString("toy from " + Toy.class.getName());
        assertThat(Shiftwatch.create().catalog().charts()).isEmpty();
    }

    @Test
    void refusesUnknownIds() {
        assertThatThrownBy(() -> host.chart("tyo:limit=3"))
                .hasMessage(
                        "Unknown chart 'tyo'. Choose from: toy. Any other needs its jar on the class path or in a plugin folder.");
        assertThatThrownBy(() -> host.process("nromal")).hasMessageContaining("Choose from: normal");
        assertThatThrownBy(() -> host.chart("toy,limit=3")).hasMessageContaining("id and a colon");
    }

    @Test
    void aClashNamesBothSources() {
        Plugin rival = new Toy() {};
        assertThatThrownBy(() -> Shiftwatch.builder().plugin(toy).plugin(rival).build())
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContainingAll(
                        "chart 'toy'", Toy.class.getName(), rival.getClass().getName());
    }

    @Test
    void anEngineCannotTakeTheNameAuto() {
        Plugin usurper = new Toy() {
            @Override
            public String id() {
                return "auto";
            }
        };
        assertThatThrownBy(() -> Shiftwatch.builder().plugin(usurper).build()).hasMessageContaining("reserved");
    }

    @Test
    void aFaultNamesItsPlugin() {
        assertThatThrownBy(() -> host.arl("toy:limit=3", -1))
                .hasMessageContainingAll("The plugin " + Toy.class.getName(), "toy:limit=3", "no start")
                .hasFieldOrPropertyWithValue("category", ShiftwatchException.Category.FAILURE)
                .hasCauseInstanceOf(IllegalStateException.class);
    }

    @Test
    void aMissingProviderIsNamed(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), "org.example.Gone");
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertThatThrownBy(() -> Shiftwatch.builder().classLoader(loader).build())
                    .isInstanceOf(ShiftwatchException.class)
                    .hasMessageContaining("org.example.Gone");
        }
    }

    @Test
    void aClosedHostRefusesWork() {
        host.close();
        assertThatThrownBy(() -> host.arl("toy:limit=3", 0)).isInstanceOf(IllegalStateException.class);
    }
}
