package io.shiftwatch.analysis;

import io.shiftwatch.analysis.search.Piece;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns the labels that the settings name into samples, which count from 0. */
final class SampleChoice {
    private final Series series;

    SampleChoice(Series series) {
        this.series = series;
    }

    /** Returns every sample that has one of the labels. */
    BitSet excluded(List<String> labels) {
        BitSet found = new BitSet();
        matches(labels, "exclude").values().forEach(samples -> samples.forEach(found::set));
        return found;
    }

    /** Returns the first sample of each stage, in order. */
    int[] starts(List<String> labels) {
        return IntStream.concat(
                        IntStream.of(0),
                        matches(labels, "begin a stage at").values().stream().mapToInt(samples -> samples.get(0)))
                .sorted()
                .distinct()
                .toArray();
    }

    private Map<String, List<Integer>> matches(List<String> labels, String verb) {
        Map<String, List<Integer>> found = new LinkedHashMap<>();
        labels.forEach(label -> found.put(label.strip(), new ArrayList<>()));
        for (int i = 0; i < series.length() && !labels.isEmpty(); i++) {
            List<Integer> samples = found.get(series.label(i + 1).strip());
            if (samples != null) {
                samples.add(i);
            }
        }
        found.forEach((label, samples) -> {
            if (samples.isEmpty()) {
                throw ShiftwatchException.badInput("There is no sample labelled " + Names.quote(label) + " to " + verb
                        + ". The labels run from " + Names.quote(series.label(1)) + " to "
                        + Names.quote(series.label(series.length())) + ".");
            }
        });
        return found;
    }

    /** Returns the stages that begin at some samples, as pieces of those that are kept. */
    List<Piece> pieces(int[] starts, int[] kept) {
        List<Piece> pieces = new ArrayList<>();
        for (int k = 0; k < starts.length; k++) {
            Piece piece = new Piece(
                    position(kept, starts[k]),
                    k + 1 < starts.length ? position(kept, starts[k + 1]) : kept.length,
                    false);
            if (piece.length() < 2) {
                throw ShiftwatchException.badInput(
                        "The stage from " + Names.quote(series.label(starts[k] + 1))
                                + " has too few samples for limits, which take 2. Leave out that break, or exclude the sample.");
            }
            pieces.add(piece);
        }
        return pieces;
    }

    private static int position(int[] kept, int sample) {
        int found = Arrays.binarySearch(kept, sample);
        return found < 0 ? ~found : found;
    }
}
