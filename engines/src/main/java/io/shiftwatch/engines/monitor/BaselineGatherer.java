package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineEstimator;
import io.shiftwatch.engines.baseline.BaselineSamples;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gathers a stream's baselines: the first, and any that follows an alarm. It keeps the samples until each ends. */
final class BaselineGatherer {
    private final MonitorSettings settings;
    private final BaselineEstimator estimator;
    private final @Nullable SampleClock clock;
    private final Set<String> unusedExclusions;
    private int firstLength;

    /** Null between baselines. */
    private @Nullable BaselineSamples kept;

    /** A first length of 0 means that there is no first baseline. */
    BaselineGatherer(MonitorPlan plan, int firstLength, @Nullable SampleClock clock) {
        this.settings = plan.settings();
        this.estimator = plan.estimator();
        this.clock = clock;
        this.firstLength = firstLength;
        this.unusedExclusions =
                settings.excluded().isEmpty() ? Collections.emptySet() : new LinkedHashSet<>(settings.excluded());
        this.kept = firstLength == 0 ? null : new BaselineSamples(1, settings.excluded());
    }

    int firstLength() {
        return firstLength;
    }

    int laterLength() {
        return settings.rebaselineLength().orElse(firstLength > 0 ? firstLength : MonitorSettings.DEFAULT_REBASELINE);
    }

    boolean isGathering() {
        return kept != null;
    }

    int gathered() {
        return kept == null ? 0 : kept.taken();
    }

    /** Tells whether it may be gathering the first baseline of a stream that has had so many samples. */
    boolean couldBeFirst(long samples) {
        return kept != null
                && kept.firstIndex() - 1 + gathered() == samples
                && gathered() <= firstLength
                && firstLength >= 2;
    }

    /** Has the first baseline, if there is one, begin at the sample with this number. */
    void beginFirst(long index) {
        if (isGathering()) {
            begin(index);
        }
    }

    /** Begins a baseline at the sample with this number. */
    void begin(long index) {
        kept = new BaselineSamples(index, settings.excluded());
    }

    /** Ends the baseline, and returns its samples if it had any and they are wanted. */
    @Nullable
    BaselineSamples end(boolean wanted) {
        BaselineSamples samples = wanted ? kept : null;
        kept = null;
        if (clock != null) {
            clock.endBaseline();
        }
        return samples;
    }

    /** Tells whether the first baseline has room. It has none if it is full and could not set limits. */
    boolean isFirstOpen() {
        return gathered() < firstLength;
    }

    /** Keeps a sample. A later baseline that is as long as can be begins again with it. */
    void add(WatchedSample sample, boolean later) {
        long index = sample.index;
        if (later && !Objects.requireNonNull(kept).hasRoomFor(sample.count)) {
            begin(index);
        }
        BaselineSamples samples = Objects.requireNonNull(kept);
        samples.add(sample.label, sample.values, sample.count, sample.size);
        samples.addExogenous(sample.exogenous);
        if (clock != null) {
            clock.keep(index, sample.label, samples.taken() - 1);
        }
        if (later) {
            unusedExclusions.remove(Watch.name(sample.label, index));
        }
    }

    /** Returns the first baseline if it is complete, and refuses one that cannot set limits. */
    Optional<Baseline> first() {
        BaselineSamples samples = Objects.requireNonNull(kept);
        if (!isFirstOpen() && clock != null) {
            int wanted = estimator.lengthWanted(samples, clock::timed);
            firstLength = clock.grants(wanted) ? Math.max(wanted, firstLength) : firstLength;
        }
        if (isFirstOpen()) {
            return Optional.empty();
        }
        samples.excluded().forEach(unusedExclusions::remove);
        if (settings.afterAlarm() != AfterAlarm.REBASELINE) {
            checkExclusions();
        }
        return Optional.of(estimate());
    }

    /** Returns a later baseline if it is complete. One that cannot set limits, as on a stuck gauge, grows by its own length until it can. */
    Optional<Baseline> later() {
        try {
            return gathered() % laterLength() == 0 ? Optional.of(estimate()) : Optional.empty();
        } catch (ShiftwatchException refusal) {
            refusal.rethrowUnlessBadInput();
            return Optional.empty();
        }
    }

    private Baseline estimate() {
        return estimator.estimate(
                Objects.requireNonNull(kept), clock == null ? UnaryOperator.identity() : clock::timed);
    }

    void checkExclusions() {
        if (!unusedExclusions.isEmpty()) {
            throw ShiftwatchException.badInput("Cannot exclude '" + String.join("', '", unusedExclusions)
                    + "': no baseline sample has that label. Write it as the data do, or use a longer baseline.");
        }
    }

    void save(TapeWriter out) {
        out.texts(unusedExclusions).flag(kept != null);
        if (kept != null) {
            kept.save(out);
        }
    }

    void restore(TapeReader in) {
        unusedExclusions.retainAll(in.texts());
        kept = in.flag() ? estimator.read(in, settings.excluded()) : null;
    }
}
