package io.shiftwatch.testkit;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What the engines rely on in every process. Extend it in a test class, and name the process and a few examples.
 * Moments are compared within five standard errors of 50,000 draws, so choose examples with a finite fourth moment
 * and a memory of well under 1,000 samples.
 *
 * <p>Beside the declaration and validation, it checks that the draws depend on the caller's generator alone, that
 * {@code restart} forgets the past, that a shift moves the mean by that many sds, that counts are whole, that a monitor
 * raises false alarms as often as it states, and that the draws, density, cdf and survival agree.
 */
public abstract class ProcessContract {
    /** For subclasses. */
    protected ProcessContract() {}

    /** Returns the kind of process under test. */
    protected abstract ProcessType type();

    /** Returns complete specs without the id, such as {@code df=8}; the empty text if there are no parameters. */
    protected abstract List<String> examples();

    /**
     * Returns how far a lasting shift moves the mean, in the data's units: the shift times the in-control standard
     * deviation. Override it only for a process whose documentation gives a shift another meaning.
     */
    protected double meanChange(Spec<ProcessModel> example, double shift) {
        return shift * example.create().inControl().sd();
    }

    /** Returns a test for each check on each example. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> keepsTheContract() {
        ProcessType type = type();
        Predicate<Spec<ProcessModel>> hasDistribution =
                spec -> spec.create().distribution(0).isPresent();
        return Check.tests(
                examples().stream()
                        .map(text -> text.isEmpty() ? type.spec() : type.spec(text))
                        .toList(),
                List.of(
                        new Check<>("declaration", SpecChecks::declaration),
                        new Check<>("validation", SamplerChecks::validation),
                        new Check<>("randomness", SamplerChecks::randomness),
                        new Check<>("restart", SamplerChecks::restart),
                        new Check<>("moments", SamplerChecks::moments),
                        new Check<>("shift", spec -> SamplerChecks.shift(spec, shift -> meanChange(spec, shift))),
                        new Check<>("counts", spec -> SamplerChecks.counts(spec, type.isForCounts())),
                        new Check<>("false alarms", FalseAlarmChecks::ofProcess),
                        new Check<>("distribution", hasDistribution, DistributionChecks::matchesTheDraws),
                        new Check<>("density", hasDistribution, DistributionChecks::isConsistent)));
    }
}
