package io.shiftwatch.processes.series;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Cause;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.SeriesRun;
import io.shiftwatch.api.Signal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Scores a stream's samples by what is usual, and signals for a spike, a step and a value that stops moving. */
final class AutoRun implements SeriesRun {
    private static final int FORMAT = 1;

    /** The part of this run's false signals that stuck values may raise. Spikes have the rest. */
    private static final double STUCK_SHARE = 0.1;

    /** A sample after a spike is back among the others if its score is less than this. */
    private static final double BACK = 2;

    /** Beyond this, a score grows as a logarithm, so that no burst can leave a chart signalling for long. */
    private static final double STEEP = 5;

    /** A value far beyond all others is no spike if the forecast saw it coming, with a score less than this. */
    static final double SURPRISING = 2.5;

    private final AutoModel model;
    private final double arl0;
    private final double minShift;
    private final @Nullable Adaptation adaptation;
    private final @Nullable OwnScores own;
    private final StuckRule stuck;
    private Usual usual;
    private Forecaster forecaster;
    private Extremes extremes;
    private double spikeScore;
    private double stuckRun;
    private long place;
    private double position;

    // The last sample, which the forecaster still has in hand.
    private double value;
    private double deviation;
    private boolean inHand;

    /** If the last sample was a spike: its error, and what had been foreseen of its deviation. Otherwise the error is 0. */
    private double spikeError;

    private double foreseen;

    /** 1 or -1 while the samples stay far out on that side after a step, and otherwise 0. */
    private int away;

    private Signal signal = Signal.NONE;

    /**
     * Where a baseline leaves off.
     *
     * @param past its samples, if the run keeps learning
     */
    record Start(
            Forecaster forecaster,
            StuckRule stuck,
            long place,
            double position,
            @Nullable Samples past) {}

    /** A run with no start awaits {@link #restore}. */
    AutoRun(AutoModel model, @Nullable Start start, double arl0, double minShift) {
        this.model = model;
        this.arl0 = arl0;
        this.minShift = minShift;
        this.usual = model.usual;
        this.forecaster = start == null
                ? new Forecaster(usual.rule())
                : start.forecaster().copy();
        this.stuck = start == null ? new StuckRule() : start.stuck().copy();
        this.place = start == null ? 0 : start.place();
        this.position = start == null ? 0 : start.position();
        this.adaptation = model.wishes.adapts()
                ? new Adaptation(model, start == null || start.past() == null ? new Samples() : start.past())
                : null;
        this.own = model.wishes.adapts() ? new OwnScores(Adaptation.window(model)) : null;
        setRules();
    }

    private void setRules() {
        extremes = usual.extremes();
        spikeScore = usual.noise().rareScore((1 - STUCK_SHARE) / arl0 / 2);
        stuckRun = StuckRule.needed(usual, arl0 / STUCK_SHARE);
    }

    @Override
    public boolean adoptsLevel(Signal said) {
        if (adaptation == null || !inHand) {
            return false;
        }
        double change = adaptation.follow(deviation, said);
        forecaster.lift(change);
        deviation -= change;
        foreseen -= change;
        away = adaptation.hasAdopted() ? 0 : away;
        return adaptation.hasAdopted();
    }

    @Override
    public double next(double sample, double size, long nextPlace, double time) {
        if (adaptation != null && spikeError == 0) {
            adaptation.learn().ifPresent(this::use);
        }
        double nextPosition = model.timeline.position(time, position, nextPlace - place);
        double steps = model.timeline.steps(nextPosition, position, nextPlace - place);
        place = nextPlace;
        position = nextPosition;
        value = sample;
        boolean stepped = spikeError != 0 && holds(steps, size);
        if (inHand) {
            forecaster.accept(spikeError != 0 && !stepped ? foreseen : deviation);
        }
        foresee(forecaster, steps, size);
        inHand = true;
        deviation = transformed(value) - forecaster.base;
        double score = usual.noise().score(transformed(value), forecaster.centre, forecaster);
        score = applyRules(score, stepped);
        if (adaptation != null) {
            adaptation.add(value, size, position, steps);
        }
        return charted(score);
    }

    private void use(Learning learnt) {
        usual = learnt.usual;
        forecaster = learnt.forecaster;
        inHand = false;
        setRules();
    }

    private void foresee(Forecaster by, double steps, double size) {
        by.foresee(position, steps, size, adaptation == null ? 0 : adaptation.lift());
        by.spread *= adaptation == null ? 1 : adaptation.doubt();
    }

    private double transformed(double data) {
        return usual.rule().transform().apply(data);
    }

    /** Tells whether the sample after a spike is still out there, as seen from a past without the spike. */
    private boolean holds(double steps, double size) {
        Forecaster without = forecaster.copy();
        without.accept(foreseen);
        foresee(without, steps, size);
        double side = Math.signum(spikeError);
        double score = side * usual.noise().score(transformed(value - side * minShift), without.centre, without);
        return score > spikeScore || (score > BACK && without.error(transformed(value)) / spikeError > 0.5);
    }

