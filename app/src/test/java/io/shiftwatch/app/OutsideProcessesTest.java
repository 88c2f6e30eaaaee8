package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.CountRules;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

/** An outsider's process is told a false-alarm rate that is true, or none. */
class OutsideProcessesTest {
    private static final Parameter<Double> P =
            Parameter.number("p", Range.above(0).below(1), "The share.");
    private static final Parameter<Integer> N =
            Parameter.integer("n", 1, 1000, "The items.").withDefault(1);
    private static final ProcessType DEFECTIVES = ProcessType.of(
                    "defectives",
                    "Binomial.",
                    List.of(P, N),
                    spec -> new Defectives(BinomialDistribution.of(spec.get(N), spec.get(P))))
            .forCounts()
            .fittedBy(ProcessFit.ofMean(P));
    private static final CountRules RULES = new CountRules() {
        @Override
        public Spec<ProcessModel> total(Spec<ProcessModel> process, double size) {
            return process.with(N, (int) size);
        }

        @Override
        public DoubleUnaryOperator evidence(Spec<ProcessModel> process) {
            return rate -> Math.pow(rate - process.get(P), 2);
        }

        @Override
        public Optional<String> refusal(Spec<ProcessModel> process, double count, double size) {
            return count > size ? Optional.of("More defectives than items.") : Optional.empty();
        }
    };
    private static final ProcessType STICKY = ProcessType.of("sticky", "AR(1).", List.of(), spec -> new Sticky());

    private static Monitor afterOneSample(ProcessType type, String chart) {
        Monitor monitor = Outcome.HOST.monitor(MonitorSettings.of(Outcome.HOST.chart(chart), type.spec("p=0.015"))
                .withExposures());
        monitor.updateCount(null, 1, 50);
        return monitor;
    }

    @Test
    void countsThatAreNotPoissonAndDeclareNothingRunWithNoStatedRate() {
        Monitor monitor = afterOneSample(DEFECTIVES, "shewhart:limit=3");
        assertThat(monitor.updateCount(null, 4, 50)).isPresent();
        assertThatThrownBy(() -> monitor.plan().falseAlarms(1)).hasMessageContaining("CountRules");
        assertThatThrownBy(() -> afterOneSample(DEFECTIVES, "shewhart"))
                .hasMessageContaining("Give the chart its limit");
    }

    /** The limit is at 3.33 defectives, and four or more of 50 come once in 148.47 samples. */
    @Test
    void countsThatDeclareTheirRulesGetTheirTrueRateAndTheirRefusals() {
        Monitor monitor = afterOneSample(DEFECTIVES.forCounts(RULES), "shewhart:limit=3");
        assertThat(monitor.plan().falseAlarms(1).arl().value()).isCloseTo(148.47, within(0.005));
        assertThatThrownBy(() -> monitor.updateCount(null, 51, 50)).hasMessage("More defectives than items.");
        assertThat(monitor.samples()).isEqualTo(1);
    }

    @Test
    void aDependentProcessThatIsNotFittedGetsTheStatedRate() {
        MonitorSettings settings = MonitorSettings.of(Outcome.HOST.chart("shewhart"), STICKY.spec())
                .withArl0(100)
                .withBaseline(100_000);
        Monitor monitor = Outcome.HOST.monitor(settings);
        Sampler sampler = new Sticky().sampler(new SplittableRandom(3));
        double[] value = new double[1];
        int signals = 0;
        while (signals < 2000) {
            sampler.fill(value, 0, 1, 0);
            monitor.update(value[0]);
            if (monitor.signal() != Signal.NONE) {
                signals++;
                sampler.restart();
            }
        }
        assertThat(monitor.charted() / 2000.0).isCloseTo(100, within(12.0));
    }

    @Test
    void aChosenEstimatorThatMissesTheProcessesSdDrawsAWarning() {
        Monitor monitor = Outcome.HOST.monitor(MonitorSettings.of(Outcome.HOST.chart("shewhart:limit=3"), STICKY.spec())
                .withSigma(Sigma.MOVING_RANGE)
                .withBaseline(30));
        new SplittableRandom(3).doubles(30).forEach(monitor::update);
        // The moving range of AR(1) values has sqrt(1 - phi) of their sd.
        assertThat(monitor.plan().warnings())
                .singleElement()
                .asString()
                .contains("0.63 times the true sd", "more often than stated");
    }

    private record Sticky() implements ProcessModel {
        @Override
        public InControl inControl() {
            return InControl.STANDARD;
        }

        @Override
        public Sampler sampler(RandomGenerator random) {
            return new Sampler() {
                private double last = random.nextGaussian();

                @Override
                public void fill(double[] values, int from, int to, double shift) {
                    for (int i = from; i < to; i++) {
                        last = 0.6 * last + 0.8 * random.nextGaussian();
                        values[i] = last + shift;
                    }
                }

                @Override
                public void restart() {
                    last = random.nextGaussian();
                }
            };
        }
    }

    private record Defectives(BinomialDistribution law) implements ProcessModel, Distribution {
        @Override
        public InControl inControl() {
            return InControl.of(mean(), sd());
        }

        @Override
        public Sampler sampler(RandomGenerator random) {
            throw new UnsupportedOperationException("The exact engines draw nothing");
        }

        @Override
        public Optional<Distribution> distribution(double shift) {
            return Optional.of(this);
        }

        @Override
        public boolean isCount() {
            return true;
        }

        @Override
        public double mean() {
            return law.getMean();
        }

        @Override
        public double sd() {
            return Math.sqrt(law.getVariance());
        }

        @Override
        public double cdf(double x) {
            return law.cumulativeProbability((int) Math.floor(x));
        }

        @Override
        public double survival(double x) {
            return law.survivalProbability((int) Math.floor(x));
        }

        @Override
        public double density(double x) {
            return x == Math.rint(x) ? law.probability((int) x) : 0;
        }
    }
}
