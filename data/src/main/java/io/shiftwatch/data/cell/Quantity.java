package io.shiftwatch.data.cell;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number with something about it: a unit, a currency sign, brackets, a trailing minus or a detection limit.
 *
 * @param numeral its digits and marks, without a sign
 * @param power the power of ten that its unit stands for, as in {@code 10%} and {@code $1.2M}
 * @param bound -1 for {@code <0.5}, 1 for {@code >100}, and otherwise 0
 */
public record Quantity(String numeral, boolean negative, String unit, int power, int bound) {
    private static final int LONGEST = 64;
    private static final String CURRENCY =
            "[A-Z]{0,3}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|BRL|MXN|ZAR|(?:kr|Fr|Rs|Rp)\\.?|zł";
    private static final Pattern MONEY = Pattern.compile(CURRENCY);
    private static final Pattern FORM = Pattern.compile(
            "(?<bound>[<>]=?|[≤≥])? ?(?<open>[-+(])? ?(?<currency>" + CURRENCY + "|%)? *(?<inner>[-+(])?"
                    + "(?<numeral>[.,]?\\d(?:[\\d.,'’ ]*\\d)?(?:[eE][-+]?\\d+)?)(?<shut>[-)])? ?"
                    + "(?<unit>(?![eE]$)[%‰℃℉°/\\p{Sc}\\p{L}](?:[%°/·.²³\\p{Sc}\\p{L}]| (?=\\p{L})|(?<=m)[23]){0,15})? ?(?<last>[-)])?");

    /** These make a rank or a time of day. */
    private static final Set<String> NO_UNITS = Set.of("st", "nd", "rd", "th", "am", "pm", "a.m.", "p.m.");

    /** Returns what the text spells, or null. */
    public static @Nullable Quantity of(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        Matcher parts = FORM.matcher(CellText.trim(text).replace('−', '-').replace('–', '-'));
        if (!parts.matches() || !NumberText.isNumber(parts.group("numeral"))) {
            // An accounting format writes 0 as a dash beside the currency.
            String sign = CellText.trim(text.replaceFirst("-", ""));
            return text.contains("-") && isMoney(sign) ? new Quantity("0", false, sign, 0, 0) : null;
        }
        String signs = part(parts, "open") + part(parts, "inner") + "n" + part(parts, "shut") + part(parts, "last");
        String currency = part(parts, "currency");
        String suffix = part(parts, "unit");
        String lower = suffix.toLowerCase(Locale.ROOT);
        boolean scaled = !currency.isEmpty() && !suffix.isEmpty();
        if (!List.of("n", "+n", "-n", "n-", "(n)").contains(signs)
                || NO_UNITS.contains(lower)
                || (DateParts.month(lower) != 0 && DateText.isDate(text))) {
            return null;
        }
        String unit = scaled && (suffix.startsWith("/") || MONEY.matcher(suffix).matches())
                ? currency + suffix
                : currency.isEmpty() ? suffix : currency;
        int power = unit.equals("%") ? -2 : unit.equals("‰") ? -3 : 0;
        if (scaled && unit.equals(currency)) {
            power = switch (lower) {
                case "k" -> 3;
                case "m", "mil" -> 6;
                case "b", "bn", "bil" -> 9;
                default -> 0;
            };
            if (power == 0 || unit.equals("%")) {
                return null;
            }
        }
        String bound = part(parts, "bound");
        return new Quantity(
                parts.group("numeral"),
                signs.contains("-") || signs.contains("("),
                unit,
                power,
                bound.isEmpty() ? 0 : "<≤".indexOf(bound.charAt(0)) >= 0 ? -1 : 1);
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    /** Tells whether a unit is a currency. */
    static boolean isMoney(String unit) {
        return MONEY.matcher(unit).matches();
    }

    /** Returns its amount, given what its numeral spells. */
    public double value(double spelt) {
        double size = spelt;
        if (power != 0 && Double.isFinite(size)) {
            size = BigDecimal.valueOf(size).scaleByPowerOfTen(power).doubleValue();
        }
        return negative ? 0 - size : size;
    }
}
