package org.kneepoint.strings.array;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;

/**
 * A block of cells that differs from the rest. Columns and rows count from 0 and include both ends.
 *
 * @param module the panel of the array, counted from 1 along each string, or {@link #EVERY_MODULE}
 * @param light the share of the irradiance that reaches the cells
 * @param warmer kelvins above the panel's temperature
 */
public record Patch(int module, int left, int top, int right, int bottom, double light, double warmer) {
    public static final int EVERY_MODULE = 0;

    /** The far edge of a patch that covers a whole panel of any size. */
    static final int ALL = Integer.MAX_VALUE;

    private static final Pattern FORM = Pattern.compile(
            "(?:(\\d{1,8}) ?/ ?)?(?:\\*|([A-Z]{1,3})(\\d{1,5})(?: ?[-:] ?([A-Z]{1,3})(\\d{1,5}))?) ?=([^@]+)(?:@(.+))?");
    private static final Parameter LIGHT = Parameter.number("light", "Light", "", Range.between(0, 2), "");
    private static final Parameter WARMER = Parameter.number("warming", "Warming", "K", Range.between(-100, 150), "");

    static Patch parse(String text) {
        Matcher match = FORM.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!match.matches() || "0".equals(match.group(1))) {
            throw new BadInputException(
                    "\"" + text.strip() + "\" is not a patch. Write it like A1=0.2, A1-B3=20%, 2/*=0.5 or C4=1@+15.");
        }
        int module = match.group(1) == null ? EVERY_MODULE : Integer.parseInt(match.group(1));
        double light = (Double) LIGHT.parse(match.group(6));
        double warmer = match.group(7) == null ? 0 : (Double) WARMER.parse(match.group(7));
        if (match.group(2) == null) {
            return new Patch(module, 0, 0, ALL, ALL, light, warmer);
        }
        int far = match.group(4) == null ? 2 : 4;
        return between(
                        module,
                        column(match.group(2)),
                        Integer.parseInt(match.group(3)) - 1,
                        column(match.group(far)),
                        Integer.parseInt(match.group(far + 1)) - 1)
                .with(light, warmer);
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }

    /** Returns the block between two cells, in full light. */
    public static Patch between(int module, int column, int row, int otherColumn, int otherRow) {
        return new Patch(
                module,
                Math.min(column, otherColumn),
                Math.min(row, otherRow),
                Math.max(column, otherColumn),
                Math.max(row, otherRow),
                1,
                0);
    }

    public Patch with(double newLight, double newWarmer) {
        return new Patch(module, left, top, right, bottom, newLight, newWarmer);
    }

    boolean isOn(int someModule) {
        return module == EVERY_MODULE || module == someModule;
    }

    boolean covers(Patch other) {
        return isOn(other.module)
                && left <= other.left
                && top <= other.top
                && right >= other.right
                && bottom >= other.bottom;
    }

    boolean touches(Patch other) {
        return (isOn(other.module) || other.isOn(module))
                && left <= other.right
                && other.left <= right
                && top <= other.bottom
                && other.top <= bottom;
    }

    boolean fits(CellGrid grid, int modules) {
        return module <= modules && top >= 0 && (right == ALL || (right < grid.columns() && bottom < grid.rows()));
    }

    @Override
    public String toString() {
        String cells = right == ALL
                ? "*"
                : CellGrid.name(left, top) + (left == right && top == bottom ? "" : "-" + CellGrid.name(right, bottom));
        return (module == EVERY_MODULE ? "" : module + "/") + cells + "=" + Quantities.format(light, "")
                + (warmer == 0 ? "" : "@" + Quantities.format(warmer, ""));
    }
}
