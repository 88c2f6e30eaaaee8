package io.shiftwatch.processes.series;

import java.util.Arrays;

/** How each deviation follows from those before it. */
final class Autoregression {
    static final Autoregression NONE = new Autoregression(new double[0], 1, 0);

    /** The samples that each weight takes. */
    static final int SAMPLES_A_WEIGHT = 15;

    static final int MOST_WEIGHTS = 8;

    /**
     * The price of a first, positive weight, about Hannan and Quinn's. Missing it costs more false alarms than taking it in
     * vain costs delay. Any other has Schwarz's price.
     */
    private static final double FIRST_PRICE = 3.5;

    private final double[] weights;
    private final double variance;
    private final double price;

    private Autoregression(double[] weights, double variance, double price) {
        this.weights = weights;
        this.variance = variance;
        this.price = price;
    }

    static Autoregression of(double... weights) {
        return new Autoregression(weights.clone(), 1, 0);
    }

    /** Fits deviations about their mean, with the order that pays best up to {@code most}. No pair spans a gap or a NaN. */
    static Autoregression fit(double[] deviations, Samples samples, int most) {
        int n = Stats.present(deviations).length;
        double[] reflections = reflections(deviations, samples, Math.min(most, n / SAMPLES_A_WEIGHT));
        double total = Math.pow(Moments.of(deviations).sd(), 2);
        Autoregression best = new Autoregression(new double[0], total, 0);
        double left = total;
        double price = 0;
        for (int order = 1; order <= reflections.length; order++) {
            left *= 1 - Math.pow(reflections[order - 1], 2);
            price += order == 1 && reflections[0] > 0 ? Math.min(FIRST_PRICE, Math.log(n)) : Math.log(n);
            if (n * Math.log(best.variance / left) > price - best.price) {
                best = new Autoregression(weights(Arrays.copyOf(reflections, order)), left, price);
            }
        }
        return best;
    }

    /** Fits exactly this many weights. */
    static Autoregression ofOrder(double[] deviations, Samples samples, int order) {
        return of(weights(reflections(deviations, samples, order)));
    }

    /** Burg's method, whose model is always stationary. */
    private static double[] reflections(double[] deviations, Samples samples, int count) {
        double mean = Stats.mean(deviations);
        double[] forward = Stats.map(deviations, value -> value - mean);
        double[] backward = forward.clone();
        double[] reflections = new double[count];
        boolean[] follows = new boolean[forward.length];
        for (int i = 1; i < follows.length; i++) {
            follows[i] = samples.steps(i) == 1;
        }
        for (int order = 0; order < count; order++) {
            double products = 0;
            double squares = 0;
            for (int i = forward.length - 1; i >= 0; i--) {
                backward[i] = follows[i] ? backward[i - 1] : Double.NaN;
                double product = forward[i] * backward[i];
                if (!Double.isNaN(product)) {
                    products += product;
                    squares += forward[i] * forward[i] + backward[i] * backward[i];
                }
            }
            double reflection = squares > 0 ? Math.max(-0.9999, Math.min(0.9999, 2 * products / squares)) : 0;
            for (int i = 0; i < forward.length; i++) {
                double ahead = forward[i];
                forward[i] -= reflection * backward[i];
                backward[i] -= reflection * ahead;
            }
            reflections[order] = reflection;
        }
        return reflections;
    }

    private static double[] weights(double[] reflections) {
        double[] weights = new double[reflections.length];
        for (int order = 0; order < reflections.length; order++) {
            double[] before = weights.clone();
            for (int j = 0; j < order; j++) {
                weights[j] -= reflections[order] * before[order - 1 - j];
            }
            weights[order] = reflections[order];
        }

        return weights;
    }

    int order() {
        return weights.length;
    }

    double weight(int lag) {
        return weights[lag];
    }

    double[] weights() {
        return weights.clone();
    }

    /** Returns the share of a lasting shift that the forecast takes over. */
    double sum() {
        return Arrays.stream(weights).sum();
    }

    /** Returns the variance of the one-step errors of what it was fitted to. */
    double variance() {
        return variance;
    }

    /** Returns what its weights cost, in twice the log-likelihood. */
    double price() {
        return price;
    }

    /** Returns the next deviation to expect after these, the latest first. */
    double forecast(double[] past) {
        double sum = 0;
        for (int j = 0; j < weights.length; j++) {
            sum += weights[j] * past[j];
        }
        return sum;
    }

    static void push(double[] past, double latest) {
        if (past.length > 0) {
            System.arraycopy(past, 0, past, 1, past.length - 1);
            past[0] = latest;
        }
    }

    /** Returns the sd of a forecast's error so many steps ahead, where that of one step is 1. */
    double spreadAhead(int steps) {
        double[] impulse = new double[weights.length];
        push(impulse, 1);
        double sum = 1;
        for (int step = 1; step < steps && weights.length > 0; step++) {
            push(impulse, forecast(impulse));
            sum += impulse[0] * impulse[0];
        }
        return Math.sqrt(sum);
    }

    /** Returns the variance that the noise puts at a frequency, in radians a step. */
    double spectrum(double frequency) {
        double real = 1;
        double imaginary = 0;
        for (int j = 0; j < weights.length; j++) {
            real -= weights[j] * Math.cos((j + 1) * frequency);
            imaginary += weights[j] * Math.sin((j + 1) * frequency);
        }
        return variance / (real * real + imaginary * imaginary);
    }
}
