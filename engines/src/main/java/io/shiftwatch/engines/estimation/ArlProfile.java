package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.process.MeasuredProcess;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/**
 * Finds the ARL that a share of baselines reach, for a chart that signals when the spread falls. Too large an estimate of
 * the sd then shortens the run, which {@link ArlContour} does not allow for. The chart must ignore the mean, so that the
 * ARL is a function of the ratio r alone. It is interpolated, and the share of r above each level is summed.
 */
final class ArlProfile {
    private static final int FIRST_STEPS = 8;
    private static final int MOST_STEPS = 256;
    private static final int FINE_STEPS = 1000;
    private static final int QUIET_SAMPLES = 10_000;
    private static final double FINEST = 1e-4;
    private static final double LONGEST = 1e15;

    /** The share of baselines at each end that lies beyond the ratios tried. */
    private static final double LEFT_OUT = 1e-6;

    private final ArlSurface surface;
    private final BaselineLaw law;
    private final double share;
    private final double goal;
    private final EngineSettings effort;
    private final double least;
    private final double most;
    private final Map<Double, Double> levels = new HashMap<>();
    private double engineError;

    ArlProfile(ArlSurface surface, Estimation baseline, double share, EngineSettings settings) {
        if (surface.isSimulated()
                || !MeasuredProcess.of(surface.question())
                        .map(MeasuredProcess::ignoresTheMean)
                        .orElse(false)) {
            throw ShiftwatchException.badInput(
                    surface.question().chartSpec().id()
                            + " signals when the spread falls, and a baseline's errors are then allowed for"
                            + " only on subgroups of normal data, by an exact engine. Watch for rises alone, as with sided=upper, or use a long baseline and no guarantee.");
        }
        this.surface = surface;
        this.law = new NormalBaselines(baseline, settings.tolerance());
        this.share = share;
        this.goal = Math.max(FINEST, settings.tolerance());
        this.effort = ArlSurface.effort(settings, goal, 0, 1e5);
        this.least = highestWhere(x -> law.above(0, x) - (1 - LEFT_OUT), -12, 0);
        this.most = highestWhere(x -> law.above(0, x) - LEFT_OUT, 0, 12);
    }

    /** Tells whether the chart is one for spread that signals on data that hardly vary. */
    static boolean signalsFalls(ArlRequest question) {
        if (ChartType.of(question.chartSpec()).kind() != AlarmKind.SPREAD) {
            return false;
        }
        Optional<MeasuredProcess> measured = MeasuredProcess.of(question);
        InControl state = measured.map(MeasuredProcess::inControl).orElse(question.assumed());
        double[] quiet = new double[QUIET_SAMPLES];
        Arrays.fill(quiet, measured.map(MeasuredProcess::nearlyConstant).orElse(state.mean()));
        return question.chart().start(state).scan(quiet, 0, quiet.length) < quiet.length;
    }

    RunLength solve() {
        double coarse = reached(FIRST_STEPS, 0);
        int steps = 2 * FIRST_STEPS;
        double arl = reached(steps, 0);
        while (steps < MOST_STEPS && Math.abs(arl - coarse) > goal * arl) {
            steps *= 2;
            coarse = arl;
            arl = reached(steps, 0);
        }
        String engine = surface.engine().id();
        if (arl > LONGEST / 1000) {
            return RunLength.builder(engine, surface.atLeast(LONGEST / 1000))
                    .warning("The ARL that " + Numbers.significant(100 * share, 10)
                            + "% of baselines reach is too long to compute.")
                    .build();
        }
        double ofLaw = Math.max(Math.abs(reached(steps, 1) - arl), Math.abs(reached(steps, -1) - arl));
        double error = Math.abs(arl - coarse) + ofLaw + (engineError + FINEST / 2) * arl;
        return RunLength.builder(engine, surface.estimate(arl, error, false)).build();
    }

    /** Returns the answer from so many steps, with the law widened (1) or narrowed (-1) by all that it may be off. */
    private double reached(int steps, int misfit) {
        double[] nodes = grid(steps);
        double[] fine = grid(FINE_STEPS);
        double[] heights = Arrays.stream(fine)
                .map(new SplineInterpolator()
                        .interpolate(
                                nodes, Arrays.stream(nodes).map(this::level).toArray())::value)
                .toArray();
        double[] above = Arrays.stream(fine)
                .map(x -> law.above(0, x - misfit * Math.signum(x) * law.misfit(x)))
                .toArray();
        return ArlByRatio.arl(highestWhere(
                level -> shareReaching(level, heights, above) - share, ArlByRatio.level(1), ArlByRatio.level(LONGEST)));
    }

    private static double shareReaching(double level, double[] heights, double[] above) {
        double sum = 0;
        for (int i = 1; i < heights.length; i++) {
            double low = Math.min(heights[i - 1], heights[i]);
            double high = Math.max(heights[i - 1], heights[i]);
            sum += (above[i - 1] - above[i]) * (level <= low ? 1 : level >= high ? 0 : (high - level) / (high - low));
        }
        return sum;
    }

    private double[] grid(int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> i == steps ? most : least + (most - least) * ((double) i / steps))
                .toArray();
    }

    private double level(double x) {
        return levels.computeIfAbsent(x, unused -> {
            Estimate arl = surface.at(0, Math.exp(x), effort).arl();
            if (!arl.isKnown()) {
                return ArlByRatio.level(LONGEST);
            }
            if (Math.abs(x) < 3 * law.ratioSd()) {
                engineError = Math.max(engineError, arl.error().orElse(0) / arl.value());
            }
            return ArlByRatio.level(Math.min(LONGEST, arl.value()));
        });
    }

    /** Returns where a falling function passes 0, or the end at which it comes nearest. */
    private static double highestWhere(DoubleUnaryOperator falling, double from, double to) {
        double low = from;
        double high = to;
        for (int i = 0; i < 45; i++) {
            double middle = (low + high) / 2;
            if (falling.applyAsDouble(middle) >= 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
