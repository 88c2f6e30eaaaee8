package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.vector.EstimatedVectors;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The chart that one stream runs, and what its run lengths are computed on. Streams may share one.
 *
 * @param process the process, with whatever has been fitted
 * @param sampleSize the subgroup size or exposure that run lengths assume
 * @param charted the process that run lengths are computed on; it and the chart are null while they await a stream
 * @param estimated the baseline's layout, if run lengths can allow for its errors
 * @param design the design, unless the chart came with its limit
 */
record StreamDesign(
        Spec<ProcessModel> process,
        double sampleSize,
        @Nullable Spec<ProcessModel> charted,
        @Nullable Estimated estimated,
        @Nullable Design design,
        Spec<Chart> spec,
        @Nullable Chart chart) {
    /** Designs before any sample if the settings tell enough, unless that is to be left until {@code late}. */
    static StreamDesign first(PlanTemplate template, Function<DesignRequest, Design> designer, boolean late) {
        MonitorSettings settings = template.settings();
        Spec<ProcessModel> process = settings.process();
        if (late || template.awaitsStream()) {
            return new StreamDesign(process, 1, null, null, null, settings.chart(), null);
        }
        Spec<ProcessModel> charted =
                settings.known().map(template.sampling(process, 1)::charted).orElse(process);
        return new StreamDesign(process, 1, charted, null, null, settings.chart(), null).designed(template, designer);
    }

    /** Returns the design of a stream whose baseline has ended. */
    StreamDesign after(PlanTemplate template, Function<DesignRequest, Design> designer, Baseline baseline) {
        if (baseline.covariance().isPresent()) {
            Spec<ProcessModel> data =
                    new EstimatedVectors(template.settings().variables().size(), baseline.used()).spec();
            return data.equals(charted)
                    ? this
                    : new StreamDesign(process, 1, data, null, null, spec, null).designed(template, designer);
        }
        FittedProcess fitted = baseline.fitted().orElseGet(() -> FittedProcess.of(process));
        try {
            return next(template, designer, fitted, baseline, baseline.sampleSize());
        } catch (ShiftwatchException refusal) {
            // What the fit warns of is the likely reason that no design was found.
            throw refusal.isBadInput() && !fitted.warnings().isEmpty()
                    ? ShiftwatchException.badInput(
                            refusal.getMessage() + " " + String.join(" ", fitted.warnings()), refusal)
                    : refusal;
        }
    }

    /** Returns the design of a stream whose mean and sd were given, and whose first sample has this size. */
    StreamDesign forKnown(
            PlanTemplate template, Function<DesignRequest, Design> designer, Baseline known, double size) {
        return chart != null && size == sampleSize
                ? this
                : next(template, designer, FittedProcess.of(process), known, size);
    }

    /** Keeps this chart if it still holds. */
    private StreamDesign next(
            PlanTemplate template,
            Function<DesignRequest, Design> designer,
            FittedProcess fitted,
            Baseline baseline,
            double size) {
        Sampling sampling = template.sampling(fitted.process(), size);
        boolean holds = chart != null
                && !sampling.laney()
                && fitted.process().equals(process)
                && (size == sampleSize || sampling.suitsAnySize());
        Spec<ProcessModel> data =
                holds ? Objects.requireNonNull(charted) : sampling.charted(fitted, baseline.inControl());
        Estimated layout = baseline.size() == 0 ? null : sampling.describe(baseline, data);
        StreamDesign kept = new StreamDesign(fitted.process(), size, data, layout, design, spec, chart);
        return holds && (template.guarantee().isEmpty() || Objects.equals(layout, estimated))
                ? kept
                : kept.designed(template, designer);
    }

    private StreamDesign designed(PlanTemplate template, Function<DesignRequest, Design> designer) {
        MonitorSettings settings = template.settings();
        Design found = ChartProbe.lacksLimit(settings.chart()) ? widest(template, designer) : null;
        Spec<Chart> complete = found == null ? settings.chart() : found.chart();
        return new StreamDesign(
                process,
                sampleSize,
                charted,
                estimated,
                found,
                complete,
                template.shared().chart(complete));
    }

    /** The run lengths of counts depend on their mean, so under a least shift the limit must suit the tolerated levels too. */
    private Design widest(PlanTemplate template, Function<DesignRequest, Design> designer) {
        Stream<Spec<ProcessModel>> levels = Stream.of();
        if (template.followsCounts() && template.settings().minShift().size() > 0) {
            double shift = template.settings().minShift(process.create().inControl());
            levels = Stream.of(shift, -shift)
                    .flatMap(by -> MinShift.moved(process, by).stream())
                    .map(moved -> template.sampling(moved, sampleSize)
                            .charted(moved.create().inControl()));
        }
        return Stream.concat(
                        Stream.of(request(template, Objects.requireNonNull(charted), estimated)),
                        levels.map(level -> request(
                                template,
                                level,
                                estimated == null ? null : new Estimated(estimated.estimation(), level))))
                .map(designer)
                .max(Comparator.comparingDouble(found -> found.limit().value()))
                .orElseThrow();
    }

    private DesignRequest request(PlanTemplate template, Spec<ProcessModel> data, @Nullable Estimated layout) {
        Spec<Chart> open = template.settings().chart();
        if (template.guarantee().isEmpty()) {
            return DesignRequest.of(open, data, template.target());
        }
        if (layout == null) {
            throw ShiftwatchException.badInput("A guarantee cannot allow for the errors of the coefficients fitted for "
                    + process.id() + ". Leave it out, and use a long baseline.");
        }
        return layout.guaranteed(open, template.target(), template.guarantee().getAsDouble());
    }

    /** Begins a question about the chart in control. */
    ArlRequest.Builder inControl() {
        if (charted == null) {
            throw ShiftwatchException.badInput("The false alarms of " + spec
                    + " depend on the stream. Ask a monitor's plan once its chart has started.");
        }
        return ArlRequest.builder(spec, charted);
    }

    /** Returns the chart's in-control run length with known parameters. */
    RunLength known(PlanTemplate template) {
        return design != null && template.guarantee().isEmpty()
                ? design.inControl()
                : template.shared().runLength(inControl().build());
    }

    ChartRun start(InControl state) {
        return Objects.requireNonNull(chart, "The design awaits a baseline").start(state);
    }
}
