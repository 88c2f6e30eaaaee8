package io.shiftwatch.engines.compare;

import java.util.List;

/** Charts calibrated to one in-control ARL, and how soon each detects each shift. */
public final class Comparison {
    private final ComparisonRequest request;
    private final List<ComparedChart> charts;
    private final List<String> warnings;

    Comparison(ComparisonRequest request, List<ComparedChart> charts, List<String> warnings) {
        this.request = request;
        this.charts = List.copyOf(charts);
        this.warnings = List.copyOf(warnings);
    }

    /** Returns what was asked. */
    public ComparisonRequest request() {
        return request;
    }

    /** Returns the charts, in the order asked. */
    public List<ComparedChart> charts() {
        return charts;
    }

    /** Returns what the user should know before trusting the ranking, in whole sentences. */
    public List<String> warnings() {
        return warnings;
    }
}
