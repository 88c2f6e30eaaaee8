package io.shiftwatch.host;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;

/** A host as a plugin's tables see it. */
record HostCalculator(Shiftwatch host, EngineSettings settings) implements Calculator {
    @Override
    public Spec<Chart> chart(String spec) {
        return host.chart(spec);
    }

    @Override
    public Spec<ProcessModel> process(String spec) {
        return host.process(spec);
    }

    @Override
    public RunLength arl(ArlRequest request, String engine) {
        return host.quietArl(request, engine, settings);
    }

    @Override
    public Design design(DesignRequest request, String engine) {
        return host.quietDesign(request, engine, settings);
    }
}
