package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Suggests periods, from the peak of the periodogram and from the lag at which the values are most alike. */
final class PeriodClues {
    private static final int PADDING = 4;
    private static final int MULTIPLES = 4;

    /** A longer baseline is searched at its end, which is enough for any period that a guess can be trusted for. */
    private static final int LONGEST = 1 << 15;

    private final int length;
    private final double longest;
    private final double lagOne;
    private final double[] power;

    /** Takes values on whole positions, and the fewest cycles that a period must have in them. */
    PeriodClues(double[] values, Samples samples, double cycles) {
        this.length = (int) Math.max(1, Math.min(LONGEST, samples.span()));
        this.longest = length / cycles;
        this.lagOne = Math.max(0, Autoregression.ofOrder(values, samples, 1).weight(0));
        double[][] parts = new double[2][Integer.highestOneBit(2 * PADDING * length - 1)];
        double mean = Stats.mean(values);
        double start = samples.position(values.length - 1) - length + 1;
        for (int i = 0; i < values.length; i++) {
            double place = samples.position(i) - start;
            if (place >= 0 && place < length) {
                parts[0][(int) place] = values[i] - mean;
            }
        }
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        this.power = new double[parts[0].length];
        Arrays.setAll(power, k -> parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k]);
    }

    /** Returns periods worth a trial, which need not be whole. Noise mostly gives none. */
    List<Double> periods() {
        double[] whitened = new double[power.length];
        for (int k = 1; k <= power.length / 2; k++) {
            whitened[k] = power[k] * (1 + lagOne * lagOne - 2 * lagOne * Math.cos(2 * Math.PI * k / power.length));
            whitened[power.length - k] = whitened[k];
        }
        double outstanding = Stats.mean(whitened) * (Math.log(length) - 1);
        Set<Double> periods = new LinkedHashSet<>();
        for (int peak : new int[] {highest(whitened), highest(power)}) {
            if (peak > 0 && whitened[peak] > outstanding) {
                double period = power.length / refined(peak);
                IntStream.rangeClosed(1, MULTIPLES).forEach(times -> periods.add(times * period));
            }
        }
        likestLag(whitened).ifPresent(periods::add);
        return periods.stream()
                .filter(period -> period >= 2 && period <= longest + 0.5)
                .toList();
    }

    private int highest(double[] heights) {
        int best = 0;
        for (int k = Math.max(1, (int) (power.length / longest)); k <= power.length / 2; k++) {
            boolean peak = power[k] >= power[k - 1] && power[k] >= power[k + 1];
            best = peak && (best == 0 || heights[k] > heights[best]) ? k : best;
        }
        return best;
    }

    /** Returns the top of the parabola through a peak and its neighbours. */
    private double refined(int peak) {
        double bend = power[peak - 1] - 2 * power[peak] + power[peak + 1];
        return bend < 0 ? peak + (power[peak - 1] - power[peak + 1]) / (2 * bend) : peak;
    }

    /** A brief event in each cycle spreads over too many harmonics for any to stand out, but shows at its lag. */
    private OptionalDouble likestLag(double[] whitened) {
        double[][] parts = {whitened.clone(), new double[whitened.length]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] alike = parts[0];
        double most = IntStream.rangeClosed(2, (int) longest)
                .mapToDouble(lag -> alike[lag])
                .max()
                .orElse(0);
        return most < 3.5 / Math.sqrt(length) * alike[0]
                ? OptionalDouble.empty()
                : IntStream.rangeClosed(2, (int) longest)
                        .filter(lag -> alike[lag] >= 0.8 * most)
                        .asDoubleStream()
                        .findFirst();
    }
}
