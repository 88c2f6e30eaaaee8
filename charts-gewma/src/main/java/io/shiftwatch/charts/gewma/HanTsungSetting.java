package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Parameter;
import java.util.Map;

/**
 * A request in the paper's terms. Charts of other plugins are read by the names of their parameters.
 *
 * @param chart the chart's id
 * @param values its parameters
 * @param shift the shift, with its sign
 */
record HanTsungSetting(String chart, Map<String, Object> values, double shift) {
    static HanTsungSetting of(ArlRequest request) {
        return new HanTsungSetting(request.chartSpec().id(), request.chartSpec().values(), request.shift());
    }

    /** Returns a parameter, or 0 if the chart has none of that name. */
    double number(String name) {
        return values.get(name) instanceof Number number ? number.doubleValue() : 0;
    }

    /** Returns the paper's c. */
    double limit() {
        return number(Parameter.LIMIT);
    }

    boolean twoSided() {
        return "two".equals(values.get("sided"));
    }

    /** Returns the paper's mu: the shift, positive if it goes a way that the chart watches. */
    double mu() {
        return twoSided() ? Math.abs(shift) : "lower".equals(values.get("sided")) ? -shift : shift;
    }

    /** Returns the paper's delta for an EWMA: the shift that its weight is optimal for. */
    double delta() {
        return OptimalEwma.shift(number("lambda"), limit());
    }
}
