package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.structure.Thresholds;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.jspecify.annotations.Nullable;

/**
 * One sample of a double EWMA on normal data, by Nyström's method. A mass lies on pairs of nodes: the value before the
 * last, then the last. Most pairs are never reached, so a pair's row is made only when some mass first lies there.
 */
final class StageStep {
    /** A bound on the share of the mass that one step neglects. */
    static final double NEGLECTED = 2e-16;

    private static final double LEAST_MASS = 1e-20;
    private static final double REACH = 8.5;

    private final TwoStages chart;
    private final double drift;
    private final double spread;
    private final StageGrid before;
    private final StageGrid last;
    private final StageGrid next;
    private final Thresholds limits;
    private final @Nullable Row[] rows;
    private double hazard;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves the class.
    private record Row(int first, double[] chances, double exit) {}

    /** Takes the mean and sd of a standardised sample, the grids of three samples in turn, and the third one's limits. */
    StageStep(TwoStages chart, InControl data, List<StageGrid> grids, Thresholds limits) {
        this.chart = chart;
        this.drift = chart.gain() * data.mean();
        this.spread = chart.gain() * data.sd();
        this.before = grids.get(0);
        this.last = grids.get(1);
        this.next = grids.get(2);
        this.limits = limits;
        this.rows = new Row[before.size() * last.size()];
    }

    /** Returns where a mass of 1 goes if there is no signal, scaled to 1 again unless none is left. */
    double[] advance(double[] mass) {
        double[] landed = new double[last.size() * next.size()];
        hazard = 0;
        for (int pair = 0; pair < mass.length; pair++) {
            double share = mass[pair];
            if (share > LEAST_MASS) {
                Row row = row(pair);
                hazard += share * row.exit();
                int at = pair % last.size() * next.size() + row.first();
                double[] chances = row.chances();
                for (int k = 0; k < chances.length; k++) {
                    landed[at + k] += share * chances[k];
                }
            }
        }
        double total = 0;
        for (double share : landed) {
            total += share;
        }
        hazard = total > 0 ? Math.min(1, hazard) : 1;
        double scale = total > 0 ? 1 / total : 0;
        for (int pair = 0; pair < landed.length; pair++) {
            landed[pair] *= scale;
        }
        return landed;
    }

    /** Returns the probability that the mass last advanced signalled. */
    double hazard() {
        return hazard;
    }

    private Row row(int pair) {
        Row row = rows[pair];
        if (row == null) {
            double centre = drift + chart.carry(before.nodes[pair / last.size()], last.nodes[pair % last.size()]);
            int first = next.countBelow(centre - REACH * spread);
            double[] chances = new double[next.countBelow(centre + REACH * spread) - first];
            double peak = 1 / (spread * Math.sqrt(2 * Math.PI));
            for (int k = 0; k < chances.length; k++) {
                double z = (next.nodes[first + k] - centre) / spread;
                chances[k] = peak * next.weights[first + k] * Math.exp(-z * z / 2);
            }
            row = new Row(first, chances, beyond(limits.upper() - centre) + beyond(centre - limits.lower()));
            rows[pair] = row;
        }
        return row;
    }

    private double beyond(double distance) {
        return distance > 2 * REACH * spread ? 0 : Erfc.value(distance / (spread * Math.sqrt(2))) / 2;
    }
}
