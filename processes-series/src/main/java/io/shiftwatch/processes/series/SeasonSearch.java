package io.shiftwatch.processes.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds a series' seasons, one at a time. A season must explain more than its price in the manner of Schwarz, beside an
 * autoregression with and without it. One that the calendar suggests is cheaper than one that had to be searched for.
 */
final class SeasonSearch {
    /** A season fitted to fewer cycles does more harm than good. */
    static final int CYCLES = 2;

    /** A level that wanders often seems to repeat once. */
    private static final int CYCLES_IF_FOUND = 3;

    private static final int MOST_SEASONS = 3;
    private static final int MOST_HARMONICS = 150;

    /** Where no two samples share a place in the cycle, each harmonic takes a pass over them all. */
    private static final int MOST_UNPOOLED = 12;

    private static final int WEIGHTS = 3;

    /** A period is in doubt if its neighbour explains less by no more than this. */
    private static final double CLEAR = 6;

    private final Samples samples;
    private final double logLength;
    private final List<Season> seasons = new ArrayList<>();
    private final List<Double> doubtful = new ArrayList<>();
    private final double[] rest;
    private Strays strays;

    /** A season, and by how much it is worth more than its price. */
    private record Trial(Season season, double gain) {}

    SeasonSearch(double[] values, Samples samples, Timeline timeline, Wishes wishes) {
        this.samples = samples;
        this.logLength = Math.log(samples.length());
        this.rest = values.clone();
        this.strays = new Strays(rest, samples);
        wishes.periods().stream()
                .filter(this::fitsTwice)
                .forEach(period -> take(tried(period, true).season()));
        List<Double> calendar = new ArrayList<>(
                timeline.calendar().stream().filter(this::fitsTwice).toList());
        while (wishes.searches() && seasons.size() < MOST_SEASONS) {
            Trial usual = null;
            while (usual == null && !calendar.isEmpty()) {
                Trial trial = priced(tried(calendar.get(0), false), logLength);
                usual = trial.gain() > 0 ? trial : null;
                calendar.subList(0, usual == null ? 1 : 0).clear();
            }
            Trial found = timeline.regular() ? found(timeline.calendar()) : null;
            if (found != null && (usual == null || found.gain() > usual.gain())) {
                noteDoubt(found.season().period());
                take(found.season());
            } else if (usual != null) {
                calendar.remove(0);
                take(usual.season());
            } else {
                break;
            }
        }
        seasons.sort(Comparator.comparingDouble(Season::period));
    }

    List<Season> seasons() {
        return seasons;
    }

    /** Returns the periods that were found too roughly to be carried far ahead. */
    List<Double> doubtful() {
        return doubtful;
    }

    /** Returns the values less their seasons, with NaN for each stray. */
    double[] rest() {
        return strays.removed();
    }

    private boolean fitsTwice(double period) {
        return samples.span() + 0.5 >= CYCLES * period;
    }

    private void take(Season season) {
        seasons.add(season);
        Arrays.setAll(rest, i -> rest[i] - season.at(samples.position(i)));
        strays = new Strays(rest, samples);
    }

    private static Trial priced(Trial trial, double price) {
        return new Trial(trial.season(), trial.gain() - price);
    }

    /** A period near one of the calendar's is left to that. A whole one is preferred, since it never slips. */
    private @Nullable Trial found(List<Double> calendar) {
        Trial best = null;
        List<Double> seen = new ArrayList<>(calendar);
        seasons.forEach(season -> seen.add(season.period()));
        for (double clue : new PeriodClues(strays.tamed(), samples, CYCLES_IF_FOUND).periods()) {
            double blur = clue * clue / samples.span() / 2;
            if (seen.stream().anyMatch(known -> Math.abs(known - clue) < Math.min(blur, Math.max(0.25, blur / 2)))) {
                continue;
            }
            seen.add(clue);
            // Between long periods, a step more or less hardly shows.
            for (double period : blur > 8
                    ? new double[] {Math.rint(clue)}
                    : new double[] {Math.floor(clue), Math.ceil(clue), clue}) {
                if (Math.abs(period - clue) <= blur && !calendar.contains(period)) {
                    Trial trial = priced(
                            tried(period, false),
                            2 * logLength + 4 + (period == Math.rint(period) ? 0 : logLength + CLEAR));
                    best = trial.gain() > (best == null ? 0 : best.gain()) ? trial : best;
                }
            }
        }
        return best;
    }

    private void noteDoubt(double period) {
        if (period != Math.rint(period)
                || (period > 2
                        && tried(period, false).gain() - CLEAR
                                < Math.max(
                                        tried(period - 1, false).gain(),
                                        tried(period + 1, false).gain()))) {
            doubtful.add(period);
        }
    }

    /** Each harmonic is judged against the noise at its own frequency, as that is once the season is gone. */
    private Trial tried(double period, boolean given) {
        double[] values = strays.removedUnlessEvery(period);
        int n = Stats.present(values).length;
        Waves waves = new Waves(values, samples, period);
        int most = (int) Math.min(period / 2, waves.isPooled() ? MOST_HARMONICS : MOST_UNPOOLED);
        Season season = waves.fit(Math.min(most, Math.max(1, n / 4)), harmonic -> 0);
        Autoregression noise = Autoregression.fit(waves.residuals(), samples, WEIGHTS);
        Autoregression without = Autoregression.fit(values, samples, WEIGHTS);
        // What is left of an exact season is rounding.
        double least = 1e-20 * without.variance();
        for (int round = 0; round < 2 && season.parameters() > 0; round++) {
            Autoregression known = noise;
            double share = Math.max(1, n - season.parameters()) / (double) n;
            season = waves.fit(
                    most,
                    harmonic -> given && harmonic == 1
                            ? 0
                            : price(harmonic)
                                    * Math.max(least, known.spectrum(2 * Math.PI * harmonic / period))
                                    / share);
            noise = Autoregression.fit(waves.residuals(), samples, WEIGHTS);
        }
        double gain = (n - season.parameters() - 2) * Math.log(without.variance() / Math.max(least, noise.variance()))
                + without.price()
                - noise.price()
                - Arrays.stream(season.harmonics()).mapToDouble(this::price).sum();
        return new Trial(
                season.reduced(given),
                season.parameters() == 0 || Double.isNaN(gain) ? Double.NEGATIVE_INFINITY : gain);
    }

    /** Higher harmonics are many, and each is the less likely. */
    private double price(int harmonic) {
        return logLength + 2 + 2 * Math.log(harmonic);
    }
}
