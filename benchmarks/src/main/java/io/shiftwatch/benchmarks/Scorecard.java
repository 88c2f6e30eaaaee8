package io.shiftwatch.benchmarks;

import io.shiftwatch.api.Numbers;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** Measures each target's two sides in one run, and prints their ratio as a Markdown table. */
public final class Scorecard {
    /** A ratio within this factor of its target is measured {@link #ROUNDS} times, whichever side it fell on. */
    private static final double CLEAR_MARGIN = 1.25;

    private static final int ROUNDS = 3;

    /** The two sides, timed one after the other, in nanoseconds. */
    private record Round(double ours, double theirs, double ratio) {
        static Round of(DoubleSupplier subject, DoubleSupplier reference, boolean speedUp) {
            double ours = subject.getAsDouble();
            double theirs = reference.getAsDouble();
            return new Round(ours, theirs, speedUp ? theirs / ours : ours / theirs);
        }
    }

    private final List<String> words;
    private final Optional<String> noSpc = Spc.absence();
    private boolean failed;

    private Scorecard(List<String> words) {
        this.words = words;
    }

    /** Runs every row, or those whose name holds one of the arguments. */
    public static void main(String[] args) {
        Scorecard card = new Scorecard(List.of(args));
        System.out.println("| Work | Time | Beside | Time | Measured | Target | Met |\n|---|---|---|---|---|---|---|");
        new CommandRows(card).measure();
        new ExactRows(card).measure();
        new AnalyzeRows(card).measure();
        new DataRows(card).measure();
        new SimulationRows(card).measure();
        if (card.failed) {
            System.exit(1);
        }
    }

    /** Tells whether spc is there, and if not prints the row as skipped. */
    boolean hasSpc(String work) {
        if (noSpc.isPresent() && wanted(work)) {
            print(work, "", "spc", "", "skipped: " + noSpc.get(), "", "");
        }
        return noSpc.isEmpty();
    }

    void faster(String work, DoubleSupplier subject, String beside, DoubleSupplier reference, double target) {
        measure(work, subject, beside, reference, target, true);
    }

    void costs(String work, DoubleSupplier subject, String beside, DoubleSupplier reference, double target) {
        measure(work, subject, beside, reference, target, false);
    }

    private void measure(
            String work,
            DoubleSupplier subject,
            String beside,
            DoubleSupplier reference,
            double target,
            boolean speedUp) {
        row(work, () -> {
            List<Round> rounds = new ArrayList<>(List.of(Round.of(subject, reference, speedUp)));
            double first = rounds.get(0).ratio();
            while (rounds.size() < ROUNDS && Math.max(first / target, target / first) < CLEAR_MARGIN) {
                rounds.add(Round.of(subject, reference, speedUp));
            }
            rounds.sort(Comparator.comparingDouble(Round::ratio));
            Round median = rounds.get(rounds.size() / 2);
            double ratio = median.ratio();
            print(
                    work,
                    time(median.ours()),
                    beside,
                    time(median.theirs()),
                    Numbers.significant(ratio, 3) + (speedUp ? " times as fast" : " times the cost"),
                    (speedUp ? "at least " : "at most ") + Numbers.exact(target),
                    (speedUp ? ratio >= target : ratio <= target) ? "yes" : "NO");
        });
    }

    /** Does a row's work if the row is wanted. One that fails says so, and the rest go on. */
    void row(String work, Runnable measureAndPrint) {
        try {
            if (wanted(work)) {
                measureAndPrint.run();
            }
        } catch (UncheckedIOException | IllegalStateException failure) {
            failed = true;
            System.err.println(work + ": " + failure);
            print(work, "", "", "", "failed", "", "NO");
        }
    }

    boolean wanted(String work) {
        return words.isEmpty() || words.stream().anyMatch(work::contains);
    }

    static String time(double nanoseconds) {
        int unit = (int) Math.max(0, Math.min(3, Math.log10(nanoseconds) / 3));
        return Numbers.significant(nanoseconds / Math.pow(1000, unit), 3) + " "
                + List.of("ns", "µs", "ms", "s").get(unit);
    }

    void print(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
