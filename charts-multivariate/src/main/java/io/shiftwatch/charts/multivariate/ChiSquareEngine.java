package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.VectorProcess;
import java.util.Optional;

/** The run length of {@code t2}: geometric, with a noncentral chi-square tail as the chance of a signal. */
final class ChiSquareEngine extends ExactVectorEngine {
    private static final double SMALLEST_PROBABILITY = 1e-290;

    @Override
    public String id() {
        return "chi-square";
    }

    @Override
    public String summary() {
        return "The geometric run length of t2, from the noncentral chi-square distribution.";
    }

    @Override
    Optional<String> chartRefusal(ArlRequest request) {
        return request.chart() instanceof Hotelling ? Optional.empty() : Optional.of("it needs the chart t2");
    }

    /** The limit is unsquared, so that a large shift loses no digits. */
    private static double bound(ArlRequest request) {
        return Math.sqrt(((Hotelling) request.chart()).limit())
                / request.departure().scale();
    }

    @Override
    double quickArl(ArlRequest request, EngineSettings settings) {
        return 1 / new NormalLength(process(request).variables()).above(bound(request), 0);
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        VectorProcess process = process(request);
        NormalLength law = new NormalLength(process.variables());
        double bound = bound(request);
        double mean = Math.abs(request.shift()) / request.departure().scale();
        double signal = law.above(bound, mean);
        if (signal < SMALLEST_PROBABILITY) {
            return OutOfReach.answer(id(), 0.1 / SMALLEST_PROBABILITY, request);
        }
        double stay = law.below(bound, mean);
        // The density is the exponential of terms this large, whose rounding it magnifies.
        double relative = 1e-14 * (process.variables() + 5 + Math.min(bound * bound, 40 * bound));
        double sd = Math.sqrt(stay) / signal;
        double logStay = signal < 0.5 ? Math.log1p(-signal) : Math.log(stay);
        RunLength.Builder result = RunLength.builder(id(), Estimate.numerical(1 / signal, relative / signal))
                .sd(Estimate.numerical(sd, 2 * relative * sd));
        for (double probability : request.quantiles()) {
            double samples = Math.max(1, Math.ceil(Math.log1p(-probability) / logStay));
            result.quantile(probability, Estimate.numerical(samples, Math.floor(samples * relative)));
        }
        request.within().ifPresent(samples -> {
            double alarm = -Math.expm1((double) samples * logStay);
            result.alarmProbability(Estimate.numerical(alarm, alarm * relative));
        });
        return result.build();
    }
}
