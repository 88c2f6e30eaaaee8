package io.shiftwatch.testkit;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.engines.exact.IntegralEngine;
import java.util.Optional;

/** An exact engine with one planted fault, or with none. */
record FaultyEngine(String fault) implements ArlEngine {
    @Override
    public String id() {
        return fault.equals("capital id") ? "Faulty" : "faulty";
    }

    @Override
    public String summary() {
        return "The integral engine, nearly.";
    }

    @Override
    public Kind kind() {
        return fault.equals("wrong kind") ? Kind.SIMULATION : Kind.EXACT;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        boolean plain = request.quantiles().isEmpty() && request.within().isEmpty();
        return plain || fault.equals("no quantiles")
                ? new IntegralEngine().refusal(request)
                : Optional.of("it gives only the ARL");
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        ArlRequest read = fault.equals("ignored estimates")
                ? request.toBuilder().assumed(InControl.STANDARD).build()
                : request;
        double arl = new IntegralEngine().compute(read, settings).arl().value();
        double slip = fault.equals("off by one") ? -1 : fault.equals("thread count") ? 1e-9 * settings.threads() : 0;
        return RunLength.builder(id(), Estimate.numerical(arl + slip, 1e-6)).build();
    }
}
