package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes and reads a design. */
final class SavedDesign {
    private SavedDesign() {}

    /** All that a state holds of a design. Streams that hold the same share one design again. */
    record Facts(double value, Estimate limit, String engine, Estimate arl, List<String> warnings) {
        Design of(Spec<Chart> chart) {
            Design design = Design.of(
                    chart.with(Parameter.LIMIT, value),
                    limit,
                    RunLength.builder(engine, arl).build());
            for (String warning : warnings) {
                design = design.withWarning(warning);
            }
            return design;
        }
    }

    /** Reads what {@link #write} wrote. */
    static Optional<Design> read(TapeReader in, SharedWork shared) {
        return in.flag()
                ? Optional.of(
                        shared.restored(new Facts(in.number(), estimate(in), in.text(), estimate(in), in.texts())))
                : Optional.empty();
    }

    static void write(TapeWriter out, @Nullable Design design) {
        out.flag(design != null);
        if (design != null) {
            out.number(((Number) Objects.requireNonNull(design.chart().values().get(Parameter.LIMIT))).doubleValue());
            write(out, design.limit());
            out.text(design.inControl().engine());
            write(out, design.inControl().arl());
            out.texts(design.warnings());
        }
    }

    private static void write(TapeWriter out, Estimate estimate) {
        out.text(estimate.errorKind().name())
                .numbers(estimate.isKnown() ? new double[] {estimate.value()} : new double[0])
                .numbers(estimate.error().stream().toArray())
                .numbers(estimate.atLeast().stream().toArray());
    }

    private static Estimate estimate(TapeReader in) {
        ErrorKind kind = in.constant(ErrorKind.class);
        double[] value = in.numbers();
        double[] error = in.numbers();
        double[] bound = in.numbers();
        in.require(value.length <= 1 && error.length <= 1 && bound.length <= 1);
        if (value.length == 0) {
            return bound.length == 0 ? Estimate.unknown(kind) : Estimate.boundedBelow(bound[0], kind);
        }
        if (error.length == 0) {
            return Estimate.approximation(value[0]);
        }
        return kind == ErrorKind.NUMERICAL
                ? Estimate.numerical(value[0], error[0])
                : Estimate.simulated(value[0], error[0]);
    }
}
