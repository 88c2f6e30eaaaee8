package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineSamples;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches one stream, a sample at a time: it gathers the baseline, then runs the chart and dates each shift. Mutable,
 * and for one thread at a time. It keeps a baseline's samples until that ends. After that it keeps a summary of fixed size, and
 * allocates only for an alarm or, rarely, to hold more candidates for the change point.
 */
public final class Monitor {
    private static final Range EXPOSURES = Range.above(0).atMost(1e100);

    /** Only a model of the series asks when the samples came. */
    private final @Nullable SampleClock clock;

    private final double[] single = new double[1];

    private final WatchedSample sample;
    private final BaselineGatherer gatherer;
    private MonitorPlan plan;

    private @Nullable Baseline baseline;
    private @Nullable Watches watch;

    /** The samples of a baseline that the last sample ended. */
    private @Nullable BaselineSamples ended;

    private long samples;
    private long charted;
    private boolean charting;
    private boolean reviews;
    private double lastValue = Double.NaN;
    private double lastSize = Double.NaN;
    private double leastSize = Double.POSITIVE_INFINITY;
    private double mostSize;

    /** The process may ask for a baseline of up to {@code longest} samples. */
    Monitor(MonitorPlan plan, int baselineLength, int longest) {
        this.clock = plan.isSeries() ? new SampleClock(longest) : null;
        this.plan = plan;
        this.sample = new WatchedSample(plan.settings());
        plan.parts().forEach(part -> part.template().countStream());
        this.gatherer = new BaselineGatherer(plan, baselineLength, clock);
    }

    Monitor(MonitorPlan plan, Baseline known) {
        this(plan, 0, 0);
        baseline = known;
    }

    /** Reads what {@link #save()} wrote, for the settings of {@code shared}. */
    static Monitor restore(MonitorPlan shared, TapeReader in) {
        Monitor monitor = new Monitor(shared, in.upTo(BaselineSamples.MOST_VALUES), 0);
        monitor.read(in);
        in.end();
        return monitor;
    }

    private void read(TapeReader in) {
        samples = in.whole();
        charted = in.whole();
        lastValue = in.number();
        lastSize = in.number();
        leastSize = in.number();
        mostSize = in.number();
        charting = in.flag();
        gatherer.restore(in);
        baseline = in.flag() ? Baseline.restore(in, plan.estimator()) : null;
        in.require(charted <= samples);
        in.require(baseline != null || gatherer.couldBeFirst(samples));
        boolean started = in.flag();
        plan = plan.restore(in, started ? baseline : null);
        if (started && baseline != null) {
            watch = new Watches(plan, baseline, clock);
            watch.restore(in, samples);
        }
        if (clock != null) {
            clock.restore(in, gathered());
        }
    }

    /** Returns all that it knows, at any point of the stream, for {@link MonitorPlan#resume}. It can go on itself. */
    public MonitorState save() {
        TapeWriter out = new TapeWriter().whole(baselineLength()).whole(samples).whole(charted);
        out.number(lastValue)
                .number(lastSize)
                .number(leastSize)
                .number(mostSize)
                .flag(charting);
        gatherer.save(out);
        out.flag(baseline != null);
        baseline().ifPresent(estimates -> estimates.save(out));
        out.flag(watch != null);
        plan.save(out);
        if (watch != null) {
            watch.save(out);
        }
        if (clock != null) {
            clock.save(out);
        }
        return MonitorState.of(MonitorState.VERSION, SavedSettings.of(plan), out.allNumbers(), out.allTexts());
    }

    private void begin(MonitorPlan designed, Baseline state) {
        watch = new Watches(designed, state, clock);

        plan = designed;
        baseline = state;
        ended = gatherer.end(reviews);
    }

    /** Counts so many samples as taken, before the first that is. */
    @Internal
    public void passOver(long count) {
        samples = count;
        gatherer.beginFirst(count + 1);
    }

    /** Says that so many samples are missing before the next, so that a season keeps its place. */
    public void skip(long missing) {
        Range.atLeast(0).atMost(1e12).check("The number of samples missing", (double) missing);
        if (clock != null) {
            clock.skip(missing);
        }
    }

    /** Gives the next sample's time, from which a process learns its seasons. A label in ISO 8601 or a number does as well. */
    public void at(LocalDateTime time) {
        if (clock != null) {
            clock.at(time);
        }
    }

    /** Tells whether {@link #at} and {@link #skip} matter to this process. */
    public boolean followsTime() {
        return clock != null;
    }

