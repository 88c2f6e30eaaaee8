package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Parameter;
import java.util.List;

/** Which variance of the statistic a chart for counts sets its limits by. */
public enum Limits {
    /** The variance after a long run of samples with the current exposure. */
    FIXED,
    /** The variance at each sample, given every exposure so far. */
    EXACT;

    static final Parameter<Limits> PARAMETER = Parameter.choice(
            "limits", List.of(FIXED, EXACT), "fixed limits, or exact ones that follow the statistic's variance");
}
