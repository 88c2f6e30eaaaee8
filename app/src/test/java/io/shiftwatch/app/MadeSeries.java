package io.shiftwatch.app;

import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Series with no shift, of the kinds that real data come in. Each has noise of a known sd. */
enum MadeSeries {
    NORMAL(1, random -> t -> random.nextGaussian()),
    AR(1, random -> autoregression(random, 0.6)),
    SWINGING(1, random -> autoregression(random, -0.5)),
    LOGNORMAL(2.16, random -> t -> Math.exp(random.nextGaussian())),
    LOGNORMAL_AR(1.2, random -> {
        IntToDoubleFunction log = autoregression(random, 0.6);
        return t -> Math.exp(0.8 * log.applyAsDouble(t));
    }),
    LAPLACE(1.41, random -> t -> random.nextExponential() - random.nextExponential()),
    SEASONAL(1, random -> t -> random.nextGaussian() + 3 * Math.sin(2 * Math.PI * t / 12) + (t % 12 == 5 ? 6 : 0)),
    ROUNDED(1, random -> t -> Math.rint(random.nextGaussian())),
    RARE_COUNTS(0.55, random -> t -> poisson(random, 0.3)),
    OVERDISPERSED(3.46, random -> t -> poisson(random, 3 * random.nextExponential()));

    final double sd;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<SplittableRandom, IntToDoubleFunction> maker;

    MadeSeries(double sd, Function<SplittableRandom, IntToDoubleFunction> maker) {
        this.sd = sd;
        this.maker = maker;
    }

    double[] draw(int length, long seed) {
        return IntStream.range(0, length)
                .mapToDouble(maker.apply(new SplittableRandom(seed)))
                .toArray();
    }

    private static IntToDoubleFunction autoregression(SplittableRandom random, double phi) {
        double[] last = {random.nextGaussian()};
        return t -> {
            last[0] = phi * last[0] + Math.sqrt(1 - phi * phi) * random.nextGaussian();
            return last[0];
        };
    }

    static double poisson(SplittableRandom random, double mean) {
        int count = 0;
        for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
            count++;
        }
        return count;
    }

    /** Adds a step from one sample on, counted from 0. */
    static double[] stepped(double[] values, int from, double size) {
        return IntStream.range(0, values.length)
                .mapToDouble(t -> values[t] + (t >= from ? size : 0))
                .toArray();
    }

    /** Returns a monitor's alarms, with each revised spike replaced. */
    static List<Alarm> alarms(Monitor monitor, double[] values) {
        List<Alarm> alarms = new ArrayList<>();
        for (double value : values) {
            monitor.update(value).ifPresent(alarm -> {
                alarms.removeIf(alarm::revises);
                alarms.add(alarm);
            });
        }
        return alarms;
    }
}
