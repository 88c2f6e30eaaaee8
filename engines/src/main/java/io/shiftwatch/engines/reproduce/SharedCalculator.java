package io.shiftwatch.engines.reproduce;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * A calculator for many threads that answers each question once. A thread that asks what another is still working on
 * helps with it: neighbouring cells often share one simulation, and waiting would leave a core idle.
 */
final class SharedCalculator implements Calculator {
    /** As many as the papers mostly made, which gives a simulated ARL to about 1%. */
    private static final int USUAL_RUNS = 10_000;

    private static final int GLANCE_MILLIS = 2;

    private final Function<EngineSettings, Calculator> calculators;
    private final EngineSettings settings;
    private final Map<Question, SharedAnswer<RunLength>> runLengths = new ConcurrentHashMap<>();
    private final Map<Question, SharedAnswer<Design>> designs = new ConcurrentHashMap<>();

    private record Question(Object request, String engine) {}

    SharedCalculator(Function<EngineSettings, Calculator> calculators, EngineSettings settings) {
        this.calculators = calculators;
        this.settings = settings;
    }

    @Override
    public Spec<Chart> chart(String spec) {
        return calculators.apply(settings).chart(spec);
    }

    @Override
    public Spec<ProcessModel> process(String spec) {
        return calculators.apply(settings).process(spec);
    }

    @Override
    public EngineSettings settings() {
        return settings;
    }

    @Override
    public RunLength arl(ArlRequest request, String engine) {
        return runLengths
                .computeIfAbsent(
                        new Question(request, engine), key -> new SharedAnswer<>(own -> own.arl(request, engine)))
                .get();
    }

    @Override
    public Design design(DesignRequest request, String engine) {
        return designs.computeIfAbsent(
                        new Question(request, engine), key -> new SharedAnswer<>(own -> own.design(request, engine)))
                .get();
    }

    private final class SharedAnswer<T> {
        private final BlockingQueue<Runnable> helpWanted = new LinkedBlockingQueue<>();
        private final FutureTask<T> task;

        SharedAnswer(Function<Calculator, T> work) {
            EngineSettings own = settings.toBuilder()
                    .runs(settings.runs().orElse(USUAL_RUNS))
                    .executor(helpWanted::add)
                    .build();
            this.task = new FutureTask<>(() -> work.apply(calculators.apply(own)));
        }

        T get() {
            // This returns at once if another thread has begun the task.
            task.run();
            while (!task.isDone()) {
                settings.checkCancelled();
                try {
                    Optional.ofNullable(helpWanted.poll(GLANCE_MILLIS, TimeUnit.MILLISECONDS))
                            .ifPresent(Runnable::run);
                } catch (InterruptedException interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
            helpWanted.clear();
            return ParallelTasks.result(task, settings);
        }
    }
}
