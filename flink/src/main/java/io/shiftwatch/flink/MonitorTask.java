package io.shiftwatch.flink;

import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.ConfigOptions;
import org.apache.flink.configuration.MemorySize;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.runtime.checkpoint.CheckpointOptions;
import org.apache.flink.runtime.execution.Environment;
import org.apache.flink.runtime.state.CheckpointStreamFactory;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.InternalTimeServiceManager;
import org.apache.flink.streaming.api.operators.InternalTimerService;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.api.operators.OperatorSnapshotFutures;
import org.apache.flink.streaming.api.operators.TimerHeapInternalTimer;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;

/**
 * Runs a {@link MonitorFunction}, and does what a function cannot. It holds state on the heap in front of a backend on
 * disk, and writes that back for each snapshot. If asked, it charts all that waits when the input goes idle, since no
 * watermark will come to release it.
 */
@SuppressWarnings("NullAway.Init") // Flink calls open before anything else.
final class MonitorTask extends KeyedProcessOperator<String, Sample, KeyedAlarm> {
    private static final long serialVersionUID = 1;

    private static final ConfigOption<MemorySize> CACHE =
            ConfigOptions.key("shiftwatch.cache-size").memoryType().noDefaultValue();

    private final boolean flushesWhenIdle;
    private transient KeyStates states;
    private transient WaitingSamples waiting;
    private long latest = Long.MIN_VALUE;
    private long watermark = Long.MIN_VALUE;

    /** Whether the state may hold samples that this task has not seen. */
    private boolean restored;

    MonitorTask(MonitorFunction function, boolean flushesWhenIdle) {
        super(function);
        this.flushesWhenIdle = flushesWhenIdle;
    }

    @Override
    public void open() throws Exception {
        super.open();
        // The function's own timers are in the service of this name.
        InternalTimerService<VoidNamespace> timers =
                getInternalTimerService("user-timers", VoidNamespaceSerializer.INSTANCE, this);
        long room = cacheBytes();
        states = new KeyStates(
                getRuntimeContext().getState(new ValueStateDescriptor<>("monitor", WireType.KEY_STATE)),
                this,
                room - room / 4);
        waiting = new WaitingSamples(
                getRuntimeContext().getMapState(WaitingSamples.descriptor()),
                this,
                time -> timers.registerEventTimeTimer(VoidNamespace.INSTANCE, time),
                room / 4);
        ((MonitorFunction) userFunction).use(states, waiting);
    }

    /** A backend that keeps the objects themselves gains nothing from a cache, and that of batch mode cannot go back to a key. */
    private long cacheBytes() {
        if (!getKeyedStateBackend().isSafeToReuseKVState()) {
            return 0;
        }
        Environment task = getContainingTask().getEnvironment();
        int slots = task.getTaskManagerInfo().getConfiguration().get(TaskManagerOptions.NUM_TASK_SLOTS);
        return task.getJobConfiguration()
                .getOptional(CACHE)
                .or(() -> task.getTaskManagerInfo().getConfiguration().getOptional(CACHE))
                .map(MemorySize::getBytes)
                .orElse(Runtime.getRuntime().maxMemory() / 4 / Math.max(1, slots));
    }

    /** This form of the method comes before the timers are written, as the other does not. */
    @Override
    public OperatorSnapshotFutures snapshotState(
            long id, long time, CheckpointOptions options, CheckpointStreamFactory streams) throws Exception {
        states.flush();
        waiting.flush();
        return super.snapshotState(id, time, options, streams);
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        super.initializeState(context);
        restored = context.isRestored();
    }

    @Override
    public void processElement(StreamRecord<Sample> record) throws Exception {
        latest = Math.max(latest, record.getValue().time());
        super.processElement(record);
    }

    @Override
    public void processWatermark(Watermark mark) throws Exception {
        watermark = mark.getTimestamp();
        releaseUpTo(watermark);
        super.processWatermark(mark);
    }

    /** Charts the samples that wait on the heap, each time's in its turn among the timers. */
    private void releaseUpTo(long end) throws Exception {
        for (Long next = waiting.earliestUpTo(end); next != null; next = waiting.earliestUpTo(end)) {
            long time = next;
            getTimeServiceManager().orElseThrow().advanceWatermark(new Watermark(time));
            waiting.release(
                    time,
                    () -> onEventTime(
                            new TimerHeapInternalTimer<>(time, (String) getCurrentKey(), VoidNamespace.INSTANCE)));
        }
    }

    @Override
    public void processWatermarkStatus(WatermarkStatus status) throws Exception {
        if (flushesWhenIdle && status.isIdle()) {
            chartAll();
        }
        super.processWatermarkStatus(status);
    }

    private void chartAll() throws Exception {
        if (restored) {
            restored = false;
            getKeyedStateBackend()
                    .applyToAllKeys(
                            VoidNamespace.INSTANCE,
                            VoidNamespaceSerializer.INSTANCE,
                            WaitingSamples.descriptor(),
                            (key, stored) -> stored.keys().forEach(time -> latest = Math.max(latest, time)));
        }
        if (latest > watermark) {
            // The timers' clock is put back, so that what comes next waits for its turn as usual.
            InternalTimeServiceManager<?> timers = getTimeServiceManager().orElseThrow();
            releaseUpTo(latest);
            timers.advanceWatermark(new Watermark(latest));
            timers.advanceWatermark(new Watermark(watermark));
        }
    }
}
