package org.kneepoint.weather.read;

import static org.kneepoint.api.Quantities.format;
import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Range;
import org.kneepoint.api.weather.Weather;

/**
 * Turns the rows of any weather file into steps. It orders them, drops repeats, recognises missing
 * values and gaps, and notes each thing it did.
 */
final class Readings {
    private static final Range IRRADIANCES = Range.between(-99, 3000);
    private static final Range TEMPERATURES = Range.between(-90, 130);

    /** A reading is held until the next one, unless that is both this late and three steps late. */
    private static final double LONGEST_HOLD = 3600;

    private final String fileName;
    private final int[] lines;
    private final Timeline time;
    private final List<String> notes = new ArrayList<>();

    /** Takes the line of the file and the time of each row. */
    Readings(String fileName, int[] lines, Timeline time) {
        this.fileName = fileName;
        this.lines = lines;
        this.time = time;
        notes.addAll(time.notes());
    }

    /** Returns NaN for the codes that stand for a missing value, such as -9999 and 9999. */
    static double withoutCode(double value) {
        return value <= -99 || value == 9999 || value == 9999.9 || value == 99_999 ? Double.NaN : value;
    }

    void note(String note) {
        notes.add(note);
    }

    /** Takes W/m² and °C, with NaN where a value is missing. A column that the file lacks is empty. */
    Weather weather(double[] irradiance, double[] air, double[] cell) {
        check(irradiance, IRRADIANCES, "an irradiance", "W/m²");
        check(air, TEMPERATURES, "an air temperature", "°C");
        check(cell, TEMPERATURES, "a cell temperature", "°C");
        int[] rows = usableRows(irradiance);
        double[] seconds = time.seconds();
        double step = usualStep(rows);
        double[] durations = durations(rows, step);
        double[] airFilled = filled(air, rows, "air temperature");
        double[] cellFilled = filled(cell, rows, "cell temperature");

        double shift = time.stampsEndSteps() ? step : 0;
        double firstDay = Math.floor((seconds[rows[0]] - shift) / SECONDS_PER_DAY);
        double origin = time.dated() || firstDay < 0 ? firstDay * SECONDS_PER_DAY + shift : shift;
        Weather.Builder weather = new Weather.Builder(fileName);
        if (time.dated()) {
            weather.firstDay(LocalDate.ofEpochDay((long) firstDay));
        }
        for (int i = 0; i < rows.length; i++) {
            weather.add(seconds[rows[i]] - origin, durations[i], irradiance[rows[i]], airFilled[i], cellFilled[i]);
        }
        notes.forEach(note -> weather.note(fileName + ": " + note));
        return weather.build();
    }

    private void check(double[] values, Range plausible, String what, String unit) {
        for (int row = 0; row < values.length; row++) {
            if (!Double.isNaN(values[row]) && !plausible.contains(values[row])) {
                throw new BadInputException(
                        "%s, line %d: %s cannot be %s. If the column has another unit, name it in the header."
                                .formatted(fileName, lines[row], format(values[row], unit), what));
            }
        }
    }

    private int[] usableRows(double[] irradiance) {
        double[] seconds = time.seconds();
        int[] rows = IntStream.range(0, lines.length)
                .filter(row -> !Double.isNaN(irradiance[row]))
                .toArray();
        tell(
                IntStream.range(0, lines.length).filter(row -> Double.isNaN(irradiance[row])),
                "left out, having no irradiance");
        int[] ordered = inOrder(rows);
        tell(
                IntStream.range(1, ordered.length)
                        .filter(i -> seconds[ordered[i]] == seconds[ordered[i - 1]])
                        .map(i -> ordered[i]),
                "left out, repeating an earlier time");
        int[] distinct = IntStream.range(0, ordered.length)
                .filter(i -> i == 0 || seconds[ordered[i]] > seconds[ordered[i - 1]])
                .map(i -> ordered[i])
                .toArray();
        if (distinct.length < 2) {
            throw new BadInputException(
                    fileName + ": weather needs readings at two times or more, to show how long each holds.");
        }
        if (distinct.length > Weather.MAX_STEPS) {
            throw new BadInputException(fileName + ": the file has more than " + Weather.MAX_STEPS + " readings.");
        }
        return distinct;
    }

    private int[] inOrder(int[] rows) {
        double[] seconds = time.seconds();
        if (IntStream.range(1, rows.length).allMatch(i -> seconds[rows[i]] >= seconds[rows[i - 1]])) {
            return rows;
        }
        note("the rows were not in order of time, and were sorted.");
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> seconds[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double usualStep(int[] rows) {
        double[] steps = new double[rows.length - 1];
        Arrays.setAll(steps, i -> time.seconds()[rows[i + 1]] - time.seconds()[rows[i]]);
        Arrays.sort(steps);
        return steps[(steps.length - 1) / 2];
    }

    private double[] durations(int[] rows, double step) {
        double[] untilNext = new double[rows.length];
        Arrays.setAll(
                untilNext, i -> i + 1 < rows.length ? time.seconds()[rows[i + 1]] - time.seconds()[rows[i]] : step);
        double longest = Math.max(LONGEST_HOLD, 3 * step);
        tell(
                IntStream.range(0, rows.length)
                        .filter(i -> untilNext[i] > 1.5 * step && untilNext[i] <= longest)
                        .map(i -> rows[i]),
                "held until the next, for longer than the usual " + format(step, "s"));
        tell(
                IntStream.range(0, rows.length)
                        .filter(i -> untilNext[i] > longest)
                        .map(i -> rows[i]),
                "followed by a gap, which yields no energy");
        return Arrays.stream(untilNext)
                .map(each -> each > longest ? step : each)
                .toArray();
    }

    /** Returns a column in the order of the rows, each missing value taken from the nearest earlier one. */
    private double[] filled(double[] column, int[] rows, String what) {
        double[] values = new double[rows.length];
        double last = Arrays.stream(rows)
                .mapToDouble(row -> row < column.length ? column[row] : Double.NaN)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
        if (Double.isNaN(last)) {
            Arrays.fill(values, Double.NaN);
            return values;
        }
        tell(Arrays.stream(rows).filter(row -> Double.isNaN(column[row])), "given a neighbour's " + what);
        for (int i = 0; i < rows.length; i++) {
            last = Double.isNaN(column[rows[i]]) ? last : column[rows[i]];
            values[i] = last;
        }
        return values;
    }

    private void tell(IntStream affected, String whatHappened) {
        int[] rows = affected.toArray();
        if (rows.length == 1) {
            note("the reading on line " + lines[rows[0]] + " is " + whatHappened + ".");
        } else if (rows.length > 1) {
            note(rows.length + " readings are " + whatHappened + ", the first on line " + lines[rows[0]] + ".");
        }
    }
}
