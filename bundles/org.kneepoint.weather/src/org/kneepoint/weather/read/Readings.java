package org.kneepoint.weather.read;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.weather.sky.Sun;

/**
 * Turns the rows of any weather file into steps. It orders them, drops repeats, recognises missing values and gaps,
 * and notes each thing it did. Its arrays are changed in place, since ten years of minutes are large.
 */
final class Readings {
    private static final Range IRRADIANCES = Range.between(-99, 3000);
    private static final Range TEMPERATURES = Range.between(-90, 130);
    private static final Range WINDS = Range.between(0, 98);
    private static final Set<Double> CODES = Set.of(999.9, 6999d, 7999d, 9999d, 9999.9, 99_999d, 999_999d);

    /** A reading is held until the next one, unless that is both this late and three steps late. */
    private static final double LONGEST_HOLD = 3600;

    private final String fileName;
    private final int[] lines;
    private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
    private final List<String> notes = new ArrayList<>();
    private Timeline time;
    private Optional<Location> location = Optional.empty();
    private boolean horizontal = true;
    private String unitOfPlace = "line";
    private double secondsPerValue;
    private boolean rotated;

    /** Takes the line of the file and the time of each row. */
    Readings(String fileName, int[] lines, Timeline time) {
        this.fileName = fileName;
        this.lines = lines;
        this.time = time;
        notes.addAll(time.notes());
    }

    /** Returns NaN for the codes that stand for a missing value, such as -9999 and 9999. */
    static double withoutCode(Column column, double value) {
        boolean ofLight =
                column == Column.IRRADIANCE || column == Column.DIRECT_NORMAL || column == Column.DIFFUSE_HORIZONTAL;
        boolean ownCode =
                !ofLight && (value == 999 || value == 999.9 || value == 99.9 && column != Column.CELL_TEMPERATURE)
                        || column == Column.WIND_SPEED && value == 99;
        return value <= -99 || ownCode || value > 6000 && CODES.contains(value) ? Double.NaN : value;
    }

    void note(String note) {
        notes.add(note);
    }

    /** Takes a column in W/m², °C or m/s, with NaN where a value is missing. */
    Readings put(Column column, double[] values) {
        columns.put(column, values);
        return this;
    }

    Readings at(Optional<Location> place) {
        location = place;
        return this;
    }

    Readings onPanels(boolean measuredThere) {
        horizontal = !measuredThere;
        return this;
    }

    /** Says that the columns of light hold the watt-hours of a step, not watts. */
    void holdEnergies() {
        secondsPerValue = 3600;
    }

    /** Says that the rows are counted as entries, in a file that has no lines. */
    Readings inEntries() {
        unitOfPlace = "entry";
        return this;
    }

    /** Says that the reader itself has put rows out of order, so that sorting them is no news. */
    Readings rotated() {
        rotated = true;
        return this;
    }

    Readings timed(UnaryOperator<Timeline> change) {
        time = change.apply(time);
        return this;
    }

    Weather weather(Settings options) {
        Options.given(options, Options.STAMPS)
                .ifPresent(kind -> time = time.with(Stamps.valueOf(kind.toUpperCase(Locale.ROOT))));
        Optional<String> zone = Options.given(options, Options.ZONE);
        zone.ifPresent(name -> time = Zones.apply(time, name));
        if (!columns.containsKey(Column.IRRADIANCE)) {
            columns.put(Column.IRRADIANCE, globalFromParts());
        }
        double[] irradiance = column(Column.IRRADIANCE);
        int[] rows = usableRows(irradiance);
        double[] seconds = time.seconds();
        double step = usualStep();
        if (time.dated() && time.utcOffset().isEmpty() && Zones.suggestDaylightSaving(seconds, step)) {
            note(
                    "its clock seems to follow daylight saving. Name its zone, such as Europe/Berlin, or the summer's sun is an hour out.");
        }
        columns.forEach((column, values) -> check(column, values, secondsPerValue == 0 ? 1 : secondsPerValue / step));
        double phase = time.stamps() == Stamps.INSTANT ? (seconds[rows[0]] % step + step) % step : 0;
        double shift = time.stamps() == Stamps.END ? step : phase;
        double firstDay = Math.floor((seconds[rows[0]] - shift) / Weather.SECONDS_PER_DAY);
        double origin = time.dated() || firstDay < 0 ? firstDay * Weather.SECONDS_PER_DAY + shift : shift;
        Weather.Builder builder = new Weather.Builder(fileName, rows.length)
                .station(new Station(
                        location, time.utcOffset(), horizontal, time.stamps() == Stamps.INSTANT ? phase / step : 0.5));
        if (time.dated()) {
            builder.firstDay(LocalDate.ofEpochDay((long) firstDay));
        }
        double longest = tellOfGaps(rows, step);
        for (int i = 0; i < rows.length; i++) {
            double untilNext = untilNext(rows, i, step);
            builder.add(
                    seconds[rows[i]] - origin,
                    untilNext > longest ? step : untilNext,
                    irradiance[rows[i]],
                    Double.NaN,
                    Double.NaN);
        }
        columns.remove(Column.IRRADIANCE);
        Weather weather = builder.build();
        for (Column column : List.copyOf(columns.keySet())) {
            double[] values = inOrder(column, rows);
            weather = values.length == 0 ? weather : weather.with(column, values);
        }
        for (String note : notes) {
            weather = weather.withNote(fileName + ": " + note);
        }
        return weather;
    }

