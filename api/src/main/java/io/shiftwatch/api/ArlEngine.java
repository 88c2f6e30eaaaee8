package io.shiftwatch.api;

import java.util.Optional;

/** A way to compute run lengths. An engine holds no state between calls, and is called from many threads. */
public interface ArlEngine {
    /** How an engine's numbers relate to the chart's true behaviour. Later releases may add constants. */
    enum Kind {
        /** Solves for the true value, to a numerical error. */
        EXACT,
        /** Estimates the true value, to a standard error. */
        SIMULATION,
        /** Evaluates a formula from a paper, which may differ from the truth. It is used only when named. */
        PUBLISHED
    }

    /** Returns the name that selects the engine: lower-case letters, digits and hyphens. */
    String id();

    /** Returns one line on the method and what it covers. */
    String summary();

    /** Returns how far its numbers can be taken for the truth. */
    Kind kind();

    /**
     * Tells whether it may be asked about a {@link VectorChart} on a {@link VectorProcess}. If not, the host refuses such
     * requests for it.
     */
    default boolean takesVectors() {
        return false;
    }

    /**
     * Returns why the engine cannot answer all of the request, or nothing if it can. The reason is a clause that
     * follows "because", such as "it needs a continuous process". This must be quick. It does not depend on the
     * settings, so that every step of a design goes to one engine. See {@link ArlRequest#isPlain()}.
     */
    Optional<String> refusal(ArlRequest request);

    /**
     * Returns why the engine cannot design this chart, or nothing if it can. By default that is its refusal at a trial
     * limit. Override it, with {@link #design}, if the engine takes only a bound in place of the limit.
     */
    default Optional<String> designRefusal(DesignRequest request) {
        return refusal(request.at(request.chart().type().firstLimit()));
    }

    /**
     * Tells whether it is quick enough to be asked hundreds of times, as a question about baselines needs. If not,
     * {@code auto} leaves such questions to another engine.
     */
    default boolean isQuick() {
        return true;
    }

    /**
     * Answers a request that it did not refuse. An engine that cannot converge, or finds the run length out of reach,
     * says so in the result's error, bound and warnings.
     */
    RunLength compute(ArlRequest request, EngineSettings settings);

    /**
     * Designs a chart in the engine's own way, if it has one for this request. Otherwise the host searches for the
     * limit, and the other parameters, by calling {@link #compute}.
     */
    default Optional<Design> design(DesignRequest request, EngineSettings settings) {
        return Optional.empty();
    }
}
