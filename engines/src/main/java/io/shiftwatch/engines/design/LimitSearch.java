package io.shiftwatch.engines.design;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Ceiling;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.SpecType;
import io.shiftwatch.engines.process.MeasuredProcess;
import io.shiftwatch.engines.selection.EngineChoice;
import io.shiftwatch.engines.simulation.SharedThreads;
import java.util.Optional;

/**
 * Finds the limit at which the in-control ARL meets its target, by secant steps on {@code log ARL} inside a bracket. It
 * asks only that the ARL not fall as the limit rises: it may jump, level off, be noisy or go out of reach.
 */
final class LimitSearch {
    /** The ends of the search, for a limit of the usual size. */
    private static final double SMALLEST_LIMIT = 1e-3;

    private static final double LARGEST_LIMIT = 1e6;
    private static final double LONGEST_SIMULATED = 1e6;
    private static final int MOST_STEPS = 120;
    private static final int ROUGH_RUNS = 1000;
    private static final double ROUGH_TOLERANCE = 1e-4;
    private static final double ROUGH_OVER_BASELINES = 0.01;

    private final EngineChoice engines;
    private final String engineId;

    /** One evaluation. The excess is {@code log(ARL / target)}, infinite if the ARL is only known to be too large. */
    private record LimitTrial(double limit, RunLength runLength, double excess, double noise) {}

    /** Where a search ended, and the slope of the excess there. */
    private record Found(LimitTrial trial, double slope, boolean onTarget) {}

    LimitSearch(EngineChoice engines, String engineId) {
        this.engines = engines;
        this.engineId = engineId;
    }

    /** Designs the limit alone, in the engine's own way if it has one. */
    Design design(DesignRequest request, EngineSettings settings, double guess) {
        ArlRequest sample = request.at(guess);
        ArlEngine engine = engines.select(engineId, request, guess);
        boolean estimated = request.estimation().isPresent();
        Optional<Design> own = estimated || sample.chart().ceiling().isPresent()
                ? Optional.empty()
                : engine.design(MeasuredProcess.seenByEngines(request), settings);
        if (own.isPresent()) {
            return own.get();
        }
        boolean counts = sample.process().isCount();
        boolean simulated = engine.kind() == ArlEngine.Kind.SIMULATION;
        int digits = counts || simulated ? (estimated ? 4 : 5) : estimated ? 6 : 8;
        // Over baselines an exact engine's error is much the same at each limit, so the search can go well inside it.
        double noiseShare =
                estimated && !counts && !simulated && request.guarantee().isPresent() ? 0.02 : 1;
        EngineSettings rough = settings.toBuilder()
                .tolerance(Math.max(estimated ? ROUGH_OVER_BASELINES : ROUGH_TOLERANCE, settings.tolerance()))
                .runs(Math.min(ROUGH_RUNS, settings.runs().orElse(ROUGH_RUNS)))
                .progress(SharedThreads.withoutSteps(settings.progress()))
                .build();
        double most = highestLimit(request, rough, simulated || estimated ? 0.15 : 0, digits);
        // On a normal process log ARL grows about as limit^2 / 2, which makes the limit itself a fair first slope.
        Found near = search(
                request,
                rough,
                Math.min(guess, most),
                most,
                guess / Math.pow(unit(request), 2),
                Math.min(5, digits),
                counts,
                1);
        Found found = search(
                request,
                settings,
                Math.min(near.trial().limit(), most),
                most,
                near.slope(),
                digits,
                counts,
                noiseShare);
        if (!found.onTarget() && found.trial().excess() < 0 && found.trial().limit() >= most) {
            throw capped(request, sample.chart().ceiling().orElseThrow(), found.trial());
        }
        return describe(request, found, digits);
    }

