package io.shiftwatch.engines.process;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessType;
import java.util.List;

/** Independent Poisson counts. A shift takes the mean {@code m} to {@code m + shift * sqrt(m)}. */
final class PoissonProcess {
    private static final Parameter<Double> MEAN = Parameter.number(
            "mean", CountProcess.MEANS, "The in-control mean count; monitor can estimate it from the baseline.");

    static final ProcessType TYPE = ProcessType.of(
                    "poisson",
                    "Independent Poisson counts, such as defects or events in a period.",
                    List.of(MEAN),
                    spec -> new CountProcess(
                            "Poisson",
                            InControl.of(spec.get(MEAN), Math.sqrt(spec.get(MEAN))),
                            CountProcess.MEANS,
                            Poisson::new))
            .forCounts(PoissonRules.INSTANCE)
            .fittedBy(ProcessFit.ofMean(MEAN));

    private PoissonProcess() {}
}
