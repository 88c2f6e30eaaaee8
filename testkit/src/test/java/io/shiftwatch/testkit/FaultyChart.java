package io.shiftwatch.testkit;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An upper CUSUM with one planted fault, or with none. */
final class FaultyChart implements Chart {
    private final String fault;
    private final double limit;
    private double shared;

    private FaultyChart(String fault, double limit) {
        this.fault = fault;
        this.limit = fault.equals("inverted limit") ? 16 / limit : fault.equals("ignored limit") ? 4 : limit;
        if (fault.equals("crashing factory") && limit == 100) {
            throw new IllegalStateException();
        }
    }

    static ChartType type(String fault) {
        Parameter<Double> limit = Parameter.limit(fault.equals("no help") ? "" : "decision interval");
        return ChartType.of("faulty", "A CUSUM.", List.of(limit), spec -> new FaultyChart(fault, spec.get(limit)));
    }

    private boolean has(String name) {
        return fault.equals(name);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        InControl used = has("standard structure") ? InControl.STANDARD : inControl;
        return Optional.of(CusumPair.of(used.mean(), used.sd(), has("other allowance") ? 0.55 : 0.5, limit, 0)
                .upper());
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new Run(inControl);
    }

    private final class Run implements ScoredRun, Lanes.Source {
        private final InControl inControl;
        private double sum;

        Run(InControl inControl) {
            this.inControl = inControl;
        }

        @Override
        public Signal update(double value, double size) {
            sum += has("early change") ? 1e-3 : 0;
            double z = has("takes NaN") ? value : inControl.standardize(value, has("ignored size") ? 1 : size);
            sum = Math.max(0, (has("shared sum") ? shared : has("no memory") ? 0 : sum) + z - 0.5);
            shared = sum;
            return sum >= limit ? Signal.UP : Signal.NONE;
        }

        @Override
        public int scan(double[] values, int from, int to) {
            if (has("cancelling scan") && inControl.mean() > 1e6) {
                double offset = inControl.mean() / inControl.sd() + 0.5;
                for (int i = from; i < to; i++) {
                    sum = Math.max(0, sum + values[i] / inControl.sd() - offset);
                    if (sum >= limit) {
                        return i;
                    }
                }
                return to;
            }
            return Math.min(to, ScoredRun.super.scan(values, from, to) + (has("late scan") ? 1 : 0));
        }

        @Override
        public int scanTo(double level, double[] values, int from, int to) {
            return ScoredRun.super.scanTo(has("ignored level") ? limit : level, values, from, to);
        }

        @Override
        public Optional<Lanes> lanes(int count) {
            ChartRun[] runs = new ChartRun[count];
            Arrays.setAll(runs, lane -> start(inControl));
            return Optional.of(new Lanes() {
                @Override
                public void advance(double[] values) {
                    for (int lane = 0; lane < count; lane++) {
                        runs[lane].update(values[lane], 1);
                        values[lane] =
                                runs[lane].statistic() - (has("wide lanes") ? 1.1 * limit : Math.nextDown(limit));
                    }
                }

                @Override
                public void reset(int lane) {
                    runs[has("wrong lane") ? 0 : lane].reset();
                }

                @Override
                public double[] save(int lane) {
                    return runs[lane].save();
                }
            });
        }

        @Override
        public double score() {
            return has("halved score") ? sum / 2 : has("relative score") ? sum * 4 / limit : sum;
        }

        @Override
        public double statistic() {
            return sum;
        }

        @Override
        public double lowerLimit() {
            return has("NaN limit") ? Double.NaN : Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return limit;
        }

        @Override
        public void reset() {
            sum = has("no reset") ? sum : 0;
        }

        @Override
        public double[] save() {
            return new double[] {has("infinite save") ? Math.log(sum) : has("rounded save") ? (float) sum : sum};
        }

        @Override
        public void restore(double[] state) {
            if (has("early restore")) {
                sum = state[0];
            }
            boolean fits = state.length == 1 || has("unchecked length") || (has("drops the rest") && state.length > 1);
            if (!fits || !(Double.isFinite(state[0]) || has("restores NaN"))) {
                throw new IllegalArgumentException("Not a sum");
            }
            sum = state[0];
        }
    }
}
