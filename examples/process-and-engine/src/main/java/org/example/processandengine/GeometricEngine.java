package org.example.processandengine;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Optional;

/** A chart with no memory signals on each sample with the same chance p, so its ARL is {@code 1 / p}. */
final class GeometricEngine implements ArlEngine {
    /** A generous bound on the relative rounding error of a distribution's tail. */
    private static final double TAIL_ERROR = 1e-12;

    @Override
    public String id() {
        return "geometric";
    }

    @Override
    public String summary() {
        return "One over the chance of a signal, for charts that judge each sample alone.";
    }

    @Override
    public Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        if (band(request).isEmpty()) {
            return Optional.of("it needs a chart with no memory");
        }
        if (distribution(request).isEmpty() || request.process().isCount()) {
            return Optional.of("it needs independent, continuous observations");
        }
        if (!request.isPlain()) {
            return Optional.of("it gives only the ARL, for a shift at the first sample");
        }
        return Optional.empty();
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        Thresholds band = band(request).orElseThrow();
        Distribution x = distribution(request).orElseThrow();
        double p = x.cdf(band.lower()) + x.survival(band.upper());
        if (p < 1e-300) {
            return RunLength.builder(id(), Estimate.boundedBelow(1e300, ErrorKind.NUMERICAL))
                    .warning("The chart all but never signals.")
                    .build();
        }
        return RunLength.builder(id(), Estimate.numerical(1 / p, TAIL_ERROR / p))
                .build();
    }

    private static Optional<Thresholds> band(ArlRequest request) {
        return request.chart()
                .structure(request.assumed())
                .filter(Thresholds.class::isInstance)
                .map(Thresholds.class::cast);
    }

    private static Optional<Distribution> distribution(ArlRequest request) {
        return request.process().distribution(request.shift());
    }
}
