package io.shiftwatch.analysis.search;

import java.util.List;

/**
 * What a search allows for.
 *
 * @param price what a break must add to twice the log-likelihood
 * @param shortest the fewest points in a piece
 * @param slopes whether a piece may slope
 * @param lags the number of earlier points that the noise may depend on
 * @param ranked whether the noise is too far from normal to trust anything but the values' ranks
 * @param grain the size of a difference that is only rounding
 */
public record SearchRules(double price, int shortest, boolean slopes, int lags, boolean ranked, double grain) {
    /** A slope costs nearly what a break does, so that a line and a step compete on their fit. */
    static final double SLOPE_SHARE = 0.97;

    /** Breaks that are this many points apart throughout cost twice as much. */
    private static final double ROOM = 10;

    /** Returns the price at which about 1% of series of independent values show a break. It was found by simulation. */
    public static double priceFor(int length) {
        return 3.7 + 1.3 * Math.log(length);
    }

    public SearchRules withShortest(int points) {
        return new SearchRules(price, points, slopes, lags, ranked, grain);
    }

    /** Breaks that crowd each other are more likely the way of the process than changes to it, so each costs more. */
    public double priceOf(List<Piece> pieces) {
        double crowding = Math.max(0, pieces.size() - 2)
                * ROOM
                / pieces.get(pieces.size() - 1).to();
        return price
                * (1 + crowding)
                * (pieces.size()
                        - 1
                        + SLOPE_SHARE * pieces.stream().filter(Piece::sloped).count());
    }
}