    /** Returns the limit beyond which a chart with a ceiling gains nothing, or infinity for any other chart. */
    private double highestLimit(DesignRequest request, EngineSettings rough, double margin, int digits) {
        double first = request.chart().type().firstLimit();
        return request.at(first)
                .chart()
                .ceiling()
                .map(ceiling -> ceiling.isPeak()
                        ? CeilingSearch.peak(
                                limit -> evaluate(request, rough, limit).excess(), first, margin)
                        : CeilingSearch.plateau(first))
                .map(limit -> round(limit, Math.min(5, digits)))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static ShiftwatchException capped(DesignRequest request, Ceiling ceiling, LimitTrial trial) {
        Estimate arl = trial.runLength().arl();
        return ShiftwatchException.badInput("No limit gives " + request.chart() + " an in-control ARL of "
                + Numbers.exact(request.arl0()) + ", because " + ceiling.reason() + ". The most is "
                + (arl.errorKind() == ErrorKind.NUMERICAL
                        ? Numbers.significant(arl.value(), 5)
                        : "about " + Numbers.significant(arl.value(), 3))
                + (ceiling.isPeak() ? ", at a limit of " + Numbers.significant(trial.limit(), 3) : "")
                + ". Leave that out of the chart, or lower the target.");
    }

    private Found search(
            DesignRequest request,
            EngineSettings settings,
            double guess,
            double most,
            double firstSlope,
            int digits,
            boolean counts,
            double noiseShare) {
        LimitTrial below = null;
        LimitTrial above = null;
        LimitTrial previous = null;
        double slope = firstSlope;
        double smallest = SMALLEST_LIMIT * Math.min(1, unit(request));
        double limit = round(guess, digits);
        for (int step = 0; step < MOST_STEPS; step++) {
            settings.checkCancelled();
            LimitTrial trial = evaluate(request, settings, limit);
            boolean flat = previous != null
                    && Math.abs(trial.excess() - previous.excess())
                            <= 2 * noiseShare * (trial.noise() + previous.noise());
            if (previous != null && !flat) {
                double secant = (trial.excess() - previous.excess()) / (limit - previous.limit());
                slope = secant > 0 && Double.isFinite(secant) ? secant : slope;
            }
            // The ARL of counts moves in steps, so there only the safe side of the target will do.
            double band = Math.max(Math.max(noiseShare * trial.noise(), settings.tolerance()), counts ? 1e-4 : 0);
            double miss = trial.excess() - (counts ? band : 0);
            if (Math.abs(miss) <= band) {
                return new Found(trial, slope, true);
            }
            if (miss < 0) {
                below = trial;
            } else {
                above = trial;
            }
            double next = limit - miss / slope;
            if (!counts && round(next, digits) == limit) {
                return new Found(trial, slope, true);
            }
            if (below != null && above != null) {
                boolean slow = previous != null && !(Math.abs(trial.excess()) < 0.5 * Math.abs(previous.excess()));
                next = round(next, digits);
                if (slow || !(next > below.limit() && next < above.limit())) {
                    next = round((below.limit() + above.limit()) / 2, digits);
                }
                if (next == below.limit() || next == above.limit()) {
                    return new Found(above, slope, false);
                }
            } else if (miss > 0 ? limit <= smallest : limit >= most) {
                return new Found(trial, slope, false);
            } else if (miss < 0
                    && Double.isInfinite(most)
                    && limit >= unit(request) * (flat && !counts ? 4 * SpecType.USUAL_LIMIT : LARGEST_LIMIT)) {
                throw levelsOff(request, trial);
            } else {
                double flatStep = flat && previous != null ? limit - previous.limit() : 0;
                next = Math.min(most, round(Math.max(smallest, outward(limit, next, flatStep, digits)), digits));
            }
            previous = trial;
            limit = next;
        }
        throw ShiftwatchException.failure(
                "The search for the limit of " + request.chart()
                        + " did not converge. Its ARL may not rise with its limit.",
                null);
    }

    /** Returns how many times the usual size the chart's limit is. */
    private static double unit(DesignRequest request) {
        return request.chart().type().firstLimit() / SpecType.USUAL_LIMIT;
    }

    private static ShiftwatchException levelsOff(DesignRequest request, LimitTrial trial) {
        return ShiftwatchException.badInput("No limit gives " + request.chart() + " an in-control ARL of "
                + Numbers.exact(request.arl0()) + ": it levels off at "
                + Numbers.significant(trial.runLength().arl().value(), 4)
                + ". Loosen the chart's other parameters, or lower the target.");
    }

    /** Steps towards a target that is not yet bracketed: at least one digit, faster across a flat, at most twofold. */
    private static double outward(double limit, double proposed, double flatStep, int digits) {
        double length =
                Math.max(Math.abs(proposed - limit), Math.max(3 * Math.abs(flatStep), 1 / scale(limit, digits)));
        return proposed > limit ? Math.min(limit + length, 2 * limit) : Math.max(limit - length, limit / 2);
    }

    private LimitTrial evaluate(DesignRequest request, EngineSettings settings, double limit) {
        RunLength runLength = engines.trial(engineId, request.at(limit), settings);
        Estimate arl = runLength.arl();
        if (arl.isKnown()) {
            return new LimitTrial(
                    limit,
                    runLength,
                    Math.log(arl.value() / request.arl0()),
                    arl.error().orElse(0) / arl.value());
        }
        // A simulation that gives up is past any target that it could reach, though the bound that it proves may not
        // be.
        boolean gaveUp = arl.errorKind() == ErrorKind.STANDARD_ERROR && request.arl0() <= LONGEST_SIMULATED;
        // An average over baselines that has no value is infinite, or made of ARLs too long to compute.
        boolean endless =
                request.estimation().isPresent() && request.guarantee().isEmpty();
        if (gaveUp || endless || arl.atLeast().orElse(0) >= request.arl0()) {
            return new LimitTrial(limit, runLength, Double.POSITIVE_INFINITY, 0);
        }
        throw ShiftwatchException.badInput("An in-control ARL of " + Numbers.exact(request.arl0()) + " is out of the "
                + runLength.engine() + " engine's reach for " + request.chart()
                + ". Lower the target, or choose a chart that an exact engine supports.");
    }

    private static Design describe(DesignRequest request, Found found, int digits) {
        LimitTrial trial = found.trial();
        Estimate arl = trial.runLength().arl();
        double lastDigit = 1 / scale(trial.limit(), digits);
        double error = found.onTarget() ? (Math.abs(trial.excess()) + trial.noise()) / found.slope() : lastDigit;
        Estimate limit = switch (arl.errorKind()) {
            case NUMERICAL -> Estimate.numerical(trial.limit(), Math.max(error, lastDigit / 2));
            case STANDARD_ERROR -> Estimate.simulated(trial.limit(), error);
            case APPROXIMATION -> Estimate.approximation(trial.limit());
        };
        Design design = Design.of(request.chart().with(Parameter.LIMIT, trial.limit()), limit, trial.runLength());
        if (found.onTarget()) {
            return design;
        }
        String reached = arl.isKnown() ? Numbers.significant(arl.value(), 5) : arl.toString();
        return design.withWarning("No limit gives an in-control ARL of exactly " + Numbers.exact(request.arl0())
                + ". This is the nearest limit on the safe side, and its ARL is " + reached + ".");
    }

    /** Rounds to significant digits, so that the limit that a user copies is the very one evaluated. */
    static double round(double value, int digits) {
        double scale = scale(value, digits);
        return Math.rint(value * scale) / scale;
    }

    private static double scale(double value, int digits) {
        return Math.pow(10, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
    }
}
