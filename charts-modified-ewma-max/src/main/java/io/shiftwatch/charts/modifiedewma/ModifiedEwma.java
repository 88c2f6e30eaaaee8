package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import java.util.Optional;

/**
 * The modified EWMA {@code Z(t) = (1 - lambda) Z(t-1) + lambda Y(t) + k (Y(t) - Y(t-1))}, in data units. It signals when
 * Z is {@code limit * sqrt(V)} or more from the in-control mean, where
 * {@code V = (lambda + 2 lambda k + 2 k^2) / (2 - lambda) * sd^2 / n} is its long-run variance on independent samples of
 * the current size n. Given {@code upper} or {@code lower} instead, it signals on passing one. With {@code k = 0} it is
 * the EWMA.
 *
 * <p>Khamrod, Areepong, Sukparungsee and Sunthornwat (2023), WSEAS Transactions on Computer Research 11, equations 5 to
 * 8.
 */
public final class ModifiedEwma implements Chart {
    static final Parameter<Double> LAMBDA = Parameter.number(
                    "lambda", Range.above(0).atMost(1), "smoothing weight; small weights remember longer")
            .withDefault(0.1)
            .tunedBetween(0.005, 1);
    static final Parameter<Double> K = Parameter.number(
                    "k",
                    Range.atLeast(-1000).atMost(1000),
                    "weight of the change since the last sample; 0 gives the EWMA")
            .withDefault(1.0);
    static final Parameter<Double> LIMIT = Parameter.limit(
            "distance from the mean to a limit, in standard deviations of the statistic on independent data");
    static final Parameter<Double> UPPER = Parameter.number(
                    "upper", Range.any(), "upper limit in the data's units, in place of limit")
            .inPlaceOfLimit()
            .inDataUnits();
    static final Parameter<Double> LOWER = Parameter.number(
                    "lower", Range.any(), "lower limit in the data's units, in place of limit")
            .inPlaceOfLimit()
            .inDataUnits();
    private static final Parameter<Double> START = Parameter.number(
                    "start", Range.any(), "the statistic before the first sample; the in-control mean if left out")
            .optional()
            .inDataUnits();
    private static final Parameter<Double> PREVIOUS = Parameter.number(
                    "previous", Range.any(), "the sample before the first; the in-control mean if left out")
            .optional()
            .inDataUnits();

    /** The chart {@code modified-ewma}. */
    public static final ChartType TYPE = ChartType.of(
            "modified-ewma",
            "An EWMA that also weighs the latest change, and so reacts at once to a jump.",
            List.of(LAMBDA, K, LIMIT, UPPER, LOWER, START, PREVIOUS, Sided.PARAMETER),
            ModifiedEwma::new);

    /** A weight below this is what rounding leaves of 0, as in {@code 1 - 0.7 - 0.3}. */
    private static final double NO_WEIGHT = 1e-13;

    private final Spec<Chart> spec;
    private final double lambda;
    private final double k;

    private ModifiedEwma(Spec<Chart> spec) {
        this.spec = spec;
        this.lambda = spec.get(LAMBDA);
        this.k = spec.get(K);
        if (!spec.isGiven(Parameter.LIMIT)) {
            checkBounds(spec);
        }
    }

    private static void checkBounds(Spec<Chart> spec) {
        boolean upper = spec.isGiven(UPPER.name());
        boolean lower = spec.isGiven(LOWER.name());
        if (upper && lower && !(spec.get(LOWER) < spec.get(UPPER))) {
            throw ShiftwatchException.badInput("lower must be below upper in " + spec + ".");
        }
        Sided sided = spec.get(Sided.PARAMETER);
        if (spec.isGiven(Sided.PARAMETER.name()) && (sided.watchesUp() != upper || sided.watchesDown() != lower)) {
            throw ShiftwatchException.badInput("sided does not match the limits given in " + spec
                    + ". Leave sided out: upper and lower say which sides are watched.");
        }
    }

    /** Returns the two-sided chart with a limit in standard deviations of the statistic. */
    public static ModifiedEwma of(double lambda, double k, double limit) {
        return new ModifiedEwma(TYPE.spec().with(LAMBDA, lambda).with(K, k).with(LIMIT, limit));
    }

    /** Returns the chart with limits in data units. One of them may be infinite, to leave that side unwatched. */
    public static ModifiedEwma between(double lambda, double k, double lower, double upper) {
        Spec<Chart> spec = TYPE.spec().with(LAMBDA, lambda).with(K, k);
        if (lower != Double.NEGATIVE_INFINITY) {
            spec = spec.with(LOWER, lower);
        }
        return new ModifiedEwma(upper == Double.POSITIVE_INFINITY && spec.hasLimit() ? spec : spec.with(UPPER, upper));
    }

