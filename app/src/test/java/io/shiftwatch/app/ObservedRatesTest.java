package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.monitor.AfterAlarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Monitors raise false alarms as often as they say, on data that none of Shiftwatch's samplers drew. */
class ObservedRatesTest {
    private static final int BASELINE = 100_000;
    private static final int ALARMS = 2500;

    private static DoubleSupplier data(String shape, int size) {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(size));
        SplittableRandom bits = new SplittableRandom(size);
        return switch (shape) {
            case "defectives" ->
                () -> IntStream.range(0, size)
                        .filter(item -> bits.nextDouble() < 0.08)
                        .count();
            case "clusters" -> () -> random.nextPoisson(random.nextGamma(0.5 * size, 3));
            case "large" -> () -> Math.rint(size * (50 + 4 * bits.nextGaussian()));
            default -> () -> 10 + 2 * bits.nextGaussian();
        };
    }

    /** The standard error of the observed ARL is about 2%, and the baseline's errors add under 1%. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            poisson-ewma           | binomial          | defectives | 40 | false
            shewhart               | binomial          | defectives | 40 | false
            run-rules:rules=1/2/5/8| binomial          | defectives | 25 | false
            poisson-ewma           | negative-binomial | clusters   | 4  | false
            cusum                  | negative-binomial | clusters   | 1  | false
            poisson-ewma           | poisson           | large      | 90 | true
            shewhart               | poisson           | large      | 90 | true
            run-rules              | normal            | normal     | 1  | false
            run-rules:rules=nelson | normal            | normal     | 1  | false
            """)
    void theObservedRateIsTheStatedOne(String chart, String process, String shape, int size, boolean laney) {
        MonitorSettings settings = MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process))
                .withBaseline(BASELINE)
                .withAfterAlarm(AfterAlarm.RESTART);
        settings = chart.startsWith("run-rules") ? settings : settings.withArl0(40);
        settings = process.equals("normal") ? settings : settings.withExposures();
        Monitor monitor = Outcome.HOST.monitor(laney ? settings.withSigma(Sigma.LANEY) : settings);
        DoubleSupplier next = data(shape, size);
        Runnable feed = process.equals("normal")
                ? () -> monitor.update(next.getAsDouble())
                : () -> monitor.updateCount(null, next.getAsDouble(), size);
        for (int i = 0; i < BASELINE; i++) {
            feed.run();
        }
        double stated = monitor.plan().falseAlarms(1).arl().value();
        long samples = 0;
        for (int alarms = 0; alarms < ALARMS && samples < 2 * ALARMS * stated; samples++) {
            feed.run();
            alarms += monitor.signal() == Signal.NONE ? 0 : 1;
        }
        assertThat((double) samples / ALARMS).isCloseTo(stated, within(0.08 * stated));
    }
}
