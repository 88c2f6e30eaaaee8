package io.shiftwatch.flink.job;

import io.shiftwatch.flink.Sample;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.apache.flink.api.common.eventtime.Watermark;
import org.apache.flink.api.common.eventtime.WatermarkGenerator;
import org.apache.flink.api.common.eventtime.WatermarkOutput;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;

/** Reads times, and moves the watermark with the samples, so that what is late does not depend on the clock. */
final class EventTime implements WatermarkGenerator<Sample> {
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,18}");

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

    /** Returns the milliseconds of a whole number, or of an ISO date or time. One without an offset is taken as UTC. */
    static OptionalLong parse(String text) {
        if (WHOLE.matcher(text).matches()) {
            return OptionalLong.of(Long.parseLong(text));
        }
        try {
            TemporalAccessor time = text.indexOf(':') < 0
                    ? LocalDate.parse(text).atStartOfDay()
                    : DateTimeFormatter.ISO_DATE_TIME.parseBest(
                            text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
            OffsetDateTime placed =
                    time instanceof LocalDateTime local ? local.atOffset(ZoneOffset.UTC) : (OffsetDateTime) time;
            return OptionalLong.of(placed.toInstant().toEpochMilli());
        } catch (DateTimeException | ArithmeticException notATime) {
            return OptionalLong.empty();
        }
    }

    @Override
    public void onEvent(Sample sample, long time, WatermarkOutput out) {
        if (time > latest && time > Long.MIN_VALUE + delay) {
            latest = time;
            out.emitWatermark(new Watermark(time - delay - 1));
        }
    }

    @Override
    public void onPeriodicEmit(WatermarkOutput out) {}
}
