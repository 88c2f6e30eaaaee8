package io.shiftwatch.app.monitor;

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

/** A first reading of a file, which counts its keys and the samples of each. */
final class Census implements StreamListener {
    private final FleetOptions options;
    private final List<SampleStream> all = new ArrayList<>();
    private int[] lengths = new int[16];
    private int keys;

    private Census(FleetOptions options) {
        this.options = options;
    }

    static Census of(DataSource source, DataOptions data, FleetOptions options) {
        Census census = new Census(options);
        try (SampleReader series = SampleReader.open(source, data)) {
            series.listen(census);
            for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
                if (++census.lengths[sample.stream()] == MonitorPlan.READ_AHEAD) {
                    census.all.get(sample.stream()).stop();
                }
            }
        }
        census.all.clear();
        return census;
    }

    @Override
    public void found(SampleStream lane) {
        all.add(lane);
        options.checkLimit(all.size());
        keys += "".equals(lane.key()) ? 0 : 1;
        if (all.size() > lengths.length) {
            lengths = Arrays.copyOf(lengths, 2 * lengths.length);
        }
    }

    /** The second reading reports it. The samples up to there are still watched, so they need their baseline. */
    @Override
    public void refused(SampleStream lane, ShiftwatchException refusal) {
        if (lengths[lane.number()] < Baseline.USUAL_LEAST) {
            lengths[lane.number()] = Baseline.USUAL_LEAST;
        }
    }

    int keys() {
        return keys;
    }

    /** Returns a stream's samples, as far as they bear on its baseline. A key that the file has since gained has none. */
    int length(SampleStream lane) {
        return lane.number() < lengths.length ? lengths[lane.number()] : 0;
    }
}
