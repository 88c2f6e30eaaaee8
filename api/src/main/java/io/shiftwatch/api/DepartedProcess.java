package io.shiftwatch.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * A process after a change of scale or a drift, as an engine that knows of neither may see it. Such an engine takes a
 * shift of 0 to mean in control. So where the change comes late, and both states are needed, it is given nothing.
 *
 * <p>A scale stretches each value about the in-control mean. The base process is shifted by {@code shift / scale}, so
 * that the stretched one is shifted by {@code shift}.
 */
final class DepartedProcess implements ProcessModel {
    private final ProcessModel base;
    private final Departure departure;
    private final boolean late;

    /** The last changed sample that drifts further. A count's mean stops where it can go no further, as at 0. */
    private final long lastDrifting;

    DepartedProcess(Spec<ProcessModel> spec, ProcessModel base, Departure departure, boolean late) {
        this.base = base;
        this.departure = departure;
        this.late = late;
        if (departure.scale() != 1 && base.isCount()) {
            throw ShiftwatchException.badInput("The spread of " + spec.id() + " counts follows from their mean, so it"
                    + " has no scale of its own. Give a shift or a drift, and leave the scale out.");
        }
        this.lastDrifting = departure.drift() == 0 ? Long.MAX_VALUE : lastPossibleSample();
    }

    /** Returns a spec for it, with an id that no engine can take for the base's. */
    Spec<ProcessModel> spec(Spec<ProcessModel> source) {
        String id = (departure.scale() == 1 ? "" : "scaled-") + (departure.drift() == 0 ? "" : "drifting-");
        return ProcessType.of(id + source.id(), source.type().summary(), List.of(), spec -> this)
                .spec();
    }

    private long lastPossibleSample() {
        long possible = 1;
        long impossible = 1L << 40;
        while (impossible - possible > 1) {
            long middle = (possible + impossible) / 2;
            try {
                base.distribution((departure.shift() + (double) middle * departure.drift()) / departure.scale());
                possible = middle;
            } catch (ShiftwatchException refused) {
                refused.rethrowUnlessBadInput();
                impossible = middle;
            }
        }
        return possible;
    }

    @Override
    public InControl inControl() {
        return base.inControl();
    }

    @Override
    public boolean isCount() {
        return base.isCount();
    }

    @Override
    public Optional<Distribution> distribution(double shift) {
        return late || departure.drift() != 0 ? Optional.empty() : distributionAt(1, shift);
    }

    Optional<Distribution> distributionAt(long sample, double shift) {
        double mean = inControl().mean();
        return base.distribution(baseShift(sample, shift))
                .map(law -> departure.scale() == 1 ? law : law.stretched(mean, mean, departure.scale()));
    }

    private double baseShift(long sample, double shift) {
        return (shift + (double) Math.min(sample, lastDrifting) * departure.drift()) / departure.scale();
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        if (late) {
            throw ShiftwatchException.badInput("This engine does not know of a scale or a drift that begins after the"
                    + " first sample. Use the engine auto, or let the change be there from the start.");
        }
        return after(base.sampler(random));
    }

    /** Carries on the series of a sampler of the base process, with the change. */
    Sampler after(Sampler before) {
        return new ChangedDraws(before);
    }

    private final class ChangedDraws implements Sampler {
        private static final int STOCKED_SAMPLES = 4096;
        private static final int STOCK = 64;

        private final Sampler before;
        private final double mean = inControl().mean();

        /** Counts are dear to draw at a new mean. Independent ones are drawn in lots, for that sample of many runs. */
        private final double[][] stocks;

        private final int[] left;
        private double stockedShift;
        private long sample;

        ChangedDraws(Sampler before) {
            this.before = before;
            int stocked = base.isCount() && base.distribution(0).isPresent() ? STOCKED_SAMPLES : 0;
            this.stocks = new double[stocked][];
            this.left = new int[stocked];
        }

        @Override
        public void fill(double[] values, int from, int to, double shift) {
            if (departure.drift() == 0) {
                before.fill(values, from, to, baseShift(0, shift));
            } else {
                drift(values, from, to, shift);
            }
            for (int i = from; departure.scale() != 1 && i < to; i++) {
                values[i] = mean + departure.scale() * (values[i] - mean);
            }
        }

        private void drift(double[] values, int from, int to, double shift) {
            if (shift != stockedShift) {
                Arrays.fill(left, 0);
                stockedShift = shift;
            }
            for (int i = from; i < to; i++) {
                long at = Math.min(++sample, lastDrifting);
                if (at < stocks.length) {
                    values[i] = fromStock((int) at, shift);
                } else {
                    before.fill(values, i, i + 1, baseShift(at, shift));
                }
            }
        }

        private double fromStock(int at, double shift) {
            if (left[at] == 0) {
                stocks[at] = new double[STOCK];
                before.fill(stocks[at], 0, STOCK, baseShift(at, shift));
                left[at] = STOCK;
            }
            return stocks[at][--left[at]];
        }

        @Override
        public void restart() {
            before.restart();
            sample = 0;
        }
    }
}