    /** Returns the score to chart, which is less for a spike that has become usual. */
    private double applyRules(double score, boolean stepped) {
        int side = stepped ? (int) Math.signum(spikeError) : score > 0 ? 1 : -1;
        double beyond = minShift == 0
                ? side * score
                : side * usual.noise().score(transformed(value - side * minShift), forecaster.centre, forecaster);
        away = stepped || (away == side && beyond > BACK) ? side : 0;
        boolean still = stuck.take(value) >= stuckRun;
        boolean record = beyond > SURPRISING && extremes.isFarBeyond(value - side * minShift, arl0);
        boolean far = !still && away == 0 && (beyond > spikeScore || record);
        boolean usualSpike = far && own != null && own.recurs(value - expected());
        boolean spike = far && !usualSpike;
        if (own != null) {
            own.add(score, value - expected());
            extremes = extremes.with(value);
        }
        spikeError = spike ? forecaster.error(transformed(value)) : 0;
        foreseen = forecaster.centre - forecaster.base;
        signal = still ? Signal.CHANGED : away == 0 && !spike ? Signal.NONE : side > 0 ? Signal.UP : Signal.DOWN;
        return usualSpike ? side * BACK : score;
    }

    private double charted(double score) {
        return compressed(score / widening());
    }

    private static double compressed(double score) {
        double size = Math.abs(score);
        return size <= STEEP ? score : Math.copySign(STEEP + Math.log1p(Math.min(1e300, size - STEEP)), score);
    }

    private double widening() {
        return own == null ? usual.widening() : Math.max(usual.widening(), own.widening());
    }

    @Override
    public double valueOf(double charted) {
        double size = Math.abs(charted);
        double score = Math.copySign(widening() * (size <= STEEP ? size : STEEP + Math.expm1(size - STEEP)), charted);
        return usual.rule().transform().undo(usual.noise().value(score, forecaster.centre, forecaster));
    }

    @Override
    public double scoreAgainst(double offset) {
        if (usual.noise() instanceof CountNoise counts) {
            return charted(counts.score(value, forecaster.centre + offset, forecaster));
        }
        double moved = transformed(usual.rule().transform().undo(forecaster.base) + offset) - forecaster.base;
        return charted(usual.noise()
                .score(transformed(value - offset), forecaster.base + forecaster.carriedAgainst(moved), forecaster));
    }

    @Override
    public double expected() {
        return usual.mean(forecaster.base);
    }

    @Override
    public Signal signal() {
        return signal;
    }

    @Override
    public Optional<Cause> cause() {
        if (signal == Signal.CHANGED) {
            return Optional.of(Cause.of(
                    AlarmKind.PATTERN,
                    "the value has not moved from " + Numbers.significant(stuck.value(), 10) + " for "
                            + (long) stuck.run() + " samples",
                    (long) stuck.run()));
        }
        return signal == Signal.NONE
                ? Optional.empty()
                : Optional.of(
                        away != 0
                                ? Cause.of(AlarmKind.LEVEL, "a jump that the next sample kept up", 2)
                                : Cause.of(AlarmKind.SPIKE, "a spike, far beyond the usual values", 1));
    }

    @Override
    public double[] save() {
        DoubleStream.Builder out = DoubleStream.builder().add(FORMAT);
        if (adaptation != null) {
            usual.save(out);
            adaptation.save(out);
            Objects.requireNonNull(own).save(out);
            extremes.save(out);
        }
        forecaster.save(out);
        stuck.save(out);
        out.add((double) place)
                .add(position)
                .add(inHand ? 1 : 0)
                .add(value)
                .add(deviation)
                .add(spikeError)
                .add(foreseen)
                .add(away + 1);
        return out.add(forecaster.base)
                .add(forecaster.centre)
                .add(inHand ? forecaster.spread : 1)
                .add(inHand ? forecaster.size : 1)
                .build()
                .toArray();
    }

    @Override
    public void restore(double[] state) {
        NumberTape in = new NumberTape(state);
        in.require(in.count() == FORMAT);
        if (adaptation != null) {
            usual = Usual.restore(in);
            adaptation.restore(in);
            Objects.requireNonNull(own).restore(in);
            setRules();
            extremes = Extremes.restore(in);
        }
        forecaster = Forecaster.restore(in, usual.rule());
        stuck.restore(in);
        place = (long) in.number();
        position = in.number();
        inHand = in.upTo(1) == 1;
        value = in.number();
        deviation = in.number();
        spikeError = in.number();
        foreseen = in.number();
        away = in.upTo(2) - 1;
        forecaster.base = in.number();
        forecaster.centre = in.number();
        forecaster.spread = in.positive();
        forecaster.size = in.positive();
        in.end();
    }
}
