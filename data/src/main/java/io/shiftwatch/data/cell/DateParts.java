package io.shiftwatch.data.cell;

import io.shiftwatch.data.option.DateOrder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The numbers and the month's name in a date, before it is known which number is the day. */
final class DateParts {
    static final double DAY = 86_400;

    private static final int CENTURY_TURN = 69;
    private static final int MOST_DIGITS = 9;

    /** How the months' names begin, in English, German, French, Spanish, Italian, Dutch and Portuguese. */
    private static final Map<String, Integer> MONTHS = numbered(List.of(
            "jan jän ene gen",
            "feb fév fev",
            "mar mär mrz maa mrt",
            "apr avr abr",
            "may mai mag mei",
            "jun juin giu",
            "jul juil lug",
            "aug aoû ago",
            "sep set",
            "oct okt ott out",
            "nov",
            "dec dez déc dic"));

    private static final String FILLER_LETTERS = "tqwm年月日";
    private static final Set<String> FILLERS = Set.of("kw", "st", "nd", "rd", "th", "of", "at", "de");
    private static final Set<String> WEEKDAYS = Set.of("mon", "tue", "wed", "thu", "fri", "sat", "sun");

    private int first;
    private int second;
    private int third;
    private int numbers;
    private int month;
    private boolean strayWord;
    private boolean week;
    private boolean quarter;

    /** Reads text in lower case. Whatever is neither a digit nor a letter only sets the parts apart. */
    DateParts(char[] text, int end) {
        int at = 0;
        while (at < end && !strayWord) {
            char next = text[at];
            at = next < 'a' ? DateScanner.isDigit(next) ? takeNumber(text, at, end) : at + 1 : takeWord(text, at, end);
        }
    }

    private static Map<String, Integer> numbered(List<String> months) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < months.size(); i++) {
            for (String start : months.get(i).split(" ", -1)) {
                numbers.put(start, i + 1);
            }
        }
        return numbers;
    }

    private int takeNumber(char[] text, int from, int end) {
        int number = 0;
        int at = from;
        while (at < end && at - from < MOST_DIGITS && DateScanner.isDigit(text[at])) {
            number = 10 * number + text[at++] - '0';
        }
        switch (numbers++) {
            case 0 -> first = number;
            case 1 -> second = number;
            default -> third = number;
        }
        return at;
    }

    private int takeWord(char[] text, int from, int end) {
        int at = from;
        while (at < end && Character.isLetter(Character.codePointAt(text, at, end))) {
            at += Character.isHighSurrogate(text[at]) ? 2 : 1;
        }
        week |= at - from <= 2 && at > from && text[at - 1] == 'w';
        if (at - from == 1) {
            quarter |= text[from] == 'q';
            strayWord = FILLER_LETTERS.indexOf(text[from]) < 0;
        } else if (at > from) {
            String word = new String(text, from, at - from);
            int named = month(word);
            strayWord = named == 0 ? !FILLERS.contains(word) && !isWeekday(word) : month != 0;
            month = named == 0 ? month : named;
        }
        return Math.max(at, from + 1);
    }

    private static boolean isWeekday(String word) {
        return word.length() >= 3
                && WEEKDAYS.contains(word.substring(0, 3))
                && (word.length() == 3
                        || (word.endsWith("day")
                                && word.length() >= 6
                                && word.chars().allMatch(c -> c <= 'z')));
    }

    /** Returns the month that a word in lower case names, or 0. */
    static int month(String word) {
        if (word.length() < 3 || word.length() > "septiembre".length()) {
            return 0;
        }
        Integer month = MONTHS.get(word.substring(0, 3));
        return month != null ? month : word.length() > 3 ? MONTHS.getOrDefault(word.substring(0, 4), 0) : 0;
    }

    /** Returns the key of the day's start, or NaN if the parts make no date in this reading. */
    double key(DateOrder reading) {
        if (strayWord || numbers == 0 || numbers > (month == 0 ? 3 : 2)) {
            return Double.NaN;
        }
        if (month != 0 && numbers == 1) {
            return first > 31 || reading == DateOrder.YMD ? moment(year(first), month, 1) : moment(0, month, first);
        } else if (month != 0) {
            return first > 31 ? moment(year(first), month, second) : moment(year(second), month, first);
        }
        return numbers == 3 ? ofThree(reading) : numbers == 2 ? ofTwo(reading) : Double.NaN;
    }

    /** As {@link #key}, but a year's week, quarter or month is put at its start, and not only in its order. */
    double start(DateOrder reading) {
        double key = key(reading);
        int year = Math.max(first, second);
        int part = Math.min(first, second);
        if (Double.isNaN(key) || numbers != 2 || month != 0 || year < 1000) {
            return key;
        }
        if (week) {
            int sinceMonday = LocalDate.of(year, 1, 4).getDayOfWeek().compareTo(DayOfWeek.MONDAY);
            return moment(year, 1, 4) + (7 * (part - 1) - sinceMonday) * DAY;
        }
        return moment(year, quarter ? 3 * part - 2 : part, 1);
    }

    private double ofThree(DateOrder reading) {
        if (first >= 1000 || reading == DateOrder.YMD) {
            return moment(year(first), second, third);
        }
        return reading == DateOrder.DMY ? moment(year(third), second, first) : moment(year(third), first, second);
    }

    /** Reads a year with its month, quarter or week; or a day and a month. */
    private double ofTwo(DateOrder reading) {
        int part = Math.min(first, second);
        if (Math.max(first, second) >= 1000) {
            return part >= 1 && part <= 53 ? moment(Math.max(first, second), 1, 1) + part * DAY : Double.NaN;
        }
        return reading == DateOrder.DMY ? moment(0, second, first) : moment(0, first, second);
    }

    private static int year(int written) {
        return written >= 100 ? written : written + (written >= CENTURY_TURN ? 1900 : 2000);
    }

    static double moment(int year, int month, int day) {
        boolean valid = year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
        return valid ? (double) (LocalDate.of(year, month, 1).toEpochDay() + 719_528 + day) * DAY : Double.NaN;
    }
}
