package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;

/** Phrases that the parts of the summary share. */
public final class Wording {
    static final int DIGITS = 6;

    private Wording() {}

    /** Writes a level with enough digits to show a hundredth of a standard deviation. */
    static String level(double value, Baseline baseline) {
        double needed = Math.ceil(Math.log10(Math.abs(value) / baseline.sd())) + 3;
        return Numbers.significant(value, (int) Math.min(17, Math.max(DIGITS, needed)));
    }

    static String subject(StreamRun run) {
        String name = run.layout().valueColumn();
        return name.chars().allMatch(Character::isDigit) ? "column " + name : "'" + name + "'";
    }

    /** A label that is a bare number needs its column's name before it: "year 1902". */
    static String place(StreamRun run, String label) {
        String time = run.layout().timeColumn().orElse("sample");
        return Double.isNaN(Numbers.parse(label)) || !Double.isNaN(Numbers.parse(time)) ? label : time + " " + label;
    }

    public static String shift(Alarm alarm) {
        return (alarm.shift() > 0 ? "+" : "") + Numbers.significant(alarm.shift(), 5);
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Writes a signal as {@code up}, {@code down} or nothing. */
    public static String direction(Signal signal) {
        return switch (signal) {
            case UP -> "up";
            case DOWN -> "down";
            case NONE -> "";
        };
    }
}
