package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.numbers.gamma.InverseErf;

/**
 * Finds the ARL that a share of baselines reach. The ARL rises with the ratio r, so those baselines lie above a curve r(u) of equal ARL. The curve is traced at a few errors u and interpolated, and moved until the share above it is right. Only ARLs near the answer are computed, which keeps a simulated chart affordable.
 */
final class ArlContour {
    /** Columns stand at {@code z = sinh(t)} for evenly spaced t up to this. */
    private static final double EDGE = 2.1;

    private static final int FIRST_COLUMNS = 9;
    private static final int MOST_COLUMNS = 65;
    private static final int MOST_ROUNDS = 12;
    private static final int FEWEST_RUNS = 100;
    private static final int USUAL_RUNS = 10_000;
    private static final double LONGEST_SIMULATED = 1e5;
    private static final double LONG_RUN = 3000;
    private static final double ONE_SIDED_99 = 2.33;
    private static final double FINEST = 1e-4;
    private static final double LOWEST = ArlByRatio.level(1);
    private static final double HIGHEST = ArlByRatio.level(1e15);

    private final ArlSurface surface;
    private final BaselineLaw law;
    private final double share;
    private final EngineSettings settings;
    private final double goal;
    private List<ArlByRatio> columns = new ArrayList<>();
    private List<LagrangeStencil> stencils = List.of();
    private double level;
    private long probes;
    private final List<Function<EngineSettings, ArlByRatio>> pending = new ArrayList<>();

    // All in units of the level: its change with each column's crossing, and its errors by cause.
    private double[] influence = new double[0];
    private double interpolation;
    private double ofLaw;
    private double sampling;

    ArlContour(ArlSurface surface, BaselineLaw law, double share, EngineSettings settings) {
        this.surface = surface;
        this.law = law;
        this.share = share;
        this.settings = settings;
        this.goal = Math.max(FINEST, settings.tolerance());
    }

    /** Solves. A {@code reported} value whose error is larger than itself gives way to a lower bound. */
    RunLength solve(boolean reported) {
        double start = law.ratioCentre() + law.ratioSd() * Math.sqrt(2) * InverseErf.value(1 - 2 * share);
        // A simulation starts low, where runs are short.
        double first =
                Math.max(-ArlByRatio.WIDEST, surface.isSimulated() ? Math.min(start, law.ratioCentre()) - 0.25 : start);
        level = ArlByRatio.level(1000);
        for (double t : nodes(FIRST_COLUMNS)) {
            columns.add(column(t, first));
        }
        settle();
        while (level < HIGHEST
                && !surface.isSimulated()
                && columns.size() < MOST_COLUMNS
                && interpolation > Math.max(allowed(), (ofLaw + sampling) / 4)) {
            refine();
            settle();
        }
        RunLength result = result();
        Estimate arl = result.arl();
        return reported && arl.error().isPresent() && arl.error().getAsDouble() > arl.value() ? bound() : result;
    }

    private static double[] nodes(int count) {
        return IntStream.range(0, count)
                .mapToDouble(j -> EDGE * (2.0 * j / (count - 1) - 1))
                .toArray();
    }

    private ArlByRatio column(double t, double x) {
        ArlByRatio column = new ArlByRatio(Math.sinh(t) * law.meanSd(), x);
        probe(column, level, FEWEST_RUNS);
        return column;
    }

    /** Asks for a point, which {@link #computePending} computes together with the others of its round. */
    private void probe(ArlByRatio column, double aim, int runs) {
        long point = probes++;
        pending.add(part -> {
            column.probe(
                    surface,
                    aim,
                    ArlSurface.effort(part, goal, point, 5 * ArlByRatio.arl(aim)).toBuilder()
                            .runs(runs)
                            .build());
            return column;
        });
    }

    private void computePending() {
        surface.all(settings, pending);
        pending.clear();
    }

    private void refine() {
        double[] finer = nodes(2 * columns.size() - 1);
        double[] coarse = nodes(columns.size());
        double[] curve = curve(level);
        List<ArlByRatio> all = new ArrayList<>();
        for (int j = 0; j < finer.length; j++) {
            all.add(
                    j % 2 == 0
                            ? columns.get(j / 2)
                            : column(
                                    finer[j],
                                    Math.min(ArlByRatio.WIDEST, new LagrangeStencil(coarse, finer[j], 4).of(curve))));
        }
        columns = all;
    }

    /** Returns the goal as an error of the level. */
    private double allowed() {
        return goal / Math.exp(level);
    }

