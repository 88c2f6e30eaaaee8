package io.shiftwatch.engines.selection;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.estimation.OverBaselines;
import io.shiftwatch.engines.process.MeasuredProcess;
import io.shiftwatch.engines.simulation.BaselineAllowance;
import io.shiftwatch.engines.simulation.SimulationEngine;
import io.shiftwatch.engines.vector.EstimatedVectors;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The engines on offer, and the rule that picks one: by name, or the most accurate true one under {@code auto}. */
public final class EngineChoice {
    /** The name that leaves the choice to this class. */
    public static final String AUTO = "auto";

    private static final List<String> MOST_ACCURATE_FIRST = List.of("closed-form", "integral", "markov");

    /** An exact answer that is relatively further off than this may be beaten by the next engine. */
    private static final double GOOD_ENOUGH = 1e-3;

    private final Map<String, ArlEngine> byId = new LinkedHashMap<>();
    private final List<ArlEngine> automatic;

    /**
     * Offers engines with distinct ids. Under {@code auto} those named in {@code preferred} are tried first, then the
     * standard exact ones, other exact ones, and simulations.
     */
    public EngineChoice(List<ArlEngine> engines, List<String> preferred) {
        engines.forEach(engine -> byId.put(engine.id(), engine));
        preferred.forEach(id -> checkPreferred(engines, id));
        this.automatic = engines.stream()
                .filter(engine -> engine.kind() != ArlEngine.Kind.PUBLISHED)
                .sorted(Comparator.comparingInt((ArlEngine engine) -> rank(preferred, engine))
                        .thenComparing(ArlEngine::kind)
                        .thenComparingInt(engine -> rank(MOST_ACCURATE_FIRST, engine)))
                .toList();
    }

    /** Refuses an id that cannot be among the preferred engines. */
    public static String checkPreferred(List<ArlEngine> engines, String id) {
        ArlEngine named = engines.stream()
                .filter(engine -> engine.id().equals(id))
                .findAny()
                .orElseThrow(() -> Names.unknown(
                        "engine", id, engines.stream().map(ArlEngine::id).toList()));
        if (named.kind() == ArlEngine.Kind.PUBLISHED) {
            throw ShiftwatchException.badInput(
                    id + " is a published formula, which auto never uses. Ask for it by name.");
        }
        return id;
    }

    private EngineChoice(Map<String, ArlEngine> byId, List<ArlEngine> automatic) {
        this.byId.putAll(byId);
        this.automatic = automatic;
    }

    /** Returns the choice among the engines that can be asked about many baselines. */
    private EngineChoice quick() {
        return new EngineChoice(
                byId, automatic.stream().filter(ArlEngine::isQuick).toList());
    }

    private static int rank(List<String> order, ArlEngine engine) {
        int index = order.indexOf(engine.id());
        return index < 0 ? order.size() : index;
    }

    /** Answers a request with the named engine, or with the best one for {@link #AUTO}. */
    public RunLength compute(String engineId, ArlRequest asked, EngineSettings settings) {
        if (EstimatedVectors.describes(asked.processSpec())) {
            return BaselineAllowance.compute(asked, settings);
        }
        if (asked.estimation().isPresent()) {
            return overBaselines(engineId, asked, settings).compute(true);
        }
        ArlRequest request = MeasuredProcess.seenByEngines(asked);
        if (!engineId.equals(AUTO)) {
            return select(engineId, asked).compute(request, settings);
        }
        RunLength best = null;
        for (ArlEngine engine : automatic) {
            if (refusal(engine, request).isEmpty() && !isBeyond(engine, best, settings)) {
                RunLength result = engine.compute(request, settings);
                if (best == null || isBetter(result.arl(), best.arl())) {
                    best = result;
                }
                if (engine.kind() == ArlEngine.Kind.SIMULATION || isFinal(best.arl(), settings)) {
                    break;
                }
            }
        }
        if (best == null) {
            throw nothingSupports(request);
        }
        return best;
    }

    /** Answers as {@link #compute} does, but may leave out a spread that would cost as much again as the ARL. */
    public RunLength trial(String engineId, ArlRequest request, EngineSettings settings) {
        return request.estimation().isPresent()
                ? overBaselines(engineId, request, settings).compute(false)
                : compute(engineId, request, settings);
    }

    private OverBaselines overBaselines(String named, ArlRequest request, EngineSettings settings) {
        String engineId =
                named.equals(AUTO) && OverBaselines.isCheaperToSimulate(request) ? new SimulationEngine().id() : named;
        EngineChoice quick = quick();
        return new OverBaselines(
                request,
                settings,
                select(engineId, request),
                (each, effort) -> quick.compute(engineId, each, effort),
                () -> simulator(engineId, request));
    }

