package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.engines.vector.EstimatedVectors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The limit and the false alarms of a vector chart whose mean and covariance come from a baseline. The ARL here is the
 * reciprocal of the false alarms for each sample, averaged over baselines: the rate that many such streams show together.
 * It is exact for a chart of the squared distance, and simulated for any other.
 */
public final class BaselineAllowance {
    private static final String EXACT = "f-distribution";
    private static final int MOST_LADDERS = 12;
    private static final int SHORTEST_STRETCH = 400;
    private static final int LONGEST_STRETCH = 64 * SHORTEST_STRETCH;
    private static final int FEWEST_BASELINES = 200;

    /** The multiplications that a simulation may take, unless the fewest baselines need more. */
    private static final double MOST_WORK = 6e9;

    private final Spec<Chart> chart;
    private final EstimatedVectors process;
    private final EngineSettings settings;
    private int stretch = SHORTEST_STRETCH;

    /** Where a ladder's rate crosses the target, with the slope of the log of the rate against that of the limit. */
    private record Crossing(double limit, double slope, double relativeError, boolean rising) {}

    private BaselineAllowance(Spec<Chart> chart, Spec<ProcessModel> process, EngineSettings settings) {
        this.chart = chart;
        this.process = (EstimatedVectors) process.create();
        this.settings = settings;
    }

    /** Answers a request about an {@link EstimatedVectors} process, in control. */
    public static RunLength compute(ArlRequest request, EngineSettings settings) {
        BaselineAllowance allowance = new BaselineAllowance(request.chartSpec(), request.processSpec(), settings);
        VectorChart chart = (VectorChart) request.chart();
        return chart.plotsSquaredDistance() ? allowance.exact(chart) : allowance.simulate(chart);
    }

    /** Finds the limit for a request about an {@link EstimatedVectors} process. */
    public static Design design(DesignRequest request, EngineSettings settings) {
        BaselineAllowance allowance = new BaselineAllowance(request.chart(), request.process(), settings);
        if (!allowance.at(request.chart().type().firstLimit()).plotsSquaredDistance()) {
            return allowance.search(request.arl0());
        }
        double limit = allowance.process.distances().laterLimit(1 / request.arl0());
        return Design.of(
                request.chart().with(Parameter.LIMIT, limit),
                Estimate.numerical(limit, 1e-12 * limit),
                allowance.exact(allowance.at(limit)));
    }

    private VectorChart at(double limit) {
        return (VectorChart) chart.with(Parameter.LIMIT, limit).create();
    }

    private RunLength exact(VectorChart complete) {
        double chance = process.distances()
                .laterChance(complete.start(process.variables()).upperLimit());
        return RunLength.builder(
                        EXACT,
                        chance > 1e-290
                                ? Estimate.numerical(1 / chance, 1e-11 / chance)
                                : Estimate.boundedBelow(1e289, ErrorKind.NUMERICAL))
                .build();
    }

    /** A rarer alarm needs more baselines, and a longer series or vector can afford fewer. */
    private int baselines(double arl) {
        double wanted = 4000 * Math.min(10, Math.sqrt(Math.max(1, arl / 1000))) * SHORTEST_STRETCH / stretch;
        double each = 3.0 * stretch * process.variables() * (15 + process.variables() / 2.0);
        return (int) Math.max(FEWEST_BASELINES, Math.min(wanted, MOST_WORK / each));
    }

    private void lengthen() {
        if (stretch == LONGEST_STRETCH) {
            throw refusal("the errors of its mean make the false alarms grow with time");
        }
        stretch *= 4;
    }

    private RunLength simulate(VectorChart complete) {
        AlarmRates rates = new AlarmRates(List.of(complete), process, stretch, baselines(1), settings);
        if (rates.isRising(0)) {
            lengthen();
            return simulate(complete);
        }
        if (rates.rate(0) == 0) {
            return RunLength.builder(SimulationEngine.ID, Estimate.unknown(ErrorKind.STANDARD_ERROR))
                    .warning("False alarms are too rare to simulate: there was none.")
                    .build();
        }
        return result(1 / rates.rate(0), rates.relativeError(0));
    }

    private static RunLength result(double arl, double relativeError) {
        RunLength.Builder result = RunLength.builder(SimulationEngine.ID, Estimate.simulated(arl, relativeError * arl));
        if (relativeError > 0.15) {
            result.warning(
                    "Rare baselines raise most of the false alarms, so their simulated rate is rough: its standard"
                            + " error is " + Math.round(100 * relativeError) + "%. A longer baseline makes it surer.");
        }
        return result.build();
    }

    /** Two small simulations on wide ladders of limits find where a full one on a narrow ladder is to be. */
    private Design search(double arl0) {
        double limit = chart.type().firstLimit() * 3;
        while (true) {
            int baselines = baselines(arl0);
            Crossing found = cross(arl0, limit, 2, 6, baselines / 32);
            found = cross(arl0, found.limit(), 1.2, 5, baselines / 8);
            if (!found.rising()) {
                found = cross(arl0, found.limit(), Math.exp(Math.min(0.5, -0.4 / found.slope())), 3, baselines);
            }
            limit = found.limit();
            if (!found.rising()) {
                double rounded = new BigDecimal(limit, new MathContext(5)).doubleValue();
                return Design.of(
                        chart.with(Parameter.LIMIT, rounded),
                        Estimate.simulated(rounded, -limit * found.relativeError() / found.slope()),
                        result(arl0, found.relativeError()));
            }
            lengthen();
        }
    }

    /** Moves a ladder of limits, each a ratio above the last, until the target lies between two. */
    private Crossing cross(double arl0, double middle, double ratio, int rungs, int baselines) {
        double lowest = middle / Math.pow(ratio, (rungs - 1) / 2.0);
        for (int ladder = 0; ladder < MOST_LADDERS; ladder++) {
            double[] limits = DoubleStream.iterate(lowest, limit -> limit * ratio)
                    .limit(rungs)
                    .toArray();
            AlarmRates rates = new AlarmRates(
                    Arrays.stream(limits).mapToObj(this::at).toList(), process, stretch, baselines, settings);
            int high = 0;
            while (high < rungs && rates.rate(high) * arl0 >= 1) {
                high++;
            }
            if (high == 0 || high == rungs) {
                lowest *= Math.pow(ratio, high == 0 ? 1 - rungs : rungs - 1);
                continue;
            }
            int low = high - 1;
            // Where the upper rung saw no alarm, the crossing is put half way, and known only roughly.
            boolean seen = rates.rate(high) > 0;
            double excess = Math.log(rates.rate(low) * arl0);
            double fall = seen ? Math.log(rates.rate(low) / rates.rate(high)) : Math.max(1, 2 * excess);
            double share = excess / fall;
            return new Crossing(
                    limits[low] * Math.pow(ratio, share),
                    -fall / Math.log(ratio),
                    seen ? (1 - share) * rates.relativeError(low) + share * rates.relativeError(high) : 1,
                    rates.isRising(low));
        }
        throw refusal("no limit was found for an in-control ARL of " + Numbers.exact(arl0));
    }

    private ShiftwatchException refusal(String reason) {
        return ShiftwatchException.badInput("Cannot allow for a baseline of " + process.samples() + " samples of "
                + process.variables() + " variables in " + chart + ": " + reason
                + ". Use a longer baseline, or the chart t2, whose limit is exact.");
    }
}
