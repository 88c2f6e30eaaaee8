package io.shiftwatch.engines.process;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.VectorProcess;
import io.shiftwatch.api.VectorSampler;
import java.util.List;
import java.util.random.RandomGenerator;

/** Independent vectors of standard normal variables. A shift moves the first. */
public final class NormalVectors implements VectorProcess {
    /** The longest vector. */
    public static final int MOST_VARIABLES = 200;

    private static final Parameter<Integer> VARIABLES =
            Parameter.integer("variables", 1, MOST_VARIABLES, "the length of each vector");
    private static final ProcessType TYPE = ProcessType.of(
            "normal-vectors", "Independent vectors of normal variables.", List.of(VARIABLES), NormalVectors::new);

    private final int variables;

    private NormalVectors(Spec<ProcessModel> spec) {
        this.variables = spec.get(VARIABLES);
    }

    /** Returns the process of vectors of this length. */
    public static Spec<ProcessModel> of(int variables) {
        return TYPE.spec().with(VARIABLES, variables);
    }

    /** Returns the process of so many variables of this kind, and refuses any kind but {@code normal}. */
    public static Spec<ProcessModel> of(Spec<ProcessModel> each, int variables) {
        if (!each.type().equals(NormalProcess.TYPE)) {
            throw ShiftwatchException.badInput("Several variables are taken to be jointly normal, so --variables does"
                    + " not go with the process " + each + ". Give --process normal, or leave out --variables.");
        }
        return of(variables);
    }

    /** Tells whether a spec is one that {@link #of} returns. */
    public static boolean describes(Spec<ProcessModel> process) {
        return process.type().equals(TYPE);
    }

    @Override
    public int variables() {
        return variables;
    }

    @Override
    public VectorSampler vectors(RandomGenerator random) {
        return (vector, shift) -> {
            for (int i = 0; i < vector.length; i++) {
                vector[i] = random.nextGaussian();
            }
            vector[0] += shift;
        };
    }

    @Override
    public boolean isStandardNormal() {
        return true;
    }
}