    /** Returns the engine that draws a baseline for each run, unless another was named. */
    private ArlEngine simulator(String engineId, ArlRequest request) {
        ArlEngine simulation = new SimulationEngine();
        if (engineId.equals(AUTO) || engineId.equals(simulation.id())) {
            return simulation;
        }
        throw ShiftwatchException.badInput("The " + engineId + " engine cannot average this over baselines for "
                + subject(request) + ". These can: auto, " + simulation.id() + ".");
    }

    /** Returns the named engine, or the first choice of {@link #AUTO}; refuses, saying what would work, if it cannot. */
    public ArlEngine select(String engineId, ArlRequest request) {
        return select(engineId, request, () -> "do this for " + subject(request));
    }

    /** Selects for a design by trying a limit, which a refusal leaves out since the user never gave it. */
    public ArlEngine select(String engineId, DesignRequest request, double limit) {
        Supplier<String> task = () -> "design " + request.chart() + " on " + request.process();
        if (engineId.equals(AUTO)
                || request.estimation().isPresent()
                || request.chart().type().isForVectors()
                || ChartType.of(request.chart()).measure().isPresent()) {
            return select(engineId, request.at(limit), task);
        }
        ArlEngine engine = named(engineId);
        return accepted(engine, engine.designRefusal(request), request.at(limit), task);
    }

    /** Tells whether the named engine is a paper's formula. */
    public boolean isPublished(String engineId) {
        return !engineId.equals(AUTO) && named(engineId).kind() == ArlEngine.Kind.PUBLISHED;
    }

    private ArlEngine select(String engineId, ArlRequest asked, Supplier<String> task) {
        if (asked.estimation().isPresent()) {
            return quick().select(engineId, OverBaselines.conditional(asked), task);
        }
        ArlRequest request = MeasuredProcess.seenByEngines(asked);
        if (engineId.equals(AUTO)) {
            return candidates(request).findFirst().orElseThrow(() -> nothingSupports(request));
        }
        ArlEngine engine = named(engineId);
        return accepted(engine, refusal(engine, request), request, task);
    }

    private ArlEngine accepted(ArlEngine engine, Optional<String> refusal, ArlRequest request, Supplier<String> task) {
        if (refusal.isPresent()) {
            List<String> others = candidates(request).map(ArlEngine::id).toList();
            throw ShiftwatchException.badInput(
                    "The " + engine.id() + " engine cannot " + task.get() + ", because " + refusal.get() + "."
                            + (others.isEmpty() ? "" : " These can: auto, " + String.join(", ", others) + "."));
        }
        return engine;
    }

    /** Returns the true engines that support a request, in the order that {@link #AUTO} tries them. */
    private Stream<ArlEngine> candidates(ArlRequest request) {
        return automatic.stream().filter(engine -> refusal(engine, request).isEmpty());
    }

    /** Asks an engine, unless the request is of a sort that it may never have heard of. */
    private static Optional<String> refusal(ArlEngine engine, ArlRequest request) {
        return request.chartSpec().type().isForVectors() && !engine.takesVectors()
                ? Optional.of("it takes one variable only")
                : engine.refusal(request);
    }

    private ArlEngine named(String id) {
        ArlEngine engine = byId.get(id);
        if (engine == null) {
            throw Names.unknown(
                    "engine",
                    id,
                    Stream.concat(Stream.of(AUTO), byId.keySet().stream()).toList());
        }
        return engine;
    }

    /** Tells whether no other engine could do usefully better: the value is accurate, or beyond any simulation. */
    private static boolean isFinal(Estimate arl, EngineSettings settings) {
        return relativeError(arl) <= Math.max(GOOD_ENOUGH, settings.tolerance())
                || arl.atLeast().orElse(0) >= 1e9;
    }

    /** Tells whether an engine simulates, and would surely give up on the ARL that an exact one has placed. */
    private static boolean isBeyond(ArlEngine engine, @Nullable RunLength best, EngineSettings settings) {
        return engine.kind() == ArlEngine.Kind.SIMULATION
                && best != null
                && relativeError(best.arl()) < 0.5
                && best.arl().value() > 10 * SimulationEngine.longestAverage(settings);
    }

    private static boolean isBetter(Estimate candidate, Estimate best) {
        if (candidate.isKnown() || best.isKnown()) {
            return relativeError(candidate) < relativeError(best);
        }
        return candidate.atLeast().orElse(0) > best.atLeast().orElse(0);
    }

    private static double relativeError(Estimate arl) {
        return arl.error().isPresent() ? arl.error().getAsDouble() / arl.value() : Double.POSITIVE_INFINITY;
    }

    private ShiftwatchException nothingSupports(ArlRequest request) {
        String reasons = automatic.stream()
                .map(engine ->
                        " " + engine.id() + ": " + refusal(engine, request).orElse("") + ".")
                .collect(Collectors.joining());
        return ShiftwatchException.badInput("No engine can do this for " + subject(request) + "." + reasons);
    }

    private static String subject(ArlRequest request) {
        return request.chartSpec() + " on " + request.baseProcessSpec()
                + (request.departure().isShiftAlone() ? "" : " with " + request.departure());
    }
}
