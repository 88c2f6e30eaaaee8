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

    /** The share of the printed number that the computed one's errors may always take up. 10,000 runs take about 4%. */
    private static final double ROUGH = 0.05;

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
        return rounding()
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

    private double rounding() {
        return new BigDecimal(published.printed()).ulp().doubleValue() / 2;
    }

    /** Tells whether the computed number's errors are both large, and more than twice the printed number's own. */
    private boolean isRough() {
        double own =
                computed.error().orElse(0) * (computed.errorKind() == ErrorKind.STANDARD_ERROR ? STANDARD_ERRORS : 1);
        return own > ROUGH * Math.abs(printed())
                && own > 2 * (rounding() + STANDARD_ERRORS * published.standardError());
    }

    /** Returns the verdict. An erratum never changes it. */
    public Verdict verdict() {
        double tolerated = Math.max(allowance(), CLOSE * Math.abs(printed()));
        if (!computed.isKnown()) {
            if (computed.atLeast().isEmpty()) {
                return Verdict.NOT_COMPUTED;
            }
            return computed.atLeast().getAsDouble() - printed() > tolerated ? Verdict.DIFFERS : Verdict.NOT_COMPUTED;
        }
        double distance = Math.abs(computed.value() - printed());
        if (distance > tolerated) {
            return Verdict.DIFFERS;
        }
        if (published.isFitted()) {
            return Verdict.FITTED;
        }
        if (isRough()) {
            return Verdict.INCONCLUSIVE;
        }
        return distance <= allowance() ? Verdict.AGREES : Verdict.CLOSE;
    }

    /** Returns why the cell cannot be judged, or the known erratum of one that does not agree. */
    public Optional<String> explanation() {
        return switch (verdict()) {
            case AGREES -> Optional.empty();
            case CLOSE, DIFFERS -> published.erratum();
            case NOT_COMPUTED -> Optional.of(whyUnknown);
            case INCONCLUSIVE ->
                Optional.of("The computed number is too rough to judge the printed one."
                        + (computed.errorKind() == ErrorKind.STANDARD_ERROR ? " More runs may settle it." : ""));
            case FITTED ->
                Optional.of(
                        "The computation was designed or fitted to the printed numbers, so it is no check of them.");
        };
    }

    /** Tells whether the cell differs and no erratum says why. */
    public boolean isUnexplained() {
        return verdict() == Verdict.DIFFERS && !published.hasKnownCause();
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
