package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Csv;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.host.Shiftwatch;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A second run length that is shown beside the one asked for: the true value beside a published formula's, or the
 * change point beside a delay. If it is refused, the first still stands, and a warning says why.
 */
public record Aside(Optional<RunLength> result, List<String> warnings) {
    static Aside truth(Shiftwatch host, ArlRequest request, EngineSettings settings) {
        return of("The true value", host, request, settings);
    }

    static Aside changePoint(Shiftwatch host, ArlRequest request, EngineSettings settings) {
        ArlRequest.Builder dated = ArlRequest.builder(request.chartSpec(), request.baseProcessSpec())
                .assumed(request.assumed())
                .estimation(request.estimation().orElse(null))
                .departure(request.departure())
                .changeAt(request.changeAt())
                .changePoint(true);
        return of("The change point", host, dated.build(), settings);
    }

    private static Aside of(String subject, Shiftwatch host, ArlRequest request, EngineSettings settings) {
        try {
            RunLength result = host.arl(request, Shiftwatch.AUTO, settings);
            return new Aside(
                    Optional.of(result),
                    result.warnings().stream()
                            .map(warning -> subject + ": " + warning)
                            .toList());
        } catch (ShiftwatchException refused) {
            refused.rethrowUnlessBadInput();
            return new Aside(Optional.empty(), List.of(subject + " is not known. " + refused.getMessage()));
        }
    }

    /** Returns the names of the CSV columns that {@link #csv} fills. */
    public static List<String> columns(String name) {
        return List.of(name, name + "Error", name + "ErrorKind", name + "Engine", name + "AtLeast");
    }

    /** Fills those columns. */
    public void csv(Csv csv) {
        csv.estimate(arl())
                .text(arl().map(arl -> arl.errorKind().id()).orElse(""))
                .text(engine())
                .number(arl().map(arl -> arl.atLeast().orElse(Double.NaN)).orElse(Double.NaN));
    }

    /** Returns the run length's keys, if it is known. */
    public @Nullable Json json(Departure departure) {
        return result.map(known -> ArlReport.summary(departure, known)).orElse(null);
    }

    Optional<Estimate> arl() {
        return result.map(RunLength::arl);
    }

    String engine() {
        return result.map(RunLength::engine).orElse("");
    }
}
