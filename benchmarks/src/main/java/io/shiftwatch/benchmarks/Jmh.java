package io.shiftwatch.benchmarks;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH benchmark, run in a JVM of its own. A figure is the median of three iterations after a warm-up. */
final class Jmh {
    private final RunResult result;

    private Jmh(RunResult result) {
        this.result = result;
    }

    /** Runs a benchmark method, with values for its parameters. */
    static Jmh run(Class<?> type, String method, Map<String, Object> parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(type.getName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(type == StreamBenchmark.class ? 1 : 3)
                .warmupTime(TimeValue.milliseconds(type == ExactBenchmark.class ? 1000 : 400))
                .measurementIterations(3)
                .measurementTime(TimeValue.milliseconds(type == StreamBenchmark.class ? 150 : 300))
                .addProfiler(GCProfiler.class)
                // As in the launcher. Without the last flag, the cost of a draw differs from one JVM to the next.
                .jvmArgsAppend(
                        "-XX:+UseSerialGC",
                        "-XX:CompileCommand=quiet",
                        "-XX:CompileCommand=dontinline,*ZigguratSampler*::edgeSample")
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        try {
            return new Jmh(new Runner(options.build()).runSingle());
        } catch (RunnerException failed) {
            throw new IllegalStateException("The benchmark " + method + " failed: " + failed.getMessage(), failed);
        }
    }

    /** Returns the time of one operation, or of one sample where the benchmark counts them. */
    double nanoseconds() {
        Result<?> perSample = result.getSecondaryResults().get("samples");
        return (perSample == null ? result.getPrimaryResult() : perSample)
                .getStatistics()
                .getPercentile(50);
    }

    double bytesAllocated() {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                .getScore();
    }
}
