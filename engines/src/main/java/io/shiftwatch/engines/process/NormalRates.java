package io.shiftwatch.engines.process;

import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Rates that are taken to be normal, as Laney's limits take them. A chart for counts accepts them. */
public final class NormalRates implements ProcessModel {
    private final ProcessModel normal;

    private NormalRates(ProcessModel normal) {
        this.normal = normal;
    }

    /** Returns the process of rates with this mean and standard deviation. */
    public static Spec<ProcessModel> of(InControl state) {
        ProcessModel model =
                new NormalRates(Rescaled.of(NormalProcess.TYPE.spec(), state).create());
        return ProcessType.of("normal-rates", "Rates that are taken to be normal.", List.of(), spec -> model)
                .spec();
    }

    @Override
    public InControl inControl() {
        return normal.inControl();
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return normal.sampler(random);
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return normal.distribution(shift);
    }

    @Override
    public boolean isCount() {
        return true;
    }
}
