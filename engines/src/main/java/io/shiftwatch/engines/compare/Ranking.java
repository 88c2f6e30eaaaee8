package io.shiftwatch.engines.compare;

import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ARLs of every chart at one shift, and which of them the errors cannot tell from the least. */
record Ranking(List<Estimate> arls) {
    private static final double STANDARD_ERRORS = 3;

    /** Tells whether a chart's ARL is known, and no other is plainly less. */
    boolean isBest(int chart) {
        Estimate own = arls.get(chart);
        return own.isKnown() && arls.stream().noneMatch(rival -> rival.isKnown() && beats(rival, own));
    }

    private static boolean beats(Estimate faster, Estimate slower) {
        double margin = error(faster, ErrorKind.NUMERICAL)
                + error(slower, ErrorKind.NUMERICAL)
                + STANDARD_ERRORS
                        * Math.hypot(error(faster, ErrorKind.STANDARD_ERROR), error(slower, ErrorKind.STANDARD_ERROR));
        return slower.value() - faster.value() > margin;
    }

    private static double error(Estimate estimate, ErrorKind kind) {
        return estimate.errorKind() == kind ? estimate.error().orElse(0) : 0;
    }

    /** Returns {@code (ARL - least) / least}. It is exactly 0 for a chart that beats every other. */
    Estimate excess(int chart) {
        Estimate own = arls.get(chart);
        if (!own.isKnown()) {
            return Estimate.unknown(own.errorKind());
        }
        Optional<Estimate> rival = IntStream.range(0, arls.size())
                .filter(other -> other != chart)
                .mapToObj(arls::get)
                .filter(Estimate::isKnown)
                .min(Comparator.comparingDouble(Estimate::value));
        if (rival.isEmpty() || beats(own, rival.get())) {
            return Estimate.numerical(0, 0);
        }
        double ratio = own.value() / rival.get().value();
        return combine(
                Math.max(0, ratio - 1),
                own,
                ratio / own.value(),
                rival.get(),
                ratio / rival.get().value());
    }

    /** Returns a value whose error comes from those of two estimates, each times its weight. */
    static Estimate combine(double value, Estimate one, double oneWeight, Estimate other, double otherWeight) {
        double first = oneWeight * one.error().orElse(0);
        double second = otherWeight * other.error().orElse(0);
        if (one.errorKind() == ErrorKind.STANDARD_ERROR && other.errorKind() == ErrorKind.STANDARD_ERROR) {
            return Estimate.simulated(value, Math.hypot(first, second));
        }
        return one.errorKind() == ErrorKind.STANDARD_ERROR || other.errorKind() == ErrorKind.STANDARD_ERROR
                ? Estimate.simulated(value, first + second)
                : Estimate.numerical(value, first + second);
    }

    /** Returns a chart's mean excess over several shifts. */
    static Estimate meanExcess(List<Ranking> rankings, int chart) {
        List<Estimate> excesses =
                rankings.stream().map(ranking -> ranking.excess(chart)).toList();
        boolean simulated = excesses.stream().anyMatch(excess -> excess.errorKind() == ErrorKind.STANDARD_ERROR);
        if (!excesses.stream().allMatch(Estimate::isKnown)) {
            return Estimate.unknown(simulated ? ErrorKind.STANDARD_ERROR : ErrorKind.NUMERICAL);
        }
        double mean = excesses.stream().mapToDouble(Estimate::value).average().orElseThrow();
        double error = excesses.stream()
                .mapToDouble(excess -> excess.error().orElse(0))
                .average()
                .orElseThrow();
        if (rankings.stream().anyMatch(ranking -> ranking.arls.get(chart).errorKind() == ErrorKind.APPROXIMATION)) {
            return Estimate.approximation(mean);
        }
        return simulated ? Estimate.simulated(mean, error) : Estimate.numerical(mean, error);
    }
}
