package io.shiftwatch.api;

import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Optional;
import java.util.function.Function;

/** {@link Chart#following}. */
record RecursionChart(Function<InControl, Recursion> rule) implements Chart {
    @Override
    public ChartRun start(InControl inControl) {
        return new Run(inControl, rule.apply(inControl));
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        return Optional.of(rule.apply(inControl));
    }

    private static final class Run implements ChartRun {
        private final InControl inControl;
        private final Recursion rule;
        private double state;
        private int age;
        private Thresholds limits;

        Run(InControl inControl, Recursion rule) {
            this.inControl = inControl;
            this.rule = rule;
            this.state = rule.start();
            this.limits = rule.limitsAt(1);
        }

        @Override
        public Signal update(double value, double size) {
            double z = inControl.standardize(value, size);
            double x = size == 1 ? value : inControl.mean() + z * inControl.sd();
            double guarded = rule.guardSlope() == 0 ? x : rule.guardSlope() * state + x;
            moveTo(
                    age == Integer.MAX_VALUE ? age : age + 1,
                    Math.max(rule.floor(), rule.carry(state) + rule.gain() * x));
            if (rule.guard().signals(guarded)) {
                return guarded >= rule.guard().upper() ? Signal.UP : Signal.DOWN;
            }
            if (!limits.signals(state)) {
                return Signal.NONE;
            }
            return (state >= limits.upper()) == (rule.gain() > 0) ? Signal.UP : Signal.DOWN;
        }

        private void moveTo(int samples, double next) {
            age = samples;
            state = samples == 0 ? rule.start() : next;
            limits = rule.limitsAt(Math.max(1, samples));
        }

        @Override
        public double statistic() {
            return state;
        }

        @Override
        public double lowerLimit() {
            return limits.lower();
        }

        @Override
        public double upperLimit() {
            return limits.upper();
        }

        @Override
        public void reset() {
            moveTo(0, 0);
        }

        /** The start is not saved, since it need not be finite. */
        @Override
        public double[] save() {
            return new double[] {age, age == 0 ? 0 : state};
        }

        @Override
        public void restore(double[] saved) {
            if (saved.length != 2 || saved[0] < 0 || saved[0] != (int) saved[0] || !Double.isFinite(saved[1])) {
                throw new IllegalArgumentException("The state must be a number of samples and a finite number");
            }
            moveTo((int) saved[0], saved[1]);
        }
    }
}
