package io.shiftwatch.api;

import java.util.List;

/** Which standard deviation of a moving average its limits are measured in. Later releases may add constants. */
public enum Limits {
    /** The one that it tends to, were every sample of the current one's size or exposure. */
    FIXED,
    /** The one that it has at each sample. These limits begin narrow, so an early shift is seen sooner. */
    EXACT;

    /** The usual {@code limits} parameter, which defaults to {@link #FIXED}. */
    public static final Parameter<Limits> PARAMETER = Parameter.choice(
            "limits", List.of(FIXED, EXACT), "fixed limits, or exact ones that follow the variance at each sample");
}