    private double[] column(Column column) {
        return columns.getOrDefault(column, new double[0]);
    }

    private double[] globalFromParts() {
        Location place = location.filter(known -> time.dated())
                .orElseThrow(
                        () -> new BadInputException(
                                fileName
                                        + ": there is direct and diffuse light but no global, and no date and place from which to add them up."));
        Sun sun = new Sun(place, LocalDate.EPOCH, time.utcOffset().orElse(Sun.zoneOf(place)));
        double toMiddle = time.stamps() == Stamps.INSTANT ? 0 : usualStep() / (time.stamps() == Stamps.END ? -2 : 2);
        note("the global irradiance is added up from the direct and the diffuse.");
        return IntStream.range(0, lines.length)
                .mapToDouble(row -> column(Column.DIFFUSE_HORIZONTAL)[row]
                        + column(Column.DIRECT_NORMAL)[row]
                                * Math.max(
                                        0,
                                        sun.at(time.seconds()[row] + toMiddle).up()))
                .toArray();
    }

    private void check(Column column, double[] values, double perEnergy) {
        boolean warmth = column == Column.AIR_TEMPERATURE || column == Column.CELL_TEMPERATURE;
        boolean wind = column == Column.WIND_SPEED;
        Range plausible = warmth ? TEMPERATURES : wind ? WINDS : IRRADIANCES;
        for (int row = 0; row < values.length; row++) {
            values[row] *= warmth || wind ? 1 : perEnergy;
            if (!Double.isNaN(values[row]) && !plausible.contains(values[row])) {
                String what = (column == Column.AIR_TEMPERATURE || !warmth && !wind ? "an " : "a ")
                        + (warmth || wind ? words(column) : "irradiance");
                throw new BadInputException(
                        "%s, %s %d: %s cannot be %s. If the column has another unit, name it in the header."
                                .formatted(
                                        fileName,
                                        unitOfPlace,
                                        lines[row],
                                        Quantities.format(values[row], warmth ? "°C" : wind ? "m/s" : "W/m²"),
                                        what));
            }
        }
    }

    private static String words(Column column) {
        return column.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private int[] usableRows(double[] irradiance) {
        double[] seconds = time.seconds();
        tell(
                IntStream.range(0, lines.length).filter(row -> Double.isNaN(irradiance[row])),
                "left out, having no irradiance");
        int[] ordered = sorted(IntStream.range(0, lines.length)
                .filter(row -> !Double.isNaN(irradiance[row]))
                .toArray());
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

    private int[] sorted(int[] rows) {
        double[] seconds = time.seconds();
        if (IntStream.range(1, rows.length).allMatch(i -> seconds[rows[i]] >= seconds[rows[i - 1]])) {
            return rows;
        }
        if (!rotated) {
            note("the rows were not in order of time, and were sorted.");
        }
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> seconds[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the median time between stamps. Rows with no irradiance count, or a day's few readings would seem far apart. */
    private double usualStep() {
        double[] steps = time.seconds().clone();
        Arrays.sort(steps);
        int count = 0;
        for (int i = 1; i < steps.length; i++) {
            double step = steps[i] - steps[i - 1];
            if (step > 0) {
                steps[count++] = step;
            }
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 0 : steps[(count - 1) / 2];
    }

    private double untilNext(int[] rows, int i, double step) {
        return i + 1 < rows.length ? time.seconds()[rows[i + 1]] - time.seconds()[rows[i]] : step;
    }

    /** Returns the longest time for which a reading is held. */
    private double tellOfGaps(int[] rows, double step) {
        double longest = Math.max(LONGEST_HOLD, 3 * step);
        tell(
                IntStream.range(0, rows.length)
                        .filter(i -> untilNext(rows, i, step) > 1.5 * step && untilNext(rows, i, step) <= longest)
                        .map(i -> rows[i]),
                "held until the next, for longer than the usual " + Quantities.format(step, "s"));
        tell(
                IntStream.range(0, rows.length)
                        .filter(i -> untilNext(rows, i, step) > longest)
                        .map(i -> rows[i]),
                "followed by a gap, which yields no energy");
        return longest;
    }

    /** Returns a column in the order of the rows, or nothing if it is empty. Its place in the map is freed. */
    private double[] inOrder(Column column, int[] rows) {
        double[] given = column(column);
        columns.remove(column);
        double last = Arrays.stream(rows)
                .mapToDouble(row -> given[row])
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
        if (Double.isNaN(last)) {
            return new double[0];
        }
        boolean ofLight = column == Column.DIRECT_NORMAL || column == Column.DIFFUSE_HORIZONTAL;
        tell(
                Arrays.stream(rows).filter(row -> Double.isNaN(given[row])),
                ofLight
                        ? "given a " + words(column) + " irradiance split from the global"
                        : "given a neighbour's " + words(column));
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            last = Double.isNaN(given[rows[i]]) ? last : given[rows[i]];
            values[i] = ofLight ? Math.max(0, given[rows[i]]) : last;
        }
        return values;
    }

    private void tell(IntStream affected, String whatHappened) {
        int[] rows = affected.toArray();
        String where = rows.length == 0 ? "" : (unitOfPlace.equals("line") ? "on line " : "in entry ") + lines[rows[0]];
        if (rows.length == 1) {
            note("the reading " + where + " is " + whatHappened + ".");
        } else if (rows.length > 1) {
            note(rows.length + " readings are " + whatHappened + ", the first " + where + ".");
        }
    }
}
