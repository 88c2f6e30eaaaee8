package io.shiftwatch.engines.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.ProcessType;
import io.shiftwatch.engines.StandardPlugin;
import io.shiftwatch.engines.process.SampleKind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselineChecksTest {
    private static List<Concern.Kind> check(String id, int length, int size, IntToDoubleFunction value) {
        ProcessType type = new StandardPlugin()
                .processes().stream()
                        .filter(each -> each.id().equals(id))
                        .findFirst()
                        .orElseThrow();
        BaselineSamples samples = new BaselineSamples(1, Set.of());
        double[] subgroup = new double[size];
        for (int i = 0; i < length; i++) {
            int sample = i;
            Arrays.setAll(subgroup, j -> value.applyAsDouble(sample));
            samples.add(null, subgroup, size, size);
        }
        return new BaselineEstimator(
                        type.spec(),
                        type.fit().orElse(null),
                        null,
                        type.isForCounts() ? SampleKind.countsOf(type.spec()) : SampleKind.measurements(),
                        List.of())
                .estimate(samples).concerns().stream().map(Concern::kind).toList();
    }

    private static double share(int runs, BooleanSupplier trial) {
        return IntStream.range(0, runs).filter(run -> trial.getAsBoolean()).count() / (double) runs;
    }

    private static double warningRate(String id, int length, int size, int runs) {
        Random random = new Random(length);
        var counts = PoissonSampler.of(random::nextLong, 4);
        return share(
                runs,
                () -> !check(id, length, size, i -> id.equals("poisson") ? counts.sample() : random.nextGaussian())
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"normal,25,1", "normal,100,1", "normal,25,5", "poisson,25,1"})
    void cleanDataSeldomDrawAWarning(String id, int length, int size) {
        assertThat(warningRate(id, length, size, 1000)).isLessThan(0.05);
    }

    /** Prints the rates that the manual quotes. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"normal,1", "normal,5", "poisson,1"})
    void theRateHoldsAtEveryLength(String id, int size) {
        for (int length : new int[] {20, 50, 100, 500}) {
            double rate = warningRate(id, length, size, 10_000);
            System.out.println(id + ", " + length + " samples of " + size + ": " + rate);
            assertThat(rate).isLessThan(0.05);
        }
    }

    @Test
    void eachFaultIsUsuallyNamedAndNotMistakenForAnother() {
        Random random = new Random(1);
        double[] last = {0};
        var counts = PoissonSampler.of(random::nextLong, 4);
        Map<Concern.Kind, Supplier<List<Concern.Kind>>> faults = new TreeMap<>(Map.of(
                Concern.Kind.OUTLIERS, () -> check("normal", 100, 1, i -> random.nextGaussian() + (i == 7 ? 7 : 0)),
                Concern.Kind.SHIFT, () -> check("normal", 100, 1, i -> random.nextGaussian() + (i < 60 ? 0 : 2)),
                Concern.Kind.AUTOCORRELATION,
                        () -> check("normal", 100, 1, i -> last[0] = 0.6 * last[0] + random.nextGaussian()),
                Concern.Kind.OVERDISPERSION, () -> check("poisson", 100, 1, i -> 3 * counts.sample()),
                Concern.Kind.BETWEEN_SUBGROUPS,
                        () -> {
                            double[] levels = DoubleStream.generate(random::nextGaussian)
                                    .limit(100)
                                    .toArray();
                            return check("normal", 100, 5, i -> levels[i] + random.nextGaussian());
                        }));
        faults.forEach((kind, trial) -> assertThat(share(200, () -> trial.get().equals(List.of(kind))))
                .as(kind.name())
                .isGreaterThan(0.8));
    }

    @Test
    void skewIsAFaultOnlyIfTheProcessIsNormal() {
        Random random = new Random(2);
        IntToDoubleFunction skewed = i -> random.nextExponential();
        assertThat(share(200, () -> check("normal", 100, 1, skewed).contains(Concern.Kind.SKEW)))
                .isGreaterThan(0.9);
        assertThat(share(200, () -> !check("exponential", 100, 1, skewed).isEmpty()))
                .isLessThan(0.1);
    }
}