    /** Takes a single observation whose label is its number. */
    public Optional<Alarm> update(double value) {
        return update(null, value);
    }

    /**
     * Takes a single observation, and returns the first of the {@link #alarms()} that begin at it.
     *
     * <p>NaN, the infinities, and a count that is negative or fractional are refused as bad input and leave the
     * monitor as it was: to pass over a gap, call {@link #skip}. A first baseline that cannot set limits is refused at its
     * last sample and at every later one.
     *
     * @param label what alarms call this sample, such as its time; null for its number
     */
    public Optional<Alarm> update(@Nullable String label, double value) {
        sample.checkExogenous(plan.settings(), 0);
        single[0] = plan.kind().checked(value, 1);
        return take(label, single, 1, 1, value);
    }

    /**
     * Takes a single observation with the values of {@link MonitorSettings#exogenous()}, in that order. The array is
     * not kept. Otherwise as {@link #update(String, double)}.
     */
    public Optional<Alarm> updateExogenous(@Nullable String label, double value, double[] variables) {
        sample.setExogenous(plan.settings(), variables);
        single[0] = plan.kind().checked(value, 1);
        return take(label, single, 1, 1, value);
    }

    /**
     * Takes a value of each of {@link MonitorSettings#variables()}, in that order. The array is not kept. {@link #value()}
     * is then the sample's Mahalanobis distance from the baseline's mean, or NaN in a baseline. Otherwise as
     * {@link #update(String, double)}.
     */
    public Optional<Alarm> updateVector(@Nullable String label, double[] vector) {
        VectorConflicts.checkSample(plan.settings().variables(), vector);
        System.arraycopy(vector, 0, sample.exogenous, 0, vector.length);
        return take(label, single, 1, 1, Double.NaN);
    }

