package io.shiftwatch.benchmarks;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.engines.simulation.ZigguratRandom;
import io.shiftwatch.host.Shiftwatch;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of one simulated sample on one thread, beside that of drawing it. */
@State(Scope.Benchmark)
public class SimulationBenchmark {
    private static final int BLOCK = 1024;

    @Param("ewma:lambda=0.1,limit=2.814")
    public String chart = "";

    private final Shiftwatch host = Shiftwatch.create();
    private final EngineSettings settings =
            EngineSettings.builder().threads(1).runs(20_000).build();
    private final Sampler sampler = host.process("normal").create().sampler(ZigguratRandom.of(1, 0));
    private final double[] block = new double[BLOCK];

    /** Called by JMH. */
    public SimulationBenchmark() {}

    /** Counts the samples that runs used, so that JMH reports the time of one. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    public static class Used {
        public long samples;

        /** Called by JMH. */
        public Used() {}

        @Setup(Level.Iteration)
        public void clear() {
            samples = 0;
        }
    }

    @Benchmark
    public void simulate(Used used) {
        ArlRequest request =
                ArlRequest.builder(host.chart(chart), host.process("normal")).build();
        used.samples +=
                Math.round(host.arl(request, "simulation", settings).arl().value()
                        * settings.runs().orElseThrow());
    }

    @Benchmark
    @OperationsPerInvocation(BLOCK)
    public double[] draw() {
        sampler.fill(block, 0, BLOCK, 0);
        return block;
    }
}
