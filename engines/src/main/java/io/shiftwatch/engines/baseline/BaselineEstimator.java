package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessFit;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.NormalProcess;
import io.shiftwatch.engines.process.SampleKind;
import io.shiftwatch.engines.tape.TapeReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns a baseline's samples into its estimates, by a {@link Sigma} estimator or by fitting a process. */
@Internal
@SuppressWarnings("exports") // Only its internal members name types that are not exported.
public final class BaselineEstimator {
    /** Values that differ by no more than this many units in the last place differ by rounding alone. */
    private static final int ROUNDING = 2;

    private final Spec<ProcessModel> process;
    private final @Nullable ProcessFit fit;
    private final @Nullable Sigma sigma;
    private final SampleKind kind;
    private final List<String> exogenous;
    private final List<String> variables;
    private @Nullable EstimatorTrial trial;

    /** Estimates by the fit if there is one, which counts need; otherwise by {@code sigma} or the usual choice. */
    public BaselineEstimator(
            Spec<ProcessModel> process,
            @Nullable ProcessFit fit,
            @Nullable Sigma sigma,
            SampleKind kind,
            List<String> exogenous) {
        this(process, fit, sigma, kind, exogenous, List.of());
    }

    /** As the other, but if variables are named it estimates their covariance. */
    public BaselineEstimator(
            Spec<ProcessModel> process,
            @Nullable ProcessFit fit,
            @Nullable Sigma sigma,
            SampleKind kind,
            List<String> exogenous,
            List<String> variables) {
        this.exogenous = exogenous;
        this.variables = variables;
        this.process = process;
        this.fit = fit;
        this.sigma = sigma;
        this.kind = kind;
    }

    /** Returns the estimates, and refuses as bad input samples that cannot set limits. */
    public Baseline estimate(BaselineSamples samples) {
        return estimate(samples, UnaryOperator.identity());
    }

    /** As {@link #estimate(BaselineSamples)}, where {@code timed} adds the samples' times for a fit. */
    public Baseline estimate(BaselineSamples samples, UnaryOperator<BaselineData> timed) {
        if (!variables.isEmpty()) {
            return new VectorEstimator(samples, variables).estimate();
        }
        if (samples.kept() < 2) {
            throw ShiftwatchException.badInput("The exclusions leave " + samples.kept() + " of the baseline's "
                    + samples.taken() + " samples, and it takes at least 2. Exclude fewer, or use a longer baseline.");
        }
        if (fit instanceof SeriesFit series) {
            return model(samples, series.fit(process, timed.apply(data(samples))));
        }
        return fit == null ? measure(samples) : fit(samples, fit);
    }

    /** Reads the saved samples of a baseline that this is to estimate. */
    public BaselineSamples read(TapeReader in, Set<String> exclusions) {
        return new BaselineSamples(in, exclusions, kind, exogenous.size() + variables.size());
    }

    /** Returns the length that the fit asks of a default baseline that begins with these samples. */
    public int lengthWanted(BaselineSamples samples, UnaryOperator<BaselineData> timed) {
        return fit instanceof SeriesFit series && samples.kept() > 0
                ? series.lengthWanted(process, timed.apply(data(samples)))
                : samples.taken();
    }

    private BaselineData data(BaselineSamples samples) {
        double mean = Arrays.stream(samples.values()).sum()
                / Arrays.stream(samples.sizes()).sum();
        return samples.forFit(mean, kind, exogenous);
    }

    /** A model of the series has allowed for all that a baseline is checked for, or warns of it itself. */
    private Baseline model(BaselineSamples samples, FittedProcess fitted) {
        return new Baseline(
                samples,
                fitted.series().orElseThrow().inControl(),
                process.id(),
                fitted,
                BaselineChecks.length(samples.kept()).stream().toList());
    }

    /** Says so if baselines of this layout miss the process's sd however long they are. */
    public Optional<String> bias(Estimation layout) {
        return fit != null || kind.isCounts() ? Optional.empty() : trial().bias(layout.sigma(), layout.subgroupSize());
    }

    Spec<ProcessModel> process() {
        return process;
    }

    SampleKind kind() {
        return kind;
    }

