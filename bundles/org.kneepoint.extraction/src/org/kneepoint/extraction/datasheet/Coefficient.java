package org.kneepoint.extraction.datasheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;

/** A temperature coefficient as datasheets print it. The same one comes in three units, so a bare number is refused. */
final class Coefficient {
    private static final Pattern FORM =
            Pattern.compile("(?i)(.*?[\\d.])\\s*(%|[mu\u00b5\u03bc]?[AVW])\\s*/\\s*(?:°\\s?|º|deg\\s?)?[KC℃]");

    private Coefficient() {}

    /**
     * Returns the change for each kelvin in amperes, volts or watts, or NaN if none is given.
     *
     * @param unit the one of those that belongs to this coefficient
     * @param rated what a percentage is of
     */
    static double read(Settings settings, Parameter parameter, String unit, double rated) {
        if (!settings.has(parameter)) {
            return Double.NaN;
        }
        String text = settings.text(parameter).strip();
        Matcher match = FORM.matcher(text);
        String wanted = "%/K, " + unit + "/K or m" + unit + "/K";
        if (!match.matches()) {
            throw new BadInputException(
                    parameter,
                    parameter.title() + " is \"" + text + "\". Give a number with its unit: " + wanted + ".");
        }
        String given = match.group(2);
        if (!given.equals("%") && !given.toUpperCase(Locale.ROOT).endsWith(unit)) {
            throw new BadInputException(
                    parameter,
                    parameter.title() + " is \"" + text + "\", but it must be in " + wanted
                            + ". The coefficients may be swapped.");
        }
        try {
            return given.equals("%")
                    ? Quantities.parse(match.group(1), "") * rated / 100
                    : Quantities.parse(
                            match.group(1)
                                    + given.substring(0, given.length() - 1).toLowerCase(Locale.ROOT),
                            "");
        } catch (BadInputException notANumber) {
            throw new BadInputException(parameter, parameter.title() + ": " + notANumber.getMessage());
        }
    }
}
