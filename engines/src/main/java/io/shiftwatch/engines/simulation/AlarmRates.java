package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorRun;
import io.shiftwatch.engines.vector.DrawnBaselines;
import io.shiftwatch.engines.vector.EstimatedVectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The false alarms for each sample, averaged over baselines, of several vector charts that restart after each alarm. All
 * see the same vectors. Each baseline's series has three stretches, and the first is only a warm-up.
 */
final class AlarmRates {
    private static final int BATCH = 5 * DrawnBaselines.TILTS;

    private final List<VectorChart> charts;
    private final EstimatedVectors process;
    private final int stretch;

    // For each chart: the moments of a group's rate, and of how much higher that is in the last stretch than the one
    // before.
    private final List<SummaryStatistics> rates = new ArrayList<>();
    private final List<SummaryStatistics> rises = new ArrayList<>();

    /** Simulates so many baselines, in groups of one for each tilt. */
    AlarmRates(
            List<VectorChart> charts, EstimatedVectors process, int stretch, int baselines, EngineSettings settings) {
        this.charts = charts;
        this.process = process;
        this.stretch = stretch;
        charts.forEach(chart -> rates.add(new SummaryStatistics()));
        charts.forEach(chart -> rises.add(new SummaryStatistics()));
        ParallelBatches.Work<List<double[][]>> work = (batch, size, checkpoint) -> {
            DrawnBaselines draws = process.vectors(ZigguratRandom.of(settings.seed(), batch));
            return Stream.generate(() -> group(draws, checkpoint))
                    .limit(size / DrawnBaselines.TILTS)
                    .toList();
        };
        int total = Math.max(1, baselines / BATCH) * BATCH;
        new ParallelBatches<>(settings, "Simulating baselines", total, BATCH, work, this::merge).run();
    }

    /** Returns the weighted rate of each chart in each stretch. */
    private double[][] group(DrawnBaselines draws, Runnable checkpoint) {
        double[][] found = new double[3][charts.size()];
        double[] vector = new double[process.variables()];
        for (int tilt = 0; tilt < DrawnBaselines.TILTS; tilt++) {
            checkpoint.run();
            double share = draws.draw(tilt) / DrawnBaselines.TILTS / stretch;
            VectorRun[] runs =
                    charts.stream().map(chart -> chart.start(vector.length)).toArray(VectorRun[]::new);
            for (double[] alarms : found) {
                count(draws, runs, vector, share, alarms);
            }
        }
        return found;
    }

    private void count(DrawnBaselines draws, VectorRun[] runs, double[] vector, double share, double[] alarms) {
        for (int t = 0; t < stretch; t++) {
            draws.next(vector, 0);
            for (int chart = 0; chart < runs.length; chart++) {
                if (runs[chart].update(vector) != Signal.NONE) {
                    alarms[chart] += share;
                    runs[chart].reset();
                }
            }
        }
    }

    private boolean merge(List<double[][]> groups) {
        for (double[][] group : groups) {
            for (int chart = 0; chart < charts.size(); chart++) {
                rates.get(chart).addValue((group[1][chart] + group[2][chart]) / 2);
                rises.get(chart).addValue(group[2][chart] - group[1][chart]);
            }
        }
        return true;
    }

    double rate(int chart) {
        return rates.get(chart).getMean();
    }

    double relativeError(int chart) {
        return error(rates.get(chart)) / rate(chart);
    }

    /** Tells whether the rate still grows with age, as where a sum creeps towards a distant limit. */
    boolean isRising(int chart) {
        return rises.get(chart).getMean() > Math.max(0.1 * rate(chart), 3 * error(rises.get(chart)));
    }

    private static double error(SummaryStatistics moments) {
        return moments.getStandardDeviation() / Math.sqrt((double) moments.getN());
    }
}
