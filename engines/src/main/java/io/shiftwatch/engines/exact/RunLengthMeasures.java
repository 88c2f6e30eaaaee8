package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import java.util.Arrays;
import java.util.List;

/** The measures that one course gives: the ARL, its standard deviation, any quantiles, then any probability. */
final class RunLengthMeasures {
    static final int ARL = 0;
    static final int SD = 1;
    static final int FIRST_QUANTILE = 2;

    /** The measures; NaN where one could not be found. */
    final double[] values;

    final double slack;
    final double defect;
    final int states;

    /** With the survival function S, the ARL is the sum of {@code S(t)} and the second moment that of {@code (2t + 1) S(t)}. */
    RunLengthMeasures(RunCourse course, ArlRequest request, EngineSettings settings) {
        AbsorbingChain chain = course.chain();
        states = course.mass().length;
        double[] arls = chain.gather(Vectors.ones(states));
        double remaining = Vectors.dot(course.mass(), arls);
        int samples = course.samples();
        double mean = remaining;
        double square = (2.0 * samples - 1) * remaining + 2 * Vectors.dot(course.mass(), chain.gather(arls));
        for (int t = 0; t < samples; t++) {
            double survival = 1 - course.alarmed().get(t);
            mean += survival;
            square += (2.0 * t + 1) * survival;
        }
        List<Double> probabilities = request.quantiles();
        values = new double
                [FIRST_QUANTILE + probabilities.size() + (request.within().isPresent() ? 1 : 0)];
        values[ARL] = mean;
        values[SD] = Math.sqrt(Math.max(0, square - mean * mean));
        if (mean > AbsorbingChain.ENDLESS) {
            Arrays.fill(values, FIRST_QUANTILE, values.length, Double.NaN);
        } else if (values.length > FIRST_QUANTILE) {
            AlarmTimes times = new AlarmTimes(course, arls, settings);
            for (int i = 0; i < probabilities.size(); i++) {
                values[FIRST_QUANTILE + i] = times.quantile(probabilities.get(i));
            }
            if (request.within().isPresent()) {
                values[values.length - 1] = times.probabilityBy(request.within().getAsLong());
            }
        }
        slack = course.slack();
        defect = chain.defect();
    }

    /** Returns the answer for a chart that as good as never signals. */
    static RunLength outOfReach(String engine, double bound, ArlRequest request) {
        Estimate unknown = Estimate.unknown(ErrorKind.NUMERICAL);
        RunLength.Builder result = RunLength.builder(engine, Estimate.boundedBelow(bound, ErrorKind.NUMERICAL))
                .warning("The ARL is infinite, or too large to compute: it is at least " + Numbers.significant(bound, 1)
                        + " samples.");
        request.quantiles().forEach(probability -> result.quantile(probability, unknown));
        request.within().ifPresent(samples -> result.alarmProbability(unknown));
        return result.build();
    }
}
