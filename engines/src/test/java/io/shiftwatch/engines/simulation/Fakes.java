package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Sampler;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;

/** Small charts and processes whose run lengths are known in closed form. */
final class Fakes {
    private static final Parameter<Double> LIMIT = Parameter.limit("limit");

    private Fakes() {}

    /** Gives the score from the last one, the number of the sample (from 1) and its deviation. */
    interface Rule {
        double score(double previous, long sample, double deviation);
    }

    static Spec<Chart> chart(Rule rule) {
        return ChartType.of("fake", "", List.of(LIMIT), spec -> inControl -> new Run(rule, spec.get(LIMIT), inControl))
                .spec();
    }

    /** The chart counts in {@code rows} how often its lanes advance. */
    static Spec<Chart> chartWithLanes(Rule rule, AtomicLong rows) {
        return ChartType.of(
                        "fake",
                        "",
                        List.of(LIMIT),
                        spec -> inControl -> new RunWithLanes(rule, spec.get(LIMIT), inControl, rows))
                .spec();
    }

    static Spec<Chart> threshold() {
        return chart((previous, sample, deviation) -> deviation);
    }

    /** A process with no distribution, whose observations count up from each restart, plus the shift. */
    static Spec<ProcessModel> clock() {
        return ProcessType.of("clock", "", List.of(), spec -> new Clock()).spec();
    }

    private static final class Clock implements ProcessModel {
        @Override
        public InControl inControl() {
            return InControl.STANDARD;
        }

        @Override
        public Sampler sampler(RandomGenerator random) {
            return new Sampler() {
                private int time;

                @Override
                public void fill(double[] values, int from, int to, double shift) {
                    for (int i = from; i < to; i++) {
                        values[i] = ++time + shift;
                    }
                }

                @Override
                public void restart() {
                    time = 0;
                }
            };
        }
    }

    private static final class RunWithLanes extends Run implements Lanes.Source {
        private final AtomicLong rows;

        RunWithLanes(Rule rule, double limit, InControl inControl, AtomicLong rows) {
            super(rule, limit, inControl);
            this.rows = rows;
        }

        @Override
        public Optional<Lanes> lanes(int count) {
            Run[] runs = new Run[count];
            Arrays.setAll(runs, lane -> new Run(rule, limit, inControl));
            return Optional.of(new Lanes() {
                @Override
                public void advance(double[] values) {
                    rows.incrementAndGet();
                    Arrays.setAll(values, lane -> runs[lane].update(values[lane], 1) == Signal.NONE ? 0 : 1);
                }

                @Override
                public void reset(int lane) {
                    runs[lane].reset();
                }

                @Override
                public double[] save(int lane) {
                    return runs[lane].save();
                }
            });
        }
    }

    private static class Run implements ScoredRun {
        final Rule rule;
        final double limit;
        final InControl inControl;
        private double score;
        private long sample;

        Run(Rule rule, double limit, InControl inControl) {
            this.rule = rule;
            this.limit = limit;
            this.inControl = inControl;
        }

        @Override
        public Signal update(double value, double size) {
            score = rule.score(score, ++sample, inControl.standardize(value, size));
            return score >= limit ? Signal.UP : Signal.NONE;
        }

        @Override
        public double score() {
            return score;
        }

        @Override
        public double statistic() {
            return score;
        }

        @Override
        public double lowerLimit() {
            return Double.NEGATIVE_INFINITY;
        }

        @Override
        public double upperLimit() {
            return limit;
        }

        @Override
        public void reset() {
            score = 0;
            sample = 0;
        }

        @Override
        public double[] save() {
            return new double[] {score, sample};
        }

        @Override
        public void restore(double[] state) {
            score = state[0];
            sample = (long) state[1];
        }
    }
}
