package io.shiftwatch.app.command;

import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Turns {@link Flag}s into a picocli mixin, and reads them back from it. */
public final class FlagOptions {
    private FlagOptions() {}

    /** Returns a value for a field marked {@code Mixin}. */
    public static CommandSpec of(List<Flag> flags) {
        CommandSpec mixin = CommandSpec.create();
        for (Flag flag : flags) {
            OptionSpec.Builder option = OptionSpec.builder(flag.toString())
                    .userObject(flag)
                    .description(flag.help())
                    .type(
                            switch (flag.kind()) {
                                case SWITCH -> boolean.class;
                                case NUMBER -> Double.class;
                                case COUNT -> Integer.class;
                                case TEXT, NAMES -> String.class;
                                case LIST, REPEATED -> String[].class;
                            });
            if (flag.kind() != Flag.Kind.SWITCH) {
                option.paramLabel(flag.label());
            }
            if (flag.kind() == Flag.Kind.LIST) {
                option.splitRegex(",");
            }
            mixin.addOption(option.build());
        }
        return mixin;
    }

    /** Returns what was typed for the flags of some mixins, once they have been parsed. */
    public static FlagValues typed(CommandSpec... mixins) {
        FlagValues values = FlagValues.NONE;
        for (CommandSpec mixin : mixins) {
            for (OptionSpec option : mixin.options()) {
                Flag flag = (Flag) option.userObject();
                values = flag.kind() == Flag.Kind.SWITCH
                        ? values.with(
                                flag,
                                option.typedValues().isEmpty()
                                        ? List.of()
                                        : List.of(String.valueOf(
                                                option.typedValues().get(0))))
                        : values.withTyped(flag, option.originalStringValues());
            }
        }
        return values;
    }
}
