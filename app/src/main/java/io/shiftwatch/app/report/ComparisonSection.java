package io.shiftwatch.app.report;

import io.shiftwatch.api.Estimate;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.engines.compare.ComparedChart;
import io.shiftwatch.engines.compare.Comparison;
import io.shiftwatch.engines.compare.Delay;
import java.util.List;
import java.util.stream.IntStream;

/** A comparison's part of a page. */
public record ComparisonSection(String title, Account account, Comparison comparison) {
    String json() {
        List<ComparedChart> charts = comparison.charts();
        List<Double> shifts =
                comparison.request().shifts().stream().sorted().distinct().toList();
        return new Json()
                .put("shifts", shifts)
                .put(
                        "charts",
                        IntStream.range(0, charts.size())
                                .mapToObj(i -> curve(i, shifts))
                                .toList())
                .toLine();
    }

    private Json curve(int number, List<Double> shifts) {
        ComparedChart chart = comparison.charts().get(number);
        List<Estimate> arls = shifts.stream()
                .map(shift -> chart.delays().get(comparison.request().shifts().indexOf(shift)))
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
