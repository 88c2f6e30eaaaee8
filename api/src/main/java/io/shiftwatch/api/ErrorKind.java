package io.shiftwatch.api;

import java.util.Locale;

/** What the error of an {@link Estimate} means. Later releases may add constants. */
public enum ErrorKind {
    /** An estimated bound on the absolute error of a numerical method. */
    NUMERICAL,
    /** One standard error of a simulation. */
    STANDARD_ERROR,
    /** A published formula, whose distance from the truth is not known. */
    APPROXIMATION;

    /** Returns the name that output uses, such as {@code standard-error}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
