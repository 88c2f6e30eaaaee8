package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Limits;
import org.jspecify.annotations.Nullable;

/** The GWMA for any w. It holds the tables that its runs share. */
final class GwmaChart implements Chart {
    /** The weights of all older counts add up to less than {@code exp(-FORGOTTEN)}, or 4e-18. */
    private static final double FORGOTTEN = 40;

    private final double q;
    private final double w;
    private final double rate;
    private final SignalRule rule;
    private final AgeWeights weights;
    private final @Nullable AgeWeights squares;
    private final double sumOfSquares;

    GwmaChart(double q, double w, Limits limits, SignalRule rule) {
        this.q = q;
        this.w = w;
        this.rate = -Math.log(q);
        this.rule = rule;
        double reach = Math.pow(FORGOTTEN / rate, 1 / w);
        this.weights = new AgeWeights(this::weight, reach);
        this.squares = limits == Limits.EXACT ? new AgeWeights(this::square, reach) : null;
        this.sumOfSquares = AgeWeights.total(this::square, reach);
    }

    /** Returns {@code q^(age^w) - q^((age+1)^w)}, in a form that does not cancel. The newest count has age 0. */
    private double weight(double age) {
        if (age == 0) {
            return 1 - q;
        }
        double exponent = -rate * Math.pow(age, w);
        return -Math.exp(exponent) * Math.expm1(exponent * Math.expm1(w * Math.log1p(1 / age)));
    }

    private double square(double age) {
        double weight = weight(age);
        return weight * weight;
    }

    @Override
    public ChartRun start(InControl inControl) {
        return rule.watch(new GwmaAverage(weights, squares, sumOfSquares, inControl), inControl);
    }
}
