package io.shiftwatch.benchmarks;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The rows that time an everyday command beside a whole {@code arl} command. */
final class CommandRows {
    private static final double TARGET = 8;
    private static final String ARL = "arl --chart " + Subjects.EWMA + " --shift 0.5";

    private final Scorecard card;

    CommandRows(Scorecard card) {
        this.card = card;
    }

    void measure() {
        for (String data : List.of("nile.csv", "coal.csv --process poisson")) {
            slowestMonitor(data);
            slowestMonitor(data + " --guarantee 0.9");
        }
        besideArl(
                "design of shewhart-ewma over baselines",
                "design --chart shewhart-ewma --arl0 370 --baseline 50 --subgroup-size 5");
        besideArl(
                "compare of ewma, cusum, glr and gewma",
                "compare --chart ewma --chart cusum --chart glr --chart gewma --arl0 370");
    }

    /** Runs every chart once, and gives the row to the slowest. */
    private void slowestMonitor(String arguments) {
        String work = "monitor " + arguments + ", slowest chart";
        card.row(work, () -> {
            String command = "monitor examples/" + arguments + " --chart ";
            List<Map.Entry<String, Double>> times = new ArrayList<>();
            for (String chart : charts()) {
                Commands.nanosecondsUnlessRefused(words(command + chart))
                        .ifPresent(time -> times.add(Map.entry(chart, time)));
            }
            String slowest = times.stream()
                    .max(Map.Entry.comparingByValue())
                    .orElseThrow(() -> new IllegalStateException("Every chart was refused"))
                    .getKey();
            besideArl(work + " of " + times.size() + " (" + slowest + ")", command + slowest);
        });
    }

    private static List<String> charts() {
        try (Shiftwatch host = Shiftwatch.create()) {
            return host.catalog().charts().stream()
                    .map(Catalog.Entry::item)
                    .filter(type -> !type.isForVectors())
                    .map(ChartType::id)
                    .toList();
        }
    }

    private void besideArl(String work, String command) {
        card.costs(
                work,
                () -> Commands.nanoseconds(words(command)),
                "`arl`",
                () -> Commands.nanoseconds(3, words(ARL)),
                TARGET);
    }

    private static String[] words(String arguments) {
        return ("./shiftwatch " + arguments).split(" ");
    }
}
