package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.engines.process.Gaussian;
import io.shiftwatch.engines.process.SubgroupMeans;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** Answers one request that has an {@link Estimation}, by the best method that suits its process and engine. */
public final class OverBaselines {
    private static final double WIDE_COUNTS = 10;
    private static final String REMEDY = " Use a longer baseline, or a guarantee in place of the average.";

    private final ArlRequest request;
    private final Estimation baseline;
    private final EngineSettings settings;
    private final ArlSurface surface;
    private final Supplier<ArlEngine> simulator;

    /**
     * Prepares the answer.
     *
     * @param engine the first choice for the {@link #conditional} request
     * @param solver answers requests that have no estimation
     * @param simulator gives the engine that draws a baseline for each run, or refuses
     */
    public OverBaselines(
            ArlRequest request,
            EngineSettings settings,
            ArlEngine engine,
            BiFunction<ArlRequest, EngineSettings, RunLength> solver,
            Supplier<ArlEngine> simulator) {
        this.request = request;
        this.baseline = request.estimation().orElseThrow();
        this.settings = settings;
        this.surface = new ArlSurface(conditional(request), engine, solver);
        this.simulator = simulator;
    }

    /** Returns the request for a baseline whose estimates happen to be right. */
    public static ArlRequest conditional(ArlRequest request) {
        ArlRequest.Builder one = ArlRequest.builder(request.chartSpec(), SubgroupMeans.of(request))
                .departure(request.departure())
                .steadyState(request.steadyState())
                .changeAt(request.changeAt())
                .changePoint(request.changePoint());
        request.within().ifPresent(one::within);
        return one.build();
    }

    /**
     * Tells whether simulation is far quicker than the exact engine, and nearly as good. A share of sampled baselines has
     * a standard error anyway, and takes hundreds of run lengths, each slow on counts that range widely.
     */
    public static boolean isCheaperToSimulate(ArlRequest request) {
        if (ChartType.of(request.chartSpec()).measure().isPresent()) {
            return false;
        }
        Structure structure = request.chart().structure(request.assumed()).orElse(null);
        return request.reachedBy().isPresent()
                && request.baseProcess()
                        .distribution(0)
                        .filter(law -> law.isCount() && law.sd() > WIDE_COUNTS)
                        .isPresent()
                && !CountBaselines.suit(request)
                && (structure instanceof Recursion || structure instanceof CusumPair);
    }

    /** Returns the run length. Unless it is {@code reported} it only guides a search, so it may lack its sd and be very rough. */
    public RunLength compute(boolean reported) {
        boolean normal = Gaussian.describes(request.baseProcess());
        boolean byTotal = CountBaselines.suit(request);
        if (request.reachedBy().isPresent()) {
            double share = request.reachedBy().getAsDouble();
            if (byTotal) {
                return new CountBaselines(surface, baseline, settings).reachedBy(share);
            }
            if (ArlProfile.signalsFalls(surface.question())) {
                return new ArlProfile(surface, baseline, share, settings).solve();
            }
            BaselineLaw law = normal
                    ? new NormalBaselines(baseline, settings.tolerance())
                    : new SampledBaselines(request, settings);
            return new ArlContour(surface, law, share, settings).solve(reported);
        }
        // Runs that alarm before a late change are discarded, which only a simulation weighs baselines by.
        if (!surface.isSimulated()
                && request.changeAt() == 1
                && (normal || (byTotal && request.within().isEmpty()))) {
            RunLength result =
                    normal ? integrated(reported) : new CountBaselines(surface, baseline, settings).average();
            return request.quantiles().isEmpty() ? result : withQuantiles(result);
        }
        return simulated(normal ? TailGrowth.of(surface, baseline, settings) : 0);
    }

    private RunLength integrated(boolean withSpread) {
        double growth = TailGrowth.of(surface, baseline, settings);
        NormalAverage average = new NormalAverage(surface, baseline, settings);
        Estimate arl = growth >= 1 ? Estimate.unknown(surface.atLeast(1).errorKind()) : average.arl();
        RunLength.Builder result = RunLength.builder(surface.engine().id(), arl);
        if (growth > 1.05) {
            result.warning(
                    "The average over baselines is infinite: the ARL grows faster with the error of the estimates than such errors become rare."
                            + REMEDY);
        } else if (!arl.isKnown()) {
            result.warning(
                    "The average over baselines is out of reach, and may be infinite: rare baselines with enormous ARLs make up much of it."
                            + REMEDY);
        } else if (arl.error().orElse(0) > 0.05 * arl.value()) {
            result.warning(
                    "Rare baselines with very long ARLs make up much of the average, so it and its error are rough."
                            + REMEDY);
        }
        if (withSpread) {
            result.sd(arl.isKnown() && growth < 0.5 ? average.sd(arl) : Estimate.unknown(arl.errorKind()));
        }
        request.within().ifPresent(samples -> result.alarmProbability(average.alarmProbability()));
        return result.build();
    }

    private RunLength withQuantiles(RunLength result) {
        RunLength simulated = simulate();
        RunLength.Builder both = result.toBuilder();
        simulated.quantiles().forEach(both::quantile);
        return both.warning("The quantiles over baselines were simulated, so their errors are standard errors.")
                .build();
    }

    private RunLength simulated(double growth) {
        if (growth > 1.3 && request.within().isEmpty() && request.quantiles().isEmpty() && !request.changePoint()) {
            return RunLength.builder(surface.engine().id(), Estimate.unknown(ErrorKind.STANDARD_ERROR))
                    .warning(
                            "The average over baselines appears to be infinite: as far as it was followed, the ARL grows faster with the error of the estimates than such errors become rare."
                                    + REMEDY)
                    .build();
        }
        RunLength result = simulate();
        return growth < 0.5
                ? result
                : result.toBuilder()
                        .warning(
                                "With so short a baseline the run length may have no finite variance, or no finite average, so the simulated average may be far too low."
                                        + REMEDY)
                        .build();
    }

    private RunLength simulate() {
        if (request.steadyState()) {
            throw ShiftwatchException.badInput(
                    "The steady state cannot be simulated over baselines, since some never last long without an alarm. Let the change come at a given sample instead.");
        }
        return simulator.get().compute(request, settings);
    }
}
