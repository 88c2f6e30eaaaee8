package io.shiftwatch.library;

import static io.shiftwatch.library.Library.HOST;
import static io.shiftwatch.library.Library.pick;
import static io.shiftwatch.library.Library.resultOrRefusal;
import static io.shiftwatch.library.Library.settings;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.engines.monitor.MonitorState;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged state is refused, or else gives a chart or monitor that goes on working. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StatePropertiesTest {
    private static final int CASES = 150 * Library.EFFORT;
    private static final int[] AGES = {0, 5, 19, 30, 47, 70};
    private static final List<Double> NUMBERS = Stream.of(
                    "0 -0 1 -1 2 3 0.5 40 1e6 2147483647 9007199254740992 1e-320 1e300 -1e300 NaN Infinity -Infinity"
                            .split(" "))
            .map(Double::valueOf)
            .toList();
    private static final List<String> TEXTS = Arrays.asList(null, "", "x", "UP", "range", "poisson:mean=0", "SHORT");
    private static final List<String> CHARTS = List.of(
            "shewhart:limit=3",
            "ewma:limit=3,limits=exact,head-start=0.5",
            "multi-ewma:lambdas=0.2/0.4,limit=3,limits=exact",
            "shewhart-ewma:limit=3",
            "cusum:limit=4",
            "glr:limit=3",
            "glr:limit=3,window=8",
            "gewma:limit=3",
            "gewma:limit=3,window=8",
            "modified-ewma:limit=3",
            "poisson-ewma:limit=3",
            "poisson-gwma:q=0.9,w=0.7,limit=3,limits=exact",
            "poisson-gwma-recursive:q=0.9,w=0.7,upper=5",
            "s:limit=3",
            "r:limit=3",
            "moving-range:limit=3",
            "variance-ewma:limit=3",
            "variance-cusum:limit=4",
            "run-rules:limit=3",
            "t2:limit=10",
            "mewma:limit=10",
            "mcusum:limit=5");

    static List<String> charts() {
        return CHARTS;
    }

    @Test
    void everyChartIsTried() {
        assertThat(CHARTS.stream().map(spec -> HOST.chart(spec).id()))
                .hasSameElementsAs(HOST.catalog().charts().stream()
                        .map(entry -> entry.id())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("charts")
    void aChartRefusesDamageAndStaysAsItWasOrGoesOn(String spec) {
        RandomGenerator random = new SplittableRandom(1);
        Chart chart = HOST.chart(spec).create();
        int refused = 0;
        for (int i = 0; i < CASES; i++) {
            ChartRun run = chart instanceof VectorChart several ? several.start(2) : chart.start(InControl.of(4, 2));
            feed(run, AGES[i % AGES.length], random);
            double[] sound = run.save();
            double[] damaged = damaged(sound, random);
            try {
                run.restore(damaged);
            } catch (IllegalArgumentException refusal) {
                assertThat(Arrays.equals(run.save(), sound)).isTrue();
                refused++;
            }
            feed(run, 70, random);
            run.statistic();
        }
        assertThat(refused).isBetween(1, CASES - 1);
    }

    static Stream<Named<MonitorSettings>> monitors() {
        MonitorSettings normal = settings("ewma:limit=2", "normal");
        return Stream.of(
                Named.of("known", normal.withKnown(4, 2).withAfterAlarm(AfterAlarm.RESTART)),
                Named.of("designed", settings("shewhart", "normal").withBaseline(20)),
                Named.of("excluded", normal.withBaseline(20).withExcluded(List.of("t3"))),
                Named.of("rebaselined", normal.withBaseline(20).withAfterAlarm(AfterAlarm.REBASELINE)),
                Named.of("skewed", settings("cusum:limit=3", "exponential").withBaseline(20)),
                Named.of("resampled", settings("ewma:limit=2", "empirical").withBaseline(20)),
                Named.of(
                        "rates",
                        settings("poisson-ewma:limit=2", "poisson")
                                .withExposures()
                                .withBaseline(20)),
                Named.of(
                        "known rate",
                        settings("poisson-ewma:upper=5", "poisson")
                                .withExposures()
                                .withKnownMean(4)),
                Named.of(
                        "filtered",
                        settings("ewma:limit=2", "max:theta=0.3")
                                .withExogenous(List.of("a"))
                                .withBaseline(30)));
    }

    @ParameterizedTest
    @MethodSource("monitors")
    void aMonitorRefusesDamageOrGoesOn(MonitorSettings settings) {
        RandomGenerator random = new SplittableRandom(2);
        MonitorPlan plan = HOST.plan(settings);
        int refused = 0;
        for (int age : AGES) {
            MonitorState sound = feed(plan.start(), age, random).save();
            feed(plan.resume(sound), 45, random);
            for (int i = 0; i < CASES / 3; i++) {
                MonitorState damaged = damaged(sound, random);
                Object input = Named.of("damage to the state at sample " + age + ", case " + i, damaged);
                refused += resultOrRefusal(
                                        input,
                                        () -> feed(plan.resume(damaged), 45, random)
                                                .save())
                                .isEmpty()
                        ? 1
                        : 0;
            }
        }
        assertThat(refused).isBetween(1, 2 * CASES - 1);
    }

    /** The checksum catches chance damage, so here it is made to match. */
    @Test
    void anyBytesAreAStateOrAreRefused() {
        RandomGenerator random = new SplittableRandom(3);
        MonitorPlan plan = HOST.plan(settings("ewma:limit=2", "normal").withBaseline(20));
        byte[] sound = feed(plan.start(), 30, random).save().toBytes();
        int refused = 0;
        for (int i = 0; i < 5 * CASES; i++) {
            byte[] bytes = Arrays.copyOf(sound, i % 4 == 0 ? 5 + random.nextInt(sound.length) : sound.length);
            int length = bytes.length - Integer.BYTES;
            bytes[random.nextInt(length)] = (byte) random.nextInt();
            CRC32C crc = new CRC32C();
            crc.update(bytes, 0, length);
            ByteBuffer.wrap(bytes).putInt(length, (int) crc.getValue());
            refused += resultOrRefusal("case " + i, () -> plan.resume(MonitorState.fromBytes(bytes)))
                            .isEmpty()
                    ? 1
                    : 0;
        }
        assertThat(refused).isBetween(1, 5 * CASES - 1);
    }

    private static void feed(ChartRun run, int samples, RandomGenerator random) {
        for (int i = 0; i < samples; i++) {
            if (run instanceof VectorRun several) {
                several.update(new double[] {random.nextGaussian(), random.nextGaussian()});
            } else {
                run.update(random.nextInt(9));
            }
        }
    }

    /** Feeds samples that suit the settings, with a shift that comes and goes. */
    private static Monitor feed(Monitor monitor, int samples, RandomGenerator random) {
        MonitorSettings settings = monitor.plan().settings();
        for (int i = 0; i < samples; i++) {
            String label = "t" + (monitor.samples() + 1);
            double value = random.nextInt(9) + (i % 40 >= 35 ? 9 : 0);
            if (settings.hasExposures()) {
                monitor.updateCount(label, value, 1 + i % 2);
            } else if (settings.exogenous().isEmpty()) {
                monitor.updateSubgroup(label, new double[] {value, value + random.nextGaussian()}, 1 + i % 2);
            } else {
                monitor.updateExogenous(label, value, new double[] {random.nextGaussian()});
            }
        }
        monitor.warnings();
        monitor.baseline().ifPresent(Baseline::warnings);
        return monitor;
    }

    private static MonitorState damaged(MonitorState sound, RandomGenerator random) {
        List<String> texts = new ArrayList<>(sound.texts());
        boolean inTexts = !texts.isEmpty() && random.nextInt(5) == 0;
        if (inTexts) {
            texts.set(random.nextInt(texts.size()), pick(random, TEXTS));
        }
        return MonitorState.of(
                sound.version(), sound.settings(), inTexts ? sound.numbers() : damaged(sound.numbers(), random), texts);
    }

    private static double[] damaged(double[] sound, RandomGenerator random) {
        double[] numbers =
                Arrays.copyOf(sound, random.nextInt(10) == 0 ? random.nextInt(sound.length + 3) : sound.length);
        for (int edits = 1 + random.nextInt(2); edits > 0 && numbers.length > 0; edits--) {
            // Lengths and counts gather at the start.
            int at = random.nextInt(random.nextBoolean() ? numbers.length : Math.min(20, numbers.length));
            numbers[at] = random.nextInt(4) == 0 ? numbers[at] + pick(random, List.of(-1, 1)) : pick(random, NUMBERS);
        }
        return numbers;
    }
}
