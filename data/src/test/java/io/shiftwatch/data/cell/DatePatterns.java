package io.shiftwatch.data.cell;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.data.option.DateOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a date is, by regular expressions: the plain definition that {@link DateScanner} is held to. */
final class DatePatterns {

    private static final int LONGEST = 64;
    private static final double DAY = 86_400;
    private static final int CENTURY_TURN = 69;

    /** A date, and then the hour and perhaps more, as when each has a column of its own. */
    private static final Pattern DATE_AND_PARTS =
            Pattern.compile("(\\d+[-/. ]\\w+[-/. ]\\d+) (\\d\\d?)(?: (\\d\\d?))?(?: (\\d\\d?))?");

    /** How the months' names begin, in English, German, French, Spanish, Italian, Dutch and Portuguese. */
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan|jän|ene|gen",
                    "feb|fév|fev",
                    "mar|mär|mrz|maa|mrt",
                    "apr|avr|abr",
                    "may|mai|mag|mei",
                    "jun|juin|giu",
                    "jul|juil|lug",
                    "aug|aoû|ago",
                    "sep|set",
                    "oct|okt|ott|out",
                    "nov",
                    "dec|dez|déc|dic")
            .map(Pattern::compile)
            .toList();

    private static final Pattern CLOCK =
            Pattern.compile("(?<!\\d)(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\s*(?:([ap])\\.?m\\.?)?"
                    + "\\s*(?:z|utc|gmt|[a-z]{2,3}t)?\\s*(?:([+-]\\d\\d):?(\\d\\d)?)?");
    private static final Pattern OFFSET = Pattern.compile("(:\\d\\d[^+-]*)[+-]\\d\\d:?(\\d\\d)?\\s*$");
    private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\p{L}+");
    private static final Pattern FILLER =
            Pattern.compile("[tqwm]|kw|st|nd|rd|th|of|at|de|[年月日]|(mon|tue|wed|thu|fri|sat|sun)([a-z]*day)?");

    private DatePatterns() {}

    static String withoutOffset(String label) {
        return label.length() > LONGEST ? label : OFFSET.matcher(label).replaceFirst("$1");
    }

    /** Returns a number that grows with time, or NaN if the label is neither a number nor a date in this reading. */
    static double key(String label, DateOrder reading) {
        return label.length() > LONGEST ? Double.NaN : anyForm(label, reading);
    }

    private static double anyForm(String label, DateOrder reading) {
        String text = CellText.trim(label).toLowerCase(Locale.ROOT);
        double number = NumberText.plainDecimal(text, text.contains(",") ? ',' : '.');
        if (!Double.isNaN(number)) {
            return number;
        }
        var clock = CLOCK.matcher(text);
        if (!clock.find()) {
            double day = date(text, reading);
            return Double.isNaN(day) ? dateAndParts(text, reading) : day;
        }
        int hour = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hour = hour % 12 + (clock.group(4).equals("p") ? 12 : 0);
        }
        double minutes = 60.0 * hour + Integer.parseInt(clock.group(2));
        if (clock.group(5) != null) {
            int part = clock.group(6) == null ? 0 : Integer.parseInt(clock.group(6));
            minutes -= 60 * Integer.parseInt(clock.group(5)) + (clock.group(5).startsWith("-") ? -part : part);
        }
        double seconds = 60 * minutes
                + (clock.group(3) == null ? 0 : Numbers.parse(clock.group(3).replace(',', '.')));
        String rest = text.substring(0, clock.start()) + " " + text.substring(clock.end());
        return rest.isBlank() ? seconds : date(rest, reading) + seconds;
    }

    private static double dateAndParts(String text, DateOrder reading) {
        var parts = DATE_AND_PARTS.matcher(text);
        if (!parts.matches()) {
            return Double.NaN;
        }
        int seconds = 0;
        for (int group = 2; group <= 4; group++) {
            seconds = 60 * seconds + (parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group)));
        }
        return seconds <= DAY ? date(parts.group(1), reading) + seconds : Double.NaN;
    }

    private static double date(String text, DateOrder reading) {
        List<Integer> numbers = new ArrayList<>();
        int month = 0;
        for (var token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            if (word.charAt(0) <= '9') {
                numbers.add(Integer.parseInt(word));
            } else if (!FILLER.matcher(word).matches()) {
                if (month != 0 || month(word) == 0) {
                    return Double.NaN;
                }
                month = month(word);
            }
        }
        if (numbers.isEmpty() || numbers.size() > (month == 0 ? 3 : 2)) {
            return Double.NaN;
        }
        int a = numbers.get(0);
        int b = numbers.size() > 1 ? numbers.get(1) : -1;
        if (month != 0 && b < 0) {
            return a > 31 || reading == DateOrder.YMD ? moment(year(a), month, 1) : moment(0, month, a);
        } else if (month != 0) {
            return a > 31 ? moment(year(a), month, b) : moment(year(b), month, a);
        }
        return numbers.size() == 3 ? three(a, b, numbers.get(2), reading) : two(a, b, reading);
    }

    private static double three(int a, int b, int c, DateOrder reading) {
        if (a >= 1000 || reading == DateOrder.YMD) {
            return moment(year(a), b, c);
        }
        return reading == DateOrder.DMY ? moment(year(c), b, a) : moment(year(c), a, b);
    }

    /** Reads a year with its month, quarter or week; or a day and a month. */
    private static double two(int a, int b, DateOrder reading) {
        int part = Math.min(a, b);
        if (Math.max(a, b) >= 1000) {
            return part >= 1 && part <= 53 ? moment(Math.max(a, b), 1, 1) + part * DAY : Double.NaN;
        }
        return reading == DateOrder.DMY ? moment(0, b, a) : moment(0, a, b);
    }

    /** Returns the month that a word in lower case names, or 0. */
    static int month(String word) {
        for (int i = 0; i < MONTHS.size() && word.length() <= "septiembre".length(); i++) {
            if (MONTHS.get(i).matcher(word).lookingAt()) {
                return i + 1;
            }
        }
        return 0;
    }

    private static int year(int written) {
        return written >= 100 ? written : written + (written >= CENTURY_TURN ? 1900 : 2000);
    }

    private static double moment(int year, int month, int day) {
        boolean valid = year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
        return valid ? (LocalDate.of(year, month, 1).toEpochDay() + 719_528 + day) * DAY : Double.NaN;
    }
}
