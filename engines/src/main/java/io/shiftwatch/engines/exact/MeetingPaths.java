package io.shiftwatch.engines.exact;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Adds up the masses that reach each state on one sample. States that lie a whole number of counts apart share a row,
 * so a parent looks up one row, and not each of its children.
 */
final class MeetingPaths {
    /** States that differ by less than one part in this many of a count's effect differ only by rounding. */
    private static final long PARTS = 1_000_000_000;

    /** Takes a mass at a state. */
    interface Sink {
        void take(double state, double mass);
    }

    /** Entry i is the mass at the state {@code carry + gain * (i + firstWhole - whole)}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Row(double carry, long whole, double[] masses) {}

    private final double gain;
    private final long firstWhole;
    private final int width;
    private final Map<Long, Row> rows = new LinkedHashMap<>();

    /** Prepares for the states from {@code low} to {@code high}. */
    MeetingPaths(double gain, double low, double high) {
        this.gain = gain;
        this.firstWhole = (long) Math.floor(Math.min(low / gain, high / gain)) - 2;
        this.width = (int) ((high - low) / Math.abs(gain)) + 6;
    }

    /** Spreads a mass over the states that the counts from {@code first} to {@code last} lead to. */
    void add(double carry, double mass, CountProbabilities counts, long first, long last) {
        double position = carry / gain;
        double floor = Math.floor(position);
        long parts = Math.round((position - floor) * PARTS);
        long whole = (long) floor + parts / PARTS;
        double[] masses = rows.computeIfAbsent(parts % PARTS, unused -> new Row(carry, whole, new double[width]))
                .masses();
        for (long count = first; count <= last; count++) {
            masses[(int) (whole + count - firstWhole)] += mass * counts.probability(count);
        }
    }

    void drainTo(Sink sink) {
        for (Row row : rows.values()) {
            for (int i = 0; i < width; i++) {
                if (row.masses()[i] != 0) {
                    sink.take(row.carry() + gain * (double) (i + firstWhole - row.whole()), row.masses()[i]);
                }
            }
        }
    }
}
