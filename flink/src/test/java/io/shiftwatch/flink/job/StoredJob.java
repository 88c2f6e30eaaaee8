package io.shiftwatch.flink.job;

import io.shiftwatch.api.Sigma;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Sample;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.apache.flink.streaming.api.datastream.DataStream;

/** The operators in {@code savepoint-1.1}, each with a stream of its own name. That savepoint depends on all of this. */
enum StoredJob {
    SPREAD("ewma:limit=3 s:limit=3 r:limit=3 variance-ewma:limit=4 variance-cusum:limit=8", "normal"),
    ROWS_TO_SUBGROUPS("run-rules:rules=nelson", "normal"),
    MOVING_RANGE("moving-range:limit=3", "normal"),
    T2("t2:limit=14", "normal"),
    MEWMA("mewma:limit=14", "normal"),
    MCUSUM("mcusum:limit=8", "normal"),
    AR("ewma:limit=3", "ar"),
    AUTO("ewma:limit=3", "auto:period=8,adapt=yes"),
    LANEY("shewhart:limit=3", "binomial"),
    NEGATIVE_BINOMIAL("cusum:limit=4", "negative-binomial"),
    MIN_SHIFT("cusum", "normal");

    /** The savepoint holds the samples before this time. Those of the last {@link #DELAY} times still wait in it. */
    static final long CUT = 86;

    static final long DELAY = 4;
    private static final long CHANGE = 80;

    private final String charts;
    private final String process;

    StoredJob(String charts, String process) {
        this.charts = charts;
        this.process = process;
    }

    /** Returns the samples of all streams in the order of time. After the change, the values rise and spread. */
    static List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        for (StoredJob job : values()) {
            Random random = new Random(job.name().hashCode());
            for (long t = 0; t < 110; t++) {
                samples.add(job.sample(t, random).withLabel("t" + t));
            }
        }
        samples.sort(Comparator.comparingLong(Sample::time));
        return samples;
    }

    private Sample sample(long t, Random random) {
        double change = t < CHANGE ? 0 : Math.min(1, (t - CHANGE + 1) / 6.0);
        DoubleStream draws = DoubleStream.generate(() -> 3 * change + (1 + 2 * change) * random.nextGaussian());
        return switch (this) {
            case SPREAD -> Sample.of(name(), t, draws.limit(4).toArray());
            case T2, MEWMA, MCUSUM -> Sample.of(name(), t, draws.limit(2).toArray());
            case AUTO -> Sample.of(name(), t, draws.limit(1).sum() + 10 * StrictMath.sin(Math.PI * t / 4));
            case LANEY, NEGATIVE_BINOMIAL ->
                Sample.ofCount(name(), t, random.nextInt(20) + Math.rint(25 * change), 100 + t % 2 * 20);
            default -> Sample.of(name(), t, draws.limit(1).sum());
        };
    }

    private MonitorSettings settings(Shiftwatch host) {
        String[] each = charts.split(" ");
        MonitorSettings settings =
                MonitorSettings.of(host.chart(each[0]), host.process(process)).withBaseline(64);
        for (int i = 1; i < each.length; i++) {
            settings = settings.withAnotherChart(host.chart(each[i]));
        }
        return switch (this) {
            case ROWS_TO_SUBGROUPS -> settings.withBaseline(20);
            case T2, MEWMA, MCUSUM -> settings.withVariables(List.of("a", "b"));
            case LANEY -> settings.withExposures().withSigma(Sigma.LANEY);
            case NEGATIVE_BINOMIAL -> settings.withExposures();
            case MIN_SHIFT -> settings.withMinShift(0.5).withDatingBothWays(true);
            default -> settings;
        };
    }

    MonitorOperator operator() {
        MonitorOperator operator = MonitorOperator.of(this::settings);
        return this == ROWS_TO_SUBGROUPS ? operator.withSubgroups(3) : operator;
    }

    /** Watches this job's stream among all. */
    DataStream<KeyedAlarm> watch(DataStream<Sample> all) {
        String key = name();
        return operator()
                .applyTo(all.filter(sample -> sample.key().equals(key)))
                .uid(key);
    }
}
