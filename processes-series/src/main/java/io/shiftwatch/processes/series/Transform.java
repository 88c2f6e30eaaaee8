package io.shiftwatch.processes.series;

/** A scale on which a season and the noise may add up, where in the data's units they multiply.  */
enum Transform {
    NONE,
    ROOT,
    LOG;

    /** What stands for the logarithm of a value that has none. It is far below that of any other. */
    private static final double LOG_OF_NOTHING = -1000;

    double apply(double value) {
        return switch (this) {
            case NONE -> value;
            case ROOT -> Math.copySign(Math.sqrt(Math.abs(value)), value);
            case LOG -> value > 0 ? Math.log(value) : LOG_OF_NOTHING;
        };
    }

    double undo(double value) {
        return switch (this) {
            case NONE -> value;
            case ROOT -> value * Math.abs(value);
            case LOG -> Math.exp(Math.min(value, 700));
        };
    }

    /** Returns the logarithm of the slope at a value, by which likelihoods on different scales are compared. */
    double logSlope(double value) {
        return switch (this) {
            case NONE -> 0;
            case ROOT -> -Math.log(2 * Math.sqrt(value));
            case LOG -> -Math.log(value);
        };
    }
}
