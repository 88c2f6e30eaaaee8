package io.shiftwatch.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link ProcessFit} learnt from a baseline. Immutable. */
public final class FittedProcess {
    private final Spec<ProcessModel> process;
    private final List<Coefficient> coefficients;
    private final List<String> warnings;
    private final @Nullable Whitening whitening;
    private final boolean wholeSamples;
    private final @Nullable SeriesModel series;

    private FittedProcess(
            Spec<ProcessModel> process,
            List<Coefficient> coefficients,
            List<String> warnings,
            @Nullable Whitening whitening,
            boolean wholeSamples,
            @Nullable SeriesModel series) {
        this.series = series;
        this.process = process;
        this.coefficients = List.copyOf(coefficients);
        this.warnings = List.copyOf(warnings);
        this.whitening = whitening;
        this.wholeSamples = wholeSamples;
    }

    /** Returns a fit whose observations are charted as they come. The spec must have nothing left to learn. */
    public static FittedProcess of(Spec<ProcessModel> process) {
        return new FittedProcess(process, List.of(), List.of(), null, false, null);
    }

    /** Returns this fit with coefficients to show the user. */
    public FittedProcess withCoefficients(List<Coefficient> values) {
        return new FittedProcess(process, values, warnings, whitening, wholeSamples, series);
    }

    /** Returns this fit with what the user should know before trusting it, in whole sentences. */
    public FittedProcess withWarnings(List<String> sentences) {
        return new FittedProcess(process, coefficients, sentences, whitening, wholeSamples, series);
    }

    /** Returns this fit with a filter that every observation passes through before the chart. */
    public FittedProcess withWhitening(Whitening filter) {
        return new FittedProcess(process, coefficients, warnings, filter, wholeSamples, series);
    }

    /** Returns this fit with the model that scores every sample for the chart. Only a {@link SeriesFit} may give one. */
    public FittedProcess withSeries(SeriesModel model) {
        return new FittedProcess(process, coefficients, warnings, whitening, wholeSamples, model);
    }

    /** Returns the model of a {@link SeriesFit}. */
    public Optional<SeriesModel> series() {
        return Optional.ofNullable(series);
    }

    /**
     * Returns this fit as one whose every draw has the shape of a whole sample, such as a subgroup's mean, though the
     * spread of one observation. Otherwise a subgroup is taken to average several draws.
     */
    public FittedProcess forWholeSamples() {
        return new FittedProcess(process, coefficients, warnings, whitening, true, series);
    }

    /** Tells whether the fit was declared to be {@link #forWholeSamples()}. */
    public boolean isForWholeSamples() {
        return wholeSamples;
    }

    /** Returns the process that the data follow. */
    public Spec<ProcessModel> process() {
        return process;
    }

    /** Returns the process that the chart sees, and so is designed for: the residuals, if there is a filter. */
    public Spec<ProcessModel> charted() {
        return whitening == null ? process : whitening.residuals();
    }

    /** Returns the coefficients to show the user. */
    public List<Coefficient> coefficients() {
        return coefficients;
    }

    /** Returns what the user should know before trusting the fit. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the filter, if there is one. */
    public Optional<Whitening> whitening() {
        return Optional.ofNullable(whitening);
    }
}
