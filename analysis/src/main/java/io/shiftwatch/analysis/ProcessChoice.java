package io.shiftwatch.analysis;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.SampleKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides, from the settings and the data, what learns a series' background and whether its samples are counts. */
final class ProcessChoice {
    private static final String PERIOD = "period";

    private final Series series;
    private final AnalysisSettings settings;
    private final Offers offers;
    private final @Nullable ProcessType given;

    ProcessChoice(Series series, AnalysisSettings settings, Offers offers) {
        this.series = series;
        this.settings = settings;
        this.offers = offers;
        this.given = settings.process == null ? null : (ProcessType) settings.process.type();
        if (settings.sigma != null && settings.sigma.needsSubgroups() && !series.hasSubgroups()) {
            throw ShiftwatchException.badInput(
                    "The " + settings.sigma
                            + " estimator measures the spread within subgroups, but each sample is a single value. Use moving-range or sd, or form subgroups.");
        }
    }

    /** Tells whether the user vouches for independent normal noise. */
    boolean isNormal() {
        return given != null && given.id().equals("normal");
    }

    /** Tells whether the user named a process that an analysis makes nothing of. */
    boolean isUnheeded() {
        return given != null && !isNormal() && !given.isForCounts() && !Offers.learnsSeries(given);
    }

    boolean isPeriodGiven() {
        return !settings.periods.isEmpty()
                || (settings.process != null && settings.process.values().containsKey(PERIOD));
    }

    Optional<Spec<ProcessModel>> learner() {
        if (isNormal() && settings.periods.isEmpty()) {
            return Optional.empty();
        }
        return (given != null && Offers.learnsSeries(given) ? Optional.ofNullable(settings.process) : offers.auto())
                .map(spec -> settings.periods.isEmpty() ? spec : withPeriods(spec, settings.periods));
    }

    static Spec<ProcessModel> withPeriods(Spec<ProcessModel> learner, List<Double> periods) {
        return learner.with(PERIOD, periods.stream().map(Numbers::exact).collect(Collectors.joining("/")));
    }

    /** Tells whether whole numbers are left to show for themselves if they are counts. A specification is for measurements. */
    boolean asksTheData() {
        return !isNormal()
                && !isDeclared()
                && settings.sigma == null
                && !settings.hasSpecification()
                && series.couldBeCounts();
    }

    private boolean isDeclared() {
        return (given != null && given.isForCounts()) || series.hasExposures() || settings.sigma == Sigma.LANEY;
    }

    /** Returns the counts that the samples are, or null for measurements. */
    SampleKind.@Nullable Counts counts(boolean lookLikeCounts) {
        if (!isDeclared() && !lookLikeCounts) {
            return null;
        }
        Spec<ProcessModel> process = given != null && given.isForCounts()
                ? settings.process
                : isNormal() || !series.couldBeCounts()
                        ? null
                        : offers.counts(couldBeShares() ? "binomial" : "poisson")
                                .orElse(null);
        if (process == null) {
            if (settings.sigma == Sigma.LANEY) {
                throw ShiftwatchException.badInput(
                        "Laney's limits are for counts, which are whole numbers from 0 up, one to a sample. Leave out the sigma.");
            }
            return null;
        }
        check(process);
        SampleKind.Counts kind = (SampleKind.Counts) SampleKind.countsOf(process);
        for (int i = 0; i < series.length(); i++) {
            try {
                kind.checked(series.total(i), series.size(i));
            } catch (ShiftwatchException refusal) {
                refusal.rethrowUnlessBadInput();
                throw ShiftwatchException.badInput(
                        "At sample " + Names.quote(series.label(i + 1)) + ": " + refusal.getMessage(), refusal);
            }
        }
        return kind;
    }

    private boolean couldBeShares() {
        return series.hasExposures()
                && IntStream.range(0, series.length())
                        .allMatch(i -> series.size(i) == Math.rint(series.size(i))
                                && series.total(i) <= series.size(i)
                                && series.size(i) < Integer.MAX_VALUE / 2.0);
    }

    private void check(Spec<ProcessModel> process) {
        String refusal = null;
        if (series.hasSubgroups()) {
            refusal = process.id() + " takes one count to a sample. Leave out the subgroups, or the process.";
        } else if (((ProcessType) process.type())
                .fit()
                .filter(fit -> fit.isNeeded(process))
                .isEmpty()) {
            refusal = "Each stage's mean is estimated from its own counts, and " + process
                    + " leaves none to estimate. Give a process without its mean, such as poisson or binomial.";
        } else if (settings.sigma != null && settings.sigma != Sigma.LANEY) {
            refusal =
                    "The sd of counts follows from their mean. Leave out the sigma, or give laney; or give the process normal.";
        } else if (settings.hasSpecification()) {
            refusal = "Capability is for measurements, not for " + process.id()
                    + " counts. Leave out the specification, or give the process normal.";
        }
        if (refusal != null) {
            throw ShiftwatchException.badInput(refusal);
        }
    }
}
