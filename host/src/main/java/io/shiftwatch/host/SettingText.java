package io.shiftwatch.host;

import io.shiftwatch.api.ShiftwatchException;
import java.util.function.Function;

/** A setting as text, with the place where it was made: a file and line, or empty for code. */
record SettingText(String text, String origin) {
    static SettingText inCode(String text) {
        return new SettingText(text, "");
    }

    /** Interprets the text. A refusal then says where the setting was made. */
    <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (ShiftwatchException refusal) {
            throw refusal.isBadInput() ? locate(refusal) : refusal;
        }
    }

    ShiftwatchException refuse(String reason) {
        return locate(ShiftwatchException.badInput(reason));
    }

    ShiftwatchException locate(ShiftwatchException refusal) {
        return origin.isEmpty() ? refusal : ShiftwatchException.badInput(origin + ": " + refusal.getMessage(), refusal);
    }
}
