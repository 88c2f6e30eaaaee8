package io.shiftwatch.charts.runrules;

import io.shiftwatch.api.Ceiling;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.ZoneAutomaton;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Shewhart chart with run rules. It signals at each sample that completes the pattern of any rule that is listed.
 * With z the standardized sample and {@code u = limit / 3}, they are:
 *
 * <ol>
 *   <li>{@code |z| >= limit};
 *   <li>a run of 9 on one side of the centre;
 *   <li>6 samples that keep rising, or falling;
 *   <li>14 samples that go up and down by turns;
 *   <li>2 of 3 at or beyond 2u on one side;
 *   <li>4 of 5 at or beyond u on one side;
 *   <li>15 in a row within u;
 *   <li>8 in a row at or beyond u, on either side.
 * </ol>
 *
 * <p>Nelson (1984), "The Shewhart control chart: tests for special causes"; Western Electric (1956), "Statistical
 * Quality Control Handbook".
 */
public final class RunRules implements Chart {
    private static final String WESTERN_ELECTRIC = "western-electric";
    private static final Map<String, String> SETS = Map.of(WESTERN_ELECTRIC, "1/2/5/6", "nelson", "1/2/3/4/5/6/7/8");

    /** An automaton's state holds each rule's memory, with its sign, in so many bits. Rule 1 carries none. */
    private static final int BITS = 12;

    private static final Parameter<String> RULES = Parameter.text(
                    "rules",
                    text -> SETS.containsKey(text) || text.matches("[1-8](/[1-8]){0,15}"),
                    "western-electric, nelson, or numbers from 1 to 8 with / between them",
                    "which of Nelson's rules apply; western-electric is 1/2/5/6 with a run of 8")
            .withDefault(WESTERN_ELECTRIC);
    private static final Parameter<Double> LIMIT = Parameter.limit(
                    "rule 1's limit, in standard deviations of a sample; the zones are thirds of it")
            .byConvention(3.0);
    private static final Parameter<Integer> RUN_LENGTH = Parameter.integer(
                    "run-length",
                    2,
                    1000,
                    "rule 2's samples in a row on one side: 8 for western-electric, and otherwise 9")
            .optional();

    /** The chart {@code run-rules}. */
    public static final ChartType TYPE = ChartType.of(
            "run-rules",
            "Shewhart's limits with rules for runs, trends and zones. Each rule adds false alarms.",
            List.of(RULES, LIMIT, RUN_LENGTH),
            RunRules::new);

    private final Spec<Chart> spec;
    private final double limit;
    private final List<Rule> rules;

    private RunRules(Spec<Chart> spec) {
        String listed = spec.get(RULES);
        int runLength = spec.find(RUN_LENGTH).orElse(listed.equals(WESTERN_ELECTRIC) ? 8 : 9);
        this.spec = spec;
        this.limit = spec.get(LIMIT);
        this.rules = Arrays.stream(SETS.getOrDefault(listed, listed).split("/", -1))
                .map(Integer::valueOf)
                .distinct()
                .sorted()
                .map(number -> Rule.of(number, limit, runLength))
                .toList();
        if (spec.isGiven(RUN_LENGTH.name()) && !has(2)) {
            throw ShiftwatchException.badInput("run-length belongs to rule 2, which rules=" + listed
                    + " lacks. Add the rule, or leave run-length out.");
        }
    }

    /** Returns the chart with these rules, such as {@code nelson} or {@code 1/2/5}, and this limit. */
    public static RunRules of(String rules, double limit) {
        return new RunRules(TYPE.spec().with(RULES, rules).with(LIMIT, limit));
    }

    /** Returns this chart with another length for rule 2's run. */
    public RunRules withRunLength(int samples) {
        return new RunRules(spec.with(RUN_LENGTH, samples));
    }

    /** Returns the chart's id and parameters, as engines take them. */
    public Spec<Chart> spec() {
        return spec;
    }

    private boolean has(int number) {
        return rules.stream().anyMatch(rule -> rule.number() == number);
    }

    @Override
    public ChartRun start(InControl inControl) {
        return new RulesRun(inControl, rules, has(1) ? limit : Double.POSITIVE_INFINITY);
    }

    @Override
    public Optional<Structure> structure(InControl inControl) {
        double[] edges = IntStream.rangeClosed(-3, 3)
                .mapToDouble(third -> inControl.mean() + inControl.sd() * third * (limit / 3))
                .toArray();
        return rules.stream().allMatch(Rule::isOnZones) && Arrays.stream(edges).allMatch(Double::isFinite)
                ? Optional.of(ZoneAutomaton.of(
                        (state, value) -> next(state, (value - inControl.mean()) / inControl.sd()), edges))
                : Optional.empty();
    }

    private long next(long state, double z) {
        long next = 0;
        int place = 0;
        for (Rule rule : rules) {
            boolean carries = rule.number() != 1;
            int before = carries ? (int) (state << (Long.SIZE - BITS - place) >> (Long.SIZE - BITS)) : 0;
            int memory = rule.next(before, z, 0);
            if (rule.signal(memory) != Signal.NONE) {
                return ZoneAutomaton.SIGNAL;
            }
            next |= (long) (rule.carried(memory) & ((1 << BITS) - 1)) << place;
            place += carries ? BITS : 0;
        }
        return next;
    }

    @Override
    public Optional<Ceiling> ceiling() {
        List<String> blind = IntStream.of(2, 3, 4)
                .filter(this::has)
                .mapToObj(Integer::toString)
                .toList();
        String ignoring = blind.size() == 1
                ? "rule " + blind.get(0) + " ignores the limit"
                : "rules " + String.join("/", blind) + " ignore the limit";
        if (has(7)) {
            return Optional.of(Ceiling.peak(
                    "rule 7 signals more often as the limit rises" + (blind.isEmpty() ? "" : ", and " + ignoring)));
        }
        return blind.isEmpty() ? Optional.empty() : Optional.of(Ceiling.plateau(ignoring));
    }

    @Override
    public String toString() {
        return spec.toString();
    }
}
