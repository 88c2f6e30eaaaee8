package io.shiftwatch.app.report;

import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.DepartureColumns;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.engines.compare.ComparedChart;
import io.shiftwatch.engines.compare.Comparison;
import io.shiftwatch.engines.compare.Delay;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A comparison's part of a page. */
public record ComparisonSection(String title, Account account, Comparison comparison) {
    /** The changes lie along the one number that varies among them, or else in the order of the table. */
    String json() {
        List<Departure> asked = comparison.request().departures();
        Optional<DepartureColumns.Part> part = new DepartureColumns(asked).varying();
        ToDoubleFunction<Departure> place =
                change -> part.map(each -> each.of(change)).orElse(asked.indexOf(change) + 1.0);
        List<Departure> changes =
                asked.stream().sorted(Comparator.comparingDouble(place)).toList();
        return new Json()
                .put("shifts", changes.stream().map(place::applyAsDouble).toList())
                .put("changes", changes.stream().map(Departure::toString).toList())
                .put("along", part.map(ComparisonSection::axis).orElse("Row of the table"))
                .put(
                        "charts",
                        IntStream.range(0, comparison.charts().size())
                                .mapToObj(i -> curve(i, changes))
                                .toList())
                .toLine();
    }

    private static String axis(DepartureColumns.Part part) {
        return switch (part) {
            case SHIFT -> "Shift of the mean, in standard deviations";
            case SCALE -> "New standard deviation over the old";
            case DRIFT -> "Drift of the mean, in standard deviations a sample";
        };
    }

    private Json curve(int number, List<Departure> changes) {
        ComparedChart chart = comparison.charts().get(number);
        List<Estimate> arls = changes.stream()
                .map(change ->
                        chart.delays().get(comparison.request().departures().indexOf(change)))
                .map(Delay::arl)
                .toList();
        return new Json()
                .put("name", "#" + (number + 1) + " " + Figures.chart(chart.design()))
                .put(
                        "arl",
                        arls.stream()
                                .map(arl -> arl.isKnown() ? arl.value() : Double.NaN)
                                .toList())
                .put("error", arls.stream().map(Estimate::error).toList())
                .put("text", arls.stream().map(Figures::withError).toList());
    }
}
