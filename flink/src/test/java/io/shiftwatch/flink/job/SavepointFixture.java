package io.shiftwatch.flink.job;

import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The samples and settings that {@code savepoint-1.0} was made from. Neither may change. */
final class SavepointFixture {
    /** The savepoint holds the samples before this time. */
    static final long CUT = 40;
    /** The samples of this many last times are still waiting in it. */
    static final long DELAY = 5;

    static final MonitorOperator.Settings SETTINGS =
            host -> host.monitoring("ewma:lambda=0.2").withArl0(500).withBaseline(20);

    private SavepointFixture() {}

    /** Returns all samples in the order of time. Each key's name says how the savepoint finds it. */
    static List<Sample> samples() {
        Random random = new Random(11);
        List<Sample> samples = new ArrayList<>();
        for (long t = 0; t < 70; t++) {
            add(samples, "charting", t, random.nextGaussian() + (t >= 31 ? 1.2 : 0));
            add(samples, "alarming", t, random.nextGaussian() + (t >= 55 ? -5 : t >= 28 ? 5 : 0));
            add(samples, "shift-waiting", t, random.nextGaussian() + (t >= 37 ? 6 : 0));
            if (t >= 25) {
                add(samples, "in-baseline", t, random.nextGaussian() + (t >= 55 ? -4 : 0));
            }
            if (t >= 37) {
                add(samples, "only-waiting", t, random.nextGaussian() + (t >= 62 ? 4 : 0));
            }
            if (t < 20 || t == 50) {
                add(samples, "refused", t, 5);
            }
            if (t < 3) {
                add(samples, "silent", t, t);
            }
        }
        return samples;
    }

    private static void add(List<Sample> samples, String key, long time, double value) {
        samples.add(Sample.of(key, time, value).withLabel("t" + time));
    }
}
