package io.shiftwatch.benchmarks;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;

/** The charts that the benchmarks run. */
final class Subjects {
    /** The in-control ARL of the three charts that look back over their whole history. */
    static final double ARL0 = 865;

    static final String EWMA = "ewma:lambda=0.1,limit=2.814";
    static final String CUSUM = "cusum:k=0.5,limit=5";
    static final String GLR = "glr:limit=3.67";
    static final String GEWMA = "gewma:limit=3.5";
    static final String GWMA = "poisson-gwma:q=0.9,w=0.8,limit=3.08";

    static final List<String> ALL = List.of(
            "shewhart:limit=3",
            EWMA,
            "multi-ewma:lambdas=0.2/0.4,limit=2.8",
            "shewhart-ewma:limit=2.8",
            CUSUM,
            GLR,
            GEWMA,
            "modified-ewma:limit=3",
            "poisson-ewma:limit=2.7",
            GWMA,
            "poisson-gwma-recursive:q=0.9,w=0.8,limit=3");

    private Subjects() {}

    /** Returns the process that a chart is meant for. */
    static Spec<ProcessModel> process(Shiftwatch host, String chart) {
        return host.process(
                host.chart(chart).type() instanceof ChartType type && type.isForCounts() ? "poisson:mean=4" : "normal");
    }
}
