package io.shiftwatch.engines.compare;

import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How soon a calibrated chart detects one shift. */
public final class Delay {
    private final Departure departure;
    private final RunLength runLength;
    private final Estimate arl;
    private final boolean best;
    private final @Nullable RunLength truth;

    Delay(Departure departure, RunLength runLength, Estimate arl, boolean best, @Nullable RunLength truth) {
        this.departure = departure;
        this.runLength = runLength;
        this.arl = arl;
        this.best = best;
        this.truth = truth;
    }

    /** Returns the shift, in standard deviations. */
    public double shift() {
        return departure.shift();
    }

    /** Returns the shift with any scale and drift. */
    public Departure departure() {
        return departure;
    }

    /** Returns the engine's answer, whose errors take the chart's limit as given. */
    public RunLength runLength() {
        return runLength;
    }

    /** Returns the ARL, with an error that also counts the error of the calibration. */
    public Estimate arl() {
        return arl;
    }

    /** Tells whether no other chart is faster by more than the numerical errors and three combined standard errors. */
    public boolean isBest() {
        return best;
    }

    /** Returns the true run length, if {@link #runLength()} is from a paper's formula. */
    public Optional<RunLength> truth() {
        return Optional.ofNullable(truth);
    }
}
