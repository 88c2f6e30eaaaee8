package io.shiftwatch.benchmarks;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.simulation.ZigguratRandom;
import io.shiftwatch.host.Shiftwatch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The cost of one monitored sample, on a short stream and on a long one. */
@State(Scope.Benchmark)
public class StreamBenchmark {
    private static final int SHORT = 10_000;
    private static final int LONG = 10_000_000;

    @Param("glr:limit=3.45")
    public String chart = "";

    private final double[] values = new double[LONG];
    private @Nullable ChartRun run;
    private int offset;

    /** Called by JMH. */
    public StreamBenchmark() {}

    @Setup
    public void prepare() {
        Shiftwatch host = Shiftwatch.create();
        ProcessModel process = Subjects.process(host, chart).create();
        process.sampler(ZigguratRandom.of(1, 0)).fill(values, 0, LONG, 0);
        run = host.chart(chart).create().start(process.inControl());
    }

    /** Takes a new stretch each time, or the processor would learn the branches of one. */
    @Benchmark
    @OperationsPerInvocation(SHORT)
    public int shortStream() {
        offset = (offset + SHORT) % LONG;
        return signals(offset, offset + SHORT);
    }

    @Benchmark
    @OperationsPerInvocation(LONG)
    public int longStream() {
        return signals(0, LONG);
    }

    private int signals(int from, int to) {
        ChartRun current = Objects.requireNonNull(run);
        current.reset();
        int signals = 0;
        for (int i = from; i < to; i++) {
            signals += current.update(values[i]) == Signal.NONE ? 0 : 1;
        }
        return signals;
    }
}
