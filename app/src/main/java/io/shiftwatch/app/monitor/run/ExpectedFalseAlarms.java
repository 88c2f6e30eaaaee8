package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** How many false alarms to expect of many streams: the sum of each one's watched samples over its in-control ARL. */
public final class ExpectedFalseAlarms {
    /** For charts that came with their limit, it gives up after this many different run lengths. */
    private static final int MOST_COMPUTED = 20;

    private final Set<Double> computed = new HashSet<>();

    private long watched;
    private double expected;
    private double perRound;
    private boolean estimated;

    ExpectedFalseAlarms(List<WatchedStream> streams) {
        for (WatchedStream stream : streams) {
            StreamRun run = stream.run;
            if (run != null && run.charted() > 0) {
                double rate = Double.isNaN(expected) ? Double.NaN : rate(run.plan());
                watched += run.charted();
                expected += run.charted() * rate;
                perRound += rate;
                estimated |= run.baseline().size() > 0
                        && run.baseline().model().isEmpty()
                        && run.baseline().covariance().isEmpty();
            }
        }
    }

    /** Returns the false alarms for each sample, or NaN if unknown. Plans share the run lengths that are the same. */
    private double rate(MonitorPlan plan) {
        try {
            Estimate rate = plan.expectedFalseAlarms(1);
            if (rate.isKnown() && plan.design().isEmpty()) {
                computed.add(rate.value());
            }
            return rate.isKnown() && computed.size() <= MOST_COMPUTED ? rate.value() : Double.NaN;
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return Double.NaN;
        }
    }

    /** Returns the number of samples watched. */
    public long watched() {
        return watched;
    }

    /** Returns the false alarms to expect in them, or NaN if that is unknown. */
    public double expected() {
        return expected;
    }

    /** Returns the rounds, each a sample from every stream, for one false alarm. */
    public double rounds() {
        return 1 / perRound;
    }

    /** Tells whether any stream's mean and sd are estimates. */
    public boolean isEstimated() {
        return estimated;
    }
}
