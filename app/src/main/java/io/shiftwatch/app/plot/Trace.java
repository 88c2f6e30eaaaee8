package io.shiftwatch.app.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The outline of a series of any length, in bounded memory. The series is cut into equal stretches, and each keeps the
 * samples at which the value and the statistic are least and greatest, so no spike is lost. When the stretches run out,
 * neighbours merge. Every point is a real sample.
 */
public final class Trace {
    /** The points that each stretch keeps: two for the value, and two for each chart. */
    private int kept;

    private int capacity;
    /** For each stretch: the least value and the greatest, then each chart's least statistic and greatest. */
    private Point[] extremes;

    private final List<Point> pinned = new ArrayList<>();
    private @Nullable Point latest;
    private long stretch = 1;
    private long samples;

    /** Keeps at most {@code capacity} stretches, an even number. A series no longer than that is kept whole. */
    public Trace(int capacity) {
        this.capacity = capacity;
        this.extremes = new Point[0];
    }

    /** Takes the next sample. */
    public void add(Point point) {
        if (samples == 0) {
            kept = 2 + 2 * point.charts().size();
            extremes = new Point[kept * capacity];
        }
        if (samples == stretch * capacity) {
            halve();
        }
        int at = kept * (int) (samples / stretch);
        for (int kind = 0; kind < kept; kind++) {
            extremes[at + kind] = samples % stretch == 0 ? point : further(kind, extremes[at + kind], point);
        }
        latest = point;
        if (samples++ == 0) {
            pin();
        }
    }

    /** Takes a sample again, now that its statistics are known. One from before the first is passed over. */
    public void revise(Point point) {
        long place = samples == 0 ? -1 : point.index() - pinned.get(0).index();
        if (place < 0 || place >= samples) {
            return;
        }
        int at = kept * (int) (place / stretch);
        for (int kind = 0; kind < kept; kind++) {
            Point held = extremes[at + kind];
            extremes[at + kind] = held.index() == point.index() ? point : further(kind, held, point);
        }
        if (place == 0) {
            pinned.set(0, point);
        }
        latest = place == samples - 1 ? point : latest;
    }

    /** Keeps the latest sample whatever follows, as for an alarm. */
    public void pin() {
        pinned.add(Objects.requireNonNull(latest));
    }

    /** Keeps an earlier sample too. */
    public void pin(Point point) {
        pinned.add(point);
    }

    /** Keeps no more than this many stretches from now on, a smaller even number, as if it had from the start. */
    public void shrink(int stretches) {
        while (samples > stretch * stretches) {
            halve();
        }
        capacity = stretches;
        extremes = Arrays.copyOf(extremes, kept * capacity);
    }

    private void halve() {
        int used = used();
        stretch *= 2;
        for (int at = 0; at < used(); at++) {
            int kind = at % kept;
            int from = 2 * at - kind;
            extremes[at] = from + kept < used ? further(kind, extremes[from], extremes[from + kept]) : extremes[from];
        }
    }

    private int used() {
        return kept * (int) ((samples + stretch - 1) / stretch);
    }

    private static Point further(int kind, Point held, Point next) {
        double old = kind < 2 ? held.value() : held.charts().get(kind / 2 - 1).statistic();
        double fresh = kind < 2 ? next.value() : next.charts().get(kind / 2 - 1).statistic();
        return Double.isNaN(old) || (kind % 2 == 0 ? fresh < old : fresh > old) ? next : held;
    }

    /** Returns the number of samples taken. */
    public long samples() {
        return samples;
    }

    /** Returns the length of a stretch: 1 if every sample is kept. */
    public long stretch() {
        return stretch;
    }

    /** Returns the kept samples in order: the extremes, the pinned, the first and the last. */
    public List<Point> points() {
        return Stream.of(Arrays.stream(extremes, 0, used()), pinned.stream(), Stream.ofNullable(latest))
                .flatMap(Function.identity())
                .sorted(Comparator.comparingLong(Point::index))
                .distinct()
                .toList();
    }
}
