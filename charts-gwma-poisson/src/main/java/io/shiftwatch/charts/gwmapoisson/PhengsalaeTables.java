package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tables 1 to 7 of Phengsalae, Areepong and Sukparungsee (2015). */
final class PhengsalaeTables {
    private static final String SOURCE = "Phengsalae, Areepong and Sukparungsee (2015), "
            + "\"An approximation of ARL for Poisson GWMA using Markov chain approach\"";
    private static final String PROCESS = "poisson:mean=1";
    private static final String EWMA = "1";
    private static final int SECANT_STEPS = 5;

    private static final String CHART_NOTE =
            "The paper's GWMA is poisson-gwma-recursive, not the true poisson-gwma. The in-control mean is 1.";
    private static final String CHAIN_NOTE = "Chain (MCA) values are recomputed by the paper's own method, the engine "
            + "phengsalae. They are up to 0.7% from the true ARL, and 1.9% for the EWMA with lambda 0.9.";
    private static final String TIME_NOTE = "The CPU times belong to the authors' computer and cannot be recomputed.";

    private PhengsalaeTables() {}

    static List<PublishedTable> all() {
        return List.of(
                methods(1, "0.1", 300),
                methods(2, "0.5", 370),
                methods(3, "0.9", 500),
                comparison(4, "0.1", 300),
                comparison(5, "0.5", 370),
                comparison(6, "0.9", 500),
                bestCharts());
    }

    private static PublishedTable methods(int number, String q, int arl0) {
        String title = "Recursive GWMA by chain and by simulation, q = " + q + ", in-control ARL " + arl0;
        return PublishedTable.of(
                        "phengsalae-" + number,
                        title,
                        SOURCE,
                        () -> entries(q)
                                .filter(entry -> !entry.isEwma())
                                .flatMap(entry -> Stream.of(entry.chain(entry.label(), "MCA"), entry.simulated()))
                                .toList())
                .withNote(CHART_NOTE)
                .withNote(CHAIN_NOTE)
                .withNote("Simulated (MC) values, of 50,000 runs, are simulated afresh, and keep their printed errors.")
                .withNote(TIME_NOTE);
    }

    private static PublishedTable comparison(int number, String q, int arl0) {
        String title = "Recursive GWMA beside the EWMA, q = " + q + ", in-control ARL " + arl0;
        return PublishedTable.of(
                        "phengsalae-" + number,
                        title,
                        SOURCE,
                        () -> entries(q)
                                .sorted(Comparator.comparing(entry -> entry.get("shift")))
                                .map(entry -> entry.chain(
                                        "shift " + entry.get("shift"), entry.isEwma() ? "EWMA" : "w " + entry.get("w")))
                                .toList())
                .withNote(CHART_NOTE)
                .withNote(CHAIN_NOTE)
                .withNote(TIME_NOTE);
    }

    private static PublishedTable bestCharts() {
        return PublishedTable.of(
                        "phengsalae-7",
                        "The quickest recursive GWMA for each shift",
                        SOURCE,
                        () -> read("best-charts.txt").map(PrintedLine::best).toList())
                .withNote(CHART_NOTE)
                .withNote(
                        "Every printed choice has q = 0.9, so w alone is chosen afresh, from the paper's seven values; "
                                + "1 is the EWMA. Each is given the same in-control ARL by the paper's chain.")
                .withNote(
                        "The error spans the values of w that tie with the quickest, given how nearly each meets that ARL.");
    }

    private static Stream<PrintedLine> entries(String q) {
        return read("run-lengths.txt").filter(entry -> entry.get("q").equals(q));
    }

    private static Stream<PrintedLine> read(String resource) {
        return PublishedTable.readRows(PhengsalaeTables.class, resource).stream()
                .map(PrintedLine::new);
    }

    private static Estimate bestShape(Calculator calculator, double arl0, double shift) {
        List<Candidate> candidates = entries("0.9")
                .filter(entry -> entry.number("shift") == 0)
                .map(entry -> candidate(calculator, entry, arl0, shift))
                .toList();
        Candidate best = Collections.min(candidates, Comparator.comparingDouble(Candidate::delay));
        double span = candidates.stream()
                .filter(other -> other.delay() - best.delay() <= other.error() + best.error())
                .mapToDouble(other -> Math.abs(other.w() - best.w()))
                .max()
                .orElseThrow();
        return Estimate.numerical(best.w(), span);
    }

    /** Moves a printed bound to the target by secant steps. The chain's ARL is jagged, so the nearest try is kept. */
    private static Candidate candidate(Calculator calculator, PrintedLine entry, double arl0, double shift) {
        double upper = entry.number("upper");
        double miss = Math.log(entry.number("chain") / arl0);
        double slope = 10 / upper;
        double nearest = upper;
        double leastMiss = Math.abs(miss);
        for (int step = 0; step < SECANT_STEPS; step++) {
            double next = upper - miss / slope;
            double nextMiss =
                    Math.log(entry.arl(calculator, next, 0, PhengsalaeEngine.ID).value() / arl0);
            if (Math.abs(nextMiss - miss) > 0.02) {
                slope = (nextMiss - miss) / (next - upper);
            }
            upper = next;
            miss = nextMiss;
            if (Math.abs(miss) < leastMiss) {
                nearest = upper;
                leastMiss = Math.abs(miss);
            }
        }
        double delay =
                entry.arl(calculator, nearest, shift, PhengsalaeEngine.ID).value();
        // Missing the target moves the delay by a smaller fraction than the miss.
        return new Candidate(entry.number("w"), delay, leastMiss * delay);
    }

    private record Candidate(double w, double delay, double error) {}

    /** One line of a resource. */
    private record PrintedLine(Map<String, String> fields) {
        String get(String name) {
            return fields.getOrDefault(name, "");
        }

        double number(String name) {
            return Double.parseDouble(get(name));
        }

        boolean isEwma() {
            return get("w").equals(EWMA);
        }

        String label() {
            return "w " + get("w") + ", shift " + get("shift");
        }

        PublishedCell chain(String row, String column) {
            PublishedCell cell =
                    PublishedCell.of(row, column, get("chain"), calculator -> arl(calculator, PhengsalaeEngine.ID));
            return get("erratum").equals("limit")
                    ? cell.withErratum(
                            "The paper's chain gives this number with an upper bound of 8.663, not the printed 8.664.")
                    : cell;
        }

        PublishedCell simulated() {
            PublishedCell cell = PublishedCell.of(
                            label(), "MC", get("simulated"), calculator -> arl(calculator, "simulation"))
                    .withStandardError(number("error"));
            return get("erratum").equals("low")
                    ? cell.withErratum(
                            "The paper's simulation of long runs at q = 0.9 is low by up to 2.6%; its chain is nearer.")
                    : cell;
        }

        PublishedCell best() {
            PublishedCell cell = PublishedCell.of(
                    "ARL " + get("arl0") + ", shift " + get("shift"),
                    "best w",
                    get("w"),
                    calculator -> bestShape(calculator, number("arl0"), number("shift")));
            return get("erratum").isEmpty() ? cell : cell.withErratum(get("erratum"));
        }

        private Estimate arl(Calculator calculator, String engine) {
            return arl(calculator, number("upper"), number("shift"), engine);
        }

        Estimate arl(Calculator calculator, double upper, double shift, String engine) {
            String chart = "poisson-gwma-recursive:q=" + get("q") + ",w=" + get("w") + ",upper=" + upper;
            return calculator.arl(chart, PROCESS, shift, engine).arl();
        }
    }
}
