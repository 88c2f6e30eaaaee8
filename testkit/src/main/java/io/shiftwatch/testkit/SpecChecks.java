package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.function.Consumer;

/** What charts and processes both promise about their parameters. */
final class SpecChecks {
    private static final List<String> PROBES = List.of("-1", "0", "0.001", "0.5", "1", "2", "100");

    private SpecChecks() {}

    static void declaration(Spec<?> spec) {
        require(Check.isOneLine(spec.type().summary()), () -> "Give the type a summary of one line; list shows it.");
        for (Parameter<?> parameter : spec.type().parameters()) {
            require(Check.isOneLine(parameter.help()), () -> "Give " + parameter.name() + " one line of help.");
        }
        spec.create();
    }

    /** Varies one parameter at a time. Each variant must either work or be refused as bad input. */
    static <T> void validation(Spec<T> spec, Consumer<T> use) {
        for (Parameter<?> parameter : spec.type().parameters()) {
            String name = parameter.name();
            worksOrIsRefused("no " + name, () -> use.accept(spec.without(name).create()));
            for (String probe : PROBES) {
                worksOrIsRefused(
                        name + "=" + probe,
                        () -> use.accept(spec.with(name, probe).create()));
            }
        }
    }

    private static void worksOrIsRefused(String variant, Runnable use) {
        try {
            use.run();
        } catch (RuntimeException | AssertionError e) {
            if (!(e instanceof RuntimeException thrown && Check.isBadInput(thrown))) {
                throw new AssertionError(
                        "With " + variant + " it fails with " + e + ". Narrow the parameter's range,"
                                + " or refuse the value in the factory with ShiftwatchException.badInput.",
                        e);
            }
        }
    }
}
