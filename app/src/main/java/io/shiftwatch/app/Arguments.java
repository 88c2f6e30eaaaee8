package io.shiftwatch.app;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.command.ReportOption;
import io.shiftwatch.app.monitor.MonitorFormat;
import io.shiftwatch.app.output.Format;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads a command's arguments strictly, whatever the locale, and words picocli's complaints as bad input. */
final class Arguments<O> {
    private final CommandType<O> type;
    private final O values;
    private final CommandLine parser;
    private final HostOptions host = new HostOptions();

    @SuppressWarnings("deprecation") // picocli has no other way to split a list without regard to quotes.
    Arguments(CommandType<O> type) {
        this.type = type;
        this.values = type.options().get();
        this.parser = new CommandLine(values).addMixin("host", host);
        parser.getCommandSpec()
                .name("shiftwatch " + type.name())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(100);
        // What the user wrote stays text: no @file is read, no ${variable} filled in, and a quote is a character.
        parser.setSeparator("=")
                .setExpandAtFiles(false)
                .setInterpolateVariables(false)
                .setSplitQuotedStrings(true);
        parser.registerConverter(Format.class, new Converter<>(text -> choice(Format.values(), text)));
        parser.registerConverter(MonitorFormat.class, new Converter<>(text -> choice(MonitorFormat.values(), text)));
        parser.registerConverter(Double.class, new Converter<>(Arguments::number))
                .registerConverter(double.class, new Converter<>(Arguments::number));
        parser.registerConverter(Long.class, new Converter<>(Arguments::whole))
                .registerConverter(long.class, new Converter<>(Arguments::whole));
        parser.registerConverter(Integer.class, new Converter<>(Arguments::count))
                .registerConverter(int.class, new Converter<>(Arguments::count));
    }

    /**
     * Stands in for a lambda. picocli's class files are too old for JDK 17 to archive a lambda that implements one of
     * its interfaces: the attempt crashes the JVM that makes the launcher's class-data archive.
     */
    private record Converter<T>(Function<String, T> reader) implements CommandLine.ITypeConverter<T> {
        @Override
        public T convert(String text) {
            return reader.apply(text);
        }
    }

    /** Fills the {@link #values()}, and tells whether it should run rather than show its help. */
    boolean parse(String[] args) {
        try {
            return !parser.parseArgs(args).isUsageHelpRequested();
        } catch (ParameterException refused) {
            // A lambda over picocli's types would keep those types out of the class-data archive.
            List<String> options = new ArrayList<>();
            for (OptionSpec option : options()) {
                options.add(option.longestName());
            }
            if (refused instanceof UnmatchedArgumentException unmatched
                    && !unmatched.getUnmatched().isEmpty()) {
                String first = unmatched.getUnmatched().get(0);
                throw first.startsWith("-") && Double.isNaN(Numbers.parse(first))
                        ? Names.unknown("option", first.split("=", 2)[0], options)
                        : withHint("Unexpected argument '" + first + "'");
            }
            throw withHint(String.valueOf(refused.getMessage()));
        }
    }

    CommandType<O> type() {
        return type;
    }

    O values() {
        return values;
    }

    List<OptionSpec> options() {
        return parser.getCommandSpec().options();
    }

    HostOptions host() {
        return host;
    }

    /** Returns the command's {@code --report}, if it has one. */
    Optional<ReportOption> report() {
        for (Object mixin : parser.getMixins().values()) {
            if (mixin instanceof ReportOption report) {
                return Optional.of(report);
            }
        }
        return Optional.empty();
    }

    String help() {
        return parser.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private ShiftwatchException withHint(String complaint) {
        return ShiftwatchException.badInput(complaint.substring(0, 1).toUpperCase(Locale.ROOT) + complaint.substring(1)
                + ". See: shiftwatch " + type.name() + " --help");
    }

    private static <E extends Enum<E>> E choice(E[] choices, String text) {
        List<String> ids = new ArrayList<>();
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(text)) {
                return choice;
            }
            ids.add(choice.name().toLowerCase(Locale.ROOT));
        }
        throw new TypeConversionException(
                "'" + text + "' is not one of " + String.join(", ", Names.nearestFirst(text, ids)));
    }

    private static double number(String text) {
        double value = Numbers.parse(text.strip());
        if (!Double.isFinite(value)) {
            throw new TypeConversionException("'" + text + "' is not a finite number, such as 0.5");
        }
        return value;
    }

    /** Takes {@code 1e6} as well as {@code 1000000}. */
    private static long whole(String text) {
        try {
            return new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw new TypeConversionException("'" + text + "' is not a whole number of at most 18 digits");
        }
    }

    private static int count(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw new TypeConversionException("'" + text + "' is too far from zero: the most is " + Integer.MAX_VALUE);
        }
        return (int) value;
    }
}
