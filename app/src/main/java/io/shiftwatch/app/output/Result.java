package io.shiftwatch.app.output;

import java.util.List;

/** What a command found, in each form of output. */
public interface Result {
    /** Writes it for people. */
    void table(Terminal terminal);

    /** Writes a header and rows. */
    void csv(Csv csv);

    /** Returns it as an object, without the warnings. */
    Json json();

    /** Returns its warnings, in whole sentences. */
    default List<String> warnings() {
        return List.of();
    }

    /** Writes it to standard output, and its warnings to standard error. */
    default void print(Format format, Terminal terminal) {
        switch (format) {
            case TABLE -> table(terminal);
            case CSV -> csv(new Csv(terminal));
            case JSON -> json().put("warnings", warnings()).print(terminal);
        }
        terminal.warn(warnings());
    }
}
