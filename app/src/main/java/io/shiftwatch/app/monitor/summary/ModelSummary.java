package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.api.Coefficient;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.SeriesModel;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.engines.baseline.Baseline;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Shows the coefficients of a process that was fitted to a baseline. */
public final class ModelSummary {
    private ModelSummary() {}

    public static List<Coefficient> coefficients(Baseline baseline) {
        return baseline.fitted().map(FittedProcess::coefficients).orElse(List.of());
    }

    /** Adds what a model of the series says of itself, a sentence to a line. */
    static void describe(SeriesModel model, Account account) {
        List<String> sentences = List.of(model.description().split("(?<=\\.) (?=\\p{Lu})"));
        account.fact(
                "Model",
                Character.toLowerCase(sentences.get(0).charAt(0))
                        + sentences.get(0).substring(1));
        sentences.stream().skip(1).forEach(account::more);
    }

    static void add(Baseline baseline, Account account) {
        if (coefficients(baseline).isEmpty()) {
            return;
        }
        FittedProcess fitted = baseline.fitted().orElseThrow();
        StringJoiner choices = new StringJoiner(", ", " (", ")").setEmptyValue("");
        fitted.process().values().forEach((name, value) -> {
            if (value instanceof String choice) {
                choices.add(name + "=" + choice);
            }
        });
        account.fact("Model", fitted.process().id() + choices + ", fitted to the baseline:");
        for (Coefficient coefficient : fitted.coefficients()) {
            OptionalDouble error = coefficient.standardError();
            account.more(coefficient.name() + " = " + Numbers.significant(coefficient.value(), 6)
                    + (error.isPresent()
                            ? " (standard error " + Numbers.significant(error.getAsDouble(), 2) + ")."
                            : " (given)."));
        }
        if (fitted.whitening().isPresent()) {
            account.more("The chart watches what this model fails to predict, and the sd is of that.");
        }
    }
}
