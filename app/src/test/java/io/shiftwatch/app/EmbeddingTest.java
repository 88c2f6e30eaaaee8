package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.compare.ComparisonRequest;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.host.Shiftwatch;
import io.shiftwatch.host.ShiftwatchModule;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The host as a library, with the real charts. */
@Timeout(120)
class EmbeddingTest {
    private static final String CHART = "cusum:limit=2";

    static final class Service {
        final Shiftwatch host;

        @Inject
        Service(Shiftwatch host) {
            this.host = host;
        }
    }

    static Stream<Consumer<Shiftwatch>> longCalls() {
        return Stream.of(
                host -> host.arl(CHART, 0),
                host -> host.design("cusum", 50),
                host -> host.compare(ComparisonRequest.of(
                        List.of(host.chart("shewhart"), host.chart("cusum")), host.defaultProcess(), 50)),
                host -> host.monitor(host.monitoring().withKnown(0, 1)).update(0));
    }

    private static Shiftwatch host(EngineSettings.Builder settings, String... engines) {
        return Shiftwatch.builder()
                .settings(settings.build())
                .preferEngines(engines)
                .build();
    }

    @ParameterizedTest
    @MethodSource("longCalls")
    void aLongCallReportsProgressAndCanBeCancelled(Consumer<Shiftwatch> call) {
        List<Long> left = new CopyOnWriteArrayList<>();
        call.accept(host(EngineSettings.builder().progress((task, done, total) -> left.add(total - done))));
        assertThat(left).anyMatch(steps -> steps > 0).endsWith(0L);
        assertThatThrownBy(() -> call.accept(host(EngineSettings.builder().cancelWhen(() -> true))))
                .hasFieldOrPropertyWithValue("category", ShiftwatchException.Category.CANCELLED);
    }

    @Test
    void closingCancelsWorkUnderWayAndLeavesAnotherHostAlone() throws InterruptedException {
        CountDownLatch simulating = new CountDownLatch(1);
        Shiftwatch host = host(
                EngineSettings.builder().runs(1_000_000_000).progress((task, done, total) -> {
                    if (total > 1) {
                        simulating.countDown();
                    }
                }),
                "simulation");
        CompletableFuture<RunLength> work = CompletableFuture.supplyAsync(() -> host.arl("shewhart:limit=1", 0));
        simulating.await();
        host.close();
        assertThatThrownBy(work::join)
                .cause()
                .hasFieldOrPropertyWithValue("category", ShiftwatchException.Category.CANCELLED);
        assertThat(Outcome.HOST.arl("shewhart:limit=1", 0).engine()).isEqualTo("closed-form");
    }

    @Test
    void threadsShareAHostThatRunsOnTheirOwnExecutor() {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        AtomicInteger jobs = new AtomicInteger();
        Executor counting = job -> {
            jobs.incrementAndGet();
            pool.execute(job);
        };
        try (Shiftwatch host =
                host(EngineSettings.builder().runs(5000).threads(2).executor(counting), "simulation")) {
            double alone = host.arl(CHART, 0).arl().value();
            List<CompletableFuture<RunLength>> calls = IntStream.range(0, 6)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> host.arl(CHART, 0), pool))
                    .toList();
            assertThat(calls).map(call -> call.join().arl().value()).containsOnly(alone);
            assertThat(jobs).hasPositiveValue();
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void monitorsWithoutPrintingOrSettingAProperty() {
        Map<Object, Object> properties = Map.copyOf(System.getProperties());
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        List<Alarm> alarms = new ArrayList<>();
        try (Shiftwatch shiftwatch = Shiftwatch.create()) {
            Monitor monitor = shiftwatch.monitor(
                    shiftwatch.monitoring("ewma:lambda=0.2").withKnown(50, 2).withArl0(500));
            for (double weight : new double[] {50.3, 48.9, 49.6, 50.1, 54.8, 55.2, 54.1, 55.6}) {
                monitor.update(weight).ifPresent(alarms::add);
            }
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(alarms)
                .map(alarm -> alarm.index() + " since " + alarm.changeIndex())
                .containsExactly("7 since 5");
        assertThat(printed.size()).isZero();
        assertThat(Map.copyOf(System.getProperties())).isEqualTo(properties);
    }

    @Test
    void anApplicationInstallsTheModule() {
        ShiftwatchModule module = ShiftwatchModule.of(Shiftwatch.builder().namedChart("mine", CHART));
        Injector injector = Guice.createInjector(binder -> binder.install(module));
        Shiftwatch host = injector.getInstance(Service.class).host;
        assertThat(host).isSameAs(injector.getInstance(Shiftwatch.class));
        assertThat(host.chart("mine").id()).isEqualTo("cusum");
        assertThat(Guice.createInjector(module).getInstance(Shiftwatch.class).catalog())
                .isNotSameAs(host.catalog());
    }

    @Test
    void theModuleAndTheBuilderMakeTheSameHost() {
        Shiftwatch.Builder builder = Shiftwatch.builder()
                .namedChart("mine", CHART)
                .defaultChart("mine")
                .preferEngines("simulation")
                .settings(EngineSettings.builder().seed(42).runs(200).build());
        try (Shiftwatch built = builder.build();
                Shiftwatch injected =
                        Guice.createInjector(ShiftwatchModule.of(builder)).getInstance(Shiftwatch.class)) {
            assertThat(injected.catalog().charts())
                    .hasToString(built.catalog().charts().toString());
            assertThat(injected.settings()).isSameAs(built.settings());
            assertThat(injected.monitoring().chart())
                    .hasToString(built.chart("mine").toString());
            assertThat(injected.arl("mine", 1).engine()).isEqualTo("simulation");
            assertThat(injected.arl("mine", 1).arl().value())
                    .isEqualTo(built.arl("mine", 1).arl().value());
        }
    }

    @Test
    void anApplicationOverridesABinding() {
        Injector injector = Guice.createInjector(Modules.override(ShiftwatchModule.create())
                .with(binder -> binder.bind(EngineSettings.class)
                        .toInstance(EngineSettings.builder().seed(42).build())));
        assertThat(injector.getInstance(Service.class).host.settings().seed()).isEqualTo(42);
    }
}
