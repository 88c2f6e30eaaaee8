package io.shiftwatch.processes.series;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.SeriesModel;
import io.shiftwatch.api.SeriesRun;
import io.shiftwatch.api.ShiftwatchException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What {@code auto} learnt from a baseline. */
final class AutoModel implements SeriesModel {
    private static final int FORMAT = 1;

    final Wishes wishes;
    final Timeline timeline;
    final Usual usual;
    final Shape shape;

    /** The number of samples that it was learnt from, and the steps that they span. */
    final int length;

    final double span;

    private final InControl inControl;

    /** What the baseline leaves to a run and a report. A restored model needs none, as its run is restored too. */
    private AutoRun.@Nullable Start start;

    private double[] expected = {};
    private List<String> warnings = List.of();

    private AutoModel(
            Wishes wishes, Timeline timeline, Usual usual, Shape shape, int length, double span, InControl inControl) {
        this.wishes = wishes;
        this.timeline = timeline;
        this.usual = usual;
        this.shape = shape;
        this.length = length;
        this.span = span;
        this.inControl = inControl;
    }

    static AutoModel learn(BaselineData baseline, Wishes wishes) {
        Timeline timeline = Timeline.of(baseline, wishes);
        Samples samples = Samples.of(baseline, timeline);
        if (IntStream.range(0, samples.length()).anyMatch(i -> Math.abs(samples.value(i)) > 1e60)) {
            throw ShiftwatchException.badInput("The baseline's values are too large to add up. Use a larger unit.");
        }
        Learning learnt = new Learning(samples, timeline, wishes);
        Usual usual = learnt.usual;
        double[] deviations = samples.each(i -> Double.isNaN(learnt.fit.errors[i])
                ? Double.NaN
                : (samples.value(i) - usual.mean(usual.rule().base(samples.position(i))))
                        / usual.rule().spread(samples.size(i)));
        double sd = Math.max(
                Moments.of(deviations).sd() * Math.sqrt(usual.rule().usualSize()),
                Math.max(1e-12, 1e-12 * Math.abs(usual.mean(usual.rule().level()))));
        AutoModel model = new AutoModel(
                wishes,
                timeline,
                usual,
                learnt.shape,
                samples.length(),
                samples.span(),
                InControl.of(usual.mean(usual.rule().level()), sd));
        double[] positions = timeline.positions(baseline);
        int last = IntStream.range(0, positions.length)
                .filter(i -> positions[i] == samples.position(samples.length() - 1))
                .max()
                .orElseThrow();
        model.expected =
                Stats.map(positions, position -> usual.mean(usual.rule().base(position)));
        model.start = new AutoRun.Start(
                learnt.forecaster,
                StuckRule.after(samples),
                baseline.places()[last],
                positions[last],
                wishes.adapts() ? samples : null);
        model.warnings = Findings.warnings(model, learnt);
        return model;
    }

    static AutoModel restore(NumberTape in, Wishes wishes) {
        in.require(in.count() == FORMAT);
        AutoModel model = new AutoModel(
                wishes,
                Timeline.restore(in),
                Usual.restore(in),
                Shape.restore(in),
                in.count(),
                in.number(),
                InControl.of(in.number(), in.positive()));
        in.end();
        return model;
    }

    @Override
    public double[] save() {
        DoubleStream.Builder out = DoubleStream.builder().add(FORMAT);
        timeline.save(out);
        usual.save(out);
        return out.add(shape.code)
                .add(length)
                .add(span)
                .add(inControl.mean())
                .add(inControl.sd())
                .build()
                .toArray();
    }

    List<String> warnings() {
        return warnings;
    }

    @Override
    public InControl inControl() {
        return inControl;
    }

    @Override
    public String description() {
        return Findings.description(this);
    }

    @Override
    public List<Double> periods() {
        return usual.rule().seasons().stream().map(Season::period).distinct().toList();
    }

    @Override
    public List<Double> autoregression() {
        return Arrays.stream(usual.rule().memory().weights()).boxed().toList();
    }

    @Override
    public String shape() {
        return shape.id();
    }

    @Override
    public double[] expected() {
        return expected.clone();
    }

    @Override
    public SeriesRun start(double arl0, double minShift) {
        return new AutoRun(this, start, arl0, minShift);
    }
}
