package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;

/** The answer where a run length has no value. */
final class OutOfReach {
    private OutOfReach() {}

    /** Returns an ARL that is at least the bound, or unknown if that is NaN. */
    static RunLength answer(String engine, double bound, ArlRequest request) {
        Estimate unknown = Estimate.unknown(ErrorKind.NUMERICAL);
        RunLength.Builder result = bound >= 1
                ? RunLength.builder(engine, Estimate.boundedBelow(bound, ErrorKind.NUMERICAL))
                        .warning("The ARL is too large to compute: it is at least " + Numbers.significant(bound, 1)
                                + " samples.")
                : RunLength.builder(engine, unknown)
                        .warning("The " + engine + " engine did not converge. Try --engine simulation.");
        request.quantiles().forEach(probability -> result.quantile(probability, unknown));
        request.within().ifPresent(samples -> result.alarmProbability(unknown));
        return result.build();
    }
}