    private void settle() {
        stencils = stencils(6);
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            computePending();
            level = findLevel();
            measure();
            if (round == MOST_ROUNDS || !probeDoubtful()) {
                return;
            }
        }
    }

    /** Computes again each column that matters and lies far from the curve, and tells whether there was one. */
    private boolean probeDoubtful() {
        double aim = aim();
        double enough = Math.max(allowed(), noise()) / (surface.isSimulated() ? 3 : columns.size());
        boolean any = false;
        for (int j = 0; j < columns.size(); j++) {
            ArlByRatio column = columns.get(j);
            boolean far = Math.abs(influence[j]) * column.doubt(aim) > enough && column.doubt(aim) > column.noise();
            int runs = runsFor(j);
            if (far || column.runs() < runs / 2) {
                probe(
                        column,
                        approach(column, aim),
                        far && column.doubt(aim) > 2 * column.noise() ? FEWEST_RUNS : runs);
                any = true;
            }
        }
        return any;
    }

    /** Long runs are dear, so a column that is far below finds its slope where they are shorter, and then misses less. */
    private double approach(ArlByRatio column, double aim) {
        double arl = ArlByRatio.arl(aim);
        return surface.isSimulated() && arl > LONG_RUN && column.lastArl() < arl / 20 ? ArlByRatio.level(arl / 6) : aim;
    }

    /** A simulation stays within its reach, and extrapolates from there. */
    private double aim() {
        return surface.isSimulated()
                ? Math.min(level, ArlByRatio.level(Math.min(LONGEST_SIMULATED, (double) settings.reach())))
                : level;
    }

    /** Shares the runs among the columns by their influence. */
    private int runsFor(int column) {
        double total = Arrays.stream(influence).map(Math::abs).sum();
        return surface.isSimulated()
                ? (int) Math.max(
                        FEWEST_RUNS,
                        settings.runs().orElse(USUAL_RUNS) / 2.0 * Math.abs(influence[column]) / (total + 1e-300))
                : FEWEST_RUNS;
    }

    private List<LagrangeStencil> stencils(int points) {
        double[] nodes = nodes(columns.size());
        List<LagrangeStencil> all = new ArrayList<>();
        for (int i = 0; i < law.size(); i++) {
            double z = law.z(i);
            all.add(new LagrangeStencil(nodes, Math.copySign(Math.log(Math.abs(z) + Math.sqrt(z * z + 1)), z), points));
        }
        return all;
    }

    private double[] curve(double at) {
        double[] curve = new double[columns.size()];
        Arrays.setAll(curve, j -> columns.get(j).crossing(at));
        return curve;
    }

    private double excess(double at) {
        double[] curve = curve(at);
        double sum = 0;
        for (int i = 0; i < law.size(); i++) {
            sum += law.weight(i) * law.above(i, stencils.get(i).of(curve));
        }
        return sum - share;
    }

    private double findLevel() {
        if (excess(HIGHEST) >= 0) {
            return HIGHEST;
        }
        if (excess(LOWEST) <= 0) {
            return LOWEST;
        }
        return new BrentSolver(goal / 1000).solve(200, this::excess, LOWEST, HIGHEST);
    }

    /** Finds how the level answers to each source of error, from the density of baselines along the curve. */
    private void measure() {
        double nudge = law.ratioSd() / 20;
        double[] curve = curve(level);
        double[] higher = curve(level + 1e-4);
        List<LagrangeStencil> cruder = stencils(4);
        double[] pull = new double[columns.size()];
        double slope = 1e-12;
        double bend = 0;
        double misfit = 0;
        double alternating = 0;
        for (int i = 0; i < law.size(); i++) {
            LagrangeStencil stencil = stencils.get(i);
            double x = stencil.of(curve);
            double before = law.above(i, x - nudge);
            double after = law.above(i, x + nudge);
            double density = law.weight(i) * (before - after) / (2 * nudge);
            stencil.spread(density, pull);
            slope += density * Math.abs(stencil.of(higher) - x) / 1e-4;
            bend += density * Math.abs(cruder.get(i).of(curve) - x);
            misfit += density * law.misfit(x);
            alternating += (i % 2 == 0 ? 0.5 : -0.5) * law.weight(i) * (before + after);
        }
        double scale = slope;
        influence = Arrays.stream(pull).map(part -> part / scale).toArray();
        interpolation = bend / slope;
        ofLaw = (misfit + (law.isSampled() ? 0 : Math.abs(alternating))) / slope;
        sampling = law.isSampled() ? Math.sqrt(share * (1 - share) / law.size()) / slope : 0;
    }

    /** Returns the engine's part in the level's error: independent if simulated, and otherwise all one way. */
    private double noise() {
        double sum = 0;
        for (int j = 0; j < columns.size(); j++) {
            double part = Math.abs(influence[j]) * columns.get(j).noise();
            sum = surface.isSimulated() ? Math.hypot(sum, part) : sum + part;
        }
        return sum;
    }

    private boolean isRandom() {
        return surface.isSimulated() || law.isSampled();
    }

    /** Returns the level's error. */
    private double error() {
        double doubt = 0;
        for (int j = 0; j < columns.size(); j++) {
            doubt += Math.abs(influence[j]) * columns.get(j).doubt(level);
        }
        double bounds = interpolation + ofLaw + doubt;
        return isRandom() ? Math.hypot(Math.hypot(noise(), sampling), bounds / 2) : bounds + noise() + allowed() / 50;
    }

    /** Goes back to the longest ARL that was computed and not extrapolated, and takes off its error there. */
    private RunLength bound() {
        level = aim();
        measure();
        double least = Math.max(LOWEST, level - (isRandom() ? ONE_SIDED_99 : 1) * error());
        return RunLength.builder(surface.engine().id(), surface.atLeast(ArlByRatio.arl(least)))
                .warning("The ARL that " + Numbers.significant(100 * share, 10)
                        + "% of baselines reach is too long to place, so it has only a lower bound.")
                .build();
    }

    private RunLength result() {
        String engine = surface.engine().id();
        double error = error();
        if (level >= HIGHEST) {
            return RunLength.builder(
                            engine,
                            surface.atLeast(
                                    surface.isSimulated()
                                            ? Math.min(LONGEST_SIMULATED, (double) settings.reach())
                                            : 1e12))
                    .warning("The ARL that " + Numbers.significant(100 * share, 10)
                            + "% of baselines reach is too long to compute.")
                    .build();
        }
        double arl = ArlByRatio.arl(level);
        double absolute = level <= LOWEST ? 0.01 : ArlByRatio.arl(Math.min(HIGHEST, level + error)) - arl;
        RunLength.Builder result = RunLength.builder(engine, surface.estimate(arl, absolute, law.isSampled()));
        if (absolute > 0.5 * arl) {
            result.warning("The ARL that a share of baselines reach could be placed only roughly.");
        }
        return result.build();
    }
}
