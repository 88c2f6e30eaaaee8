package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.Optional;

/**
 * Siegmund's approximation to a CUSUM's ARL on normal data. With {@code b = limit + 1.166} and the drift
 * {@code D = shift - k}, one side has {@code ARL = (exp(-2 D b) - 1 + 2 D b) / (2 D^2)}, which is {@code b^2} at D = 0.
 * The reciprocals of two sides' ARLs add.
 *
 * <p>Siegmund (1985), "Sequential Analysis"; for two sides, equations 3.1 to 3.3 of Srivastava and Wu (1995),
 * "Evaluation of optimum weights and average run lengths in EWMA control schemes".
 */
final class SiegmundEngine implements ArlEngine {
    private static final double OVERSHOOT = 1.166;
    private static final double LONGEST = 1e300;

    @Override
    public String id() {
        return "siegmund";
    }

    @Override
    public String summary() {
        return "Siegmund's (1985) formula for the ARL of a one- or two-sided CUSUM on normal data.";
    }

    @Override
    public Kind kind() {
        return Kind.PUBLISHED;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        Spec<Chart> chart = request.chartSpec();
        if (!chart.type().equals(Cusum.TYPE) || chart.get(Cusum.HEAD_START) != 0) {
            return Optional.of("its formula is for the cusum with no head start");
        }
        if (!request.processSpec().id().equals("normal")) {
            return Optional.of("its formula is for the normal process");
        }
        if (!request.isPlain() || !request.assumed().equals(request.process().inControl())) {
            return Optional.of("it gives only the ARL, for a known mean and sd and a shift from the first sample");
        }
        return Optional.empty();
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        Spec<Chart> chart = request.chartSpec();
        double allowance = chart.get(Cusum.ALLOWANCE);
        double boundary = chart.get(Cusum.LIMIT) + OVERSHOOT;
        Sided sided = chart.get(Sided.PARAMETER);
        double up = sided.watchesUp() ? 1 / oneSided(request.shift() - allowance, boundary) : 0;
        double down = sided.watchesDown() ? 1 / oneSided(-request.shift() - allowance, boundary) : 0;
        double arl = 1 / (up + down);
        RunLength.Builder result = RunLength.builder(
                        id(),
                        arl < LONGEST
                                ? Estimate.approximation(arl)
                                : Estimate.boundedBelow(LONGEST, ErrorKind.APPROXIMATION))
                .warning("siegmund is a published continuous-time formula, not the chart's true run length. The auto"
                        + " engine gives that.");
        if (arl < 1) {
            result.warning(
                    "The formula is outside its range here: it gives an ARL below 1, and no run is shorter than one sample.");
        } else if (allowance > 1 || Math.abs(sided.excursion(request.shift()) - allowance) > 2) {
            result.warning(
                    "The formula assumes a small drift. With k above 1, or a shift more than 2 from k, it is outside its range.");
        }
        return result.build();
    }

    private static double oneSided(double drift, double boundary) {
        double x = 2 * drift * boundary;
        if (Math.abs(x) < 1e-3) {
            // The closed form is 0/0 at no drift, and loses its digits nearby.
            return boundary * boundary * (1 - x / 3 * (1 - x / 4 * (1 - x / 5)));
        }
        return x < -1000 ? Double.POSITIVE_INFINITY : boundary / drift * (1 + Math.expm1(-x) / x);
    }
}
