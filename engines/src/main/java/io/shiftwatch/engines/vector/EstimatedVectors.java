package io.shiftwatch.engines.vector;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.VectorProcess;
import io.shiftwatch.engines.process.NormalVectors;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Normal vectors as a monitor sees them: centred and whitened by the estimates from a baseline. No engine is asked about
 * it. Its in-control ARL is the samples for each false alarm, over all baselines, of a chart that restarts after each.
 */
public record EstimatedVectors(int variables, int samples) implements VectorProcess {
    private static final Parameter<Integer> VARIABLES =
            Parameter.integer("variables", 1, NormalVectors.MOST_VARIABLES, "the length of each vector");
    private static final Parameter<Integer> SAMPLES =
            Parameter.integer("baseline", 3, Integer.MAX_VALUE, "the samples behind the estimates");
    private static final ProcessType TYPE = ProcessType.of(
            "estimated-vectors",
            "Normal vectors, whitened by a baseline's estimates.",
            List.of(VARIABLES, SAMPLES),
            spec -> new EstimatedVectors(spec.get(VARIABLES), spec.get(SAMPLES)));

    /** Returns its spec, which equals that of every stream with such a baseline. */
    public Spec<ProcessModel> spec() {
        return TYPE.spec().with(VARIABLES, variables).with(SAMPLES, samples);
    }

    /** Tells whether a spec is one of these. */
    public static boolean describes(Spec<ProcessModel> process) {
        return process.type().equals(TYPE);
    }

    /** Returns the law of a sample's squared length. */
    public DistanceLaw distances() {
        return new DistanceLaw(variables, samples);
    }

    /** Each series has a baseline of its own. */
    @Override
    public DrawnBaselines vectors(RandomGenerator random) {
        return new DrawnBaselines(this, random);
    }
}
