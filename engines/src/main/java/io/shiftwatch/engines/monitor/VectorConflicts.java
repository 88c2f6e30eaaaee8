package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.process.NormalVectors;
import io.shiftwatch.engines.vector.Covariance;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Refuses the settings that have no meaning for several variables. */
final class VectorConflicts {
    private VectorConflicts() {}

    static List<String> checked(List<String> names) {
        if (Set.copyOf(names).size() < names.size()) {
            throw ShiftwatchException.badInput("A variable is named twice in " + names + ". Keep one.");
        }
        if (names.size() > NormalVectors.MOST_VARIABLES) {
            throw ShiftwatchException.badInput("A chart takes at most " + NormalVectors.MOST_VARIABLES
                    + " variables, not " + names.size() + ". Name fewer.");
        }
        return List.copyOf(names);
    }

    static void checkSample(List<String> names, double[] vector) {
        if (vector.length != names.size() || names.isEmpty()) {
            throw ShiftwatchException.badInput("The settings name " + names.size() + " variables, but the sample has "
                    + vector.length + " values. Give one for each name.");
        }
        for (int i = 0; i < vector.length; i++) {
            if (!Double.isFinite(vector[i])) {
                Range.any().check("The value of " + Names.quote(names.get(i)), vector[i]);
            }
        }
    }

    static void check(MonitorSettings settings) {
        int variables = settings.variables().size();
        for (Spec<Chart> chart : settings.charts()) {
            if (chart.type().isForVectors() != (variables > 0)) {
                throw ShiftwatchException.badInput(chart.id()
                        + (variables > 0
                                ? " watches one variable. Choose a chart for several, such as mewma, or name one --column."
                                : " watches several variables at once. Name them, as in --variables a,b,c."));
            }
        }
        if (variables == 0) {
            return;
        }
        NormalVectors.of(settings.process(), variables);
        refuse(settings.charts().size() > 1, "a monitor runs one chart", "the other charts");
        refuse(settings.known().isPresent(), "their means and covariance come from a baseline", "the mean and sd");
        refuse(settings.sigma().isPresent(), "the estimate is their sample covariance", "sigma");
        refuse(
                settings.guarantee().isPresent(),
                "the limit already allows for the baseline's errors, on average",
                "the guarantee");
        refuse(settings.minShift().size() > 0, "a shift has no one size in the data's units", "the least shift");
        refuse(
                !settings.exogenous().isEmpty() || settings.hasExposures(),
                "a sample is those alone",
                "exposures and exogenous variables");
        IntStream.concat(settings.baseline().stream(), settings.rebaselineLength().stream())
                .forEach(
                        length -> Covariance.checkLength(length, variables, "A baseline of " + length + " samples is"));
    }

    private static void refuse(boolean given, String reason, String what) {
        if (given) {
            throw ShiftwatchException.badInput("With several variables, " + reason + ". Leave out " + what + ".");
        }
    }
}
