package io.shiftwatch.benchmarks;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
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

/** Simulated run lengths and designs, and the drawing of their random numbers. */
@State(Scope.Benchmark)
public class SimulationBenchmark {
    private static final int BLOCK = 512;

    @Param("ewma:lambda=0.1,limit=2.814")
    public String chart = "";

    @Param("20000")
    public int runs;

    @Param("1")
    public int threads;

    private final Shiftwatch host =
            Shiftwatch.builder().plugin(new PlainCharts()).build();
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
    public void perSample(Used used) {
        used.samples += Math.round(arl().arl().value() * runs);
    }

    @Benchmark
    public RunLength arl() {
        return host.arl(
                ArlRequest.builder(host.chart(chart), Subjects.process(host, chart))
                        .build(),
                "simulation",
                settings());
    }

    /** Designs for the in-control ARL that {@link Subjects} gives its slow charts. */
    @Benchmark
    public Design design() {
        return host.design(
                DesignRequest.of(
                        host.chart(chart).without(Parameter.LIMIT), Subjects.process(host, chart), Subjects.ARL0),
                "simulation",
                settings());
    }

    @Benchmark
    @OperationsPerInvocation(BLOCK)
    public double[] draw() {
        sampler.fill(block, 0, BLOCK, 0);
        return block;
    }

    private EngineSettings settings() {
        return EngineSettings.builder().threads(threads).runs(runs).build();
    }
}
