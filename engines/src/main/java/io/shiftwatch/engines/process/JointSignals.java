package io.shiftwatch.engines.process;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Measure;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Several charts on the same samples, as a process that any simulation can run: its values are 0 until one of the charts
 * signals, and 1 from there on. The charts know the in-control state, and the samples stay in it.
 *
 * @param observations what each of a sample's {@code count} values follows
 */
public record JointSignals(List<Spec<Chart>> charts, Spec<ProcessModel> observations, int count)
        implements ProcessModel {
    private static final ChartType ANY_SIGNAL = ChartType.of(
            "several-charts", "Signals when any of several charts does.", List.of(), spec -> state -> new AnySignal());

    /** Begins the question of the run to the first signal of any chart. */
    public ArlRequest.Builder question() {
        return ArlRequest.builder(
                ANY_SIGNAL.spec(),
                DerivedSpecs.named("signals-on-" + observations.id(), "Whether any chart has signalled.", this));
    }

    @Override
    public InControl inControl() {
        return InControl.STANDARD;
    }

    @Override
    public Sampler sampler(RandomGenerator random) {
        return new Draws(observations.create(), random);
    }

    private final class Draws implements Sampler {
        private final InControl state;
        private final Sampler sampler;
        private final ChartRun[] runs = new ChartRun[charts.size()];
        private final @Nullable Measure[] measures = new Measure[charts.size()];
        private final double[] subgroup = new double[count];
        private boolean signalled;

        Draws(ProcessModel model, RandomGenerator random) {
            this.state = model.inControl();
            this.sampler = model.sampler(random);
            for (int i = 0; i < runs.length; i++) {
                Measure measure = ChartType.of(charts.get(i)).measure().orElse(null);
                measures[i] = measure;
                runs[i] = charts.get(i).create().start(measure == null ? state : measure.inControl(state, count));
            }
        }

        @Override
        public void fill(double[] values, int from, int to, double shift) {
            for (int i = from; i < to; i++) {
                signalled = signalled || signals();
                values[i] = signalled ? 1 : 0;
            }
        }

        private boolean signals() {
            sampler.fill(subgroup, 0, count, 0);
            double sum = 0;
            for (double value : subgroup) {
                sum += value;
            }
            for (int i = 0; i < runs.length; i++) {
                Measure measure = measures[i];
                Signal signal = measure == null
                        ? runs[i].update(sum / count, count)
                        : runs[i].update(measure.of(subgroup, count, state), 1);
                if (signal != Signal.NONE) {
                    return true;
                }
            }
            return false;
        }

        @Override
        public void restart() {
            sampler.restart();
            Arrays.stream(runs).forEach(ChartRun::reset);
            signalled = false;
        }
    }

    private static final class AnySignal implements ChartRun {
        @Override
        public Signal update(double value, double size) {
            return value > 0 ? Signal.CHANGED : Signal.NONE;
        }

        @Override
        public double statistic() {
            return 0;
        }

        @Override
        public double lowerLimit() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return 1;
        }

        @Override
        public void reset() {}

        @Override
        public double[] save() {
            return new double[0];
        }

        @Override
        public void restore(double[] state) {}
    }
}
