package io.shiftwatch.charts.spread;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.ErfDifference;
import org.apache.commons.numbers.gamma.Erfc;

/**
 * The range of n normal values whose standard deviation is {@code scale}. With the least value at x, the others all lie
 * within w of it with probability {@code (Q(x) - Q(x + w))^(n - 1)}, where Q is the normal upper tail. The integrand over
 * x is smooth and dies away, so the trapezoid rule gives it to rounding.
 */
record NormalRange(int count, double scale, double mean, double sd) implements Distribution {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double REACH = 9;

    /** A standard range beyond this has a probability that rounds to 0. */
    private static final double WIDEST = 60;

    /** Returns d2 and d3, from the integrals of the survival function and of 2w times it. */
    static InControl standardMoments(int count) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(12, 0, 1);
        double first = 0;
        double second = 0;
        for (int panel = 0; panel < 2 * REACH; panel++) {
            for (int i = 0; i < rule.getNumberOfPoints(); i++) {
                double w = panel + rule.getPoint(i);
                double part = rule.getWeight(i) * beyond(count, w);
                first += part;
                second += 2 * w * part;
            }
        }
        return InControl.of(first, Math.sqrt(second - first * first));
    }

    @Override
    public double cdf(double x) {
        double w = x / scale;
        if (w <= 0 || x > mean) {
            return 1 - survival(x);
        }
        return overLeast(count, w, least -> Math.pow(between(least, w), count - 1.0));
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : x / scale > WIDEST ? 0 : beyond(count, x / scale);
    }

    @Override
    public double density(double x) {
        double w = x / scale;
        return w <= 0 || w > WIDEST
                ? 0
                : (count - 1)
                        / scale
                        * overLeast(count, w, least -> normal(least + w) * Math.pow(between(least, w), count - 2.0));
    }

    @Override
    public List<Double> breakpoints() {
        return List.of(0.0);
    }

    /** Subtracts inside the integral, so that the far tail keeps its digits. */
    private static double beyond(int count, double w) {
        return Math.min(1, overLeast(count, w, least -> {
            double above = tail(least);
            return -Math.pow(above, count - 1.0)
                    * Math.expm1((count - 1) * Math.log1p(-Math.min(1, tail(least + w) / above)));
        }));
    }

    private static double overLeast(int count, double w, DoubleUnaryOperator others) {
        // A narrow range confines the least value to about 1 / sqrt(n).
        double step = Math.max(1.0 / 128, Math.min(0.125, 0.5 / Math.sqrt(count)));
        double sum = 0;
        for (int i = (int) (-REACH / step); i * step <= REACH; i++) {
            double least = i * step - w / 2;
            sum += normal(least) * others.applyAsDouble(least);
        }
        return count * step * sum;
    }

    private static double between(double least, double w) {
        return ErfDifference.value(least / ROOT_TWO, (least + w) / ROOT_TWO) / 2;
    }

    private static double tail(double x) {
        return Erfc.value(x / ROOT_TWO) / 2;
    }

    private static double normal(double x) {
        return Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }
}
