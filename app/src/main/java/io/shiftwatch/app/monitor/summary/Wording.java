package io.shiftwatch.app.monitor.summary;

import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.data.layout.Layout;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.baseline.Concern;
import io.shiftwatch.engines.monitor.Alarm;

/** Phrases that the parts of the summary share. */
public final class Wording {
    static final int DIGITS = 6;

    private Wording() {}

    /** Writes a level with enough digits to show a hundredth of a standard deviation. */
    static String level(StreamRun run, double value, Baseline baseline) {
        return amount(run, value, digits(value, baseline.sd()));
    }

    static int digits(double value, double sd) {
        return (int) Math.min(17, Math.max(DIGITS, Math.ceil(Math.log10(Math.abs(value) / sd)) + 3));
    }

    /** Writes a number in the data's units. What the file shows as a percentage is one here too. */
    static String amount(StreamRun run, double value, int digits) {
        return run.layout().isPercent()
                ? Numbers.significant(100 * value, digits) + "%"
                : Numbers.significant(value, digits);
    }

    static String subject(StreamRun run) {
        String name = run.layout().valueColumn();
        return name.chars().allMatch(Character::isDigit) ? "column " + name : "'" + name + "'";
    }

    static String place(StreamRun run, String label) {
        return place(run.layout(), label);
    }

    /** A label that is a bare number needs its column's name before it: "year 1902". */
    public static String place(Layout layout, String label) {
        String time = layout.timeColumn().orElse("sample");
        return Double.isNaN(Numbers.parse(label)) || !Double.isNaN(Numbers.parse(time)) ? label : time + " " + label;
    }

    /** Writes the size of an alarm's shift with its sign, or for a change of spread its ratio. */
    public static String shift(StreamRun run, Alarm alarm) {
        if (alarm.kind() == AlarmKind.VECTOR) {
            return "distance " + Numbers.significant(alarm.shift(), 3);
        }
        return alarm.ratio().isPresent()
                ? "sd x " + Numbers.significant(alarm.ratio().getAsDouble(), 3)
                : signed(run, alarm.shift());
    }

    static String signed(StreamRun run, double change) {
        return (change > 0 ? "+" : "") + amount(run, change, 5);
    }

    /** Ends a sentence about a level with how far it is from the one expected. */
    static String distance(StreamRun run, double change, double expected, Baseline baseline) {
        // The sd of one unit of exposure says little about a sample of many units.
        String scale = run.layout().exposureColumn().isPresent()
                ? " per unit "
                : " (" + Numbers.significant(Math.abs(change) / baseline.sd(), 2) + " sd) ";
        return "which is " + amount(run, Math.abs(change), 5) + scale + (change >= 0 ? "above" : "below")
                + (baseline.model().isPresent() ? " the expected " : " the in-control ")
                + level(run, expected, baseline)
                + ".";
    }

    /** Says what an alarm saw in a stream: "'flow' went up". */
    static String happening(String stream, Alarm alarm) {
        if (alarm.kind() == AlarmKind.VECTOR) {
            return "the joint level of " + stream + " changed";
        }
        if (alarm.kind() == AlarmKind.SPREAD) {
            return "the spread of " + stream
                    + (alarm.direction() == Signal.UP
                            ? " rose"
                            : alarm.direction() == Signal.DOWN ? " fell" : " changed");
        }
        return stream + (alarm.direction() == Signal.CHANGED ? " " : " went ") + direction(alarm.direction());
    }

    /** Writes an alarm's direction for a table, which says so if it is the spread's. */
    public static String direction(Alarm alarm) {
        return (alarm.kind() == AlarmKind.SPREAD ? "spread " : "") + direction(alarm.direction());
    }

    /** Tells of an alarm as it happens. */
    public static String announcement(StreamRun run, Alarm alarm) {
        String key = run.rows().key();
        return "Alarm at " + alarm.label() + ": " + happening(key == null ? subject(run) : "'" + key + "'", alarm)
                + alarm.reason().map(reason -> " (" + reason + ")").orElse("") + ". The change most likely began at "
                + alarm.changeLabel() + ", and the shift is "
                + shift(run, alarm) + "." + (run.isProvisional() ? " It is provisional." : "");
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Writes a signal as {@code up}, {@code down}, {@code changed} or nothing. */
    public static String direction(Signal signal) {
        return switch (signal) {
            case UP -> "up";
            case DOWN -> "down";
            case CHANGED -> "changed";
            case NONE -> "";
        };
    }

    /** Says what a check found, to follow "the baseline". */
    static String doubt(Concern.Kind kind) {
        return switch (kind) {
            case SHORT -> "has fewer than " + Baseline.USUAL_LEAST + " samples";
            case OUTLIERS -> "has outliers";
            case SHIFT -> "seems to hold a shift";
            case AUTOCORRELATION -> "shows autocorrelation";
            case SKEW -> "is strongly skewed";
            case FEW_COUNTS -> "has too few counts for Laney's limits";
            case OVERDISPERSION -> "varies more than such counts should";
            case BETWEEN_SUBGROUPS -> "varies more between subgroups than within them";
        };
    }
}
