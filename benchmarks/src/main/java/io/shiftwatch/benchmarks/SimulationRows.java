package io.shiftwatch.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** The rows for simulation, and for the cost of a sample on a long stream. */
final class SimulationRows {
    private final Scorecard card;

    SimulationRows(Scorecard card) {
        this.card = card;
    }

    void measure() {
        simulated();
        streams();
    }

    private void simulated() {
        for (String chart : List.of(Subjects.EWMA, Subjects.CUSUM)) {
            card.costs(
                    "Simulated sample, " + id(chart),
                    simulation("perSample", chart, 20_000, 1),
                    "drawing it",
                    simulation("draw", chart, 100, 1),
                    1.3);
        }
        for (String chart : List.of(Subjects.GEWMA, Subjects.GLR, Subjects.GWMA)) {
            // Equal seeds give both sides the very same runs.
            card.faster(
                    "Simulation at ARL 865, " + id(chart),
                    simulation("arl", chart, 200, 1),
                    "the plain definition",
                    simulation("arl", PlainCharts.PREFIX + chart, 200, 1),
                    10);
        }
        card.costs(
                "Design by simulation, glr",
                simulation("design", Subjects.GLR, 5000, 1),
                "one ARL",
                simulation("arl", Subjects.GLR, 5000, 1),
                2);
        card.faster(
                "Simulation on two threads, ewma",
                simulation("arl", Subjects.EWMA, 100_000, 2),
                "one thread",
                simulation("arl", Subjects.EWMA, 100_000, 1),
                1.7);
    }

    private void streams() {
        for (String chart : Subjects.ALL) {
            String work = "Sample of 10 million, " + id(chart);
            if (card.wanted(work)) {
                Jmh longStream = Jmh.run(StreamBenchmark.class, "longStream", Map.of("chart", chart));
                card.costs(
                        work + " (" + String.format(Locale.ROOT, "%.3f", longStream.bytesAllocated())
                                + " bytes allocated)",
                        longStream::nanoseconds,
                        "of 10,000",
                        () -> Jmh.run(StreamBenchmark.class, "shortStream", Map.of("chart", chart))
                                .nanoseconds(),
                        3);
            }
        }
    }

    private static DoubleSupplier simulation(String method, String chart, int runs, int threads) {
        return () -> Jmh.run(
                        SimulationBenchmark.class, method, Map.of("chart", chart, "runs", runs, "threads", threads))
                .nanoseconds();
    }

    private static String id(String chart) {
        return chart.substring(0, chart.indexOf(':'));
    }
}
