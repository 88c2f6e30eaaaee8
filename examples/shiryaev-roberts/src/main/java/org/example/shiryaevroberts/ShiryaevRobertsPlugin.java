package org.example.shiryaevroberts;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.Range;
import java.util.List;

/** Offers the chart of Roberts (1966), "A comparison of some control chart procedures", for a rise in the mean. */
public final class ShiryaevRobertsPlugin implements Plugin {
    static final Parameter<Double> K = Parameter.number(
                    "k", Range.above(0).atMost(10), "half the shift to look for, in standard deviations")
            .withDefault(0.5)
            .tunedBetween(0.05, 2);
    static final Parameter<Double> LIMIT = Parameter.limit("the value of log R that signals");
    static final ChartType TYPE = ChartType.of(
            "shiryaev-roberts",
            "Sums the likelihood ratios of every possible start of a rise.",
            List.of(K, LIMIT),
            spec -> new ShiryaevRoberts(spec.get(K), spec.get(LIMIT)));

    @Override
    public List<ChartType> charts() {
        return List.of(TYPE);
    }
}
