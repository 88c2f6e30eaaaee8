package io.shiftwatch.app.report;

import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Text;
import io.shiftwatch.app.plot.Point;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import java.util.List;
import java.util.stream.Stream;

/**
 * One variable of a stream of vectors, as a page draws it.
 *
 * @param place its place in each vector
 * @param means its mean in each of the stream's baselines
 * @param shifts how far it moved at each of the stream's alarms, or NaN where the alarm does not name it
 */
public record VariablePlot(String name, int place, List<Double> means, List<Double> shifts) {
    private static final int MOST = 12;

    /** Returns the plots of a dozen variables at most, beginning with those that alarms name. */
    public static List<VariablePlot> of(List<String> names, List<Baseline> baselines, List<Alarm> alarms) {
        return Stream.concat(alarms.stream().flatMap(alarm -> alarm.variables().stream()), names.stream())
                .distinct()
                .limit(MOST)
                .map(name -> new VariablePlot(
                        Text.printable(name),
                        names.indexOf(name),
                        baselines.stream()
                                .map(baseline -> baseline.covariance()
                                        .orElseThrow()
                                        .marginal(names.indexOf(name))
                                        .mean())
                                .toList(),
                        alarms.stream().map(alarm -> shift(alarm, name)).toList()))
                .toList();
    }

    private static double shift(Alarm alarm, String name) {
        int at = alarm.variables().indexOf(name);
        return at < 0 ? Double.NaN : alarm.variableShifts().get(at);
    }

    Json json(List<Point> points) {
        return new Json()
                .put(
                        "values",
                        points.stream()
                                .map(point -> point.vector().isEmpty()
                                        ? Double.NaN
                                        : point.vector().get(place))
                                .toList())
                .put("means", means)
                .put("shifts", shifts);
    }
}
