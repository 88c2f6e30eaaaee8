package io.shiftwatch.app.compare;

import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.DepartureColumns;
import io.shiftwatch.app.output.Figures;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Result;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.app.report.ComparisonSection;
import io.shiftwatch.app.runlength.Aside;
import io.shiftwatch.engines.compare.ComparedChart;
import io.shiftwatch.engines.compare.Comparison;
import io.shiftwatch.engines.compare.ComparisonRequest;
import io.shiftwatch.engines.compare.Delay;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comparison, in each form of output. */
record ComparisonReport(Comparison comparison) implements Result {
    @Override
    public List<String> warnings() {
        return comparison.warnings();
    }

    @Override
    public void table(Terminal terminal) {
        terminal.line(title());
        terminal.line("");
        Table key =
                new Table().words("").words("Chart").numbers("In-control ARL").words("Engine");
        if (isPublished()) {
            key.numbers("True in-control ARL");
        }
        for (ComparedChart chart : comparison.charts()) {
            List<String> cells = new ArrayList<>(List.of(
                    number(chart),
                    Figures.chart(chart.design()),
                    Figures.withError(chart.design().inControl().arl()),
                    engines(chart)));
            chart.trueInControl().ifPresent(truth -> cells.add(Figures.withError(truth.arl())));
            key.row(cells);
        }
        key.print(terminal);
        terminal.line("");
        delays().print(terminal);
        terminal.line("");
        notes().forEach(terminal::line);
    }

    /** Returns the same result for a report. */
    ComparisonSection section() {
        Account account = new Account();
        verdict(account);
        account.list(delays());
        notes().forEach(account::note);
        for (ComparedChart chart : comparison.charts()) {
            account.fact(
                    name(chart),
                    Figures.chart(chart.design()) + " has an in-control ARL of "
                            + Figures.withError(chart.design().inControl().arl()) + ". Computed by: " + engines(chart)
                            + "."
                            + (isPublished()
                                    ? " Its true in-control ARL is " + trueArl(chart.trueInControl()) + "."
                                    : ""));
        }
        account.fact(
                "Shift",
                (columns().areShiftsAlone()
                                ? "A lasting step in the mean of "
                                : "A lasting step, a ratio of sds (scale) or a step at every sample (drift), in ")
                        + comparison.request().process() + " data, "
                        + (comparison.request().steadyState()
                                ? "after a long run without an alarm."
                                : "from the first sample on.")
                        + " The in-control mean and sd are known exactly.");
        account.warn(comparison.warnings());
        return new ComparisonSection(title(), account, comparison);
    }

    /** Names no overall winner, since that depends on the shifts asked for. */
    private void verdict(Account account) {
        List<ComparedChart> leaders = comparison.charts().stream()
                .filter(chart -> !wins(chart).isEmpty())
                .toList();
        long shifts = comparison.request().departures().stream()
                .filter(change -> !change.equals(Departure.NONE))
                .count();
        List<String> always = leaders.stream()
                .filter(chart -> wins(chart).size() == shifts)
                .map(this::name)
                .toList();
        if (isPublished()) {
            account.say("This ranking is a published formula's, and may not be the true one.");
        } else if (leaders.isEmpty()) {
            account.say("The charts could not be ranked at these shifts.");
        } else if (always.isEmpty()) {
            account.say("Which chart is fastest depends on the size of the shift.");
        } else {
            account.say("No chart beats " + String.join(" or ", always) + " at any of these shifts.");
        }
        for (ComparedChart chart : leaders) {
            boolean ties = leaders.stream()
                    .anyMatch(other -> !other.equals(chart) && !Collections.disjoint(wins(other), wins(chart)));
            account.say(
                    name(chart) + (ties ? " is fastest, or tied, at " : " is fastest at ") + where(wins(chart)) + ".");
        }
    }

    private static List<Departure> wins(ComparedChart chart) {
        return chart.delays().stream()
                .filter(Delay::isBest)
                .map(Delay::departure)
                .toList();
    }

    private String where(List<Departure> changes) {
        return columns().areShiftsAlone()
                ? changes.stream()
                        .map(change -> Numbers.exact(change.shift()))
                        .collect(Collectors.joining(", ", "", " sd"))
                : columns().list(changes);
    }

    private DepartureColumns columns() {
        return new DepartureColumns(comparison.request().departures());
    }

    private String title() {
        ComparisonRequest request = comparison.request();
        return "Charts calibrated to an in-control ARL of " + Numbers.exact(request.arl0()) + " on " + request.process()
                + " data" + (request.subgroupSize() == 1 ? "" : ", in subgroups of " + request.subgroupSize())
                + (request.steadyState() ? ", shifted in the steady state" : "")
                + (isPublished() ? ", by the published formula " + request.engine() : "");
    }

    private boolean isPublished() {
        return comparison.charts().get(0).trueInControl().isPresent();
    }

    private static Aside truth(Optional<RunLength> result) {
        return new Aside(result, List.of());
    }

    private static String trueArl(Optional<RunLength> result) {
        return result.map(truth -> Figures.withError(truth.arl())).orElse("-");
    }

    private String number(ComparedChart chart) {
        return "#" + (comparison.charts().indexOf(chart) + 1);
    }

