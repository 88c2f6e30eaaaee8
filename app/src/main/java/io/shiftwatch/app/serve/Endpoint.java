package io.shiftwatch.app.serve;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that a request can run. */
enum Endpoint {
    ANALYZE(true),
    MONITOR(true),
    ARL(false),
    DESIGN(false),
    COMPARE(false),
    LIST(false),
    LAYOUT(true);

    private final boolean takesData;

    Endpoint(boolean takesData) {
        this.takesData = takesData;
    }

    static Optional<Endpoint> named(String command) {
        return Stream.of(values())
                .filter(each -> each.command().equals(command))
                .findAny();
    }

    String command() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takesData() {
        return takesData;
    }

    String method() {
        return takesData ? "POST" : "GET";
    }

    /** Tells whether it is part of the API, and not only the page's. */
    boolean isPublic() {
        return this != LAYOUT;
    }
}
