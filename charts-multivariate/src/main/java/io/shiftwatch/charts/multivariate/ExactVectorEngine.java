package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.VectorProcess;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** What the exact engines share: they need normal vectors, and find a limit by secant steps from a start that is near. */
abstract class ExactVectorEngine implements ArlEngine {
    private static final int MOST_STEPS = 60;
    private static final MathContext DIGITS = new MathContext(9);

    /** Returns why the chart, or what is asked of it, is beyond this engine, given normal vectors. */
    abstract Optional<String> chartRefusal(ArlRequest request);

    /** Returns the in-control ARL to nine digits or so, with no estimate of its error. It is infinite if too long. */
    abstract double quickArl(ArlRequest request, EngineSettings settings);

    /** Returns a limit near the one for a target. That of {@code t2} is a little less than Laurent and Massart's bound. */
    double firstLimit(ArlRequest request, double target) {
        int variables = process(request).variables();
        return 0.7 * (variables + 2 * Math.sqrt(variables * Math.log(target)) + 2 * Math.log(target));
    }

    static VectorProcess process(ArlRequest request) {
        return (VectorProcess) request.baseProcess();
    }

    @Override
    public final Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public final boolean takesVectors() {
        return true;
    }

    @Override
    public final Optional<String> refusal(ArlRequest request) {
        if (!(request.baseProcess() instanceof VectorProcess process) || !process.isStandardNormal()) {
            return Optional.of("it needs independent normal vectors");
        }
        if (request.departure().drift() != 0) {
            return Optional.of("it does not follow a drift");
        }
        return request.changePoint() ? Optional.of("it does not date changes") : chartRefusal(request);
    }

    /** Leaves to the host a search for other parameters too, and a target that it cannot reach, which the host explains. */
    @Override
    public final Optional<Design> design(DesignRequest request, EngineSettings settings) {
        if (request.optimizeFor().isPresent()) {
            return Optional.empty();
        }
        double limit = firstLimit(request.at(1), request.arl0());
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double slope = Math.log(request.arl0()) / limit;
        double lastLimit = Double.NaN;
        double lastExcess = Double.NaN;
        for (int step = 0;
                step < MOST_STEPS && limit > 1e-6 && refusal(request.at(limit)).isEmpty();
                step++) {
            double excess = Math.log(quickArl(request.at(limit), settings) / request.arl0());
            double secant = (excess - lastExcess) / (limit - lastLimit);
            slope = secant > 0 && Double.isFinite(secant) ? secant : slope;
            low = excess < 0 ? limit : low;
            high = excess < 0 ? high : limit;
            double next = limit - excess / slope;
            if (step > 0 && Math.abs(excess) < 1e-7 + 1e-13 * request.arl0()) {
                return designAt(request, new BigDecimal(next, DIGITS).doubleValue(), slope, settings);
            }
            lastLimit = limit;
            lastExcess = excess;
            limit = next > low && next < high ? Math.min(next, 2 * limit) : Math.min((low + high) / 2, 2 * limit);
        }
        return Optional.empty();
    }

    private Optional<Design> designAt(DesignRequest request, double limit, double slope, EngineSettings settings) {
        if (!(limit > 0)) {
            return Optional.empty();
        }
        ArlRequest question = request.at(limit);
        RunLength reached = compute(question, settings);
        Estimate arl = reached.arl();
        if (!arl.isKnown()) {
            return Optional.empty();
        }
        double miss = (Math.abs(arl.value() - request.arl0()) + arl.error().orElse(0)) / request.arl0();
        return Optional.of(Design.of(question.chartSpec(), Estimate.numerical(limit, 2 * miss / slope), reached));
    }
}
