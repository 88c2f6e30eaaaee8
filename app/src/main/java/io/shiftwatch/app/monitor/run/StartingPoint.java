package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.sample.SampleBuffer;
import java.util.Arrays;
import java.util.BitSet;

/** Passes over each stream's samples before the one that {@code --from} names. */
final class StartingPoint {
    private final String label;
    private final BitSet reached = new BitSet();
    private long[] passed = new long[1];

    StartingPoint(String label) {
        this.label = label.strip();
    }

    /** Tells whether a sample is at the start or after it. One without a label goes by its number. */
    boolean admits(SampleBuffer sample) {
        int stream = sample.stream();
        if (reached.get(stream)) {
            return true;
        }
        passed = stream < passed.length ? passed : Arrays.copyOf(passed, 2 * stream);
        String own = sample.label();
        reached.set(stream, label.equals(own == null ? Long.toString(passed[stream] + 1) : own.strip()));
        passed[stream] += reached.get(stream) ? 0 : 1;
        return reached.get(stream);
    }

    /** Takes a stream to be past its start, as one that goes on from a state is. */
    void admit(int stream) {
        reached.set(stream);
    }

    long passed(int stream) {
        return stream < passed.length ? passed[stream] : 0;
    }

    /** Refuses a stream that has had samples, but not the one to start at. */
    void check(int stream) {
        if (!reached.get(stream) && passed(stream) > 0) {
            throw ShiftwatchException.badInput(
                    "No sample has the label " + Names.quote(label) + " of --from. Write it as the data do.");
        }
    }
}
