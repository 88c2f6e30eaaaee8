package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Shares one computation's threads among its independent parts, each of which may be too small to use them itself. */
public final class SharedThreads {
    private SharedThreads() {}

    /** Returns the parts' results in order. Each is given the settings with its share of the threads. */
    public static <T> List<T> run(EngineSettings settings, List<Function<EngineSettings, T>> parts) {
        EngineSettings whole =
                settings.toBuilder().progress(withoutSteps(settings.progress())).build();
        EngineSettings each = whole.toBuilder()
                .threads(Math.max(1, settings.threads() / Math.max(1, parts.size())))
                .build();
        List<T> results = new ArrayList<>();
        new ParallelBatches<T>(
                        whole,
                        "",
                        parts.size(),
                        1,
                        (part, one, checkpoint) -> parts.get(part).apply(each),
                        results::add)
                .run();
        return results;
    }

    /** Returns the listener for one of many parts, whose steps say nothing of the whole. It passes on notices. */
    public static Progress withoutSteps(Progress listener) {
        return new Progress() {
            @Override
            public void report(String task, long done, long total) {}

            @Override
            public void notice(String sentence) {
                listener.notice(sentence);
            }
        };
    }
}
