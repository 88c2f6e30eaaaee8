package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Whitening;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Passes samples through a {@link Whitening}. With a least shift, it also follows the stream that much lower and higher. */
final class WhitenedFilter extends SampleFilter {
    private final Whitening whitening;
    private final double[] offsets;
    private final double[][] states;
    private final double[] results;
    private double expected;

    WhitenedFilter(InControl inControl, Whitening whitening, double minShift) {
        super(inControl);
        this.whitening = whitening;
        this.offsets = minShift == 0 ? new double[] {0} : new double[] {0, minShift, -minShift};
        this.states =
                Arrays.stream(offsets).mapToObj(offset -> whitening.start()).toArray(double[][]::new);
        this.results = new double[offsets.length];
        this.expected = inControl.mean();
    }

    @Override
    double take(long index, @Nullable String label, double observed, double size, double[] exogenous) {
        super.take(index, label, whitening.adjusted(observed, exogenous), size, exogenous);
        expected = inControl.mean() + (observed - measured);
        for (int i = 0; i < offsets.length; i++) {
            results[i] = whitening.next(states[i], observed - offsets[i], exogenous);
        }
        return results[0];
    }

    @Override
    double against(double offset) {
        return results[offset > 0 ? 1 : 2];
    }

    @Override
    double expected() {
        return expected;
    }

    @Override
    double[] save() {
        return Arrays.stream(states).flatMapToDouble(Arrays::stream).toArray();
    }

    @Override
    void restore(double[] state) {
        int length = states[0].length;
        if (state.length != states.length * length) {
            throw new IllegalArgumentException("its filter has another length");
        }
        for (int i = 0; i < states.length; i++) {
            System.arraycopy(state, i * length, states[i], 0, length);
        }
    }
}
