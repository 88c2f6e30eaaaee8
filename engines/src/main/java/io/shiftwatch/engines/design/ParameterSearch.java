package io.shiftwatch.engines.design;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * One search for the parameters that detect a shift soonest among the charts with the target in-control ARL: Brent's
 * method on the logarithm of each open parameter in turn, or a {@link SimplexSearch} for a list.
 */
final class ParameterSearch {
    private static final int TRIAL_RUNS = 5000;
    private static final int DIGITS = 4;
    private static final int ROUNDS = 3;

    /** The length of a step downhill, and the distance within which a value is at an edge, on the log scale. */
    private static final double STRIDE = 0.8;

    private static final double EDGE = 0.02;

    /** The log delay of a candidate that misses the target or never detects the shift. */
    private static final double HOPELESS = 1000;

    private final EngineChoice engines;
    private final String engineId;
    private final LimitSearch limits;
    private final DesignRequest request;
    private final Departure departure;
    private final EngineSettings settings;
    private final EngineSettings trialSettings;
    private final boolean simulated;
    private double lastLimit;

    ParameterSearch(
            EngineChoice engines,
            String engineId,
            DesignRequest request,
            EngineSettings settings,
            ArlEngine.Kind kind) {
        this.engines = engines;
        this.engineId = engineId;
        this.limits = new LimitSearch(engines, engineId);
        this.request = request;
        this.lastLimit = request.chart().type().firstLimit();
        this.departure = request.departure().orElseThrow();
        this.settings = settings;
        this.simulated = kind == ArlEngine.Kind.SIMULATION;
        this.trialSettings = settings.toBuilder()
                .tolerance(Math.max(1e-7, settings.tolerance()))
                .runs(settings.runs().orElse(TRIAL_RUNS))
                .build();
    }

    Design best() {
        Spec<Chart> chart = request.chart();
        List<Parameter<?>> open = chart.type().parameters().stream()
                .filter(parameter ->
                        parameter.searchRange().isPresent() && !request.chart().isGiven(parameter.name()))
                .toList();
        for (Parameter<?> parameter : open) {
            if (parameter.searchStart().isPresent()) {
                chart = chart.with(parameter.name(), parameter.searchStart().getAsDouble());
            }
        }
        for (int round = 0; round < (open.size() > 1 ? ROUNDS : 1); round++) {
            for (Parameter<?> parameter : open) {
                chart = chart.values().get(parameter.name()) instanceof List<?>
                        ? withBestList(chart, parameter)
                        : chart.with(parameter.name(), bestValue(chart, parameter));
            }
        }
        Design design = evaluate(chart, settings);
        if (delay(design) >= Math.min(HOPELESS, Math.log(request.arl0()))) {
            design = design.withWarning("This chart signals no sooner after "
                    + (departure.isShiftAlone() ? "a shift of " + Numbers.exact(departure.shift()) : departure)
                    + " than with none. Check that it watches that side.");
        }
        if (open.isEmpty()) {
            return design.withWarning(chart + " leaves no parameter open to optimize, so only its limit was designed.");
        }
        for (Parameter<?> parameter : open) {
            Range range = parameter.searchRange().orElseThrow();
            if (entriesOf(chart, parameter).stream()
                    .anyMatch(value ->
                            Math.log(value / range.lower()) < EDGE || Math.log(range.upper() / value) < EDGE)) {
                design = design.withWarning("The best " + parameter + " is at the edge of the values searched, "
                        + Numbers.exact(range.lower()) + " to " + Numbers.exact(range.upper()) + ".");
            }
        }
        return simulated
                ? design.withWarning("The parameters were compared by simulation, so values near these may do as well.")
                : design;
    }

    private double bestValue(Spec<Chart> chart, Parameter<?> parameter) {
        Range range = parameter.searchRange().orElseThrow();
        DoubleUnaryOperator value =
                log -> Math.min(range.upper(), Math.max(range.lower(), LimitSearch.round(Math.exp(log), DIGITS)));
        Map<Double, Double> tried = new HashMap<>();
        DoubleUnaryOperator cost = log -> tried.computeIfAbsent(
                value.applyAsDouble(log), candidate -> trial(chart.with(parameter.name(), candidate)));
        double least = Math.log(range.lower());
        double most = Math.log(range.upper());
        double given = Math.log(valueOf(chart, parameter));
        double best = given >= least && given <= most ? given : (least + most) / 2;
        // Extreme values are often the slowest to evaluate, so walk downhill to the best one before closing in on it.
        for (double stride : new double[] {STRIDE, -STRIDE}) {
            double next = Math.max(least, Math.min(most, best + stride));
            while (next != best
                    && (cost.applyAsDouble(next) < cost.applyAsDouble(best) || cost.applyAsDouble(best) == HOPELESS)) {
                best = next;
                next = Math.max(least, Math.min(most, best + stride));
            }
        }
        double inward = best == least ? best + EDGE : best - EDGE;
        if ((best == least || best == most) && cost.applyAsDouble(inward) >= cost.applyAsDouble(best)) {
            return value.applyAsDouble(best);
        }
        SearchInterval around = new SearchInterval(Math.max(least, best - STRIDE), Math.min(most, best + STRIDE), best);
        return value.applyAsDouble(new BrentOptimizer(1e-10, simulated ? 0.03 : 3e-4)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(cost::applyAsDouble),
                        GoalType.MINIMIZE,
                        around)
                .getPoint());
    }

    private static double valueOf(Spec<Chart> chart, Parameter<?> parameter) {
        return chart.values().get(parameter.name()) instanceof Double value ? value : Double.NaN;
    }

    private static List<Double> entriesOf(Spec<Chart> chart, Parameter<?> parameter) {
        return chart.values().get(parameter.name()) instanceof List<?> list
                ? list.stream().map(Double.class::cast).toList()
                : List.of(valueOf(chart, parameter));
    }

    private Spec<Chart> withBestList(Spec<Chart> chart, Parameter<?> parameter) {
        Function<List<Double>, Spec<Chart>> with = entries -> chart.with(
                parameter.name(), entries.stream().map(Numbers::exact).collect(Collectors.joining("/")));
        return with.apply(
                new SimplexSearch(parameter.searchRange().orElseThrow(), DIGITS, entries -> trial(with.apply(entries)))
                        .from(entriesOf(chart, parameter), simulated ? 0.03 : 2e-3));
    }

    private double trial(Spec<Chart> chart) {
        try {
            return delay(evaluate(chart, trialSettings));
        } catch (ShiftwatchException refused) {
            refused.rethrowUnlessBadInput();
            // If every candidate is refused, the final evaluation tells the user why.
            return HOPELESS;
        }
    }

    private Design evaluate(Spec<Chart> chart, EngineSettings effort) {
        Design design = limits.design(request.limitOf(chart), effort, lastLimit);
        lastLimit = Math.max(chart.type().firstLimit() / 6, design.limit().value());
        ArlRequest shifted = ArlRequest.builder(design.chart(), request.process())
                .estimation(request.estimation().orElse(null))
                .departure(departure)
                .build();
        return design.withAtShift(
                effort.equals(settings)
                        ? engines.compute(engineId, shifted, effort)
                        : engines.trial(engineId, shifted, effort));
    }

    private static double delay(Design design) {
        Estimate arl = design.atShift().orElseThrow().arl();
        return arl.isKnown() ? Math.log(arl.value()) : HOPELESS;
    }
}
