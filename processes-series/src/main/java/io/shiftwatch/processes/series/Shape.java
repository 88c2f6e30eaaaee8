package io.shiftwatch.processes.series;

import java.util.Locale;
import java.util.stream.Stream;

/** The shape of a series' noise, in a word and in a phrase. */
enum Shape {
    NORMAL(0, "normal noise"),
    NEARLY_NORMAL(1, "roughly normal noise"),
    SKEWED(2, "skewed noise"),
    HEAVY_TAILED(3, "noise with heavy tails"),
    LIGHT_TAILED(4, "noise with light tails"),
    ROUNDED(5, "coarsely rounded values"),
    POISSON(6, "Poisson counts"),
    OVERDISPERSED(7, "counts that vary more than Poisson counts do"),
    CONSTANT(8, "no noise at all");

    /** What a saved model holds. */
    final int code;

    final String phrase;

    Shape(int code, String phrase) {
        this.code = code;
        this.phrase = phrase;
    }

    String id() {
        return this == NEARLY_NORMAL
                ? NORMAL.id()
                : name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Names errors that do not look normal. */
    static Shape of(Moments errors) {
        double skewness = Math.abs(errors.skewness());
        if (skewness > Math.max(0.5, 2.5 * errors.skewnessError()) && errors.kurtosis() < 1 + 4 * skewness * skewness) {
            return SKEWED;
        }
        return errors.kurtosis() > 1.2 ? HEAVY_TAILED : errors.kurtosis() < -0.7 ? LIGHT_TAILED : NEARLY_NORMAL;
    }

    static Shape restore(NumberTape in) {
        int code = in.upTo(CONSTANT.code);
        return Stream.of(values()).filter(shape -> shape.code == code).findAny().orElseThrow();
    }
}
