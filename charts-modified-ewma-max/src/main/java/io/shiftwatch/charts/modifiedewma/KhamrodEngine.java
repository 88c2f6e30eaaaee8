package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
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
                    "it neither takes nor designs a limit in standard deviations, and gives only the ARL for limits"
                            + " in the data's units, such as upper=0.5,lower=0");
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
