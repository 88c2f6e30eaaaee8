package io.shiftwatch.analysis.search;

/**
 * A weighted least-squares fit of a level, and of a line, that can grow. Its sums are about its own means, so a short
 * piece far along a series loses no digits. Chan, Golub and LeVeque (1979), "Updating formulae and a pairwise algorithm for
 * computing sample variances".
 */
public final class LineFit {
    double weight;
    double meanPlace;
    double meanValue;
    double placeSquares;
    double products;
    double valueSquares;

    LineFit() {}

    void add(double place, double value, double pointWeight) {
        double across = place - meanPlace;
        double up = value - meanValue;
        double share = pointWeight / (weight + pointWeight);
        double cross = weight * share;
        weight += pointWeight;
        meanPlace += share * across;
        meanValue += share * up;
        placeSquares += cross * across * across;
        products += cross * across * up;
        valueSquares += cross * up * up;
    }

    void add(LineFit other) {
        add(other.meanPlace, other.meanValue, other.weight);
        placeSquares += other.placeSquares;
        products += other.products;
        valueSquares += other.valueSquares;
    }

    public double meanPlace() {
        return meanPlace;
    }

    public double mean() {
        return meanValue;
    }

    /** Returns the line's slope, or 0 for the level. */
    public double slope(boolean sloped) {
        return sloped && placeSquares > 0 ? products / placeSquares : 0;
    }

    public double at(double place, boolean sloped) {
        return meanValue + slope(sloped) * (place - meanPlace);
    }

    /** Returns the variance of {@link #at}, where a point of weight 1 has the variance 1. */
    public double varianceAt(double place, boolean sloped) {
        return 1 / weight + (sloped && placeSquares > 0 ? (place - meanPlace) * (place - meanPlace) / placeSquares : 0);
    }

    /** Returns the sum of the squared residuals. */
    public double misfit(boolean sloped) {
        return Math.max(0, valueSquares - slope(sloped) * products);
    }
}
