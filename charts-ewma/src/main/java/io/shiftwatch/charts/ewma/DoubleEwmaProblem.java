package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.InControl;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A double EWMA with the normal data that one request runs it on, standardised as the chart sees them.
 *
 * @param changeAt the first shifted sample, or 0 for the steady state
 */
record DoubleEwmaProblem(TwoStages chart, InControl before, InControl after, int changeAt) {
    /** On a side with no limit, the grid ends this many of the statistic's sds beyond its mean. */
    private static final double OPEN_END = 7.5;

    private static final double LEAST_SURVIVAL = 1e-18;

    static DoubleEwmaProblem of(TwoStages chart, ArlRequest request) {
        return new DoubleEwmaProblem(
                chart,
                seen(request, 0),
                seen(request, request.shift()),
                request.steadyState() ? 0 : request.changeAt());
    }

    private static InControl seen(ArlRequest request, double shift) {
        Distribution data = request.process().distribution(shift).orElseThrow();
        InControl assumed = request.assumed();
        return InControl.of((data.mean() - assumed.mean()) / assumed.sd(), data.sd() / assumed.sd());
    }

    double limitingSd() {
        return Math.sqrt(chart.limitingVariance());
    }

    /** Returns the width of the grid, in standard deviations of one step, where the limits are set by this sd. */
    double steps(double sd) {
        return (end(1, sd) - end(-1, sd)) / (chart.gain() * Math.min(before.sd(), after.sd()));
    }

    private double end(int side, double sd) {
        double limit = side > 0 ? chart.band().upper(0, sd) : chart.band().lower(0, sd);
        double mean = Math.max(0, Math.max(side * before.mean(), side * after.mean()));
        return Double.isFinite(limit)
                ? limit
                : side * (mean + OPEN_END * limitingSd() * Math.max(before.sd(), after.sd()));
    }

    /**
     * Follows the run, sample by sample, until its hazard settles. It returns nothing if the hazard does not, or if no
     * run lasts until the shift.
     *
     * @param density the nodes for each step's width
     * @param share the relative error that ending the run, and the early limits, may each add
     */
    Optional<Hazards> solve(double density, double share, EngineSettings settings) {
        Course course = new Course(density, share);
        int most = (int) (1000 + 200 * chart.memory());
        for (int sample = 1; sample != changeAt && !course.settled; sample++) {
            settings.checkCancelled();
            if (course.advance(before) == 1 || sample > most) {
                return Optional.empty();
            }
        }
        course.shift();
        DoubleStream.Builder hazards = DoubleStream.builder();
        double survival = 1;
        for (int sample = 1; sample <= most; sample++) {
            settings.checkCancelled();
            double hazard = course.advance(after);
            hazards.add(hazard);
            survival *= 1 - hazard;
            if (course.settled || survival < LEAST_SURVIVAL) {
                return Optional.of(new Hazards(hazards.build().toArray()));
            }
        }
        return Optional.empty();
    }

    /** Where the runs that have not signalled lie. */
    private final class Course {
        private final double density;
        private final double stillness;
        private final double[] earlySds;
        private final Map<Integer, StageGrid> rules = new HashMap<>();
        private final StageGrid eventual;
        private List<StageGrid> grids = List.of(StageGrid.START, StageGrid.START, StageGrid.START);
        private @Nullable StageStep repeated;
        private double[] mass = {1};
        private double hazard;
        private int samples;
        private boolean settled;

        Course(double density, double share) {
            this.density = density;
            // What is left to change is a few memories' worth of the last change.
            this.stillness = share / (5 * chart.memory());
            // The logarithm of the ARL grows about as half the limit's square.
            this.earlySds = changeAt == 0
                    ? new double[0]
                    : chart.earlySds(
                            Math.max(1e-14, share / (1 + Math.pow(chart.band().limit(), 2))));
            this.eventual = grid(limitingSd());
        }

        private StageGrid grid(double sd) {
            int count = (int) Math.ceil(density * (steps(sd) + 4));
            return rules.computeIfAbsent(count, StageGrid::standard).on(end(-1, sd), end(1, sd));
        }

        void shift() {
            repeated = null;
            settled = false;
        }

        /** Takes one sample, and returns the probability that it signals. */
        double advance(InControl data) {
            StageStep step = repeated;
            if (step == null) {
                boolean early = samples < earlySds.length;
                double sd = early ? earlySds[samples] : limitingSd();
                grids = List.of(grids.get(1), grids.get(2), early ? grid(sd) : eventual);
                step = new StageStep(chart, data, grids, chart.band().around(0, sd));
                repeated = samples >= earlySds.length + 2 ? step : null;
            }
            samples++;
            double[] moved = step.advance(mass);
            settled = repeated != null
                    && Math.abs(step.hazard() - hazard) <= stillness * hazard + 1e-19
                    && MathArrays.distance1(moved, mass) <= stillness;
            mass = moved;
            hazard = step.hazard();
            return hazard;
        }
    }
}
