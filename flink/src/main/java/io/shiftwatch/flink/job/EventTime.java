package io.shiftwatch.flink.job;

import io.shiftwatch.flink.Sample;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;

/** Moves the watermark with the samples, so that what is late does not depend on the clock. */
final class EventTime implements WatermarkGenerator<Sample> {

    private final long delay;
    private long latest = Long.MIN_VALUE;

    private EventTime(long delay) {
        this.delay = delay;
    }

    /** Returns watermarks that let a sample be this many milliseconds behind the latest. */
    static WatermarkStrategy<Sample> allowing(long delay) {
        return WatermarkStrategy.<Sample>forGenerator(context -> new EventTime(delay))
                .withTimestampAssigner((sample, earlier) -> sample.time());
    }

    @Override
    public void onEvent(Sample sample, long time, WatermarkOutput out) {
        if (!sample.isGap() && time > latest && time > Long.MIN_VALUE + delay) {
            latest = time;
            out.emitWatermark(new Watermark(time - delay - 1));
        }
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput out) {}
}
