package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.run.WatchedStream;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Feeds the page, the printed output and the warnings. If the reader leaves early, as {@code head} does, a page goes on. */
public final class CombinedView implements MonitorView {
    private final @Nullable PageView page;
    private final WarningsView warnings;
    private final Terminal terminal;
    private MonitorView printed;

    /** Takes the page, if one is wanted, and the view for standard output. */
    public CombinedView(@Nullable PageView page, MonitorView printed, Terminal terminal) {
        this.page = page;
        this.terminal = terminal;
        this.printed = printed;
        this.warnings = new WarningsView(terminal);
    }

    @Override
    public void found(WatchedStream stream) {
        if (page != null) {
            page.found(stream);
        }
        printed.found(stream);
    }

    @Override
    public void baseline(StreamRun run, Baseline baseline) {
        if (page != null) {
            page.baseline(run, baseline);
        }
        printed.baseline(run, baseline);
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {
        if (page != null) {
            page.sample(run, sample, begun);
        }
        try {
            printed.sample(run, sample, begun);
        } catch (OutputFailure failure) {
            stopPrinting(failure);
        }
    }

    @Override
    public void failed(String key, String error) {
        try {
            printed.failed(key, error);
        } catch (OutputFailure failure) {
            stopPrinting(failure);
        }
        warnings.failed(key, error);
    }

    @Override
    public void warn(String sentence) {
        warnings.warn(sentence);
    }

    @Override
    public boolean writeAlarms() {
        try {
            boolean written = printed.writeAlarms();
            terminal.flush();
            return written;
        } catch (OutputFailure failure) {
            stopPrinting(failure);
            return false;
        }
    }

    @Override
    public void flush() {
        try {
            terminal.flush();
        } catch (OutputFailure failure) {
            stopPrinting(failure);
        }
    }

    @Override
    public void finish(Fleet fleet) {
        if (page != null) {
            page.finish(fleet);
        }
        printed.finish(fleet);
        warnings.finish(fleet);
    }

    /** The failure is thrown again at the end, so that no state is saved past what went unwritten. */
    private void stopPrinting(OutputFailure failure) {
        if (page == null || !failure.isClosedPipe()) {
            throw failure;
        }
        printed = fleet -> {
            throw failure;
        };
    }
}
