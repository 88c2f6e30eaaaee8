package io.shiftwatch.engines.compare;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.design.Designer;
import io.shiftwatch.engines.monitor.ChartedSamples;
import io.shiftwatch.engines.selection.EngineChoice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calibrates charts to one in-control ARL and ranks them, each with the engine named or the best that supports it. */
@Internal
@SuppressWarnings("exports") // Only its internal members name types that are not exported.
public final class Comparer {
    private final EngineChoice engines;
    private final Designer designer;

    /** The true run lengths, by departure, are there only beside a published formula's. */
    private record Entrant(
            Calibration calibration,
            List<RunLength> runLengths,
            List<Estimate> arls,
            Map<Departure, RunLength> truths) {}

    /** Compares with the given engines. */
    public Comparer(EngineChoice engines, Designer designer) {
        this.engines = engines;
        this.designer = designer;
    }

    /** Makes the comparison. */
    public Comparison compare(ComparisonRequest request, EngineSettings settings) {
        List<String> warnings = new ArrayList<>();
        // Every chart is checked before any is designed, so that a slip in the last does not waste a long wait.
        List<DesignRequest> designs = request.charts().stream()
                .map(chart -> open(chart, request, warnings))
                .toList();
        designs.forEach(design ->
                engines.select(request.engine(), design, design.chart().type().firstLimit()));
        List<Entrant> entrants = designs.stream()
                .map(design -> enter(design, request, settings, warnings))
                .toList();
        List<Departure> changes = request.departures();
        List<Ranking> rankings = IntStream.range(0, changes.size())
                .mapToObj(at -> new Ranking(
                        entrants.stream().map(entrant -> entrant.arls().get(at)).toList()))
                .toList();
        List<Ranking> ranked = IntStream.range(0, changes.size())
                .filter(at -> !changes.get(at).equals(Departure.NONE))
                .mapToObj(rankings::get)
                .toList();
        List<ComparedChart> charts = new ArrayList<>();
        for (int chart = 0; chart < entrants.size(); chart++) {
            Entrant entrant = entrants.get(chart);
            List<Delay> delays = new ArrayList<>();
            for (int at = 0; at < changes.size(); at++) {
                boolean best = !changes.get(at).equals(Departure.NONE)
                        && rankings.get(at).isBest(chart);
                delays.add(new Delay(
                        changes.get(at),
                        entrant.runLengths().get(at),
                        entrant.arls().get(at),
                        best,
                        entrant.truths().get(changes.get(at))));
            }
            Calibration calibration = entrant.calibration();
            charts.add(new ComparedChart(
                    calibration.design(),
                    calibration.isOnTarget(),
                    delays,
                    Ranking.meanExcess(ranked, chart),
                    entrant.truths().get(Departure.NONE)));
        }
        return new Comparison(request, charts, warnings.stream().distinct().toList());
    }

    private static DesignRequest open(Spec<Chart> given, ComparisonRequest request, List<String> warnings) {
        Spec<Chart> chart = given;
        if (given.isGiven(Parameter.LIMIT)) {
            chart = given.without(Parameter.LIMIT);
            warnings.add("The limit of " + given + " was replaced, so that every chart has the same in-control ARL.");
        }
        if (chart.hasLimit()) {
            throw ShiftwatchException.badInput(
                    given + " has its limits in the data's units, so it cannot be calibrated."
                            + " Leave them out, and say which side it watches.");
        }
        if (!chart.type().isDesignable()) {
            throw ShiftwatchException.badInput(
                    given.id() + " has no parameter named limit, so it cannot be calibrated. Leave it out.");
        }
        DesignRequest design = DesignRequest.of(
                chart, ChartedSamples.of(chart, request.process(), request.subgroupSize()), request.arl0());
        ArlRequest sample = design.at(chart.type().firstLimit());
        request.departures()
                .forEach(change -> sample.toBuilder().departure(change).build().distributionAt(1));
        return design;
    }

    private Entrant enter(
            DesignRequest open, ComparisonRequest request, EngineSettings settings, List<String> warnings) {
        Design design = designer.design(request.engine(), open, settings);
        Calibration calibration = new Calibration(engines, request.engine(), open, design, settings);
        List<String> own = new ArrayList<>(design.warnings());
        if (!calibration.isOnTarget()) {
            own.add(
                    "It is ranked at the in-control ARL that it reaches, not at the target, which makes it look slower.");
        }
        List<RunLength> runLengths = new ArrayList<>();
        List<Estimate> arls = new ArrayList<>();
        for (Departure change : request.departures()) {
            ArlRequest question = question(design, open, request, change);
            RunLength answer = engines.compute(request.engine(), question, settings);
            runLengths.add(answer);
            arls.add(calibration.widen(question, answer.arl()));
            own.addAll(answer.warnings());
        }
        Map<Departure, RunLength> truths = new HashMap<>();
        if (engines.isPublished(request.engine())) {
            Stream.concat(Stream.of(Departure.NONE), request.departures().stream())
                    .distinct()
                    .forEach(change -> {
                        RunLength truth =
                                engines.compute(EngineChoice.AUTO, question(design, open, request, change), settings);
                        truths.put(change, truth);
                        truth.warnings().forEach(warning -> own.add("The true value: " + warning));
                    });
        }
        own.forEach(warning -> warnings.add(open.chart() + ": " + warning));
        return new Entrant(calibration, runLengths, arls, truths);
    }

    private static ArlRequest question(Design design, DesignRequest open, ComparisonRequest request, Departure change) {
        return ArlRequest.builder(design.chart(), open.process())
                .departure(change)
                .steadyState(request.steadyState())
                .build();
    }
}
