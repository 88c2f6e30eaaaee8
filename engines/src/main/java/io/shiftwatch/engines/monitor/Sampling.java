package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.process.MeasureRefusals;
import io.shiftwatch.engines.process.NormalProcess;
import io.shiftwatch.engines.process.NormalRates;
import io.shiftwatch.engines.process.Rescaled;
import io.shiftwatch.engines.process.SampleKind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a stream's samples look to the engines, which know only processes of single values.
 *
 * @param process what one observation follows
 * @param inDataUnits whether the chart has a parameter in the data's units
 * @param laney whether counts have Laney's limits once a baseline has ended, and so are taken to be normal
 * @param size the subgroup size or exposure that run lengths assume
 */
record Sampling(
        Spec<Chart> chart,
        Spec<ProcessModel> process,
        SampleKind kind,
        boolean inDataUnits,
        boolean laney,
        double size,
        SharedWork shared) {
    /** Returns the process whose single values act on the chart as this stream's samples do. */
    Spec<ProcessModel> charted(InControl state) {
        if (kind instanceof SampleKind.Counts counts) {
            return chartedCounts(counts, state);
        }
        if (isMeasured()) {
            int least = ChartType.of(chart).measure().orElseThrow().leastCount();
            if (size < least) {
                throw MeasureRefusals.ofCount(chart, (int) size, "Say which values form a subgroup");
            }
            return shared.subgroups(observations(state), (int) size);
        }
        if (size != 1 && !isNormal()) {
            // Where units do not matter, the process's own stand for those of every stream.
            return shared.means(
                    process,
                    (int) size,
                    ofSample(inDataUnits ? state : process.create().inControl()));
        }
        return observations(ofSample(state));
    }

    /** As {@link #charted(InControl)}, for a process that was fitted to the stream. */
    Spec<ProcessModel> charted(FittedProcess fitted, InControl state) {
        if (fitted.series().isPresent()) {
            return NormalProcess.TYPE.spec();
        }
        if (laney && !fitted.coefficients().isEmpty()) {
            return chart.type().isForCounts() || inDataUnits
                    ? NormalRates.of(ofSample(state))
                    : NormalProcess.TYPE.spec();
        }
        if (fitted.whitening().isEmpty() && !fitted.isForWholeSamples()) {
            return charted(state);
        }
        if (isMeasured() && size != 1) {
            throw ShiftwatchException.badInput(
                    process.id() + " is fitted to the subgroups' means, and so says nothing of what " + chart.id()
                            + " sees within them. Choose a process such as normal, or t.");
        }
        return Rescaled.of(fitted.charted(), ofSample(state));
    }

    private Spec<ProcessModel> chartedCounts(SampleKind.Counts counts, InControl state) {
        // Counts cannot be rescaled, so their run lengths hold only at the process's own mean and sd.
        InControl own = process.create().inControl();
        if (!state.equals(own)) {
            throw ShiftwatchException.badInput(
                    process + " has " + own + ", not " + state + ". For counts, give the mean alone.");
        }
        Spec<ProcessModel> whole = counts.total(process, size);
        return inDataUnits && size != 1 ? shared.rates(whole, size) : whole;
    }

    /** Returns nothing for a filter, since the errors of its coefficients are not those of a mean and sd. */
    @Nullable
    Estimated describe(Baseline baseline, Spec<ProcessModel> charted) {
        if (baseline.model().isPresent()) {
            return Estimated.modelled(baseline, charted);
        }
        if (laney) {
            return new Estimated(Estimation.of(baseline.used(), 1, Sigma.MOVING_RANGE), charted);
        }
        if (baseline.fitted().isPresent()) {
            return baseline.fitted().get().whitening().isPresent() ? null : Estimated.fitted(baseline, charted);
        }
        return Estimated.measured(
                baseline, observations(isMeasured() ? baseline.inControl() : ofSample(baseline.inControl())));
    }

    /** Tells whether run lengths are the same for samples of any one size. */
    boolean suitsAnySize() {
        return isNormal() && !inDataUnits && !isMeasured();
    }

    private boolean isMeasured() {
        return ChartType.of(chart).measure().isPresent();
    }

    private Spec<ProcessModel> observations(InControl state) {
        return inDataUnits ? Rescaled.of(process, state) : process;
    }

    /** Says so if charting samples of sizes in this range makes the false-alarm rate inexact. */
    List<String> warnings(double least, double most) {
        int fewest = ChartType.of(chart).measure().map(Measure::leastCount).orElse(0);
        Stream<String> unwatched = least >= fewest
                ? Stream.of()
                : Stream.of(chart.id() + " passed over the samples with fewer than " + fewest
                        + " values, which it cannot measure.");
        return Stream.concat(rateWarnings(least, most).stream(), unwatched).toList();
    }

    private List<String> rateWarnings(double least, double most) {
        boolean exact = (least == size && most == size)
                || (suitsAnySize() && (least == most || !new ChartProbe(chart).dependsOnSizes()));
        return exact
                ? List.of()
                : List.of("The stated false-alarm rate is for "
                        + (kind.isCounts() ? "an exposure of " : "subgroups of ")
                        + Numbers.significant(size, 6) + ", but the samples watched have "
                        + (least == most ? "" : Numbers.significant(least, 6) + " to ") + Numbers.significant(most, 6)
                        + ". The limits follow each sample's size, yet the true rate may differ"
                        + (isNormal() && !isMeasured()
                                ? ". A Shewhart or CUSUM chart keeps its rate at any sizes."
                                : "."));
    }

    private InControl ofSample(InControl observation) {
        return InControl.of(observation.mean(), observation.sd() / Math.sqrt(size));
    }

    private boolean isNormal() {
        return process.type().equals(NormalProcess.TYPE);
    }
}
