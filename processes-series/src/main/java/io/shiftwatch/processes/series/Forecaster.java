package io.shiftwatch.processes.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Foresees each sample of a stream from those before it, on the transformed scale. Mutable. */
final class Forecaster {
    /** After so many missing steps, little is left of any memory. */
    private static final int FARTHEST = 200;

    private final Forecasting rule;

    /** The deviations before the sample in hand, the latest first. */
    private final double[] past;

    private boolean fresh = true;

    /** The level and seasons at the sample in hand. */
    double base;

    /** The forecast for it. */
    double centre;

    /** The spread of its error, beside that of the usual sample. */
    double spread;

    double size;

    Forecaster(Forecasting rule) {
        this.rule = rule;
        this.past = new double[rule.memory().order()];
    }

    /** Looks ahead to a sample so many steps after the last. {@code lift} is added to the level. */
    void foresee(double position, double steps, double sampleSize, double lift) {
        int ahead = (int) Math.min(FARTHEST, fresh ? FARTHEST : steps);
        for (int step = 1; step < ahead && past.length > 0; step++) {
            Autoregression.push(past, rule.memory().forecast(past));
        }
        size = sampleSize;
        base = rule.base(position) + lift;
        centre = base + rule.memory().forecast(past);
        spread = rule.spread(size) * (ahead == 1 ? 1 : rule.memory().spreadAhead(ahead));
    }

    double error(double value) {
        return (value - centre) / spread;
    }

    /** Remembers the deviation of the sample in hand from its base. */
    void accept(double deviation) {
        Autoregression.push(past, deviation);
        fresh = false;
    }

    /** Returns the forecast's part from the past, had the level been higher by an offset since some time unknown. Of the two cases for each sample, that which is kinder to the offset counts. */
    double carriedAgainst(double offset) {
        double sum = 0;
        double sign = Math.signum(offset);
        for (int j = 0; j < past.length; j++) {
            double beyond = sign * (past[j] - offset);
            sum += sign * rule.memory().weight(j) * (rule.memory().weight(j) > 0 ? Math.max(0, beyond) : beyond);
        }
        return sum;
    }

    /** Takes the past to have been about a level that is higher by so much. */
    void lift(double change) {
        Arrays.setAll(past, j -> past[j] - change);
    }

    Forecaster copy() {
        Forecaster copy = new Forecaster(rule);
        System.arraycopy(past, 0, copy.past, 0, past.length);
        copy.fresh = fresh;
        return copy;
    }

    void save(DoubleStream.Builder out) {
        NumberTape.put(out, past);
    }

    static Forecaster restore(NumberTape in, Forecasting rule) {
        Forecaster forecaster = new Forecaster(rule);
        double[] saved = in.array();
        in.require(saved.length == forecaster.past.length);
        System.arraycopy(saved, 0, forecaster.past, 0, saved.length);
        forecaster.fresh = false;
        return forecaster;
    }
}
