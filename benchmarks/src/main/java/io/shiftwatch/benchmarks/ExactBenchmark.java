package io.shiftwatch.benchmarks;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.monitor.ChartedSamples;
import io.shiftwatch.host.Shiftwatch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Exact run lengths and designs, from the spec's text to the result with its error. */
@State(Scope.Benchmark)
public class ExactBenchmark {
    private static final EngineSettings FOUR_DIGITS =
            EngineSettings.builder().tolerance(1e-4).build();
    private static final EngineSettings FIVE_DIGITS =
            EngineSettings.builder().tolerance(1e-5).build();

    private final Shiftwatch host = Shiftwatch.create();

    /** Called by JMH. */
    public ExactBenchmark() {}

    @Benchmark
    public RunLength ewmaArl() {
        return host.arl("ewma:lambda=0.1,limit=2.814", 0.5);
    }

    @Benchmark
    public RunLength ewmaArlExactLimits() {
        return host.arl("ewma:lambda=0.1,limit=2.814,limits=exact", 0.5);
    }

    @Benchmark
    public Design ewmaDesign() {
        return host.design("ewma:lambda=0.1", 500);
    }

    @Benchmark
    public Design ewmaBestLambda() {
        return host.design(request("ewma", 500).optimizedFor(1));
    }

    @Benchmark
    public RunLength cusumArl() {
        return host.arl("cusum:k=0.5,limit=5", 0.5);
    }

    @Benchmark
    public Design cusumDesign() {
        return host.design("cusum:k=0.5", 500);
    }

    @Benchmark
    public Design ewmaDesignEstimated() {
        return host.design(request("ewma:lambda=0.2", 370).averagedOver(Estimation.of(50, 5, Sigma.POOLED)));
    }

    @Benchmark
    public RunLength poissonEwmaArl() {
        ArlRequest request = ArlRequest.builder(
                        host.chart("poisson-ewma:lambda=0.1,limit=2.7"), host.process("poisson:mean=4"))
                .build();
        return host.arl(request, Shiftwatch.AUTO, FOUR_DIGITS);
    }

    @Benchmark
    public RunLength ewmaArlDrift() {
        return host.arl(ArlRequest.builder(host.chart("ewma:lambda=0.1,limit=2.814"), host.process("normal"))
                .departure(Departure.NONE.withDrift(0.01))
                .build());
    }

    @Benchmark
    public RunLength varianceEwmaArlUpper() {
        return inFives("variance-ewma:lambda=0.1,limit=2.7,sided=upper");
    }

    @Benchmark
    public RunLength varianceEwmaArl() {
        return inFives("variance-ewma:lambda=0.1,limit=2.7");
    }

    @Benchmark
    public Design varianceEwmaDesign() {
        Spec<Chart> chart = host.chart("variance-ewma:lambda=0.1,sided=upper");
        return host.design(DesignRequest.of(chart, fives(chart), 370));
    }

    @Benchmark
    public RunLength varianceCusumArl() {
        return inFives("variance-cusum:k=1.5,limit=3");
    }

    /** The shift is a distance, whose square spc takes. */
    @Benchmark
    public RunLength mewmaArl() {
        ArlRequest request = ArlRequest.builder(host.chart("mewma:lambda=0.1,limit=8.64"), host.variables(2))
                .shift(0.5)
                .build();
        return host.arl(request, Shiftwatch.AUTO, FIVE_DIGITS);
    }

    @Benchmark
    public Design mewmaDesign() {
        return host.design(DesignRequest.of(host.chart("mewma:lambda=0.1"), host.variables(4), 370));
    }

    private RunLength inFives(String spec) {
        Spec<Chart> chart = host.chart(spec);
        return host.arl(ArlRequest.builder(chart, fives(chart)).build());
    }

    private Spec<ProcessModel> fives(Spec<Chart> chart) {
        return ChartedSamples.of(chart, host.process("normal"), 5);
    }

    private DesignRequest request(String chart, double arl0) {
        return DesignRequest.of(host.chart(chart), host.process("normal"), arl0);
    }
}
