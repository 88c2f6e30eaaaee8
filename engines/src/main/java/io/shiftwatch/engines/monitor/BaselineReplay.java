package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.BaselineSamples;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the charts over the samples that their limits came from. */
final class BaselineReplay {
    private BaselineReplay() {}

    /** Tells whether it could. A filter or a model starts from the baseline's end, and cannot go back. */
    static boolean run(MonitorPlan plan, Baseline baseline, BaselineSamples samples, BaselineReview review) {
        if (baseline.model().isPresent()
                || baseline.fitted().flatMap(FittedProcess::whitening).isPresent()) {
            return false;
        }
        if (baseline.covariance().isPresent()) {
            OwnDistance.review(plan, baseline, samples, review);
            return true;
        }
        Watches charts = new Watches(plan, baseline, null);
        List<ChartReading> readings = IntStream.range(0, plan.parts().size())
                .<ChartReading>mapToObj(charts::get)
                .toList();
        WatchedSample sample = new WatchedSample(new double[0]);
        samples.replay(plan.kind(), (index, label, values, size) -> {
            // The charts take the samples as neighbours, whatever was left out between them.
            charts.take(sample.fill(
                    sample.index + 1,
                    label,
                    values,
                    values.length,
                    size,
                    Arrays.stream(values).sum() / size));
            review.sample(index, label, sample.value, readings);
        });
        return true;
    }
}
