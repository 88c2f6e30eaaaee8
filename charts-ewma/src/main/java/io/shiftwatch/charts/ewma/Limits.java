package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Parameter;
import java.util.List;

/** Which standard deviation of a moving average its limits are measured in. */
public enum Limits {
    /** The one that it tends to, were every sample as large as the current one. */
    FIXED,
    /** The one that it has at each sample. These limits begin narrow, so an early shift is seen sooner. */
    EXACT;

    static final Parameter<Limits> PARAMETER = Parameter.choice(
            "limits", List.of(FIXED, EXACT), "fixed limits, or exact ones that follow the variance at each sample");
}
