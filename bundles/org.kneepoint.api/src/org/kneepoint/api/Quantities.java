package org.kneepoint.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes numbers with units as engineers type them. */
public final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*([^\\d.,\\s].*)?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern OHMS = Pattern.compile("(?i)ohms?");
    private static final Map<Character, Integer> PREFIXES =
            Map.of('f', -15, 'p', -12, 'n', -9, 'u', -6, 'm', -3, 'k', 3, 'M', 6, 'G', 9);
    private static final Map<String, Integer> SECONDS_IN = Map.of("min", 60, "h", 3600, "d", 86_400);

    private Quantities() {}

    /**
     * Returns the value, in {@code unit}, of text such as {@code 4.7m}, {@code 220 µF}, {@code 12,6},
     * {@code inf}, {@code 90 min} for seconds, or {@code 95 %} for a plain number.
     *
     * @throws BadInputException if it is no number, has another unit, or could mean two numbers
     */
    public static double parse(String text, String unit) {
        // A study parses every value of a design for each of its cases.
        if (isPlainDecimal(text)) {
            return Double.parseDouble(text);
        }
        String typed = text.replace('\u2212', '-')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .strip();
        if (typed.equalsIgnoreCase("inf") || typed.equalsIgnoreCase("infinity") || typed.equals("∞")) {
            return Double.POSITIVE_INFINITY;
        }
        Matcher match = QUANTITY.matcher(typed);
        if (!match.matches()) {
            throw new BadInputException("\"" + text + "\" is not a number.");
        }
        String digits = match.group(1);
        if (THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
            throw new BadInputException("\"%s\" could mean %s or %s. Write one of those."
                    .formatted(text, digits.replace(",", ""), digits.replace(',', '.')));
        }
        String suffix = match.group(2) == null ? "" : match.group(2);
        return new BigDecimal(digits.replace(',', '.'))
                .multiply(factor(plain(suffix), unit, text))
                .doubleValue();
    }

    private static boolean isPlainDecimal(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits > 0 && digits == text.length() - (text.indexOf('.') >= 0 ? 1 : 0);
    }

    private static BigDecimal factor(String suffix, String unit, String text) {
        String wanted = plain(unit);
        if (suffix.isEmpty() || suffix.equals(wanted) || (wanted.length() == 1 && isLowerCased(suffix, wanted))) {
            return BigDecimal.ONE;
        }
        if (wanted.isEmpty() && suffix.equals("%")) {
            return BigDecimal.ONE.movePointLeft(2);
        }
        Integer seconds = SECONDS_IN.get(suffix);
        if (wanted.equals("s") && seconds != null) {
            return BigDecimal.valueOf(seconds);
        }
        Integer exponent = PREFIXES.get(suffix.charAt(0));
        String rest = suffix.substring(1);
        if (exponent != null && (rest.isEmpty() || rest.equals(wanted))) {
            return BigDecimal.ONE.scaleByPowerOfTen(exponent);
        }
        throw new BadInputException(
                "\"" + text + "\" is not " + (unit.isEmpty() ? "a plain number." : "a number of " + unit + "."));
    }

    private static boolean isLowerCased(String suffix, String unit) {
        return suffix.equals(unit.toLowerCase(Locale.ROOT)) && !PREFIXES.containsKey(suffix.charAt(0));
    }

    /** Spells a unit the way any keyboard can. */
    private static String plain(String unit) {
        String spelt = unit.replace(" ", "")
                .replace("°", "")
                .replace("^", "")
                .replace('²', '2')
                .replace('\u00b5', 'u')
                .replace('\u03bc', 'u')
                .replace('\u2126', 'Ω');
        return OHMS.matcher(spelt).replaceAll("Ω");
    }

    /** Returns a value for a message or a label: at most six digits, a decimal point, then the unit. */
    public static String format(double value, String unit) {
        return format(value, 6, unit);
    }

    /** Returns a value rounded to {@code digits} significant digits, then its unit. */
    public static String format(double value, int digits, String unit) {
        return number(value, digits) + (unit.isEmpty() ? "" : " " + unit);
    }

    private static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 9) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
