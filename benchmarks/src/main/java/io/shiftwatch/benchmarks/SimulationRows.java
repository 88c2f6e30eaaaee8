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
                    simulation("arl", chart, 100, 1),
                    "the plain definition",
                    simulation("arl", PlainCharts.PREFIX + chart, 100, 1),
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

    /** Times every chart on both streams, and gives the row to the one that slows most. */
    private void streams() {
        String work = "Sample of 10 million, worst of " + Subjects.ALL.size() + " charts";
        card.row(work, () -> {
            String worst = Subjects.EWMA;
            double most = 0;
            double bytes = 0;
            for (String chart : Subjects.ALL) {
                Jmh longStream = stream("longStream", chart);
                double ratio =
                        longStream.nanoseconds() / stream("shortStream", chart).nanoseconds();
                bytes = Math.max(bytes, longStream.bytesAllocated());
                worst = ratio > most ? chart : worst;
                most = Math.max(most, ratio);
            }
            String chart = worst;
            card.costs(
                    work + String.format(Locale.ROOT, " (%s; at most %.3f bytes allocated)", id(chart), bytes),
                    () -> stream("longStream", chart).nanoseconds(),
                    "of 10,000",
                    () -> stream("shortStream", chart).nanoseconds(),
                    3);
        });
    }

    private static Jmh stream(String method, String chart) {
        return Jmh.run(StreamBenchmark.class, method, Map.of("chart", chart));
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