    /** Returns this chart with the statistic and the sample that come before the first, in data units. */
    public ModifiedEwma withStart(double statistic, double previousSample) {
        return new ModifiedEwma(spec.with(START, statistic).with(PREVIOUS, previousSample));
    }

    /** Returns this chart watching the given sides. */
    public ModifiedEwma withSided(Sided sided) {
        return new ModifiedEwma(spec.with(Sided.PARAMETER, sided));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    double lambda() {
        return lambda;
    }

    double k() {
        return k;
    }

    double startValue(InControl inControl) {
        return usable(START, inControl);
    }

    double previousValue(InControl inControl) {
        return usable(PREVIOUS, inControl);
    }

    private double usable(Parameter<Double> parameter, InControl inControl) {
        double value = spec.find(parameter).orElse(inControl.mean());
        if (!(Math.abs(value - inControl.mean()) / inControl.sd() <= 1e100)) {
            throw ShiftwatchException.badInput(
                    parameter.name() + " must lie within 1e100 standard deviations of the mean.");
        }
        return value;
    }

    /** Returns the statistic's long-run standard deviation on independent single observations. */
    double spread(InControl inControl) {
        return inControl.sd() * Math.sqrt((lambda + 2 * k * (lambda + k)) / (2 - lambda));
    }

    @Override
    public ChartRun start(InControl inControl) {
        return spec.isGiven(Parameter.LIMIT)
                ? new ScoredModifiedRun(this, inControl, spec.get(LIMIT), spec.get(Sided.PARAMETER))
                : new BoundedModifiedRun(
                        this,
                        inControl,
                        spec.find(LOWER).orElse(Double.NEGATIVE_INFINITY),
                        spec.find(UPPER).orElse(Double.POSITIVE_INFINITY));
    }

    /**
     * Returns a recursion in {@code S = (1 - lambda) Z - k Y}, measured from its in-control mean in the data's standard
     * deviations. Since {@code Z(t) = S(t-1) + (lambda + k) Y(t)}, the limits on Z are a guard, and
     * {@code S(t) = (1 - lambda) S(t-1) + lambda (1 - lambda - k) Y(t)}. With {@code k = -lambda} a sample has no say in
     * its own signal, which a recursion cannot express, so there is none.
     */
    @Override
    public Optional<Structure> structure(InControl inControl) {
        double mean = inControl.mean();
        double sd = inControl.sd();
        double start = startValue(inControl) - mean;
        double newest = lambda + k;
        if (lambda * NO_WEIGHT / sd == 0) {
            // The gain could round to 0.
            return Optional.empty();
        }
        if (k == 0) {
            return Optional.of(recursion(lambda, inControl)
                    .start(start / sd)
                    .limits(band(inControl, 0, 1 / sd))
                    .build());
        }
        if (Math.abs(newest) < NO_WEIGHT) {
            return Optional.empty();
        }
        double carried = (1 - lambda) * start - k * (previousValue(inControl) - mean);
        if (Math.abs(1 - newest) < NO_WEIGHT) {
            return Optional.of(memoryless(inControl, carried));
        }
        return Optional.of(recursion(lambda * (1 - newest), inControl)
                .start(carried / sd)
                .guard(sd / newest, band(inControl, mean, 1 / newest))
                .build());
    }

    private Recursion.Builder recursion(double weight, InControl inControl) {
        double gain = weight / inControl.sd();
        return Recursion.linear(1 - lambda, gain, -gain * inControl.mean());
    }

    /** With {@code lambda + k = 1}, Z is the newest sample plus what is left of the start. */
    private Structure memoryless(InControl inControl, double carried) {
        double mean = inControl.mean();
        Thresholds eventual = band(inControl, mean, 1);
        return carried == 0
                ? eventual
                : Recursion.linear(0, 1, 0)
                        .start(mean)
                        .limits(eventual, t -> band(inControl, mean - carried * Math.pow(1 - lambda, t - 1), 1))
                        .build();
    }

    /** Returns the limits on {@code origin + factor * (Z - mean)}. */
    private Thresholds band(InControl inControl, double origin, double factor) {
        ChartRun fresh = start(inControl);
        double one = origin + factor * (fresh.lowerLimit() - inControl.mean());
        double other = origin + factor * (fresh.upperLimit() - inControl.mean());
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        return spec.isGiven(Parameter.LIMIT) ? Thresholds.reaching(low, high) : Thresholds.passing(low, high);
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