    List<String> variables() {
        return variables;
    }

    private synchronized EstimatorTrial trial() {
        if (trial == null) {
            trial = new EstimatorTrial(process);
        }
        return trial;
    }

    private Baseline fit(BaselineSamples samples, ProcessFit how) {
        double sum = Arrays.stream(samples.values()).sum();
        if (kind.isCounts() && sum == 0) {
            throw ShiftwatchException.badInput("The baseline's " + samples.kept() + " counts are all 0, which sets no"
                    + " limits. Use a longer baseline, or give a positive mean.");
        }
        FittedProcess fitted = how.fit(process, data(samples));
        InControl state = fitted.charted().create().inControl();
        if (sigma == Sigma.LANEY && kind instanceof SampleKind.Counts counts) {
            return widen(samples, fitted, counts);
        }
        if (fitted.whitening().isPresent() && Arrays.stream(samples.sizes()).anyMatch(size -> size != 1)) {
            throw ShiftwatchException.badInput(process.id() + " filters single values, so it takes no subgroups.");
        }
        BaselineSamples charted = fitted.whitening().map(samples::through).orElse(samples);
        // A fit of the samples' own shape leaves only their order to be checked.
        List<Concern> found = fitted.isForWholeSamples()
                ? concerns(charted, state, NormalProcess.TYPE.spec(), null).stream()
                        .filter(concern ->
                                concern.kind() != Concern.Kind.OUTLIERS && concern.kind() != Concern.Kind.SKEW)
                        .toList()
                : concerns(charted, state, fitted.charted(), null);
        return new Baseline(samples, state, process.id(), fitted, found);
    }

    /** The rates are checked as the measurements that Laney's limits take them for. */
    private Baseline widen(BaselineSamples samples, FittedProcess fitted, SampleKind.Counts counts) {
        InControl own = fitted.process().create().inControl();
        double[] sizes = samples.sizes();
        LaneyFactor factor = LaneyFactor.of(samples.means(kind), sizes, own);
        InControl state = InControl.of(own.mean(), factor.value() * own.sd());
        List<Concern> found = new ArrayList<>(concerns(samples, state, NormalProcess.TYPE.spec(), null));
        Arrays.sort(sizes);
        double rarer = Math.min(own.mean(), counts.rules().largestRate(fitted.process()) - own.mean());
        factor.skew(rarer * sizes[sizes.length / 2]).ifPresent(found::add);
        return new Baseline(
                samples, state, Sigma.LANEY.id(), fitted.withCoefficients(List.of(factor.coefficient())), found);
    }

    private Baseline measure(BaselineSamples samples) {
        int[] sizes =
                Arrays.stream(samples.sizes()).mapToInt(size -> (int) size).toArray();
        int largest = Arrays.stream(sizes).max().orElse(1);
        Sigma used = sigma != null ? sigma : trial().usual(largest);
        Spread spread = Spread.of(used, sizes);
        double[] values = samples.values();
        double mean = spread.mean(values);
        double sd = spread.sd(values);
        if (!Double.isFinite(mean) || !Double.isFinite(sd)) {
            throw ShiftwatchException.badInput("The baseline's values are too large to add up. Use a larger unit.");
        }
        double rounding = ROUNDING * Math.ulp(mean);
        if (sd <= rounding) {
            throw ShiftwatchException.badInput(
                    values.length > sizes.length && Spread.of(Sigma.SD, sizes).sd(values) > rounding
                            ? "The baseline does not vary " + (used.needsSubgroups() ? "within" : "between")
                                    + " its subgroups, so the " + used.id() + " estimate is 0. Use the sd estimator."
                            : "The baseline does not vary: its " + sizes.length + " samples are all "
                                    + Numbers.significant(mean, 12)
                                    + ". Use a longer baseline, or give the mean and sd.");
        }
        InControl state = InControl.of(mean, sd);
        return new Baseline(samples, state, used.id(), null, concerns(samples, state, process, used));
    }

    private List<Concern> concerns(
            BaselineSamples samples, InControl state, Spec<ProcessModel> model, @Nullable Sigma used) {
        return new BaselineChecks(samples, kind, state, model, used).run();
    }
}
