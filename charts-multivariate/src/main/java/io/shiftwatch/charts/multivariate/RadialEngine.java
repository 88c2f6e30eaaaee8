package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.RunLength;
import java.util.Optional;

/**
 * Solves the integral equations of {@code mewma}, and of {@code mcusum} with no shift, on finer and finer grids until two
 * agree. Neither chart minds the direction of a shift, so one or two coordinates describe a state of any length.
 */
final class RadialEngine extends ExactVectorEngine {
    private static final double REFINEMENT = 1.2;
    private static final int MOST_GRIDS = 8;

    // The widest walks, in standard deviations of a step, that are solved within a few seconds.
    private static final double WIDEST = 400;
    private static final double WIDEST_SHIFTED = 60;

    @Override
    public String id() {
        return "radial";
    }

    @Override
    public String summary() {
        return "Solves the integral equations of mewma, and of mcusum in control.";
    }

    @Override
    Optional<String> chartRefusal(ArlRequest request) {
        if (!(request.chart() instanceof Mewma || request.chart() instanceof Mcusum)) {
            return Optional.of("it needs the chart mewma or mcusum");
        }
        if (request.chart() instanceof Mcusum && request.shift() != 0) {
            return Optional.of("it solves mcusum only with no shift");
        }
        if (samplesBefore(request) > 0 && request.departure().scale() != 1) {
            return Optional.of("it takes a change of scale only from the first sample");
        }
        return walk(request).radius() <= (request.shift() == 0 ? WIDEST : WIDEST_SHIFTED)
                ? Optional.empty()
                : Optional.of("the limit is too many of the chart's steps away");
    }

    private static long samplesBefore(ArlRequest request) {
        return request.steadyState() ? Long.MAX_VALUE : request.changeAt() - 1;
    }

    private static BallWalk walk(ArlRequest request) {
        int variables = process(request).variables();
        double sd = request.departure().scale();
        return request.chart() instanceof Mewma mewma
                ? mewma.walk(variables, sd)
                : ((Mcusum) request.chart()).walk(variables, sd);
    }

    /** A sum of p variables grows until the pull matches its outward drift, or for as long as the run if there is none. */
    @Override
    double firstLimit(ArlRequest request, double target) {
        BallWalk walk = walk(request);
        if (request.chart() instanceof Mewma) {
            return Math.min(
                    super.firstLimit(request, target), (1 - walk.memory() * walk.memory()) * walk.variables() * target);
        }
        return Math.min(
                (walk.variables() + Math.log(target)) / (2 * walk.pull()), Math.sqrt(walk.variables() * target));
    }

    @Override
    double quickArl(ArlRequest request, EngineSettings settings) {
        Chain chain = new RadiusChain(walk(request), 1.1);
        double arl = 1 + Vectors.sum(Visits.of(chain, chain.first(), 1e-11, settings));
        return arl > 0.5 ? arl : Double.POSITIVE_INFINITY;
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        // The error of a Gauss rule on a normal density falls as exp(-c nodes^2).
        double fineness = Math.sqrt(Math.log(settings.tolerance() / 1000) / Math.log(1e-12));
        GridAnswer coarser = solve(request, fineness, settings);
        for (int grid = 2; ; grid++) {
            fineness *= REFINEMENT;
            GridAnswer finer = solve(request, fineness, settings);
            if (grid == MOST_GRIDS || finer.agreesWith(coarser, settings.tolerance())) {
                return finer.against(coarser, id(), settings.tolerance());
            }
            coarser = finer;
        }
    }

    private static GridAnswer solve(ArlRequest request, double fineness, EngineSettings settings) {
        BallWalk walk = walk(request);
        double shift = request.shift() / request.departure().scale();
        Chain chain = shift == 0 ? new RadiusChain(walk, fineness) : new HalfDiscChain(walk, shift, fineness);
        long before = samplesBefore(request);
        if (before == 0) {
            return new GridAnswer(chain, chain.first(), request, settings);
        }
        Chain inControl = shift == 0 ? chain : new HalfDiscChain(walk, 0, fineness);
        double[] survivors = new Survival(inControl, inControl.first(), settings).shapeAfter(before);
        return new GridAnswer(chain, chain.advance(survivors), request, settings);
    }
}
