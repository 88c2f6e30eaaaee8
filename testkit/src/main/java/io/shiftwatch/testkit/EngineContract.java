package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.StandardPlugin;
import io.shiftwatch.engines.process.NormalVectors;
import io.shiftwatch.engines.simulation.SimulationEngine;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What the host relies on in every run-length engine. Extend it in a test class, and name the engine and a few
 * requests that it answers. Each is also simulated, so choose ARLs of a few hundred at most.
 *
 * <p>The engine must give one answer at any number of threads, label its error to suit its kind, and give quantiles
 * and alarm probabilities or refuse them. Unless it is a published formula, its ARL must agree with simulation, also
 * for a late change and a misjudged sd, if it takes those.
 */
public abstract class EngineContract {
    private static final EngineSettings SETTINGS =
            EngineSettings.builder().runs(4000).threads(1).build();

    /** For subclasses. */
    protected EngineContract() {}

    /** Returns the engine under test. */
    protected abstract ArlEngine engine();

    /** Returns requests that the engine answers. */
    protected abstract List<ArlRequest> examples();

    /** Reads the spec of a standard process, such as {@code normal} or {@code poisson:mean=4}. */
    protected static Spec<ProcessModel> process(String spec) {
        String[] parts = spec.split(":", 2);
        List<ProcessType> types = new StandardPlugin().processes();
        ProcessType type = types.stream()
                .filter(candidate -> candidate.id().equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "process", parts[0], types.stream().map(ProcessType::id).toList()));
        return parts.length == 1 ? type.spec() : type.spec(parts[1]);
    }

    /** Returns the process of so many normal variables, for an engine that takes vectors. */
    protected static Spec<ProcessModel> normalVectors(int variables) {
        return NormalVectors.of(variables);
    }

    private record Example(ArlEngine engine, ArlRequest request) {
        @Override
        public String toString() {
            return engine.id() + ", " + request.chartSpec() + ", " + request.processSpec() + ", shift "
                    + request.shift();
        }
    }

    /** Returns a test for each check on each example. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> keepsTheContract() {
        ArlEngine engine = engine();
        return Check.tests(
                examples().stream().map(request -> new Example(engine, request)).toList(),
                List.of(
                        new Check<>("declaration", EngineContract::declaration),
                        new Check<>("determinism", EngineContract::determinism),
                        new Check<>("error", EngineContract::error),
                        new Check<>("extras", EngineContract::extras),
                        new Check<>(
                                "truth", example -> engine.kind() != ArlEngine.Kind.PUBLISHED, EngineContract::truth)));
    }

    private static void declaration(Example example) {
        ArlEngine engine = example.engine;
        require(engine.id().matches("[a-z][a-z0-9-]*"), () -> "Make the id of lower-case letters, digits and hyphens.");
        require(Check.isOneLine(engine.summary()), () -> "Give the engine a summary of one line; list shows it.");
        require(
                engine.takesVectors() || !example.request.chartSpec().type().isForVectors(),
                () -> "Override takesVectors(), or the host never asks the engine about vectors.");
        Optional<String> refusal = engine.refusal(example.request);
        require(
                refusal.isEmpty(),
                () -> "Give an example that it answers. It refuses because " + refusal.orElseThrow());
    }

    private static void determinism(Example example) {
        Estimate first = example.engine.compute(example.request, SETTINGS).arl();
        Estimate second = example.engine
                .compute(example.request, SETTINGS.toBuilder().threads(2).build())
                .arl();
        require(
                first.equals(second),
                () -> "One seed gave " + first + " on one thread and " + second
                        + " on two. Keep no state between calls, and draw only from settings.seed().");
    }

    private static void error(Example example) {
        ArlEngine engine = example.engine;
        RunLength result = engine.compute(example.request, SETTINGS);
        require(result.engine().equals(engine.id()), () -> "Build the result with the engine's own id.");
        ErrorKind expected = switch (engine.kind()) {
            case EXACT -> ErrorKind.NUMERICAL;
            case SIMULATION -> ErrorKind.STANDARD_ERROR;
            case PUBLISHED -> ErrorKind.APPROXIMATION;
        };
        require(
                result.arl().isKnown() && result.arl().errorKind() == expected,
                () -> "An engine of the kind " + engine.kind() + " must give an ARL whose error is " + expected.id()
                        + ", not " + result.arl() + ".");
    }

    private static void extras(Example example) {
        ArlRequest quantile =
                example.request.toBuilder().quantiles(List.of(0.5)).build();
        ArlRequest within = example.request.toBuilder().within(10).build();
        ArlEngine engine = example.engine;
        require(
                engine.refusal(quantile).isPresent()
                        || engine.compute(quantile, SETTINGS).quantiles().containsKey(0.5),
                () -> "Give the quantiles that a request asks for, or refuse it.");
        require(
                engine.refusal(within).isPresent()
                        || engine.compute(within, SETTINGS).alarmProbability().isPresent(),
                () -> "Give the probability of a signal that a request asks for, or refuse it.");
    }

    /** An engine that ignores part of a request gives a plausible, wrong number, so variants are tried too. */
    private static void truth(Example example) {
        ArlRequest request = example.request;
        agreesWithSimulation(example.engine, request, "as given");
        if (request.changeAt() == 1
                && !request.steadyState()
                && request.estimation().isEmpty()) {
            agreesWithSimulation(
                    example.engine, request.toBuilder().changeAt(10).build(), "with changeAt(10)");
            if (!request.chartSpec().type().isForVectors()) {
                agreesWithSimulation(
                        example.engine, request.toBuilder().misestimated(0, 0.8).build(), "with misestimated(0, 0.8)");
            }
        }
    }

    private static void agreesWithSimulation(ArlEngine engine, ArlRequest request, String variant) {
        if (engine.refusal(request).isPresent()) {
            return;
        }
        Estimate given = engine.compute(request, SETTINGS).arl();
        Estimate simulated = new SimulationEngine()
                .compute(request, SETTINGS.toBuilder().seed(SETTINGS.seed() + 1).build())
                .arl();
        double own = given.error().orElse(0);
        double chance = simulated.error().orElse(0);
        double allowed = engine.kind() == ArlEngine.Kind.EXACT ? own + 5 * chance : 5 * Math.hypot(own, chance);
        require(
                given.isKnown() && simulated.isKnown() && Math.abs(given.value() - simulated.value()) <= allowed,
                () -> "For the request " + variant + " the ARL is " + given + ", but simulating the chart gives "
                        + simulated + ". Correct it, refuse such requests, or declare the kind PUBLISHED.");
    }
}
