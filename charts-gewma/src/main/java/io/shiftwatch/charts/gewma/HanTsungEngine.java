package io.shiftwatch.charts.gewma;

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
import io.shiftwatch.api.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** The engine {@code han-tsung}: the {@link HanTsungFormulas}, and the design of the optimal EWMA. */
final class HanTsungEngine implements ArlEngine {
    private static final String ID = "han-tsung";
    private static final Set<String> CHARTS = Set.of("gewma", "ewma", "cusum", "glr");
    private static final double LARGEST = 1e300;

    /** The limits between which the optimal EWMA is sought. */
    private static final double LEAST_LIMIT = 1;

    private static final double MOST_LIMIT = 40;

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String summary() {
        return "Han and Tsung's asymptotic formulas for gewma, ewma, cusum and glr, and the optimal EWMA weight.";
    }

    @Override
    public Kind kind() {
        return Kind.PUBLISHED;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        if (!CHARTS.contains(request.chartSpec().id())) {
            return Optional.of("its formulas are for gewma, ewma, cusum and glr");
        }
        if (!request.processSpec().id().equals("normal")
                || !request.assumed().equals(request.process().inControl())) {
            return Optional.of("its formulas are for the normal process, with a known mean and standard deviation");
        }
        if (!request.isPlain()) {
            return Optional.of("it gives only the average run length, for a shift that is there from the first sample");
        }
        return refusal(HanTsungSetting.of(request));
    }

    private static Optional<String> refusal(HanTsungSetting setting) {
        if (setting.number("window") > 0
                || setting.number("min-shift") > 0
                || setting.number("head-start") > 0
                || setting.values().containsKey("start")
                || "exact".equals(setting.values().get("limits"))) {
            return Optional.of("its formulas need fixed limits, no window and no head start");
        }
        double mu = setting.mu();
        if (mu < 0) {
            return Optional.of("its formulas need a shift in the direction that the chart watches");
        }
        if (mu == 0 && setting.chart().equals("gewma")) {
            return Optional.of(
                    "the paper's in-control formula (equation 9) has an unknown constant, so it needs a shift other than 0");
        }
        double least = HanTsungFormulas.ewmaLeastShift(setting.delta());
        if (mu > 0 && setting.chart().equals("ewma") && mu <= least) {
            return Optional.of("equation 24 needs a shift larger than " + Numbers.significant(least, 4)
                    + " for this weight and limit");
        }
        return Optional.empty();
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        HanTsungSetting setting = HanTsungSetting.of(request);
        List<String> warnings = new ArrayList<>();
        warnings.add(
                "This is Han and Tsung's asymptotic formula for a large limit, not the chart's true ARL. The auto engine gives that.");
        double arl = switch (setting.chart()) {
            case "ewma" -> ewma(setting, warnings);
            case "cusum" -> cusum(setting, warnings);
            default -> maximum(setting, warnings);
        };
        if (!setting.chart().equals("cusum") && setting.limit() < 2) {
            warnings.add("A limit below 2 is outside the formula's range.");
        }
        if (arl < 1) {
            warnings.add("No run is shorter than 1 sample, so this case is outside the formula's range.");
        }
        Estimate estimate;
        if (Math.abs(arl) < LARGEST) {
            estimate = Estimate.approximation(arl);
        } else {
            estimate = arl > 0
                    ? Estimate.boundedBelow(LARGEST, ErrorKind.APPROXIMATION)
                    : Estimate.unknown(ErrorKind.APPROXIMATION);
            warnings.add("The formula's value is too large to hold.");
        }
        RunLength.Builder result = RunLength.builder(ID, estimate);
        warnings.forEach(result::warning);
        return result.build();
    }

