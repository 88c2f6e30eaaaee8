package io.shiftwatch.data.cell;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.data.option.DateOrder;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Takes a label apart, once for all its readings: into a number, or a date and a time of day. Regular expressions would
 * cost many times the rest of a row. The tests hold it to a definition that uses them.
 */
final class DateScanner {
    private static final int LONGEST = 64;

    /** In lower case, and with no spaces at its ends. */
    private final char[] text;

    private int at;

    /** The label's number, if it is a bare one. */
    private double number = Double.NaN;

    /** The time of day, or NaN if there is no clock. */
    private double seconds = Double.NaN;

    private Clock clock = Clock.NONE;
    private @Nullable DateParts date;

    /**
     * Where a label has its clock's digits, and what stands after them.
     *
     * @param half the hours that am or pm adds, or -1 if there is neither
     * @param offset the minutes ahead of UTC
     */
    record Clock(int start, int colon, int end, int half, int offset) {
        static final Clock NONE = new Clock(0, 0, 0, -1, 0);

        /** Returns the time of day in a label of this form. */
        double seconds(String label) {
            int hour = colon - start == 1 ? label.charAt(start) - '0' : twoDigits(label, start);
            int minutes = 60 * (half < 0 ? hour : hour % 12 + half) + twoDigits(label, colon + 1) - offset;
            int length = end - colon - ":00:".length();
            return 60.0 * minutes
                    + (length < 0
                            ? 0
                            : length == 2 ? twoDigits(label, end - 2) : decimal(label.substring(end - length, end)));
        }

        private static int twoDigits(String label, int at) {
            return 10 * (label.charAt(at) - '0') + label.charAt(at + 1) - '0';
        }

        private static double decimal(String text) {
            double exact = NumberText.plainDecimal(text, text.charAt(2));
            return Double.isNaN(exact) ? Numbers.parse(text.replace(',', '.')) : exact;
        }
    }

    DateScanner(String label) {
        this.text = label.length() > LONGEST ? new char[0] : tidied(label);
        number = NumberText.plainDecimal(text, 0, text.length, label.indexOf(',') < 0 ? '.' : ',');
        if (!Double.isNaN(number)) {
            return;
        }
        Clock found = findClock();
        if (found != null) {
            String digits = new String(text, 0, found.end());
            seconds = found.seconds(digits);
            // Tidying may have moved it.
            boolean inPlace = text.length == label.length() && label.regionMatches(true, 0, digits, 0, digits.length());
            clock = inPlace ? found : Clock.NONE;
            Arrays.fill(text, found.start(), at, ' ');
        }
        date = found != null && isBlank() ? null : new DateParts(text, text.length);
    }

    private static char[] tidied(String label) {
        char[] text = label.toCharArray();
        boolean ascii = text.length > 0 && text[0] > ' ' && text[text.length - 1] > ' ';
        for (int i = 0; i < text.length; i++) {
            if (text[i] >= 'A') {
                ascii &= text[i] <= '~';
                text[i] = text[i] <= 'Z' ? (char) (text[i] + 'a' - 'A') : text[i];
            }
        }
        return ascii ? text : CellText.trim(label).toLowerCase(Locale.ROOT).toCharArray();
    }

    /** See {@link DateText#key}. */
    double key(DateOrder reading) {
        if (!Double.isNaN(seconds)) {
            return day(reading) + seconds;
        }
        double day = date == null ? number : date.key(reading);
        return Double.isNaN(day) ? dateAndNumbers(reading) : day;
    }

    /** Returns the part of the key that its {@link #clock} does not give. */
    double day(DateOrder reading) {
        return date == null ? 0 : date.key(reading);
    }

    /** Returns its clock, or {@link Clock#NONE}. */
    Clock clock() {
        return clock;
    }

    /** See {@link DateParts#start}. */
    double start(DateOrder reading) {
        return date != null && Double.isNaN(seconds) && !Double.isNaN(date.key(reading))
                ? date.start(reading)
                : key(reading);
    }

    private boolean isBlank() {
        for (char each : text) {
            if (!Character.isWhitespace(each)) {
                return false;
            }
        }
        return true;
    }

    /** Reads the first time of day, as in {@code 8:30:15.5 pm CET +01:00}, and stops after it. */
    private @Nullable Clock findClock() {
        for (int colon = 1; colon < text.length - 2; colon++) {
            if (text[colon] == ':' && isDigit(text[colon - 1]) && hasTwoDigits(colon + 1)) {
                int start = isDigit(peek(colon - 2)) ? colon - 2 : colon - 1;
                if (!isDigit(peek(start - 1))) {
                    return readClock(start, colon);
                }
            }
        }
        return null;
    }

