package io.shiftwatch.app;

import io.shiftwatch.api.Sigma;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import io.shiftwatch.engines.monitor.MonitorSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The monitors whose bytes are kept in {@code release-*}. Those bytes depend on all of this, so only add to it. */
enum StoredMonitor {
    EWMA("1.0", "ewma:lambda=0.2", "normal", Feed.VALUES),
    CUSUM_OF_SUBGROUPS("1.0", "cusum:limit=4", "normal", Feed.SUBGROUPS),
    POISSON_EWMA("1.0", "poisson-ewma:limit=5", "poisson", Feed.COUNTS),
    S("1.1", "s:limit=3", "normal", Feed.SUBGROUPS),
    R("1.1", "r:limit=3", "normal", Feed.SUBGROUPS),
    MOVING_RANGE("1.1", "moving-range:limit=3", "normal", Feed.VALUES),
    VARIANCE_EWMA("1.1", "variance-ewma:limit=4", "normal", Feed.SUBGROUPS),
    VARIANCE_CUSUM("1.1", "variance-cusum:limit=8", "normal", Feed.SUBGROUPS),
    RUN_RULES("1.1", "run-rules:rules=nelson", "normal", Feed.VALUES),
    T2("1.1", "t2:limit=14", "normal", Feed.VECTORS),
    MEWMA("1.1", "mewma:limit=14", "normal", Feed.VECTORS),
    MCUSUM("1.1", "mcusum:limit=8", "normal", Feed.VECTORS),
    AR("1.1", "ewma:limit=3", "ar", Feed.VALUES),
    AUTO("1.1", "ewma:limit=3", "auto:period=8", Feed.SEASONS),
    AUTO_ADAPTING("1.1", "shewhart:limit=3", "auto:period=8,adapt=yes", Feed.SEASONS),
    BINOMIAL("1.1", "cusum:limit=9", "binomial", Feed.COUNTS),
    LANEY("1.1", "shewhart:limit=3", "binomial", Feed.COUNTS, settings -> settings.withSigma(Sigma.LANEY)),
    NEGATIVE_BINOMIAL("1.1", "cusum:limit=9", "negative-binomial", Feed.COUNTS),
    TRIANGULAR("1.1", "ewma:limit=3,start=0.1", "triangular:mode=0.2", Feed.VALUES),
    NONCENTRAL_T("1.1", "multi-ewma:lambdas=0.4/0.4/0.4,stages=3,limit=3", "noncentral-t:df=9,delta=1", Feed.VALUES),
    MIN_SHIFT("1.1", "cusum", "normal", Feed.VALUES, settings -> settings.withMinShift(0.5)),
    BOTH_WAYS("1.1", "ewma:limit=3", "normal", Feed.VALUES, settings -> settings.withDatingBothWays(true)),
    TWO_CHARTS(
            "1.1",
            "ewma:limit=3",
            "normal",
            Feed.SUBGROUPS,
            settings -> settings.withAnotherChart(Outcome.HOST.chart("s:limit=3")));

    private static final int BASELINE = 64;
    private static final int CHANGE = 80;
    /** The bytes hold the samples before this one: the change has begun, and its dating needs them. */
    private static final int CUT = CHANGE + 1;

    private static final int END = 110;

    /** After the change, the values rise and spread. */
    private enum Feed {
        VALUES,
        SEASONS,
        SUBGROUPS,
        VECTORS,
        COUNTS;

        Optional<Alarm> into(Monitor monitor, int i) {
            Random random = new Random(new Random(i).nextLong());
            double change = i < CHANGE ? 0 : Math.min(1, (i - CHANGE + 1) / 4.0);
            double[] values = DoubleStream.generate(() -> 3 * change + (1 + 2 * change) * random.nextGaussian())
                    .limit(this == VECTORS ? 2 : 4)
                    .toArray();
            String label = "t" + i;
            return switch (this) {
                case VALUES -> monitor.update(label, values[0]);
                case SEASONS -> monitor.update(label, values[0] + 10 * StrictMath.sin(Math.PI * i / 4));
                case SUBGROUPS -> monitor.updateSubgroup(label, values, values.length);
                case VECTORS -> monitor.updateVector(label, values);
                case COUNTS ->
                    monitor.updateCount(
                            label, 3 + random.nextInt(14) + Math.rint(25 * change * change), 100 + i % 2 * 20);
            };
        }
    }

    final String release;
    private final String chart;
    private final String process;
    private final Feed feed;

    private final UnaryOperator<MonitorSettings> options;

    StoredMonitor(String release, String chart, String process, Feed feed) {
        this(release, chart, process, feed, UnaryOperator.identity());
    }

    StoredMonitor(String release, String chart, String process, Feed feed, UnaryOperator<MonitorSettings> options) {
        this.release = release;
        this.chart = chart;
        this.process = process;
        this.feed = feed;
        this.options = options;
    }

    Path file(String ending) {
        String name = name().toLowerCase(Locale.ROOT).replace('_', '-');
        return StoredCase.RESOURCES.resolve("release-" + release + "/monitors/" + name + ending);
    }

    MonitorPlan plan() {
        MonitorSettings settings = MonitorSettings.of(Outcome.HOST.chart(chart), Outcome.HOST.process(process))
                .withBaseline(BASELINE);
        if (feed == Feed.COUNTS) {
            settings = settings.withExposures();
        } else if (feed == Feed.VECTORS) {
            settings = settings.withVariables(List.of("a", "b"));
        }
        return Outcome.HOST.plan(options.apply(settings));
    }

    /** Returns a monitor that has had the samples which the bytes hold. */
    Monitor atTheCut() {
        Monitor monitor = plan().start();
        IntStream.range(0, CUT).forEach(i -> feed.into(monitor, i));
        return monitor;
    }

    /** Gives a monitor the other samples, and returns a line for each with the statistic, and any alarm. */
    List<String> goOn(Monitor monitor) {
        List<String> lines = new ArrayList<>();
        for (int i = CUT; i < END; i++) {
            String alarm = feed.into(monitor, i)
                    .map(raised -> ",alarm," + raised.direction() + "," + raised.changeLabel() + "," + raised.shift())
                    .orElse("");
            lines.add(monitor.samples() + "," + monitor.statistic() + alarm);
        }
        return lines;
    }
}
