package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The run length of a chart without memory: geometric, with the probability p of a signal on one sample. */
public final class ClosedFormEngine implements ArlEngine {
    private static final double SMALLEST_PROBABILITY = 1e-300;

    /** Creates the engine. */
    public ClosedFormEngine() {}

    @Override
    public String id() {
        return "closed-form";
    }

    @Override
    public String summary() {
        return "The geometric run length of a chart without memory, on any independent process.";
    }

    @Override
    public Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        if (request.changePoint()) {
            return Optional.of(RecursionProblem.NO_CHANGE_POINT);
        }
        if (!(request.chart().structure(request.assumed()).orElse(null) instanceof Thresholds)) {
            return Optional.of("it needs a chart that looks at the newest sample alone");
        }
        return request.distributionAt(1).isPresent()
                ? Optional.empty()
                : Optional.of(RecursionProblem.NEEDS_DISTRIBUTION);
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        Thresholds band =
                (Thresholds) request.chart().structure(request.assumed()).orElseThrow();
        Distribution data = request.distributionAt(1).orElseThrow();
        double lower = band.lower();
        double upper = band.upper();
        if (data.isCount()) {
            lower = CountBounds.leastInside(lower, band.signalsOnEdge()) - 1;
            upper = CountBounds.mostInside(upper, band.signalsOnEdge());
        }
        if (request.departure().drift() != 0) {
            return drifting(request, lower, upper, settings);
        }
        double p = Math.min(1, data.cdf(lower) + data.survival(upper));
        if (p < SMALLEST_PROBABILITY) {
            return RunLengthMeasures.outOfReach(id(), 1e299, request);
        }
        // A tail probability magnifies the rounding of its argument by about 2 |log p|.
        double relative = 2e-14 - 1e-15 * Math.log(p);
        double stay = Math.max(
                0,
                lower > data.mean() ? data.survival(lower) - data.survival(upper) : data.cdf(upper) - data.cdf(lower));
        double sd = Math.sqrt(stay) / p;
        RunLength.Builder result = RunLength.builder(id(), Estimate.numerical(1 / p, relative / p))
                .sd(Estimate.numerical(sd, sd * (relative - 1e-15 * Math.log(Math.max(stay, SMALLEST_PROBABILITY)))));
        for (double probability : request.quantiles()) {
            double samples = Math.max(1, Math.ceil(Math.log1p(-probability) / Math.log1p(-p)));
            result.quantile(probability, Estimate.numerical(samples, Math.floor(samples * relative)));
        }
        request.within().ifPresent(samples -> {
            double alarm = -Math.expm1((double) samples * Math.log1p(-p));
            result.alarmProbability(Estimate.numerical(alarm, alarm * relative));
        });
        return result.build();
    }

    private RunLength drifting(ArlRequest request, double lower, double upper, EngineSettings settings) {
        IntToDoubleFunction hazard = sample -> {
            Distribution data = request.distributionAt(sample).orElseThrow();
            return data.cdf(lower) + data.survival(upper);
        };
        return new Refinement(request, new FiniteScheme(DriftCourse.follow(hazard, 1000, 0, settings)), settings)
                .solve(id());
    }
}