    private Clock readClock(int start, int colon) {
        at = colon + ":00".length();
        if (hasTwoDigits(at + 1) && take(':')) {
            at += 2;
            if (isDigit(peek(at + 1)) && (take('.') || take(','))) {
                skipDigits();
            }
        }
        int end = at;
        int half = half();
        skipZoneName();
        return new Clock(start, colon, end, half, offset());
    }

    private int half() {
        skipSpaces();
        char half = peek(at);
        int last = peek(at + 1) == '.' ? at + 2 : at + 1;
        if ((half != 'a' && half != 'p') || peek(last) != 'm') {
            return -1;
        }
        at = last + 1;
        take('.');
        return half == 'p' ? 12 : 0;
    }

    /** A name, such as Z, UTC or CEST, is passed over. Only an offset moves the time. */
    private void skipZoneName() {
        skipSpaces();
        if (!take('z') && isLetter(peek(at)) && isLetter(peek(at + 1))) {
            char third = peek(at + 2);
            if (isAt('u', 't', 'c') || isAt('g', 'm', 't')) {
                at += 3;
            } else {
                at += isLetter(third) && peek(at + 3) == 't' ? 4 : third == 't' ? 3 : 0;
            }
        }
        skipSpaces();
    }

    private boolean isAt(char first, char second, char third) {
        return peek(at) == first && peek(at + 1) == second && peek(at + 2) == third;
    }

    /** Returns the minutes ahead of UTC. */
    private int offset() {
        char sign = peek(at);
        if ((sign != '+' && sign != '-') || !hasTwoDigits(at + 1)) {
            return 0;
        }
        at++;
        int minutes = 60 * shortNumber();
        take(':');
        minutes += hasTwoDigits(at) ? shortNumber() : 0;
        return sign == '-' ? -minutes : minutes;
    }

    /** Reads a date, and then the hour and perhaps more, as when each has a column of its own. */
    private double dateAndNumbers(DateOrder reading) {
        at = 0;
        if (!skipDigits() || !skipSeparator() || !skipWord() || !skipSeparator() || !skipDigits() || peek(at) != ' ') {
            return Double.NaN;
        }
        int end = at;
        int time = 0;
        for (int part = 0; part < 3; part++) {
            time = 60 * time + (isDigit(peek(at + 1)) && take(' ') ? shortNumber() : 0);
        }
        return at == text.length && time <= DateParts.DAY ? new DateParts(text, end).key(reading) + time : Double.NaN;
    }

    /** Returns a label without the offset that ends it, if it has a clock before that. */
    static String withoutOffset(String label) {
        int sign = Math.max(label.lastIndexOf('+'), label.lastIndexOf('-'));
        if (sign < 0 || label.length() > LONGEST || label.lastIndexOf(':', sign) < 0) {
            return label;
        }
        return new DateScanner(label.toCharArray()).endsInOffset(sign) ? label.substring(0, sign) : label;
    }

    private DateScanner(char[] text) {
        this.text = text;
    }

    private boolean endsInOffset(int sign) {
        at = sign;
        offset();
        skipSpaces();
        for (int i = sign - 1; at == text.length && i >= 0 && text[i] != '+' && text[i] != '-'; i--) {
            if (text[i] == ':' && hasTwoDigits(i + 1)) {
                return true;
            }
        }
        return false;
    }

    /** Takes one digit, or two if there are. */
    private int shortNumber() {
        int first = text[at++] - '0';
        return isDigit(peek(at)) ? 10 * first + text[at++] - '0' : first;
    }

    private boolean skipDigits() {
        int from = at;
        while (isDigit(peek(at))) {
            at++;
        }
        return at > from;
    }

    private boolean skipWord() {
        int from = at;
        while (isDigit(peek(at)) || isLetter(peek(at)) || peek(at) == '_') {
            at++;
        }
        return at > from;
    }

    private boolean skipSeparator() {
        return take('-') || take('/') || take('.') || take(' ');
    }

    private void skipSpaces() {
        while (peek(at) == ' ' || (peek(at) >= '\t' && peek(at) <= '\r')) {
            at++;
        }
    }

    private boolean take(char wanted) {
        boolean found = peek(at) == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private char peek(int place) {
        return place >= 0 && place < text.length ? text[place] : 0;
    }

    private boolean hasTwoDigits(int place) {
        return isDigit(peek(place)) && isDigit(peek(place + 1));
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isLetter(char character) {
        return character >= 'a' && character <= 'z';
    }
}
