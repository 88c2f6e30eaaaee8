package io.shiftwatch.api.flag;

/**
 * An option, apart from any parser.
 *
 * @param name its name without the dashes, which is also its key in a config file
 * @param kind what it takes
 * @param label what help calls its value
 * @param help one or two sentences
 */
public record Flag(String name, Kind kind, String label, String help) {
    /** What a flag takes. */
    public enum Kind {
        /** Nothing: it is on or off. */
        SWITCH,
        /** One text. */
        TEXT,
        /** One finite number. */
        NUMBER,
        /** One whole number that fits an {@code int}. */
        COUNT,
        /** Texts with commas between them. The flag is given once. */
        NAMES,
        /** Texts with commas between them. The flag may be repeated. */
        LIST,
        /** One text each time that it is given. */
        REPEATED
    }

    /** Declares a flag that takes no value. */
    public static Flag toggle(String name, String help) {
        return new Flag(name, Kind.SWITCH, "", help);
    }

    /** Tells whether a typed value is split at its commas. */
    public boolean isSplit() {
        return kind == Kind.NAMES || kind == Kind.LIST;
    }

    /** Tells whether it may be typed more than once. */
    public boolean isRepeatable() {
        return kind == Kind.LIST || kind == Kind.REPEATED;
    }

    /** Returns the name as it is typed. */
    @Override
    public String toString() {
        return "--" + name;
    }
}
