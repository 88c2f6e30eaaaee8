package io.shiftwatch.flink;

import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.runtime.state.VoidNamespace;
import org.apache.flink.runtime.state.VoidNamespaceSerializer;
import org.apache.flink.streaming.api.operators.InternalTimeServiceManager;
import org.apache.flink.streaming.api.operators.KeyedProcessOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;

/** Charts all that waits when the input goes idle, since no watermark will come to release it. */
final class IdleFlushOperator extends KeyedProcessOperator<String, Sample, KeyedAlarm> {
    private static final long serialVersionUID = 1;

    private long latest = Long.MIN_VALUE;
    private long watermark = Long.MIN_VALUE;

    /** Whether the state may hold samples that this task has not seen. */
    private boolean restored;

    IdleFlushOperator(MonitorFunction function) {
        super(function);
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
        super.processWatermark(mark);
    }

    @Override
    public void processWatermarkStatus(WatermarkStatus status) throws Exception {
        if (status.isIdle()) {
            flush();
        }
        super.processWatermarkStatus(status);
    }

    private void flush() throws Exception {
        if (restored) {
            restored = false;
            getKeyedStateBackend()
                    .applyToAllKeys(
                            VoidNamespace.INSTANCE,
                            VoidNamespaceSerializer.INSTANCE,
                            MonitorFunction.waitingSamples(),
                            (key, waiting) -> waiting.keys().forEach(time -> latest = Math.max(latest, time)));
        }
        if (latest > watermark) {
            // The timers' clock is put back, so that what comes next waits for its turn as usual.
            InternalTimeServiceManager<?> timers = getTimeServiceManager().orElseThrow();
            timers.advanceWatermark(new Watermark(latest));
            timers.advanceWatermark(new Watermark(watermark));
        }
    }
}
