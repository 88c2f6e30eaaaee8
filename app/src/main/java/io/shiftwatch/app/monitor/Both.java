package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.function.Consumer;

/** Feeds a page and the printed output. If the reader of that leaves early, as {@code head} does, the page goes on. */
final class Both implements MonitorOutput {
    private final MonitorOutput page;
    private MonitorOutput printed;

    Both(MonitorOutput page, MonitorOutput printed) {
        this.page = page;
        this.printed = printed;
    }

    @Override
    public void resume(Monitor monitor) {
        page.resume(monitor);
        printed.resume(monitor);
    }

    @Override
    public void baseline(Baseline baseline, MonitorPlan plan) {
        page.baseline(baseline, plan);
        printed.baseline(baseline, plan);
    }

    @Override
    public void alarm(Alarm alarm) {
        page.alarm(alarm);
        print(output -> output.alarm(alarm));
    }

    @Override
    public void sample(SampleBuffer sample, Monitor monitor) {
        page.sample(sample, monitor);
        print(output -> output.sample(sample, monitor));
    }

    @Override
    public void finish(Pass pass) {
        page.finish(pass);
        printed.finish(pass);
    }

    private void print(Consumer<MonitorOutput> step) {
        try {
            step.accept(printed);
        } catch (OutputFailure failure) {
            if (!failure.isClosedPipe()) {
                throw failure;
            }
            printed = NONE;
        }
    }
}
