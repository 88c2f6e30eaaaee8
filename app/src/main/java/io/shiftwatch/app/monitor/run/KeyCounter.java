package io.shiftwatch.app.monitor.run;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.sample.StreamListener;
import io.shiftwatch.data.source.DataSource;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.MonitorPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A first reading of a file, which counts its keys and the samples of each. */
final class KeyCounter implements StreamListener {
    private final IntConsumer limit;
    private final List<SampleStream> all = new ArrayList<>();
    private int[] lengths = new int[16];
    private int keys;

    private KeyCounter(IntConsumer limit) {
        this.limit = limit;
    }

    static KeyCounter of(DataSource source, DataOptions data, @Nullable StartingPoint start, IntConsumer limit) {
        KeyCounter counter = new KeyCounter(limit);
        try (SampleReader series = SampleReader.open(source, data)) {
            series.listen(counter);
            for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
                if ((start == null || start.admits(sample))
                        && ++counter.lengths[sample.stream()] == MonitorPlan.READ_AHEAD) {
                    counter.all.get(sample.stream()).stop();
                }
            }
        }
        counter.all.clear();
        return counter;
    }

    @Override
    public void found(SampleStream rows) {
        all.add(rows);
        limit.accept(all.size());
        keys += "".equals(rows.key()) ? 0 : 1;
        if (all.size() > lengths.length) {
            lengths = Arrays.copyOf(lengths, 2 * lengths.length);
        }
    }

    /** The second reading reports it. The samples up to there are still watched, so they need their baseline. */
    @Override
    public void refused(SampleStream rows, ShiftwatchException refusal) {
        if (lengths[rows.number()] < Baseline.USUAL_LEAST) {
            lengths[rows.number()] = Baseline.USUAL_LEAST;
        }
    }

    int keys() {
        return keys;
    }

    /** Returns a stream's samples, as far as they bear on its baseline. A key that the file has since gained has none. */
    int length(SampleStream rows) {
        return rows.number() < lengths.length ? lengths[rows.number()] : 0;
    }
}
