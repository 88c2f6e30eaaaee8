package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.SeriesModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import io.shiftwatch.engines.vector.Covariance;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The in-control mean and standard deviation that a chart was started with, and where they came from. */
@SuppressWarnings("exports") // Only its internal members name types that are not exported.
public final class Baseline {
    /** The fewest samples that estimates are taken from without a warning. */
    @Internal
    public static final int USUAL_LEAST = 20;

    private final int size;
    private final long firstIndex;
    private final String firstLabel;
    private final String lastLabel;
    private final List<String> excluded;
    private final double sampleSize;
    private final InControl inControl;
    private final @Nullable String estimator;
    private final @Nullable FittedProcess fitted;
    private final List<Concern> concerns;
    private final @Nullable Covariance covariance;
    /** The samples, only if the fit cannot be saved without them. */
    private final @Nullable BaselineSamples source;

    Baseline(
            BaselineSamples samples,
            InControl inControl,
            @Nullable String estimator,
            @Nullable FittedProcess fitted,
            List<Concern> concerns) {
        this(samples, inControl, estimator, fitted, concerns, null);
    }

    Baseline(
            BaselineSamples samples,
            InControl inControl,
            @Nullable String estimator,
            @Nullable FittedProcess fitted,
            List<Concern> concerns,
            @Nullable Covariance covariance) {
        this.covariance = covariance;
        this.size = samples.taken();
        this.firstIndex = samples.firstIndex();
        this.firstLabel = samples.firstLabel();
        this.lastLabel = samples.lastLabel();
        this.excluded = samples.excluded();
        double[] sizes = samples.sizes();
        Arrays.sort(sizes);
        this.sampleSize = sizes.length == 0 ? 1 : sizes[sizes.length / 2];
        this.inControl = inControl;
        this.estimator = estimator;
        this.fitted = fitted;
        this.concerns = List.copyOf(concerns);
        this.source = fitted != null && SavedFit.needsSamples(fitted) ? samples : null;
    }

    private Baseline(TapeReader in, InControl inControl, BaselineEstimator by) {
        this.inControl = inControl;
        this.size = in.upTo(Integer.MAX_VALUE);
        this.firstIndex = in.whole();
        this.sampleSize = in.number();
        in.require(by.kind().observations(sampleSize) > 0);
        this.firstLabel = in.text();
        this.lastLabel = in.text();
        this.estimator = in.label();
        this.excluded = in.texts();
        List<Concern.Kind> kinds = Stream.generate(() -> in.constant(Concern.Kind.class))
                .limit(in.length())
                .toList();
        this.concerns = kinds.stream().map(kind -> new Concern(kind, in.text())).toList();
        this.fitted = in.flag() ? SavedFit.read(in, by.process()) : null;
        this.source = null;
        this.covariance = by.variables().isEmpty() ? null : Covariance.read(in, by.variables());
        in.require(covariance == null || used() >= by.variables().size() + 2);
        in.require(size == 0 ? estimator == null && excluded.isEmpty() : estimator != null && used() >= 2);
    }

    /** Reads what {@link #save} wrote of a baseline that this estimator made. */
    @Internal
    public static Baseline restore(TapeReader in, BaselineEstimator by) {
        InControl saved = InControl.of(in.number(), in.number());
        if (!in.flag()) {
            return new Baseline(in, saved, by);
        }
        Baseline again = by.estimate(by.read(in, Set.of()));
        // Another machine's logarithm may differ in the last place, which an optimiser magnifies.
        if (!(Math.abs(again.mean() - saved.mean()) + Math.abs(again.sd() - saved.sd()) <= 1e-6 * saved.sd())) {
            throw ShiftwatchException.badInput("its baseline gave " + saved + ", but now gives " + again.inControl
                    + ", so the process may be of another release");
        }
        return again;
    }

    /** Writes the estimates, and what is known of their source. */
    @Internal
    public void save(TapeWriter out) {
        out.number(mean()).number(sd()).flag(source != null);
        if (source != null) {
            source.save(out);
            return;
        }
        out.whole(size).whole(firstIndex).number(sampleSize);
        out.text(firstLabel).text(lastLabel).text(estimator).texts(excluded);
        out.texts(concerns.stream().map(concern -> concern.kind().name()).toList());
        concerns.forEach(concern -> out.text(concern.text()));
        out.flag(fitted != null);
        fitted().ifPresent(fit -> SavedFit.write(out, fit));
        covariance().ifPresent(estimates -> estimates.save(out));
    }

    /** Returns a baseline of no samples, for a mean and standard deviation that are known. */
    @Internal
    public static Baseline known(InControl inControl) {
        return new Baseline(new BaselineSamples(1, Set.of()), inControl, null, null, List.of());
    }

    /** Returns the number of samples that it spans, excluded ones too, or 0 if the mean and sd were given. */
    public int size() {
        return size;
    }

    /** Returns the number of samples behind the estimates. */
    public int used() {
        return size - excluded.size();
    }

    /** Returns the labels of the samples that the estimates leave out. */
    public List<String> excluded() {
        return excluded;
    }

    /** Returns the number of its first sample in the stream, counted from 1. */
    public long firstIndex() {
        return firstIndex;
    }

    /** Returns the label of its first sample, or the empty text if the mean and sd were given. */
    public String firstLabel() {
        return firstLabel;
    }

    /** Returns the label of its last sample, or the empty text if the mean and sd were given. */
    public String lastLabel() {
        return lastLabel;
    }

    /** Returns the median subgroup size or exposure (the larger of the middle two), or 1 if there are no samples. */
    public double sampleSize() {
        return sampleSize;
    }

    /** Returns the mean of one observation, in data units. */
    public double mean() {
        return inControl.mean();
    }

    /** Returns the standard deviation of one observation, in data units. Under a whitening filter, of one residual. */
    public double sd() {
        return inControl.sd();
    }

    /** Returns the mean and standard deviation as a chart takes them. */
    public InControl inControl() {
        return inControl;
    }

    /**
     * Returns the mean and standard deviation of each variable by its name, or none if the samples are not vectors. For
     * vectors {@link #inControl()} is that of a whitened entry: 0 and 1.
     */
    public Map<String, InControl> variables() {
        Map<String, InControl> each = new LinkedHashMap<>();
        covariance().ifPresent(all -> all.names().forEach(name -> each.put(name, all.marginal(each.size()))));
        return Collections.unmodifiableMap(each);
    }

    /** Returns the estimates of several variables, if the samples are vectors. */
    @Internal
    public Optional<Covariance> covariance() {
        return Optional.ofNullable(covariance);
    }

    /**
     * Returns the id of the standard deviation's estimator, such as {@code moving-range}, or of the fitted process that
     * implies it. There is none if it was given.
     */
    public Optional<String> estimator() {
        return Optional.ofNullable(estimator);
    }

    /** Returns the process that was fitted to these samples, if one was. */
    public Optional<FittedProcess> fitted() {
        return Optional.ofNullable(fitted);
    }

    /** Returns the model of the series, if the process learnt one. */
    public Optional<SeriesModel> model() {
        return fitted().flatMap(FittedProcess::series);
    }

    /** Returns what the user should know before trusting the estimates, in whole sentences. */
    public List<String> warnings() {
        return Stream.concat(
                        concerns.stream().map(Concern::text), fitted().stream().flatMap(fit -> fit.warnings().stream()))
                .toList();
    }

    /** Returns those warnings that are not the fit's own, each with its kind. */
    @Internal
    public List<Concern> concerns() {
        return concerns;
    }

    @Override
    public String toString() {
        return inControl + (size == 0 ? ", given" : ", from " + used() + " samples");
    }
}
