package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.StandardPlugin;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.List;
import java.util.stream.Stream;

/** This plugin beside the standard engines. */
final class Bench implements Calculator {
    static final Bench BENCH = new Bench();

    private final EngineChoice engines = new EngineChoice(
            Stream.concat(new StandardPlugin().engines().stream(), new ModifiedEwmaPlugin().engines().stream())
                    .toList(),
            List.of());

    @Override
    public Spec<Chart> chart(String spec) {
        return ModifiedEwma.TYPE.spec(spec.replace("modified-ewma:", ""));
    }

    @Override
    public Spec<ProcessModel> process(String spec) {
        return MaxProcess.TYPE.spec(spec.replace("max:", ""));
    }

    @Override
    public EngineSettings settings() {
        return EngineSettings.DEFAULTS;
    }

    @Override
    public RunLength arl(ArlRequest request, String engine) {
        return engines.compute(
                engine,
                request,
                EngineSettings.builder().runs(20_000).tolerance(1e-3).build());
    }

    @Override
    public Design design(DesignRequest request, String engine) {
        return new Designer(engines).design(engine, request, EngineSettings.DEFAULTS);
    }
}
