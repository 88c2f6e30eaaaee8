package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.analysis.Analysis;
import io.shiftwatch.analysis.AnalysisSettings;
import io.shiftwatch.analysis.Series;
import io.shiftwatch.analysis.SeriesChange;
import io.shiftwatch.analysis.Stage;
import java.time.LocalDateTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an analysis reports of made series, whose truth is known. */
class AnalyzeRatesTest {
    private static Analysis analyze(double[] values) {
        return Outcome.HOST.analyze(Series.of(values), AnalysisSettings.defaults());
    }

    private static double[] noisy(int length, long seed, IntToDoubleFunction level) {
        double[] noise = MadeSeries.NORMAL.draw(length, seed);
        return IntStream.range(0, length)
                .mapToDouble(t -> level.applyAsDouble(t) + noise[t])
                .toArray();
    }

    private static double share(int series, IntPredicate test) {
        return (double) IntStream.range(0, series).parallel().filter(test).count() / series;
    }

    @Test
    void fewStableSeriesOfAnyKindShowAChange() {
        MadeSeries[] kinds = MadeSeries.values();
        assertThat(share(
                        100,
                        seed -> !analyze(kinds[seed % kinds.length].draw(80, seed))
                                .changes()
                                .isEmpty()))
                .isLessThanOrEqualTo(Analysis.FALSE_REPORTS);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void eachKindKeepsTheRateOfFalseReports(MadeSeries kind) {
        // The rate is stated for dependent noise from 100 samples on, and for a season once it is seen three times.
        int fewest =
                kind == MadeSeries.AR || kind == MadeSeries.LOGNORMAL_AR ? 100 : kind == MadeSeries.SEASONAL ? 36 : 8;
        for (int length : IntStream.of(10, 20, 40, 100, 200)
                .filter(each -> each >= fewest)
                .toArray()) {
            assertThat(share(
                            400,
                            seed -> !analyze(kind.draw(length, seed)).changes().isEmpty()))
                    .as("%s samples", length)
                    // Two standard errors are allowed for.
                    .isLessThanOrEqualTo(Analysis.FALSE_REPORTS + 2 * Math.sqrt(0.05 * 0.95 / 400));
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"NORMAL, 0.7", "NORMAL, 1", "NORMAL, 2", "AR, 2", "SEASONAL, 1", "LAPLACE, 1"})
    void aRangeCoversTheTruthAsOftenAsItSays(MadeSeries kind, double step) {
        List<SeriesChange> lone = IntStream.range(0, 400)
                .parallel()
                .mapToObj(seed -> analyze(MadeSeries.stepped(kind.draw(200, seed), 100, step * kind.sd))
                        .changes())
                .filter(changes -> changes.size() == 1)
                .map(changes -> changes.get(0))
                .toList();

        assertThat(lone).hasSizeGreaterThan(200);
        assertThat(share(
                        lone.size(),
                        i -> lone.get(i).earliest() <= 101 && lone.get(i).latest() >= 101))
                .isGreaterThan(0.95 - 2 * Math.sqrt(0.05 * 0.95 / lone.size()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.03, 0.3, 30})
    void aSteadyTrendIsNoStaircase(double slope) {
        Analysis analysis = analyze(noisy(150, 1, t -> slope * t));

        assertThat(analysis.changes()).isEmpty();
        assertThat(analysis.stages().get(0).slope()).isCloseTo(slope, within(0.006));
    }

    @Test
    void aBendIsAChangeOfTrend() {
        SeriesChange bend = analyze(noisy(160, 2, t -> 0.2 * Math.max(0, t - 80))).changes().stream()
                .reduce((a, b) -> b)
                .orElseThrow();

        assertThat(bend.kind()).isEqualTo(SeriesChange.Kind.TREND);
        assertThat(81).isBetween(bend.earliest(), bend.latest());
        assertThat(bend.before()).isZero();
        assertThat(bend.after()).isCloseTo(0.2, within(0.02));
    }

    @Test
    void aStepOnASteepTrendAndOneBesideAHugeOneAreFound() {
        assertThat(analyze(noisy(150, 3, t -> 2.0 * t + (t >= 60 ? 6 : 0))).changes())
                .extracting(SeriesChange::index)
                .containsExactly(61);
        assertThat(analyze(noisy(150, 4, t -> (t >= 50 ? 500 : 0) + (t >= 100 ? 5 : 0)))
                        .changes())
                .extracting(SeriesChange::index)
                .containsExactly(51, 101);
    }

    @Test
    void stepsAreNotTakenForALongSeason() {
        Analysis analysis = analyze(noisy(3000, 5, t -> t >= 1900 ? 2.4 : 0));

        assertThat(analysis.periods()).isEmpty();
        assertThat(analysis.changes()).hasSize(1);
    }

    @Test
    void aTrueSeasonSurvivesBesideOneThatAStepFakes() {
        Series.Builder hourly = Series.builder();
        double[] values = noisy(350, 10, t -> 3 * Math.sin(2 * Math.PI * t / 24) + (t >= 330 ? 6 : 0));
        IntStream.range(0, values.length)
                .forEach(t -> hourly.add(
                        LocalDateTime.of(2025, 1, 6, 0, 0).plusHours(t).toString(), values[t]));
        Analysis analysis = Outcome.HOST.analyze(hourly.build(), AnalysisSettings.defaults());

        assertThat(analysis.periods()).containsExactly(24.0);
        assertThat(analysis.changes()).extracting(SeriesChange::index).containsExactly(331);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void noiseThatFollowsTheSeasonIsNoChange(double noise) {
        double[] draws = MadeSeries.NORMAL.draw(1000, 9);

        assertThat(analyze(IntStream.range(0, 1000)
                                .mapToDouble(t -> (t % 100 < 40 ? 80.1 : 20.3) * (1 + noise * draws[t]))
                                .toArray())
                        .changes())
                .isEmpty();
    }

    @Test
    void aSeasonThatMultipliesLeavesTheMeanAsItIs() {
        double[] values = DoubleStream.of(noisy(240, 8, t -> 4 * Math.sin(2 * Math.PI * t / 12)))
                .map(log -> Math.exp(log / 3))
                .toArray();
        Analysis analysis = analyze(values);

        assertThat(analysis.periods()).containsExactly(12.0);
        assertThat(analysis.stages().get(0).mean())
                .isCloseTo(DoubleStream.of(values).average().orElseThrow(), within(0.05));
    }

    @Test
    void aSpreadThatTriplesIsSizedAndDated() {
        double[] noise = MadeSeries.NORMAL.draw(200, 6);
        List<SeriesChange> changes = analyze(IntStream.range(0, 200)
                        .mapToDouble(t -> noise[t] * (t < 120 ? 1 : 3))
                        .toArray())
                .changes();

        assertThat(changes).extracting(SeriesChange::kind).containsExactly(SeriesChange.Kind.SPREAD);
        assertThat(121).isBetween(changes.get(0).earliest(), changes.get(0).latest());
        assertThat(changes.get(0).after() / changes.get(0).before()).isCloseTo(3, within(0.8));
    }

    @Test
    void aSeasonIsCarriedBeyondTheSamplesThatItIsLearntFrom() {
        Analysis analysis = analyze(noisy(40_000, 7, t -> 3 * Math.sin(2 * Math.PI * t / 24) + (t >= 36_000 ? 1 : 0)));

        assertThat(analysis.changes()).singleElement().matches(change -> Math.abs(change.index() - 36_001) <= 15);
        assertThat(analysis.season(39_991)).isCloseTo(3 * Math.sin(2 * Math.PI * 39_990 / 24), within(0.1));
    }

    /** Series of few different values, with jumps of any size, must give a result whose parts fit together. */
    @Test
    void anySeriesGetsStagesThatCoverIt() {
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] values = new double[random.nextInt(8, 70)];
            double scale = Math.pow(10, random.nextInt(-12, 13) * random.nextInt(2));
            double level = 0;
            double noise = random.nextInt(3);
            double slope = random.nextInt(4) / 3;
            for (int t = 0; t < values.length; t++) {
                level +=
                        slope + (random.nextInt(12) == 0 ? random.nextInt(-3, 4) * Math.pow(10, random.nextInt(3)) : 0);
                noise = random.nextInt(20) == 0 ? random.nextInt(3) * 4 : noise;
                values[t] = scale * (level + Math.rint(noise * random.nextGaussian()));
            }
            AnalysisSettings settings = seed % 2 == 0
                    ? AnalysisSettings.defaults()
                    : AnalysisSettings.defaults().withSpecification(-scale, 9 * scale);
            Analysis analysis = Outcome.HOST.analyze(Series.of(values), settings);

            assertThat(analysis.stages().stream().mapToInt(Stage::length).sum())
                    .as("seed %s", seed)
                    .isEqualTo(values.length);
            assertThat(analysis.stages())
                    .as("seed %s", seed)
                    .allMatch(
                            stage -> stage.length() > 1 && Double.isFinite(stage.mean() + stage.slope() + stage.sd()));
            assertThat(analysis.changes())
                    .as("seed %s", seed)
                    .allMatch(change -> change.earliest() <= change.index()
                            && change.index() <= change.latest()
                            && change.before() != change.after());
        }
    }
}
