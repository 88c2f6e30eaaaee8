package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notices a value that stops moving, as a dead sensor's does. Rounded values and counts repeat by nature, so a run of
 * repeats is judged by how often the samples before it repeated: after t repeats in m steps, Laplace's rule of
 * succession gives another the chance {@code (t + 1) / (m + 2)}.
 */
final class StuckValueCheck {
    /** The chance, over all the steps so far, below which a run is no accident. */
    private static final double CHANCE = 1e-6;

    private static final int FEWEST_REPEATS = 7;

    private static final String ADVICE = " A chart of the level can miss that. Check the sensor or the export.";

    private double value = Double.NaN;
    private long steps;
    private long repeats;
    private long run;
    private long firstIndex;
    private @Nullable String firstLabel;

    /** The warning about the longest run that is over. */
    private @Nullable String ended;

    private long longest;

    /** Takes the sample that the monitor has just seen. */
    void sample(Monitor monitor, @Nullable String label) {
        if (monitor.value() == value) {
            run++;
            return;
        }
        if (run > longest && isStuck()) {
            longest = run;
            ended = "The value stood still at " + Numbers.significant(value, 10) + " for " + (run + 1)
                    + " samples, from " + start() + "." + ADVICE;
        }
        steps += run + (Double.isNaN(value) ? 0 : 1);
        repeats += run;
        run = 0;
        value = monitor.value();
        firstIndex = monitor.samples();
        firstLabel = label;
    }

    private boolean isStuck() {
        if (run < FEWEST_REPEATS) {
            return false;
        }
        double chance = steps + 1.0;
        for (long i = 0; i < run && chance >= CHANCE; i++) {
            chance *= (repeats + 1.0 + i) / (steps + 2.0 + i);
        }
        return chance < CHANCE;
    }

    private String start() {
        String number = Long.toString(firstIndex);
        return "sample " + number + (firstLabel == null || firstLabel.equals(number) ? "" : " (" + firstLabel + ")");
    }

    /** Returns a warning about the longest past standstill, and one about a standstill that goes on. */
    List<String> warnings() {
        String going = isStuck()
                ? "The value has not moved since " + start() + ": it is stuck at " + Numbers.significant(value, 10)
                        + "." + ADVICE
                : null;
        return Stream.of(ended, going).filter(Objects::nonNull).toList();
    }
}
