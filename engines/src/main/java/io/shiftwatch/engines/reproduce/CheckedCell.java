package io.shiftwatch.engines.reproduce;

import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.PublishedCell;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** A printed number beside the one computed afresh, and the verdict that follows from the two. */
public final class CheckedCell {
    private static final double CLOSE = 0.03;
    private static final double STANDARD_ERRORS = 4;

    /** Keeps a difference of exactly half a printed digit from failing on its binary rounding. */
    private static final double SLACK = 1e-13;

    private final PublishedCell published;
    private final Estimate computed;
    private final String whyUnknown;

    private CheckedCell(PublishedCell published, Estimate computed, String whyUnknown) {
        this.published = published;
        this.computed = computed;
        this.whyUnknown = whyUnknown;
    }

    static CheckedCell of(PublishedCell published, Estimate computed) {
        return new CheckedCell(published, Objects.requireNonNull(computed), "The number is out of the engine's reach.");
    }

    static CheckedCell failed(PublishedCell published, String reason) {
        return new CheckedCell(published, Estimate.unknown(ErrorKind.NUMERICAL), reason);
    }

    /** Returns the cell as the paper prints it. */
    public PublishedCell published() {
        return published;
    }

    /** Returns the number computed afresh, which is unknown if the computation failed. */
    public Estimate computed() {
        return computed;
    }

    /**
     * Returns how far apart the two numbers may be and still agree: half the last printed digit, plus any numerical
     * error, plus four combined standard errors.
     */
    public double allowance() {
        double error = computed.error().orElse(0);
        boolean simulated = computed.errorKind() == ErrorKind.STANDARD_ERROR;
        return new BigDecimal(published.printed()).ulp().doubleValue() / 2
                + SLACK * Math.abs(printed())
                + (simulated ? 0 : error)
                + STANDARD_ERRORS * Math.hypot(published.standardError(), simulated ? error : 0);
    }

    /** Returns {@code (computed - printed) / |printed|}, unless nothing was computed or 0 was printed. */
    public OptionalDouble relativeDifference() {
        return computed.isKnown() && printed() != 0
                ? OptionalDouble.of((computed.value() - printed()) / Math.abs(printed()))
                : OptionalDouble.empty();
    }

    /** Returns the verdict. It comes from the numbers alone: an erratum never changes it. */
    public Verdict verdict() {
        if (!computed.isKnown()) {
            double excess = computed.atLeast().orElse(Double.NEGATIVE_INFINITY) - printed();
            return excess > Math.max(allowance(), CLOSE * Math.abs(printed())) ? Verdict.DIFFERS : Verdict.NOT_COMPUTED;
        }
        double distance = Math.abs(computed.value() - printed());
        if (distance <= allowance()) {
            boolean uninformative = computed.error().orElse(0) > Math.abs(printed()) && printed() != 0;
            return uninformative ? Verdict.NOT_COMPUTED : Verdict.AGREES;
        }
        return distance <= CLOSE * Math.abs(printed()) ? Verdict.CLOSE : Verdict.DIFFERS;
    }

    /** Returns why nothing was computed, or the known erratum of a cell that does not agree. */
    public Optional<String> explanation() {
        return switch (verdict()) {
            case AGREES -> Optional.empty();
            case CLOSE, DIFFERS -> published.erratum();
            case NOT_COMPUTED ->
                Optional.of(
                        computed.isKnown()
                                ? "The computed number's error is larger than the printed number."
                                : whyUnknown);
        };
    }

    /** Tells whether the cell differs and no erratum says why. */
    public boolean isUnexplained() {
        return verdict() == Verdict.DIFFERS && published.erratum().isEmpty();
    }

    private double printed() {
        return Numbers.parse(published.printed());
    }

    @Override
    public String toString() {
        return published.row() + ", " + published.column() + ": printed " + published.printed() + ", computed "
                + computed + ", " + verdict().id();
    }
}
