package io.shiftwatch.analysis.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Values on an axis, each with a weight that is the inverse of its variance, up to a factor. No array is copied or changed. */
public final class Points {
    final double[] places;
    final double[] values;
    final double[] weights;

    /** Takes rising places, finite values and positive weights. */
    public Points(double[] places, double[] values, double[] weights) {
        this.places = places;
        this.values = values;
        this.weights = weights;
    }

    public int length() {
        return values.length;
    }

    public double place(int i) {
        return places[i];
    }

    public double value(int i) {
        return values[i];
    }

    public double weight(int i) {
        return weights[i];
    }

    public Points withValues(double[] others) {
        return new Points(places, others, weights);
    }

    public Points withWeights(double[] others) {
        return new Points(places, values, others);
    }

    /** Returns a number for each point. */
    public double[] each(IntToDoubleFunction number) {
        double[] numbers = new double[values.length];
        Arrays.setAll(numbers, number);
        return numbers;
    }

    /** Returns the points from one up to another, which is left out. */
    public Points part(int from, int to) {
        return from == 0 && to == values.length
                ? this
                : new Points(
                        Arrays.copyOfRange(places, from, to),
                        Arrays.copyOfRange(values, from, to),
                        Arrays.copyOfRange(weights, from, to));
    }

    /** Returns the fit to the points from one up to another, which is left out. */
    public LineFit fit(int from, int to) {
        double total = 0;
        double place = 0;
        double value = 0;
        for (int i = from; i < to; i++) {
            total += weights[i];
            place += weights[i] * (places[i] - places[from]);
            value += weights[i] * (values[i] - values[from]);
        }
        LineFit fit = new LineFit();
        fit.weight = total;
        fit.meanPlace = places[from] + place / total;
        fit.meanValue = values[from] + value / total;
        for (int i = from; i < to; i++) {
            double across = places[i] - fit.meanPlace;
            double up = values[i] - fit.meanValue;
            fit.placeSquares += weights[i] * across * across;
            fit.products += weights[i] * across * up;
            fit.valueSquares += weights[i] * up * up;
        }
        return fit;
    }

    /** Returns what some pieces leave of each value, scaled by the root of its weight. */
    public double[] residuals(List<Piece> pieces) {
        double[] residuals = new double[values.length];
        for (Piece piece : pieces) {
            LineFit fit = fit(piece.from(), piece.to());
            double slope = fit.slope(piece.sloped());
            for (int i = piece.from(); i < piece.to(); i++) {
                residuals[i] =
                        (values[i] - fit.meanValue - slope * (places[i] - fit.meanPlace)) * Math.sqrt(weights[i]);
            }
        }
        return residuals;
    }
}
