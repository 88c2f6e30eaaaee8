package io.shiftwatch.engines.process;

import io.shiftwatch.api.CountRules;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.changepoint.Likelihood;
import java.util.Optional;

/** What a stream's samples are: measurements, whose size is a subgroup's, or counts, whose size is an exposure. */
public sealed interface SampleKind {
    /** Returns the kind that takes any finite values. */
    static SampleKind measurements() {
        return new Measurements();
    }

    /** Returns the counts of a process, by the rules that it declares or else by Poisson's. */
    static SampleKind countsOf(Spec<ProcessModel> process) {
        Optional<CountRules> declared =
                process.type() instanceof ProcessType type ? type.countRules() : Optional.empty();
        return new Counts(process, declared.orElse(PoissonRules.INSTANCE));
    }

    /** Tells whether the samples are counts. */
    default boolean isCounts() {
        return this instanceof Counts;
    }

    /** Returns an observation, or refuses it as bad input. */
    double checked(double value, double size);

    /** Returns the number of observations in a sample of this size, or NaN if no sample has it. */
    double observations(double size);

    /** Returns the likelihood by which a step in a complete process is dated. */
    Likelihood likelihood(Spec<ProcessModel> complete);

    /** Measurements. */
    record Measurements() implements SampleKind {
        @Override
        public double checked(double value, double size) {
            return Double.isFinite(value) ? value : Range.any().check("A sample", value);
        }

        @Override
        public double observations(double size) {
            return size >= 1 && size <= Integer.MAX_VALUE && size == Math.rint(size) ? size : Double.NaN;
        }

        @Override
        public Likelihood likelihood(Spec<ProcessModel> complete) {
            return Likelihood.NORMAL;
        }
    }

    /**
     * Counts.
     *
     * @param process their process, which may await a baseline
     * @param rules how they add up
     */
    record Counts(Spec<ProcessModel> process, CountRules rules) implements SampleKind {
        @Override
        public double checked(double value, double size) {
            if (!(value >= 0 && value == Math.rint(value))) {
                throw ShiftwatchException.badInput(Numbers.exact(value) + " is not a count, and " + process.id()
                        + " takes only 0, 1, 2 and so on. Correct it, or choose a process for"
                        + " measurements, such as normal.");
            }
            Optional<String> refusal = rules.refusal(process, measurements().checked(value, size), size);
            if (refusal.isPresent()) {
                throw ShiftwatchException.badInput(refusal.get());
            }
            return value;
        }

        @Override
        public double observations(double size) {
            return size > 0 && Double.isFinite(size) ? 1 : Double.NaN;
        }

        @Override
        public Likelihood likelihood(Spec<ProcessModel> complete) {
            return Likelihood.ofCounts(
                    complete.create().inControl(), rules.evidence(complete), rules.largestRate(complete));
        }

        /** Returns the process of a whole sample's count. */
        public Spec<ProcessModel> total(Spec<ProcessModel> complete, double size) {
            return size == 1 ? complete : rules.total(complete, size);
        }
    }
}
