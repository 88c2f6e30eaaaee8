package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.engines.baseline.BaselineSamples;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** When a stream's samples came, for a process that has seasons. It keeps the times of a baseline until that ends. */
final class SampleClock {
    private double[] places = {};
    private double[] times = {};
    private int kept;
    private boolean dated = true;
    private long gaps;
    private double given = Double.NaN;

    /** The length to which the first baseline may still grow. */
    private int longest;

    SampleClock(int longest) {
        this.longest = longest;
    }

    void skip(long missing) {
        gaps += missing;
    }

    void at(LocalDateTime time) {
        given = (double) time.toEpochSecond(ZoneOffset.UTC) + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
    }

    long place(long index) {
        return index + gaps;
    }

    /** Returns the next sample's time: the one given for it, or else its label's. */
    double take(@Nullable String label) {
        double time = given;
        given = Double.NaN;
        if (!Double.isNaN(time) || label == null) {
            return time;
        }
        time = label.length() > 4 && label.charAt(4) == '-' ? LabelTime.seconds(label) : Double.NaN;
        dated &= !Double.isNaN(time);
        return Double.isNaN(time) ? Numbers.parse(label) : time;
    }

    /** Keeps the time of a baseline's sample, which is the first if none is {@code gathered} before it. */
    void keep(long index, @Nullable String label, int gathered) {
        kept = gathered;
        dated |= gathered == 0;
        if (kept == places.length) {
            places = Arrays.copyOf(places, 2 * kept + 16);
            times = Arrays.copyOf(times, places.length);
        }
        places[kept] = (double) place(index);
        times[kept++] = take(label);
    }

    BaselineData timed(BaselineData baseline) {
        return baseline.withTimes(
                Arrays.stream(places, 0, kept).mapToLong(place -> (long) place).toArray(),
                Arrays.copyOf(times, kept),
                dated);
    }

    /** Tells whether the first baseline may grow to a length. It is asked once. */
    boolean grants(int length) {
        boolean granted = length <= longest;
        longest = 0;
        return granted;
    }

    void endBaseline() {
        kept = 0;
        places = new double[0];
        times = places;
    }

    void save(TapeWriter out) {
        out.whole(gaps)
                .whole(longest)
                .numbers(Arrays.copyOf(places, kept))
                .numbers(Arrays.copyOf(times, kept))
                .flag(dated);
    }

    void restore(TapeReader in, int gathered) {
        gaps = in.whole();
        longest = in.upTo(BaselineSamples.MOST_VALUES);
        places = in.finites();
        times = in.numbers();
        dated = in.flag();
        kept = gathered;
        in.require(places.length == kept && times.length == kept);
    }
}
