package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves the {@link KhamrodEquation}, by its explicit formula or with a quadrature rule. */
final class KhamrodEngine implements ArlEngine {
    static final String EXPLICIT = "khamrod-explicit";

    private static final String NOT_THE_TRUTH =
            "The figure of Khamrod et al. is not the chart's true ARL: their equation"
                    + " lets exponential noise be negative, and holds past samples and noise at their starting values. The auto"
                    + " engine gives the true ARL.";

    private final @Nullable KhamrodQuadrature rule;

    private KhamrodEngine(@Nullable KhamrodQuadrature rule) {
        this.rule = rule;
    }

    static List<ArlEngine> all() {
        List<ArlEngine> engines = new ArrayList<>();
        engines.add(new KhamrodEngine(null));
        for (KhamrodQuadrature rule : KhamrodQuadrature.values()) {
            engines.add(new KhamrodEngine(rule));
        }
        return List.copyOf(engines);
    }

    @Override
    public String id() {
        return rule == null ? EXPLICIT : rule.engineId;
    }

    @Override
    public String summary() {
        return "Khamrod et al.'s "
                + (rule == null ? "explicit formula" : "integral equation, by " + rule.description + ",")
                + " for modified-ewma on max. Not the chart's true ARL.";
    }

    @Override
    public Kind kind() {
        return Kind.PUBLISHED;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        if (!(request.chart() instanceof ModifiedEwma chart)) {
            return Optional.of("it covers only the chart modified-ewma (with k=0 that is the EWMA)");
        }
        if (!(request.process() instanceof MaxProcess process) || process.noise() != MaxNoise.EXPONENTIAL) {
            return Optional.of(
                    "it needs the process max with exponential noise, such as max:theta=0.3/0.5,beta=2.5,x=1");
        }
        if (chart.spec().isGiven(Parameter.LIMIT)) {
            return Optional.of(
                    "it takes no limit in standard deviations, but only limits in the data's units, such as upper=0.5,lower=0");
        }
        if (chart.spec().find(ModifiedEwma.UPPER).orElse(0.0) <= 0
                || chart.spec().find(ModifiedEwma.LOWER).orElse(0.0) != 0) {
            return Optional.of("it needs a positive upper, with lower at 0 or left out");
        }
        if (chart.lambda() + chart.k() <= 0) {
            return Optional.of("it needs k above -lambda");
        }
        return request.isPlain()
                ? Optional.empty()
                : Optional.of("it gives only the ARL, for a shift that is there from the first sample");
    }

    @Override
    public Optional<String> designRefusal(DesignRequest request) {
        if (!request.chart().type().equals(ModifiedEwma.TYPE)) {
            return ArlEngine.super.designRefusal(request);
        }
        return request.chart().get(Sided.PARAMETER) == Sided.LOWER
                ? Optional.of("it designs an upper limit")
                : refusal(bounded(request, 1));
    }

    /** Designs {@code upper}, with {@code lower} at 0 as in the paper unless the chart watches only for a rise. */
    @Override
    public Optional<Design> design(DesignRequest request, EngineSettings settings) {
        if (request.optimizeFor().isPresent()) {
            return Optional.empty();
        }
        ArlRequest trial = bounded(request, 1);
        KhamrodEquation equation =
                KhamrodEquation.of((ModifiedEwma) trial.chart(), (MaxProcess) trial.process(), trial.assumed(), 0);
        double upper = (rule == null ? equation.upperFor(request.arl0()) : equation.upperFor(request.arl0(), rule))
                .orElseThrow(() -> unreachable(request));
        // The limit lies next to the formula's pole, so every digit of it counts.
        ArlRequest designed = bounded(request, upper);
        RunLength inControl = compute(designed, settings);
        if (!inControl.arl().isKnown() || Math.abs(inControl.arl().value() / request.arl0() - 1) > 1e-3) {
            throw unreachable(request);
        }
        return Optional.of(Design.of(designed.chartSpec(), Estimate.approximation(upper), inControl));
    }

    private ShiftwatchException unreachable(DesignRequest request) {
        return ShiftwatchException.badInput("No upper limit makes " + id() + " give " + request.chart() + " an ARL of "
                + Numbers.exact(request.arl0()) + " on " + request.process()
                + ". Change start and previous, which the paper sets to 1, or use the auto engine.");
    }

    private static ArlRequest bounded(DesignRequest request, double upper) {
        Spec<Chart> chart = request.chart().with(ModifiedEwma.UPPER, upper);
        return ArlRequest.builder(
                        chart.get(Sided.PARAMETER) == Sided.TWO ? chart.with(ModifiedEwma.LOWER, 0.0) : chart,
                        request.process())
                .build();
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        ModifiedEwma chart = (ModifiedEwma) request.chart();
        double upper = chart.spec().get(ModifiedEwma.UPPER);
        KhamrodEquation equation =
                KhamrodEquation.of(chart, (MaxProcess) request.process(), request.assumed(), request.shift());
        double explicit = equation.explicit(upper);
        double value = rule == null ? explicit : equation.numerical(upper, rule);
        boolean beforePole = equation.isBeforePole(upper);
        boolean usable = beforePole && isRunLength(value);
        RunLength.Builder result = RunLength.builder(
                        id(), usable ? Estimate.approximation(value) : Estimate.unknown(ErrorKind.APPROXIMATION))
                .warning(NOT_THE_TRUTH);
        String atShift = "At shift " + Numbers.exact(request.shift());
        if (!usable) {
            result.warning(atShift + " the formula gives "
                    + (Double.isFinite(value) ? Numbers.significant(value, 4) : "no finite number")
                    + ", which is no run length"
                    + (beforePole
                            ? "."
                            : ": upper is past the point where the formula grows without bound. Lower it."));
        } else if (rule != null && isRunLength(explicit)) {
            result.warning(atShift + " " + rule.description + " differs from the explicit formula by "
                    + Numbers.significant(KhamrodMeasure.apre(explicit, value), 3) + "% (APRE).");
        }
        if (equation.leastFirstStatistic() > upper) {
            result.warning("The first statistic is at least " + Numbers.significant(equation.leastFirstStatistic(), 6)
                    + ", which is above upper, so the true ARL is 1.");
        }
        return result.build();
    }

    private static boolean isRunLength(double value) {
        return value >= 1 && Double.isFinite(value);
    }
}
