package io.shiftwatch.app.runlength;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.engines.monitor.ChartedSamples;

/**
 * The data that a question is about.
 *
 * @param process what one observation follows
 * @param subgroupSize the observations in each sample, unless a baseline already says so
 */
record SampledData(Spec<ProcessModel> process, int subgroupSize) {
    /** Returns the process of the samples that this chart sees. */
    Spec<ProcessModel> chartedBy(Spec<Chart> chart) {
        return ChartedSamples.of(chart, process, subgroupSize);
    }

    /** Returns the words that follow the process's name. */
    String grouping() {
        return subgroupSize == 1 ? "" : ", in subgroups of " + subgroupSize;
    }

    Json addTo(Json json) {
        json.put("process", process.toString());
        return subgroupSize == 1 ? json : json.put("subgroupSize", subgroupSize);
    }
}
