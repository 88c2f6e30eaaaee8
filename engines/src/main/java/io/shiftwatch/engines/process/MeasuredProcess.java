package io.shiftwatch.engines.process;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Departure;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Distribution;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A measure of each subgroup of a process, as the single values that an engine runs a chart on. Its in-control state is
 * the one that the chart starts from, which on data that are not normal is not the measure's true mean and sd.
 *
 * <p>What changes is the observations, and that does not move the measure by any shift. So it has just two states: in
 * control at a shift of 0, and after the request's departure at any other.
 */
public final class MeasuredProcess implements ProcessModel {
    private static final double[] TRIAL = {0.5, -1, 2, 0, 0.25};

    private final ProcessModel observations;
    private final Measure measure;
    private final int count;
    private final Departure departure;
    private final InControl assumed;

    private MeasuredProcess(ArlRequest request, ProcessModel samples) {
        Spec<Chart> chart = request.chartSpec();

        this.observations = samples instanceof Subgroups whole ? whole.observations() : samples;
        this.count = samples instanceof Subgroups whole ? whole.count() : 1;
        this.measure = ChartType.of(chart).measure().orElseThrow();
        this.departure = request.departure();
        this.assumed = ofObservations(request.assumed());
        if (observations.isCount()) {
            throw MeasureRefusals.ofCounts(chart);
        }
        if (count < measure.leastCount()) {
            throw MeasureRefusals.ofCount(chart, count, "Add --subgroup-size " + Math.max(5, measure.leastCount()));
        }
        if (request.changePoint()) {
            throw ShiftwatchException.badInput("The dating of changes is simulated only for charts of the mean, and "
                    + chart.id() + " is not one.");
        }
    }

    /** Returns the chart's measure of a request's single values or {@link Subgroups}, if it has one yet to be taken. */
    public static Optional<MeasuredProcess> of(ArlRequest request) {
        return of(request, request.baseProcess());
    }

    /** As {@link #of(ArlRequest)}, for these samples of the request's process. */
    public static Optional<MeasuredProcess> of(ArlRequest request, ProcessModel samples) {
        return ChartType.of(request.chartSpec()).measure().isEmpty() || samples instanceof MeasuredProcess
                ? Optional.empty()
                : Optional.of(new MeasuredProcess(request, samples));
    }

    /** Returns a request as an engine must see it. One about baselines is left until it is about a single one. */
    public static ArlRequest seenByEngines(ArlRequest request) {
        if (ChartType.of(request.chartSpec()).kind() == AlarmKind.SPREAD
                && request.baseProcess().isCount()) {
            throw MeasureRefusals.ofCounts(request.chartSpec());
        }
        MeasuredProcess measured =
                request.estimation().isPresent() ? null : of(request).orElse(null);
        if (measured == null) {
            return request;
        }
        ArlRequest.Builder seen = ArlRequest.builder(
                        request.chartSpec(),
                        DerivedSpecs.named(
                                "measured-" + request.processSpec().id(), "A measure of each subgroup.", measured))
                .shift(measured.changed())
                .steadyState(request.steadyState())
                .changeAt(request.changeAt())
                .quantiles(request.quantiles());
        request.within().ifPresent(seen::within);
        return seen.build();
    }

    /** Returns a request for a limit alone, with known parameters, as an engine must see it. */
    public static DesignRequest seenByEngines(DesignRequest request) {
        if (request.estimation().isPresent()
                || ChartType.of(request.chart()).measure().isEmpty()) {
            return request;
        }
        ArlRequest trial = seenByEngines(request.at(request.chart().type().firstLimit()));
        return DesignRequest.of(request.chart(), trial.processSpec(), request.arl0());
    }

    /** A sample's mean is off by so many of its own sds, and an observation's by fewer of its. */
    private InControl ofObservations(InControl ofSamples) {
        double mean = observations.inControl().mean();
        return InControl.of(mean + (ofSamples.mean() - mean) / Math.sqrt(count), ofSamples.sd());
    }

    /** Returns the shift that stands for the departure. */
    public double changed() {
        return departure.equals(Departure.NONE) ? 0 : 1;
    }

    /** Tells, by a trial, whether the measure stays the same when all of a subgroup moves. */
    public boolean ignoresTheMean() {
        double here = ofTrial(0, 1);
        return Math.abs(ofTrial(3, 1) - here) <= 1e-9 * Math.abs(here);
    }

    /** Returns the measure of a subgroup that hardly varies, and lies on the mean. */
    public double nearlyConstant() {
        return ofTrial(0, 1e-6);
    }

    private double ofTrial(double offset, double spread) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> assumed.mean() + assumed.sd() * (offset + spread * TRIAL[i % TRIAL.length]));
        return measure.of(values, count, assumed);
    }

    @Override
    public InControl inControl() {
        return measure.inControl(assumed, count);
    }

    @Override
    public boolean isCount() {
        return false;
    }

    @Override
    public Draws sampler(RandomGenerator random) {
        return new Draws(observations.sampler(random));
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        Departure now = shift == 0 ? Departure.NONE : departure;
        if (!Gaussian.describes(observations) || (now.drift() != 0 && !ignoresTheMean())) {
            return Optional.empty();
        }
        InControl before = observations.inControl();
        InControl actual =
                InControl.of(before.mean() + now.shift() * before.sd() / Math.sqrt(count), now.scale() * before.sd());
        return measure.equals(Measure.VARIANCE)
                ? Optional.of(NormalVariance.of(actual, assumed, count))
                : measure.onNormal(actual, assumed, count);
    }

    /** Draws subgroups, and measures each. */
    public final class Draws implements Sampler {
        private final Sampler sampler;
        private final double[] subgroup = new double[count];
        private InControl state = assumed;
        private long changedSamples;

        private Draws(Sampler sampler) {
            this.sampler = sampler;
        }

        /** Measures with a baseline's estimates from here on, and returns the state to start the chart from. */
        public InControl assume(InControl estimates) {
            state = ofObservations(estimates);
            return measure.inControl(state, count);
        }

        @Override
        public void fill(double[] values, int from, int to, double shift) {
            Departure now = shift == 0 ? Departure.NONE : departure;
            double mean = observations.inControl().mean();
            double unit = Math.sqrt(count) * now.scale();
            for (int i = from; i < to; i++) {
                changedSamples += shift == 0 ? 0 : 1;
                sampler.fill(subgroup, 0, count, (now.shift() + (double) changedSamples * now.drift()) / unit);
                for (int j = 0; now.scale() != 1 && j < count; j++) {
                    subgroup[j] = mean + now.scale() * (subgroup[j] - mean);
                }
                values[i] = measure.of(subgroup, count, state);
            }
        }

        @Override
        public void restart() {
            sampler.restart();
            changedSamples = 0;
        }
    }
}
