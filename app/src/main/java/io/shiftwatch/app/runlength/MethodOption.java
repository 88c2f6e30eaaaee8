package io.shiftwatch.app.runlength;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.host.Shiftwatch;
import picocli.CommandLine.Option;

/** The option {@code --engine}, as a picocli mixin. */
public final class MethodOption {
    @Option(
            names = "--engine",
            paramLabel = "ID",
            description = "How to compute (default: auto, the most accurate engine that can).")
    private String engine = Shiftwatch.AUTO;

    /** Tells whether the engine is a paper's formula, which is never shown without the true value. */
    boolean isPublished(Shiftwatch host) {
        return host.catalog().engines().stream()
                .anyMatch(entry -> entry.id().equals(engine) && entry.item().kind() == ArlEngine.Kind.PUBLISHED);
    }

    /** Returns the id of the engine named, or {@code auto}. */
    public String engine() {
        return engine;
    }
}
