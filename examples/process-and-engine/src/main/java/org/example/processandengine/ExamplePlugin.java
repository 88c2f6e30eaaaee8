package org.example.processandengine;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import java.util.List;

/** Offers the process {@code laplace} and the engine {@code geometric}. */
public final class ExamplePlugin implements Plugin {
    static final ProcessType LAPLACE = ProcessType.of(
            "laplace", "Symmetric, with a sharp peak and exponential tails.", List.of(), spec -> new Laplace());

    @Override
    public List<ProcessType> processes() {
        return List.of(LAPLACE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new GeometricEngine());
    }
}
