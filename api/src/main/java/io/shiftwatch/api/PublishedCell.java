package io.shiftwatch.api;

import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One number that a paper prints, and how to compute it afresh. The host compares the two and gives the verdict. */
public final class PublishedCell {
    private final String row;
    private final String column;
    private final String printed;
    private final Function<Calculator, Estimate> computation;
    private final double standardError;
    private final @Nullable Remark erratum;
    private final boolean fitted;

    private record Remark(String text, boolean givesCause) {}

    private PublishedCell(
            String row,
            String column,
            String printed,
            Function<Calculator, Estimate> computation,
            double standardError,
            @Nullable Remark erratum,
            boolean fitted) {
        if (!Double.isFinite(Numbers.parse(printed)) || !(standardError >= 0)) {
            throw new IllegalArgumentException(
                    "The cell " + row + ", " + column + " needs a number and an error of at least 0");
        }
        this.row = row;
        this.column = column;
        this.printed = printed;
        this.computation = computation;
        this.standardError = standardError;
        this.erratum = erratum;
        this.fitted = fitted;
    }

    /** Returns a cell. Give the number with the digits that the paper prints, since they tell its rounding. */
    public static PublishedCell of(
            String row, String column, String printed, Function<Calculator, Estimate> computation) {
        return new PublishedCell(row, column, printed, computation, 0, null, false);
    }

    /** Returns this cell as one that the paper simulated, with the standard error that follows from its number of runs. */
    public PublishedCell withStandardError(double error) {
        return new PublishedCell(row, column, printed, computation, error, erratum, fitted);
    }

    /** Returns this cell with a sentence on why it is known to be wrong. It is shown only if the comparison fails. */
    public PublishedCell withErratum(String explanation) {
        return new PublishedCell(
                row, column, printed, computation, standardError, new Remark(explanation, true), fitted);
    }

    /** As {@link #withErratum}, for a sentence that describes a difference whose cause is not known. It stays unexplained. */
    public PublishedCell withUnknownCause(String description) {
        return new PublishedCell(
                row, column, printed, computation, standardError, new Remark(description, false), fitted);
    }

    /** Returns this cell as one whose computation was designed or fitted to the printed number, so that a match proves nothing. */
    public PublishedCell fitted() {
        return new PublishedCell(row, column, printed, computation, standardError, erratum, true);
    }

    /** Returns the row's label, such as {@code shift 0.5}. */
    public String row() {
        return row;
    }

    /** Returns the column's label. */
    public String column() {
        return column;
    }

    /** Returns the number as the paper prints it. */
    public String printed() {
        return printed;
    }

    /** Returns the standard error of the paper's own simulation, or 0. */
    public double standardError() {
        return standardError;
    }

    /** Returns why the printed number is known to be wrong. */
    public Optional<String> erratum() {
        return Optional.ofNullable(erratum).map(Remark::text);
    }

    /** Tells whether there is an erratum, and it says what caused the difference. */
    public boolean hasKnownCause() {
        return erratum != null && erratum.givesCause();
    }

    /** Tells whether it was declared {@link #fitted()}. */
    public boolean isFitted() {
        return fitted;
    }

    /** Computes the number afresh. */
    public Estimate compute(Calculator calculator) {
        return computation.apply(calculator);
    }
}
