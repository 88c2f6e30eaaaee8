package io.shiftwatch.host;

import io.shiftwatch.api.Plugin;
import java.util.List;
import java.util.Set;

/**
 * Which of Shiftwatch's own ids give way to a user's. A plugin or a named chart may be older than an id of ours, and
 * must go on working. Those of 1.0 are older than any user's, so a clash with one of them is a mistake.
 */
final class OwnIds {
    private static final Set<String> OF_THE_FIRST_RELEASE = Set.of(
            "closed-form",
            "cusum",
            "empirical",
            "ewma",
            "exponential",
            "gamma",
            "gewma",
            "glr",
            "han-tsung",
            "integral",
            "khamrod-explicit",
            "khamrod-nie",
            "khamrod-nie-gauss-legendre",
            "khamrod-nie-simpson",
            "khamrod-nie-trapezoid",
            "markov",
            "max",
            "modified-ewma",
            "multi-ewma",
            "normal",
            "normal-mixture",
            "phengsalae",
            "poisson",
            "poisson-ewma",
            "poisson-gwma",
            "poisson-gwma-recursive",
            "shewhart",
            "shewhart-ewma",
            "siegmund",
            "simulation",
            "srivastava-wu",
            "t",
            "triangular",
            "uniform");
    private static final List<String> HOMES =
            List.of("io.shiftwatch.engines.", "io.shiftwatch.charts.", "io.shiftwatch.processes.");

    private OwnIds() {}

    static boolean givesWay(Catalog.Entry<?> entry) {
        return !OF_THE_FIRST_RELEASE.contains(entry.id()) && isOurs(entry.plugin());
    }

    static boolean isOurs(Plugin plugin) {
        return HOMES.stream().anyMatch(plugin.getClass().getName()::startsWith);
    }

    static String notice(String what, String id, String source) {
        return "The " + what + " '" + id + "' is the one from " + source
                + ", which hides Shiftwatch's own of that id. Rename yours to use both.";
    }
}
