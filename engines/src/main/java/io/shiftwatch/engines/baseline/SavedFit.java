package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;

/**
 * Writes and reads a fitted process. One that its spec describes in full is saved as that text, and a model of
 * the series as its numbers. Any other, such as a
 * filter, is a plugin's own object: its samples are saved, and it is fitted to them again.
 */
final class SavedFit {
    private SavedFit() {}

    static boolean needsSamples(FittedProcess fit) {
        if (fit.series().isPresent()) {
            return false;
        }
        if (fit.whitening().isPresent() || !fit.coefficients().isEmpty() || fit.isForWholeSamples()) {
            return true;
        }
        try {
            return !parse(fit.process(), fit.process().toString()).equals(fit.process());
        } catch (ShiftwatchException unreadable) {
            return true;
        }
    }

    private static Spec<ProcessModel> parse(Spec<ProcessModel> like, String text) {
        return like.type().spec().withAll(text.contains(":") ? text.substring(text.indexOf(':') + 1) : "");
    }

    static void write(TapeWriter out, FittedProcess fit) {
        out.text(fit.process().toString()).texts(fit.warnings());
        fit.series().ifPresent(model -> out.numbers(model.save()));
    }

    static FittedProcess read(TapeReader in, Spec<ProcessModel> process) {
        FittedProcess fit = FittedProcess.of(parse(process, in.text())).withWarnings(in.texts());
        return process.type() instanceof ProcessType type && type.fit().orElse(null) instanceof SeriesFit series
                ? fit.withSeries(series.restore(process, in.numbers()))
                : fit;
    }
}