    private static double ewma(HanTsungSetting setting, List<String> warnings) {
        double c = setting.limit();
        double delta = setting.delta();
        if (delta > 2) {
            warnings.add(
                    "This weight suits a shift above 2, which is outside the formula's range: it assumes a small weight.");
        }
        if (setting.mu() > 0) {
            if (setting.mu() < 1.3 * HanTsungFormulas.ewmaLeastShift(delta)) {
                warnings.add(
                        "A shift that barely carries the EWMA's mean to its limit is outside the formula's range.");
            }
            return HanTsungFormulas.ewma(c, delta, setting.mu());
        }
        double arl = ewmaInControl(c, delta, setting.twoSided());
        warnings.add(
                "Equation 10 divides by the limit where it should multiply, and is corrected here. As printed it gives "
                        + Numbers.significant(arl / (c * c), 4) + ".");
        return arl;
    }

    private static double ewmaInControl(double c, double delta, boolean twoSided) {
        return HanTsungFormulas.ewmaInControl(c, delta) / (twoSided ? 2 : 1);
    }

    private static double cusum(HanTsungSetting setting, List<String> warnings) {
        double allowance = setting.number("k");
        double mu = setting.mu();
        if (mu > 0 && mu <= allowance) {
            warnings.add("A shift no larger than k is outside the range that the paper gives for equation 28.");
        }
        double near = HanTsungFormulas.cusum(setting.limit(), allowance, mu);
        return setting.twoSided() ? 1 / (1 / near + 1 / HanTsungFormulas.cusum(setting.limit(), allowance, -mu)) : near;
    }

    /** Evaluates the GEWMA and the GLR. */
    private static double maximum(HanTsungSetting setting, List<String> warnings) {
        double c = setting.limit();
        double mu = setting.mu();
        double glrInControl = HanTsungFormulas.twoSidedGlrInControl(c) * (setting.twoSided() ? 1 : 2);
        if (mu == 0) {
            return glrInControl;
        }
        double arl = setting.chart().equals("gewma") ? HanTsungFormulas.gewma(c, mu) : HanTsungFormulas.glr(c, mu);
        // The formula leaves out false alarms, whose rate is of the same order on both charts.
        if (arl > glrInControl / 4) {
            warnings.add("A shift so small that false alarms compete with it is outside the formula's range.");
        }
        return arl;
    }

    /** Chooses an EWMA's weight and limit together, so that the weight is r* and the in-control formula is on target. */
    @Override
    public Optional<Design> design(DesignRequest request, EngineSettings settings) {
        if (!request.chart().id().equals("ewma")
                || request.chart().isGiven("lambda")
                || request.optimizeFor().isEmpty()) {
            return Optional.empty();
        }
        double shift = request.optimizeFor().getAsDouble();
        double limit = optimalLimit(
                shift,
                request.arl0(),
                HanTsungSetting.of(request.at(LEAST_LIMIT)).twoSided());
        double weight = OptimalEwma.weight(shift, limit);
        Spec<Chart> chart = request.chart()
                .with("lambda", Numbers.significant(weight, 8))
                .with(Parameter.LIMIT, Numbers.significant(limit, 8));
        ArlRequest inControl = ArlRequest.builder(chart, request.process()).build();
        Design design = Design.of(
                chart, Estimate.approximation(HanTsungSetting.of(inControl).limit()), compute(inControl, settings));
        if (weight == 1) {
            design = design.withWarning("The formula's weight for this shift is above 1, so 1 is used.");
        }
        ArlRequest shifted = inControl.toBuilder().shift(shift).build();
        Optional<String> refusal = refusal(shifted);
        return Optional.of(
                refusal.isPresent()
                        ? design.withWarning("There is no ARL at the shift, because " + refusal.get() + ".")
                        : design.withAtShift(compute(shifted, settings)));
    }

    private static double optimalLimit(double shift, double arl0, boolean twoSided) {
        DoubleUnaryOperator arl = c -> ewmaInControl(c, OptimalEwma.shift(OptimalEwma.weight(shift, c), c), twoSided);
        double low = LEAST_LIMIT;
        double high = MOST_LIMIT;
        if (!(arl.applyAsDouble(low) <= arl0)) {
            throw ShiftwatchException.badInput("The han-tsung formulas need a large limit, but for a shift of "
                    + Numbers.exact(shift) + " and an in-control ARL of " + Numbers.exact(arl0)
                    + " it would be below 1. Raise either, or use the auto engine.");
        }
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            if (arl.applyAsDouble(middle) < arl0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