    /**
     * Takes the subgroup {@code values[0]} to {@code values[count - 1]} as one sample, and charts its mean. Sizes may
     * differ, and may be 1. The array is not kept. Otherwise as {@link #update(String, double)}.
     */
    public Optional<Alarm> updateSubgroup(@Nullable String label, double[] values, int count) {
        sample.checkExogenous(plan.settings(), 0);
        WatchedSample.checkCount(values, count);
        double origin = plan.isForCounts() ? 0 : values[0];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += plan.kind().checked(values[i], 1) - origin;
        }
        return plan.isForCounts()
                ? updateCount(label, sum, count)
                : take(label, values, count, count, origin + sum / count);
    }

    /**
     * Takes a count with its exposure, such as the area inspected, and charts their ratio. The in-control mean is then
     * the rate for one unit of exposure. Otherwise as {@link #update(String, double)}.
     */
    public Optional<Alarm> updateCount(@Nullable String label, double count, double exposure) {
        WatchedSample.checkTakesExposure(plan);
        sample.checkExogenous(plan.settings(), 0);
        single[0] = plan.kind().checked(count, EXPOSURES.check("An exposure", exposure));
        return take(label, single, 1, exposure, count / exposure);
    }

    private Optional<Alarm> take(@Nullable String label, double[] values, int count, double size, double value) {
        if (charting && watch != null && watch.hasShifted() && plan.settings().afterAlarm() == AfterAlarm.REBASELINE) {
            gatherer.begin(samples + 1);
            charting = false;
        }
        Optional<Alarm> alarm = Optional.empty();
        sample.fill(samples + 1, label, values, count, size, value);
        ended = null;
        if (gatherer.isGathering()) {
            gather();
        } else {
            alarm = chart(Objects.requireNonNull(baseline), size);
        }
        lastValue = sample.value;
        lastSize = size;
        return alarm;
    }

    private void gather() {
        boolean later = baseline != null;
        if (later || gatherer.isFirstOpen()) {
            gatherer.add(sample, later);
            samples++;
        }
        (later ? gatherer.later() : gatherer.first()).ifPresent(estimates -> begin(plan.after(estimates), estimates));
    }

    /**
     * Refuses, as bad input, excluded labels that no baseline has held. A monitor checks this itself when its baseline
     * ends, unless it takes a new one after each alarm: then call this at the end of the stream.
     */
    public void checkExclusions() {
        gatherer.checkExclusions();
    }

    private Optional<Alarm> chart(Baseline state, double size) {
        if (watch == null) {
            // A sample that is refused must not choose the design.
            state.inControl().deviation(sample.value, size);
            begin(plan.forKnown(state, size), state);
        }
        Optional<Alarm> alarm = Objects.requireNonNull(watch).take(sample);
        samples++;
        charted++;
        charting = true;
        leastSize = size < leastSize ? size : leastSize;
        mostSize = size > mostSize ? size : mostSize;
        return alarm;
    }

    /** Returns the plan, which holds the chart and its design. When the chart starts it becomes this stream's own. */
    public MonitorPlan plan() {
        return plan;
    }

    /** Returns the number of samples taken, baselines included. */
    public long samples() {
        return samples;
    }

    /** Returns the number of samples that the chart has taken: those in no baseline. */
    public long charted() {
        return charted;
    }

    /** Returns the number of samples that the first baseline takes, or 0 if the mean and sd were given. */
    public int baselineLength() {
        return gatherer.firstLength();
    }

    /** Returns the number of samples that a baseline takes under {@link AfterAlarm#REBASELINE}. */
    public int rebaselineLength() {
        return gatherer.laterLength();
    }

    /** Returns the number of samples in the baseline that it is gathering, or 0 if it gathers none. */
    public int gathered() {
        return gatherer.gathered();
    }

    /** Returns the latest baseline that is complete. */
    public Optional<Baseline> baseline() {
        return Optional.ofNullable(baseline);
    }

    /** Tells whether the chart took the last sample, so that there are a statistic and limits. */
    public boolean isCharting() {
        return charting;
    }

    /** Returns the last sample, before any whitening: a value, a subgroup's mean, or a count over its exposure. */
    public double value() {
        return lastValue;
    }

    /** Returns what the last sample would be in control: the mean, with any season or exogenous effect. It is NaN in a baseline. */
    public double expected() {
        return watch != null && charting ? watch.get(0).expected() : Double.NaN;
    }

    /** Returns the middle of the limits if they follow a model of the series, and otherwise NaN. */
    @Internal
    public double centre() {
        return watch != null && charting ? watch.get(0).centre() : Double.NaN;
    }

    /** Returns the last sample's number of values, or its exposure. */
    public double size() {
        return lastSize;
    }

    /** Returns the signal at the last sample, of the first chart that gives one. It stays for as long as an alarm lasts. */
    public Signal signal() {
        return watch != null && charting ? watch.signal() : Signal.NONE;
    }

    /** Returns the alarms that began at the last sample that it was given, at most one for each chart, in their order. */
    public List<Alarm> alarms() {
        return watch != null && charting ? watch.alarms() : List.of();
    }

    /** Returns what the chart at a place in {@link MonitorSettings#charts()} shows. It holds until the next sample. */
    public ChartReading reading(int chart) {
        if (watch == null) {
            return new IdleReading(plan.parts().get(chart)::detailNames);
        }
        return charting ? watch.get(chart) : new IdleReading(watch.get(chart)::detailNames);
    }

    /** Has it keep each baseline's samples until the next sample, for {@link #reviewBaseline}. */
    @Internal
    public void allowReview() {
        reviews = true;
    }

    /**
     * Runs fresh charts over the baseline that the last sample ended, and shows them each sample behind its estimates.
     *
     * @return false without {@link #allowReview}, with no such baseline, or if a filter or a model stands before the charts
     */
    @Internal
    public boolean reviewBaseline(BaselineReview review) {
        return ended != null && BaselineReplay.run(plan, Objects.requireNonNull(baseline), ended, review);
    }

    /** Lets go at once of the samples kept for {@link #reviewBaseline}. Many streams may end their baselines together. */
    @Internal
    public void endReview() {
        ended = null;
    }

    /** Returns the first chart's statistic at the last sample, or NaN unless {@link #isCharting()}. */
    public double statistic() {
        return reading(0).statistic();
    }

    /** Returns the lower limit at the last sample: negative infinity if there is none, NaN in a baseline. */
    public double lowerLimit() {
        return reading(0).lowerLimit();
    }

    /** Returns the upper limit at the last sample: positive infinity if there is none, NaN in a baseline. */
    public double upperLimit() {
        return reading(0).upperLimit();
    }

    /** Names the further numbers that the chart shows, such as a CUSUM's two sums. */
    public List<String> detailNames() {
        return reading(0).detailNames();
    }

    /** Returns the number at {@code index} in {@link #detailNames()}, or NaN unless {@link #isCharting()}. */
    public double detail(int index) {
        return reading(0).detail(index);
    }

    /** Returns what the samples charted so far show that the plan did not expect, in whole sentences. */
    public List<String> warnings() {
        return charted == 0 ? List.of() : plan.sizeWarnings(leastSize, mostSize);
    }
}
