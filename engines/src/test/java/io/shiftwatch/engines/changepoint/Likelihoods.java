package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.SampleKind;
import io.shiftwatch.engines.process.StandardProcesses;

final class Likelihoods {
    private Likelihoods() {}

    static Likelihood poisson(double mean) {
        Spec<ProcessModel> process = StandardProcesses.TYPES.stream()
                .filter(type -> type.id().equals("poisson"))
                .findAny()
                .orElseThrow()
                .spec()
                .with("mean", mean);
        return SampleKind.countsOf(process).likelihood(process);
    }
}