    private String name(ComparedChart chart) {
        return number(chart) + " " + chart.design().chart().id();
    }

    /** Puts the true values of a published formula's charts in further columns. */
    private Table delays() {
        ComparisonRequest request = comparison.request();
        List<ComparedChart> charts = comparison.charts();
        List<ComparedChart> checked = isPublished() ? charts : List.of();
        Table delays = columns().table();
        charts.forEach(chart -> delays.numbers(name(chart) + "  "));
        checked.forEach(chart -> delays.numbers("True " + number(chart)));
        for (int at = 0; at < request.shifts().size(); at++) {
            int index = at;
            List<Delay> row =
                    charts.stream().map(chart -> chart.delays().get(index)).toList();
            String mark = row.stream().filter(Delay::isBest).count() > 1 ? " =" : " *";
            List<String> cells = columns().cells(request.departures().get(at));
            row.forEach(delay -> cells.add(Figures.withError(delay.arl()) + (delay.isBest() ? mark : "  ")));
            checked.forEach(chart -> cells.add(trueArl(chart.delays().get(index).truth())));
            delays.row(cells);
        }
        List<String> last = new ArrayList<>(List.of("RMI"));
        columns().lastNames().forEach(name -> last.add(""));
        charts.forEach(chart -> last.add(Figures.withError(chart.rmi()) + "  "));
        checked.forEach(chart -> last.add(""));
        delays.row(last);
        return delays;
    }

    private List<String> notes() {
        return Stream.concat(
                        Stream.of(
                                "Each figure is the average number of samples to detect the shift. "
                                        + (isPublished()
                                                ? "The true ones are not ranked, since their false-alarm rates differ."
                                                : "Errors include the calibration's."),
                                "* is the best at a shift, and = a tie for best within the errors.",
                                "RMI is a chart's mean excess over the best: 0.1 is 10% slower on average."),
                        comparison.charts().stream()
                                .flatMap(chart -> chart.delays().stream())
                                .flatMap(delay -> Stream.concat(
                                        Stream.of(delay.arl()), delay.truth().map(RunLength::arl).stream()))
                                .map(arl -> Figures.legend(arl.errorKind())))
                .distinct()
                .toList();
    }

    private static String engines(ComparedChart chart) {
        return Stream.concat(
                        Stream.of(chart.design().inControl()),
                        chart.delays().stream().map(Delay::runLength))
                .map(RunLength::engine)
                .distinct()
                .collect(Collectors.joining(", "));
    }

    @Override
    public void csv(Csv csv) {
        List<String> header = new ArrayList<>(List.of(
                "chart,shift,arl,error,errorKind,engine,atLeast,best,arl0,arl0Error,rmi,rmiError".split(",", -1)));
        if (isPublished()) {
            header.addAll(Aside.columns("trueArl"));
            header.addAll(Aside.columns("trueArl0"));
        }
        header.addAll(columns().lastNames());
        csv.row(header);
        for (ComparedChart chart : comparison.charts()) {
            for (Delay delay : chart.delays()) {
                csv.text(chart.design().chart().toString())
                        .number(delay.shift())
                        .estimate(Optional.of(delay.arl()))
                        .text(delay.arl().errorKind().id())
                        .text(delay.runLength().engine())
                        .number(delay.arl().atLeast().orElse(Double.NaN))
                        .text(String.valueOf(delay.isBest()))
                        .estimate(Optional.of(chart.design().inControl().arl()))
                        .estimate(Optional.of(chart.rmi()));
                if (isPublished()) {
                    truth(delay.truth()).csv(csv);
                    truth(chart.trueInControl()).csv(csv);
                }
                columns().fill(csv, delay.departure());
                csv.endRow();
            }
        }
    }

    @Override
    public Json json() {
        ComparisonRequest request = comparison.request();
        return new Json()
                .put("process", request.process().toString())
                .put("subgroupSize", request.subgroupSize())
                .put("targetArl0", request.arl0())
                .put("steadyState", request.steadyState())
                .put("shifts", request.shifts())
                .put(
                        "charts",
                        comparison.charts().stream().map(ComparisonReport::json).toList());
    }

    private static Json json(ComparedChart chart) {
        Design design = chart.design();
        Json json = new Json()
                .put("chart", design.chart().toString())
                .put("parameters", design.chart().values())
                .put("limitError", design.limit().error())
                .runLength("arl0", design.inControl().arl(), design.inControl().engine())
                .put("onTarget", chart.isOnTarget())
                .estimate("rmi", "rmiError", Optional.of(chart.rmi()))
                .put("rmiErrorKind", chart.rmi().errorKind().id())
                .put(
                        "results",
                        chart.delays().stream().map(ComparisonReport::json).toList());
        return chart.trueInControl().isEmpty()
                ? json
                : json.put("trueArl0", truth(chart.trueInControl()).json(Departure.NONE));
    }

    private static Json json(Delay delay) {
        Json json = DepartureColumns.json(delay.departure())
                .runLength("arl", delay.arl(), delay.runLength().engine())
                .put("best", delay.isBest());
        return delay.truth().isEmpty()
                ? json
                : json.put("trueArl", truth(delay.truth()).json(delay.departure()));
    }
}
