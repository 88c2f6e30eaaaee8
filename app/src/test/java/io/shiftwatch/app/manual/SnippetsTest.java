package io.shiftwatch.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.app.Outcome;
import io.shiftwatch.data.DataFile;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorState;
import io.shiftwatch.host.Shiftwatch;
import io.shiftwatch.host.ShiftwatchModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Runs the manual's Java snippets that no example holds. {@link PagesTest} finds their text here. */
class SnippetsTest {
    @AutoClose
    private final Shiftwatch shiftwatch = Shiftwatch.create();

    @Test
    void aMonitorLearnsItsBaselineAndGoesOnFromItsBytes() {
        MonitorPlan plan =
                shiftwatch.plan(shiftwatch.monitoring("ewma").withBaseline(25).withArl0(500));
        Monitor monitor = plan.start();
        for (int i = 0; i < 25; i++) {
            monitor.update(i % 3);
        }

        byte[] saved = monitor.save().toBytes();
        Monitor again = plan.resume(MonitorState.fromBytes(saved));

        assertThat(again.update(20).map(Alarm::index)).contains(26L);
    }

    @Test
    void oneCallTakesItsOwnSettings() {
        Executor pool = ForkJoinPool.commonPool();
        List<String> log = new CopyOnWriteArrayList<>();
        AtomicBoolean stopped = new AtomicBoolean();
        DesignRequest request = DesignRequest.of(shiftwatch.chart("ewma"), shiftwatch.process("normal"), 500);

        EngineSettings settings = shiftwatch.settings().toBuilder()
                .executor(pool)
                .progress((task, done, total) -> log.add(task + ": " + done + " of " + total))
                .cancelWhen(stopped::get)
                .build();
        Design design = shiftwatch.design(request, Shiftwatch.AUTO, settings);

        assertThat(design.limit().value()).isBetween(2.814, 2.815);
        assertThat(log).last().asString().endsWith(": 1 of 1");
    }

    @Test
    void anInjectorSuppliesTheSettings() {
        EngineSettings settings = EngineSettings.builder().seed(42).build();

        Injector injector = Guice.createInjector(Modules.override(ShiftwatchModule.create())
                .with(binder -> binder.bind(EngineSettings.class).toInstance(settings)));

        try (Shiftwatch injected = injector.getInstance(Shiftwatch.class)) {
            assertThat(injected.settings().seed()).isEqualTo(42);
        }
    }

    @Test
    void aFileIsReadToSamples() {
        Path nile = Outcome.EXAMPLES.resolve("nile.csv");
        Monitor monitor =
                shiftwatch.plan(shiftwatch.monitoring("ewma").withBaseline(25)).start();
        List<Alarm> alarms = new ArrayList<>();
        List<String> log = new ArrayList<>();
        try (DataFile file = DataFile.open(nile, Map.of("missing", "-999"))) {
            file.samples().forEach(sample -> {
                String label = sample.label().orElse(null);
                monitor.update(label, sample.value()).ifPresent(alarms::add);
            });
            log.addAll(file.warnings());
        }
        assertThat(monitor.samples()).isEqualTo(100);
        assertThat(alarms.get(0).changeLabel()).isEqualTo("1899");
        assertThat(log).isEmpty();
    }
}
