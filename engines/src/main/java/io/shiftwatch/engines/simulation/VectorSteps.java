package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.VectorChart;
import io.shiftwatch.api.VectorProcess;
import io.shiftwatch.api.VectorRun;
import io.shiftwatch.api.VectorSampler;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Runs a vector chart where single values are expected. As a sampler it gives each sample's shift, and as a detector it
 * draws the vector with that shift and takes it to the chart.
 */
final class VectorSteps implements Sampler, SignalDetector {
    private final VectorRun run;
    private final VectorSampler vectors;
    private final double[] vector;
    private final double scale;
    private final int warmUp;
    private long age;

    /** Prepares runs whose change comes after {@code warmUp} samples. */
    VectorSteps(ArlRequest request, int warmUp, RandomGenerator random) {
        VectorProcess process = (VectorProcess) request.baseProcess();
        this.run = ((VectorChart) request.chart()).start(process.variables());
        this.vectors = process.vectors(random);
        this.vector = new double[process.variables()];
        this.scale = request.departure().scale();
        this.warmUp = warmUp;
    }

    VectorRun run() {
        return run;
    }

    @Override
    public void fill(double[] shifts, int from, int to, double shift) {
        Arrays.fill(shifts, from, to, shift);
    }

    @Override
    public void restart() {
        vectors.restart();
    }

    @Override
    public int scan(double[] shifts, int from, int to) {
        int i = from;
        while (i < to && step(shifts[i]) == Signal.NONE) {
            i++;
        }
        return i;
    }

    /** As {@link ScoredRun#scanTo}, for a run that is one. */
    int scanTo(double level, double[] shifts, int from, int to) {
        for (int i = from; i < to; i++) {
            step(shifts[i]);
            if (((ScoredRun) run).score() >= level) {
                return i;
            }
        }
        return to;
    }

    private Signal step(double shift) {
        double stretch = ++age > warmUp ? scale : 1;
        vectors.next(vector, shift / stretch);
        for (int i = 0; stretch != 1 && i < vector.length; i++) {
            vector[i] *= stretch;
        }
        return run.update(vector);
    }

    @Override
    public void reset() {
        run.reset();
        age = 0;
    }
}
