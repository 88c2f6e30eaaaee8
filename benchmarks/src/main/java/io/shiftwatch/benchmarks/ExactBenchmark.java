package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Design;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.host.Shiftwatch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Exact run lengths and designs, from the spec's text to the result with its error. */
@State(Scope.Benchmark)
public class ExactBenchmark {
    private final Shiftwatch host = Shiftwatch.create();

    /** Called by JMH. */
    public ExactBenchmark() {}

    @Benchmark
    public RunLength ewmaArl() {
        return host.arl("ewma:lambda=0.1,limit=2.814", 0.5);
    }

    @Benchmark
    public Design ewmaDesign() {
        return host.design("ewma:lambda=0.1", 500);
    }
}
