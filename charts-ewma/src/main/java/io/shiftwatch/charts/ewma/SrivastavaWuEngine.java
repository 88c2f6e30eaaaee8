package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Limits;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.Optional;
import java.util.OptionalDouble;

/** Offers the formulas in {@link SrivastavaWu} as an engine, and says where they are outside their range. */
final class SrivastavaWuEngine implements ArlEngine {
    static final String ID = "srivastava-wu";
    static final String SHORT_ID = ID + "-short";

    private static final String FORMULA = "srivastava-wu is a published continuous-time formula, not the chart's true"
            + " run length. The auto engine gives that.";
    private static final int DIGITS = 7;

    /** Whether the ARL after a shift is from (2.4a) or (2.4b), and not from the integral (2.4) that they shorten. */
    private final boolean shortened;

    SrivastavaWuEngine() {
        this(false);
    }

    private SrivastavaWuEngine(boolean shortened) {
        this.shortened = shortened;
    }

    static SrivastavaWuEngine shortForm() {
        return new SrivastavaWuEngine(true);
    }

    @Override
    public String id() {
        return shortened ? SHORT_ID : ID;
    }

    @Override
    public String summary() {
        return shortened
                ? "As srivastava-wu, but with the ARL after a shift from the short formulas 2.4a and 2.4b."
                : "Srivastava and Wu's (1995) formulas for the two-sided EWMA's limit, ARL and best weight on normal data.";
    }

    @Override
    public Kind kind() {
        return Kind.PUBLISHED;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        Spec<Chart> chart = request.chartSpec();
        if (!chart.type().equals(Ewma.TYPE)
                || chart.get(Sided.PARAMETER) != Sided.TWO
                || chart.get(Limits.PARAMETER) != Limits.FIXED
                || chart.get(Ewma.HEAD_START) != 0
                || chart.isGiven(Ewma.START.name())) {
            return Optional.of("its formulas are for the two-sided ewma with fixed limits and no head start");
        }
        if (!request.processSpec().id().equals("normal")) {
            return Optional.of("its formulas are for the normal process");
        }
        return request.isPlain() && request.assumed().equals(request.process().inControl())
                ? Optional.empty()
                : Optional.of("it gives only the ARL, for a known mean and sd and a shift from the first sample");
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        double lambda = request.chartSpec().get(Ewma.LAMBDA);
        double limit = request.chartSpec().get(LimitBand.LIMIT);
        double shift = Math.abs(request.shift());
        if (shift == 0) {
            OptionalDouble arl0 = SrivastavaWu.arl0(lambda, limit);
            return arl0.isPresent()
                    ? inControl(lambda, arl0.getAsDouble())
                    : RunLength.builder(id(), Estimate.unknown(ErrorKind.APPROXIMATION))
                            .warning(FORMULA)
                            .warning(
                                    "This limit is outside the formula's range: equation 2.3 gives no ARL so narrow a limit.")
                            .build();
        }
        if (shortened) {
            return shortArl(lambda, limit, shift);
        }
        RunLength.Builder result = result(SrivastavaWu.arl(lambda, limit, shift));
        if (shift < 0.5) {
            result.warning("A shift under 0.5 is outside the formula's range: its correction for the overshoot fades"
                    + " away there, so the ARL can be several times too short.");
        }
        return result.build();
    }

    private RunLength shortArl(double lambda, double limit, double shift) {
        double arl = SrivastavaWu.expandedArl(lambda, limit, shift);
        double full = SrivastavaWu.arl(lambda, limit, shift);
        boolean first = SrivastavaWu.reachesLimit(lambda, limit, shift);
        RunLength.Builder result = result(arl).warning("This is equation " + (first ? "2.4a" : "2.4b") + ".");
        if (lambda > 0.75 || (!first && shift < 1)) {
            result.warning(
                    "This is outside the formula's range: lambda up to 0.75, and for 2.4b a shift of at least 1.");
        }
        if (Double.isFinite(full) && !(Math.abs(arl / full - 1) <= 0.25)) {
            result.warning("Here it is far from equation 2.4, which it shortens: that gives "
                    + Numbers.significant(full, 4) + ".");
        }
        return result.build();
    }

    @Override
    public Optional<Design> design(DesignRequest request, EngineSettings settings) {
        return Optional.of(request.optimizeFor().isPresent() ? best(request) : limitOnly(request));
    }

    private Design limitOnly(DesignRequest request) {
        double lambda = request.chart().get(Ewma.LAMBDA);
        if (request.arl0() < SrivastavaWu.leastArl0(lambda)) {
            throw outOfRange("its limit needs lambda times the in-control ARL to be at least 3.41", "Raise either");
        }
        return designed(request.chart(), SrivastavaWu.limit(lambda, request.arl0()), request.arl0());
    }

    private Design best(DesignRequest request) {
        if (request.chart().isGiven(Ewma.LAMBDA.name())) {
            throw ShiftwatchException.badInput("lambda is given, so there is nothing to optimize. Leave it out.");
        }
        double shift = Math.abs(request.optimizeFor().orElseThrow());
        SrivastavaWu.Optimum optimum = SrivastavaWu.optimum(shift, request.arl0())
                .orElseThrow(() -> outOfRange(
                        "its best weight needs the squared shift times the in-control ARL to be at least 2.02",
                        "Raise either"));
        if (!(optimum.lambda() <= 1 && optimum.limit() > 0)) {
            throw outOfRange(
                    "it gives the weight " + Numbers.significant(optimum.lambda(), 3) + " and the limit "
                            + Numbers.significant(optimum.limit(), 3),
                    "Choose a smaller shift or a longer ARL");
        }
        return designed(request.chart().with(Ewma.LAMBDA, round(optimum.lambda())), optimum.limit(), request.arl0())
                .withAtShift(result(optimum.arl()).build())
                .withWarning("The in-control ARL shown is the target. At this weight and limit the true one can differ"
                        + " by 40% or more.");
    }

    private Design designed(Spec<Chart> chart, double limit, double arl0) {
        return Design.of(
                chart.with(LimitBand.LIMIT, round(limit)),
                Estimate.approximation(round(limit)),
                inControl(chart.get(Ewma.LAMBDA), arl0));
    }

    private RunLength inControl(double lambda, double arl0) {
        RunLength.Builder result = result(arl0);
        if (arl0 < 100 || lambda * arl0 < 6) {
            result.warning("The formulas assume an in-control ARL that is long beside 1 / lambda. This is outside the"
                    + " range that the paper checks: an ARL of at least 100, and of at least 6 / lambda.");
        }
        return result.build();
    }

    private RunLength.Builder result(double arl) {
        if (!Double.isFinite(arl)) {
            return RunLength.builder(id(), Estimate.unknown(ErrorKind.APPROXIMATION))
                    .warning(FORMULA)
                    .warning("The formula's value is too large to compute.");
        }
        RunLength.Builder result =
                RunLength.builder(id(), Estimate.approximation(arl)).warning(FORMULA);
        return arl >= 1
                ? result
                : result.warning("The formula is outside its range here: it gives an ARL below 1, and no run is shorter"
                        + " than one sample.");
    }

    private static double round(double value) {
        return Numbers.parse(Numbers.significant(value, DIGITS));
    }

    private ShiftwatchException outOfRange(String reason, String remedy) {
        return ShiftwatchException.badInput("This design is outside the range of " + id() + ": " + reason + ". "
                + remedy + ", or use the auto engine.");
    }
}
