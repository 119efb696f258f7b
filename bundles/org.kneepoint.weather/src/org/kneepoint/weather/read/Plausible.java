package org.kneepoint.weather.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.BadRows;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.UnsettledException;
import org.kneepoint.tables.choose.Values;

/** Which values weather can have, and which only stand for a missing one. */
final class Plausible {
    private static final Range IRRADIANCES = Range.between(-99, 3000);
    private static final Range TEMPERATURES = Range.between(-90, 130);
    private static final Range WINDS = Range.between(0, 98);

    /** A gauge's offset shows in every calm, so no number of such readings points to a wrong unit. */
    private static final Range CALMS = Range.between(-1, 0);

    private Plausible() {}

    static boolean isLight(Column column) {
        return column == Column.IRRADIANCE || column == Column.DIRECT_NORMAL || column == Column.DIFFUSE_HORIZONTAL;
    }

    static String nameOf(Column column) {
        return column == Column.DIFFUSE_HORIZONTAL
                ? "diffuse irradiance"
                : column.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + (column == Column.DIRECT_NORMAL ? " irradiance" : "");
    }

    static String unitOf(Column column) {
        return isLight(column) ? "W/m²" : column == Column.WIND_SPEED ? "m/s" : "°C";
    }

    /** Returns NaN for the codes that stand for a missing value, such as -9999 and 9999. */
    static double withoutCode(Column column, double value) {
        boolean ownCode = !isLight(column)
                        && (value == 999 || value == 999.9 || value == 99.9 && column != Column.CELL_TEMPERATURE)
                || column == Column.WIND_SPEED && value == 99;
        return value <= -99 || ownCode || value > 6000 && Values.isCode(value) ? Double.NaN : value;
    }

    /**
     * Makes a column's few impossible values NaN, and notes them.
     *
     * @throws UnsettledException if there are so many that the unit must be wrong
     */
    static void enforce(Column column, double[] values, String fileName, int[] lines, Notes notes) {
        boolean wind = column == Column.WIND_SPEED;
        Range range = isLight(column) ? IRRADIANCES : wind ? WINDS : TEMPERATURES;
        int[] bad = IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]) && !range.contains(values[row]))
                .toArray();
        if (bad.length == 0) {
            return;
        }
        String claim = Quantities.format(values[bad[0]], unitOf(column)) + " cannot be "
                + (nameOf(column).matches("[ai].*") ? "an " : "a ") + nameOf(column);
        // Nights are possible in any unit, so they say nothing for it.
        if (!BadRows.areFew(
                IntStream.of(bad)
                        .filter(row -> !(wind && CALMS.contains(values[row])))
                        .count(),
                Arrays.stream(values)
                        .filter(value -> !isLight(column) || value > 0)
                        .count())) {
            throw new UnsettledException(
                    isLight(column)
                            ? WeatherOptions.IRRADIANCE_UNIT
                            : wind ? WeatherOptions.WIND_UNIT : WeatherOptions.TEMPERATURE_UNIT,
                    fileName + ", line " + lines[bad[0]] + ": " + claim + ". The column may have another unit.");
        }
        notes.ofReadings(IntStream.of(bad).map(row -> lines[row]), "taken as missing, since " + claim);
        IntStream.of(bad).forEach(row -> values[row] = Double.NaN);
    }
}
