package io.shiftwatch.flink;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.layout.LabelCalendar;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;
import java.io.Serializable;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.KeyedStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.util.OutputTag;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link io.shiftwatch.engines.monitor.Monitor} for each key of a stream of samples, in the order of their times.
 * Immutable.
 *
 * <pre>{@code
 * DataStream<KeyedAlarm> alarms = MonitorOperator.of(host -> host.monitoring("ewma").withBaseline(100)).applyTo(samples);
 * }</pre>
 *
 * <p>A sample waits until the watermark reaches its {@link Sample#time()}, so the input needs watermarks on that same
 * time. Samples with equal times keep the order in which they arrived. One that comes behind the watermark is taken at
 * once, unless its key has already taken a later one. In Flink's batch mode, equal times come in no certain order.
 *
 * <p>Give the job a checkpoint directory. Without one, Flink fails any checkpoint or savepoint in which a task has more
 * than 5 MB of state, which a few thousand keys reach.
 *
 * <p>On RocksDB, keys and waiting samples stay on the heap between checkpoints, as far as {@code shiftwatch.cache-size} in
 * the job's configuration allows each task. By default that is a quarter of its slot's share of the heap.
 */
public final class MonitorOperator {
    /** The side output for what cannot be charted. */
    public static final OutputTag<Rejection> REJECTED = new OutputTag<>("shiftwatch-rejected", WireType.REJECTION);

    /** Chooses the settings. It is called on the client and once in each task, and must always answer the same. */
    @FunctionalInterface
    public interface Settings extends Serializable {
        /** Returns settings with a baseline's length, or the mean and sd. The host has the plugins in the job's jar. */
        MonitorSettings choose(Shiftwatch host);

        /** Adds to the host before it is built, as with a folder of plugins that every node has. By default, nothing. */
        default void configure(Shiftwatch.Builder host) {}
    }

    private final Settings settings;
    private final long expiry;
    private final int rowsEach;
    private final boolean flushes;
    private final @Nullable ZeroFill zeros;

    private MonitorOperator(Settings settings, long expiry, int rowsEach, boolean flushes, @Nullable ZeroFill zeros) {
        this.zeros = zeros;
        this.flushes = flushes;
        this.rowsEach = rowsEach;
        this.settings = settings;
        this.expiry = expiry;
    }

    /** Returns an operator whose keys never expire. Settings that cannot work are refused now, as bad input. */
    public static MonitorOperator of(Settings settings) {
        try (Shiftwatch host =
                MonitorFunction.host(settings, Thread.currentThread().getContextClassLoader())) {
            host.monitor(settings.choose(host));
        }
        return new MonitorOperator(settings, Long.MAX_VALUE, 1, false, null);
    }

    /** Forgets a key that has had no sample for this much event time. If it returns, it starts afresh. */
    public MonitorOperator withExpiry(Duration idle) {
        if (idle.compareTo(Duration.ofMillis(1)) < 0) {
            throw ShiftwatchException.badInput("The expiry must be a millisecond or more, not " + idle + ".");
        }
        return new MonitorOperator(settings, TimeUnit.MILLISECONDS.convert(idle), rowsEach, flushes, zeros);
    }

    /**
     * Charts every sample that waits when the whole input goes idle, as its watermark strategy's {@code withIdleness}
     * decides. Without this the last samples wait until more come. A sample that then comes behind its key's last is late.
     */
    public MonitorOperator withFlushWhenIdle() {
        return new MonitorOperator(settings, expiry, rowsEach, true, zeros);
    }

    /** Makes one sample of every so many rows of a key, or for 0, of the neighbours that name the same subgroup. */
    @Internal
    public MonitorOperator withSubgroups(int rows) {
        return new MonitorOperator(settings, expiry, rows, flushes, zeros);
    }

    /** Counts as 0 each period of this calendar that a key's labels pass over. */
    @Internal
    public MonitorOperator withZeros(LabelCalendar calendar) {
        return new MonitorOperator(settings, expiry, rowsEach, flushes, new ZeroFill(calendar));
    }

    /**
     * Returns the alarms, with {@link #REJECTED} as a side output. The operator's uid is {@code shiftwatch-monitor}. If
     * a job has two operators, call {@code uid} on one result to tell them apart.
     */
    public SingleOutputStreamOperator<KeyedAlarm> applyTo(DataStream<Sample> samples) {
        KeyedStream<Sample, String> keyed = samples.keyBy(Sample::key, Types.STRING);
        MonitorFunction function = new MonitorFunction(settings, expiry, rowsEach, zeros);
        return keyed.transform("KeyedProcess", WireType.ALARM, new MonitorTask(function, flushes))
                .name("Shiftwatch monitor")
                .uid("shiftwatch-monitor");
    }

    /** Tells whether any stream of a finished job came to be charted. */
    @Internal
    public static boolean watchedAny(JobExecutionResult result) {
        return result.getAllAccumulatorResults().get(MonitorFunction.WATCHED) instanceof Long streams && streams > 0;
    }
}
