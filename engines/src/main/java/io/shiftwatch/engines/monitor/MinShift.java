package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.MeanFit;
import java.util.Optional;

/**
 * The size up to which a change counts as none.
 *
 * @param size in the data's units or, if {@code relative}, as a share of the in-control mean
 */
record MinShift(double size, boolean relative) {
    static final MinShift NONE = new MinShift(0, false);

    static MinShift of(double size, boolean relative) {
        return new MinShift(Range.atLeast(0).check("The least shift", size), relative);
    }

    double inDataUnits(InControl state) {
        return relative ? size * Math.abs(state.mean()) : size;
    }

    /** Returns counts whose mean is moved by so much, unless they can have no such mean. */
    static Optional<Spec<ProcessModel>> moved(Spec<ProcessModel> counts, double by) {
        double mean = counts.create().inControl().mean() + by;
        Optional<Spec<ProcessModel>> moved;
        try {
            moved = MeanFit.of(counts, mean);
        } catch (ShiftwatchException impossible) {
            impossible.rethrowUnlessBadInput();
            return Optional.empty();
        }
        if (moved.isEmpty() || Math.abs(moved.get().create().inControl().mean() - mean) > 1e-9 * Math.abs(mean)) {
            throw ShiftwatchException.badInput(
                    counts.id()
                            + " cannot be given another mean, so it takes no least shift. Leave that out, or choose a process such as poisson.");
        }
        return moved;
    }

    @Override
    public String toString() {
        return relative ? Numbers.significant(100 * size, 12) + "%" : Numbers.exact(size);
    }
}
