package io.shiftwatch.testkit;

import io.shiftwatch.api.ChartType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What the host and the engines rely on in every chart. Extend it in a test class, and name the chart:
 *
 * <pre>{@code
 * class MyChartTest extends ChartContract {
 *     protected ChartType type() { return MyChart.TYPE; }
 *     protected List<String> examples() { return List.of("limit=3", "limit=2,sided=upper"); }
 * }
 * }</pre>
 *
 * <p>Each check that applies is one test on each example:
 *
 * <ul>
 *   <li>declaration: the summary and each parameter's help are one line, and the example builds.
 *   <li>validation: with a parameter left out or odd, the chart works or refuses it as bad input.
 *   <li>bad samples: NaN, infinities and sizes that are not positive are refused, and the state stays as it was.
 *   <li>determinism and reset: runs share nothing, no number is NaN, and a run that is reset acts as a new one.
 *   <li>save and restore: the state is always finite, and another run goes on from it bit for bit.
 *   <li>wrong state: an empty, overlong or non-finite one gets an {@code IllegalArgumentException}, and changes nothing.
 *   <li>limit: run lengths rise with it, unless the chart declares a peak.
 *   <li>structure and zones: what is declared signals when {@code update} does.
 *   <li>measure: on normal subgroups it has the stated mean, sd and distribution.
 *   <li>false alarms: a monitor raises them as often as it states, in other units and at other sizes.
 *   <li>scan and lanes: they stop where {@code update} does, in the same state.
 *   <li>score: it reaches the limit just when the chart signals, and does not depend on the limit.
 * </ul>
 *
 * <p>A chart for counts is tried on counts, and one for vectors with 1, 2 and 5 variables.
 *
 * <p>It cannot know the chart's formula, so test that yourself, on {@link TestStream}'s data.
 */
public abstract class ChartContract {
    private static final List<Check<ChartExample>> CHECKS = List.of(
            new Check<>("declaration", example -> SpecChecks.declaration(example.spec())),
            new Check<>("validation", RunChecks::validation),
            new Check<>("bad samples", RunChecks::badSamples),
            new Check<>("determinism", RunChecks::determinism),
            new Check<>("reset", StateChecks::reset),
            new Check<>("save and restore", StateChecks::saveAndRestore),
            new Check<>("wrong state", StateChecks::wrongState),
            new Check<>("limit", ChartExample::shouldRise, RunChecks::arlRisesWithTheLimit),
            new Check<>("structure", StructureCheck::applies, StructureCheck::agreesWithUpdate),
            new Check<>("measure", example -> example.measure().isPresent(), MeasureChecks::agreesWithDraws),
            new Check<>("zones", ZoneCheck::applies, ZoneCheck::agreesWithUpdate),
            new Check<>("false alarms", FalseAlarmChecks::ofChart),
            new Check<>("scan", KernelChecks::scan),
            new Check<>("lanes", LaneCheck::applies, LaneCheck::agreesWithUpdate),
            new Check<>("score", ChartExample::isScored, KernelChecks::score),
            new Check<>("scanTo", ChartExample::isScored, KernelChecks::scanTo));

    /** For subclasses. */
    protected ChartContract() {}

    /** Returns the kind of chart under test. */
    protected abstract ChartType type();

    /** Returns complete specs without the id, such as {@code lambda=0.1,limit=2.8}: one for each path in the code. */
    protected abstract List<String> examples();

    /** Returns a test for each check on each example. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> keepsTheContract() {
        ChartType type = type();
        if (type.isForVectors()) {
            return Check.tests(examples().stream().map(type::spec).toList(), VectorChecks.ALL);
        }
        return Check.tests(
                examples().stream()
                        .map(text -> new ChartExample(type.spec(text), type.isForCounts()))
                        .toList(),
                CHECKS);
    }
}
