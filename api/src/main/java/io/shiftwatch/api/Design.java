package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A designed chart, and what it achieves. */
public final class Design {
    private final Spec<Chart> chart;
    private final Estimate limit;
    private final RunLength inControl;
    private final @Nullable RunLength atShift;
    private final List<String> ownWarnings;

    private Design(
            Spec<Chart> chart,
            Estimate limit,
            RunLength inControl,
            @Nullable RunLength atShift,
            List<String> ownWarnings) {
        this.chart = chart;
        this.limit = limit;
        this.inControl = inControl;
        this.atShift = atShift;
        this.ownWarnings = ownWarnings;
    }

    /** Returns a design from the complete spec, its limit with that limit's error, and its in-control run length. */
    public static Design of(Spec<Chart> chart, Estimate limit, RunLength inControl) {
        return new Design(chart, limit, inControl, null, List.of());
    }

    /** Returns this design with its run length at the shift that it was optimized for. */
    public Design withAtShift(RunLength runLength) {
        return new Design(chart, limit, inControl, runLength, ownWarnings);
    }

    /** Returns this design with one more warning. */
    public Design withWarning(String sentence) {
        return new Design(
                chart,
                limit,
                inControl,
                atShift,
                Stream.concat(ownWarnings.stream(), Stream.of(sentence)).toList());
    }

    /** Returns the chart with every parameter set. */
    public Spec<Chart> chart() {
        return chart;
    }

    /** Returns the chart's limit, and how far it may be from the one sought. */
    public Estimate limit() {
        return limit;
    }

    /** Returns the in-control run length that the chart reaches: with a baseline, the average or the guaranteed one. */
    public RunLength inControl() {
        return inControl;
    }

    /** Returns the run length at the shift that the chart was optimized for. */
    public Optional<RunLength> atShift() {
        return Optional.ofNullable(atShift);
    }

    /** Returns the warnings of the design and of its run lengths, each once. */
    public List<String> warnings() {
        return Stream.of(
                        ownWarnings,
                        inControl.warnings(),
                        atShift().map(RunLength::warnings).orElse(List.of()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    @Override
    public String toString() {
        return chart + ", in control: " + inControl;
    }
}
