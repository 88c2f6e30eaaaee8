package io.shiftwatch.flink.job;

import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.host.MonitorFlags;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives the job every flag that {@code shiftwatch monitor} has for its data and its chart. */
final class SharedFlags {
    private SharedFlags() {}

    /** Returns a picocli mixin. It takes every value as text, which {@link FlagValues} checks. */
    static CommandSpec mixin() {
        CommandSpec mixin = CommandSpec.create();
        Stream.concat(DataFlags.ALL.stream(), MonitorFlags.ALL.stream())
                .map(SharedFlags::option)
                .forEach(mixin::addOption);
        return mixin;
    }

    private static OptionSpec option(Flag flag) {
        OptionSpec.Builder option = OptionSpec.builder(flag.toString())
                .userObject(flag)
                .description(flag.help().replace("%", "%%"));
        return flag.kind() == Flag.Kind.SWITCH
                ? option.type(boolean.class).build()
                : option.type(flag.isRepeatable() ? String[].class : String.class)
                        .paramLabel(flag.label())
                        .build();
    }

    /** Returns what was typed, once the mixin has been parsed. */
    static FlagValues typed(CommandSpec mixin) {
        FlagValues values = FlagValues.NONE;
        for (OptionSpec option : mixin.options()) {
            Flag flag = (Flag) option.userObject();
            List<String> typed = flag.kind() == Flag.Kind.SWITCH
                    ? option.typedValues().stream().map(String::valueOf).toList()
                    : option.originalStringValues();
            // Release 1.0 of the job takes this one in any letter case.
            boolean anyCase = flag.name().equals("after-alarm");
            values = values.withTyped(
                    flag,
                    typed.stream()
                            .map(text -> anyCase ? text.toLowerCase(Locale.ROOT) : text)
                            .toList());
        }
        return values;
    }
}
