package org.kneepoint.weather.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.UnsettledException;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Values;
import org.kneepoint.tables.time.RunningTotal;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.TimeOptions;
import org.kneepoint.tables.time.Timeline;
import org.kneepoint.weather.generate.SpreadTotals;
import org.kneepoint.weather.sky.DirectLight;
import org.kneepoint.weather.sky.Sun;

/**
 * Turns the rows of any weather file into steps. It orders them, drops repeats, recognises missing values and gaps,
 * and notes each thing it did. Its arrays are changed in place, since ten years of minutes are large.
 */
final class Readings {
    /** A reading is held until the next one, unless that is both this late and three steps late. */
    private static final double LONGEST_HOLD = 3600;

    private static final double SHORTEST_MONTH = 27d * Weather.SECONDS_PER_DAY;

    /** In W/m², no day's light is so dim, and no month's mean so low all year. */
    private static final double SURELY_NOT_WATTS = 1.6;

    private static final double DIMMEST_BRIGHT_MONTH = 15;

    /** More W/m² than the sun gives for half an hour, as the kJ/m² of an hour would seem. */
    private static final double BRIGHTEST_HOUR = 1500;

    private final String fileName;
    private final int[] lines;
    private final Notes notes;
    private final Map<Column, double[]> columns = new EnumMap<>(Column.class);
    private final Set<Column> energies = EnumSet.noneOf(Column.class);
    private Timeline time;
    private Optional<Location> location = Optional.empty();
    private String timeTitle = "";
    private List<ColumnUse> uses = List.of();
    private boolean horizontal = true;
    private boolean rotated;
    private boolean estimatesBeam;
    private boolean untilChanged;
    private boolean lightUnitAssumed;
    private double step;

    /** Takes the line of the file and the time of each row. */
    Readings(String fileName, int[] lines, Timeline time, Notes notes) {
        this.fileName = fileName;
        this.lines = lines;
        this.time = time;
        this.notes = notes;
    }

    Notes notes() {
        return notes;
    }

    /** Takes a column in W/m², °C or m/s, with NaN where a value is missing. */
    void put(Column column, double[] values) {
        columns.put(column, values);
    }

    Readings at(Optional<Location> place) {
        location = place;
        return this;
    }

    Readings onPanels(boolean measuredThere) {
        horizontal = !measuredThere;
        return this;
    }

    /** Says which columns they came from. */
    Readings from(String titleOfTime, List<ColumnUse> others) {
        timeTitle = titleOfTime;
        uses = others;
        return this;
    }

    /** Says that a column of light holds the watt-hours of a step, not watts. */
    void holdEnergies(Column column) {
        energies.add(column);
    }

    /** Says that a row is written only when a value changes, so that no silence is a gap. */
    void holdUntilChanged() {
        untilChanged = true;
    }

    /** Says that nothing gave the light a unit, so that its values must bear out W/m². */
    void assumeLightUnit() {
        lightUnitAssumed = true;
    }

    /** Says that the reader itself has put rows out of order, so that sorting them is no news. */
    Readings rotated() {
        rotated = true;
        return this;
    }

    /** Says whether {@link DirectLight} is to add a beam, where the file has global light alone. */
    Readings estimatingBeam(boolean wanted) {
        estimatesBeam = wanted && !columns.containsKey(Column.DIFFUSE_HORIZONTAL);
        return this;
    }

    Readings timed(UnaryOperator<Timeline> change) {
        time = change.apply(time);
        return this;
    }

    /** Returns the seconds by which these stamps must move, within a range, for the light's parts to add up best. */
    OptionalDouble closingShift(double from, double to) {
        return location.filter(place -> columns.containsKey(Column.DIRECT_NORMAL))
                .map(place -> Closure.bestShift(
                        new Sun(place, LocalDate.EPOCH, 0),
                        time.seconds(),
                        column(Column.IRRADIANCE),
                        column(Column.DIRECT_NORMAL),
                        column(Column.DIFFUSE_HORIZONTAL),
                        Range.between(from, to)))
                .orElse(OptionalDouble.empty());
    }

    Weather weather(Settings options) {
        time = TimeOptions.applied(time, options, true, notes);
        step = time.usualStep();
        if (step == 0) {
            throw tooFew();
        }
        if (time.dating() == Timeline.Dating.DAYS
                && 2 * Arrays.stream(time.seconds()).distinct().count() < lines.length) {
            throw new UnsettledException(
                    TimeOptions.TIME_COLUMN,
                    fileName + ": each date has several rows, and no column is named as their clock.");
        }
        if (isMonthly()) {
            toFirstOfMonths();
        }
        energies.forEach(this::toPower);
        if (!columns.containsKey(Column.IRRADIANCE)) {
            columns.put(Column.IRRADIANCE, globalFromParts());
        }
        checkLightUnit(Options.given(options, WeatherOptions.IRRADIANCE_UNIT).isPresent());
        columns.forEach((column, values) -> Plausible.enforce(column, values, fileName, lines, notes));
        int[] rows = usableRows();
        Weather weather = light(rows);
        for (Column column : List.copyOf(columns.keySet())) {
            double[] values = inOrder(column, rows);
            weather = values.length == 0 ? weather : weather.with(column, values);
        }
        weather = estimatesBeam ? DirectLight.addedTo(weather) : weather;
        for (String note : notes.about(fileName)) {
            weather = weather.withNote(note);
        }
        return weather.withColumnsRead(Stream.concat(
                        Stream.of(new ColumnUse("time", timeTitle, time.stamps().inWords())), uses.stream())
                .toList());
    }

    private boolean isMonthly() {
        return time.dated() && step >= SHORTEST_MONTH && step < 1.2 * SHORTEST_MONTH;
    }

    private static LocalDate dayAt(double seconds) {
        return LocalDate.ofEpochDay((long) Math.floor(seconds / Weather.SECONDS_PER_DAY));
    }

    private void toFirstOfMonths() {
        double[] seconds = time.seconds();
        double back = time.stamps() == Stamps.END ? 1 : 0;
        Arrays.setAll(
                seconds,
                row -> dayAt(seconds[row] - back).withDayOfMonth(1).toEpochDay() * (double) Weather.SECONDS_PER_DAY);
        time = time.with(Stamps.BEGINNING);
    }

    private double ownStep(int row) {
        return isMonthly() ? dayAt(time.seconds()[row]).lengthOfMonth() * (double) Weather.SECONDS_PER_DAY : step;
    }

    /** A count of light, as ERA5-Land has, starts again each day. */
    private void toPower(Column column) {
        double[] values = column(column);
        boolean counted = step < Weather.SECONDS_PER_DAY / 4d
                && values.length * step >= Weather.SECONDS_PER_DAY
                && RunningTotal.lookOf(values) == RunningTotal.Look.RUNNING;
        if (counted) {
            notes.add("its " + Plausible.nameOf(column)
                    + " only rises through each day, so it is read as a running total.");
            time = time.with(Stamps.END);
            for (int row = values.length - 1; row >= 0; row--) {
                values[row] -= row == 0 ? values[row] : values[row] < values[row - 1] / 2 ? 0 : values[row - 1];
            }
        }
        Arrays.setAll(values, row -> values[row] * (3600 / ownStep(row)));
    }

    private void checkLightUnit(boolean given) {
        DoubleSummaryStatistics light = Arrays.stream(column(Column.IRRADIANCE))
                .filter(Double::isFinite)
                .summaryStatistics();
        boolean totals = time.dated() && step >= Weather.SECONDS_PER_DAY;
        boolean tooDim = time.dated()
                && lines.length * step >= Weather.SECONDS_PER_DAY
                && light.getMax() > 0.05
                && light.getMax() < SURELY_NOT_WATTS
                && light.getMax() % 1 > 0;
        if (lightUnitAssumed
                && (tooDim
                        || isTooBright()
                        || totals && (light.getMax() < SpreadTotals.BRIGHTEST_DAY || light.getMax() > 1400))) {
            throw new UnsettledException(
                    WeatherOptions.IRRADIANCE_UNIT,
                    "%s: its light has no unit, and its values, up to %s, may well not be W/m2."
                            .formatted(fileName, Quantities.format(light.getMax(), "")));
        }
        if (isMonthly() && !given && lines.length >= 12 && light.getMax() < DIMMEST_BRIGHT_MONTH) {
            throw new UnsettledException(
                    WeatherOptions.IRRADIANCE_UNIT,
                    fileName + ": its light is too little for whole months, so it may be each month's mean day.");
        }
    }

    private boolean isTooBright() {
        return time.dated()
                && step >= 1800
                && Arrays.stream(column(Column.IRRADIANCE))
                                .filter(value -> value > BRIGHTEST_HOUR && !Values.isCode(value))
                                .count()
                        > 2;
    }

    private Weather light(int[] rows) {
        double[] seconds = time.seconds();
        double[] irradiance = column(Column.IRRADIANCE);
        columns.remove(Column.IRRADIANCE);
        double phase = time.stamps() == Stamps.INSTANT && !untilChanged ? (seconds[rows[0]] % step + step) % step : 0;
        double shift = phase + time.stamps().share() * step;
        double firstDay = Math.floor((seconds[rows[0]] - shift) / Weather.SECONDS_PER_DAY);
        double origin = time.dated() || firstDay < 0 ? firstDay * Weather.SECONDS_PER_DAY + shift : shift;
        Weather.Builder builder = new Weather.Builder(fileName, rows.length)
                .station(new Station(
                        location, time.utcOffset(), horizontal, time.stamps() == Stamps.INSTANT ? phase / step : 0.5));
        if (time.dated()) {
            builder.firstDay(LocalDate.ofEpochDay((long) firstDay));
        }
        double longest = Math.max(LONGEST_HOLD, 3 * step);
        IntPredicate beforeGap = i -> untilNext(rows, i) > longest && !(untilChanged && rows[i + 1] == rows[i] + 1);
        notes.ofReadings(
                IntStream.range(0, rows.length)
                        .filter(i -> !untilChanged && untilNext(rows, i) > 1.5 * step && !beforeGap.test(i))
                        .map(i -> lines[rows[i]]),
                "held until the next, for longer than the usual " + Quantities.format(step, "s"));
        notes.ofReadings(
                IntStream.range(0, rows.length).filter(beforeGap).map(i -> lines[rows[i]]),
                "followed by a gap, which yields no energy");
        for (int i = 0; i < rows.length; i++) {
            builder.add(
                    seconds[rows[i]] - origin,
                    beforeGap.test(i) ? ownStep(rows[i]) : untilNext(rows, i),
                    irradiance[rows[i]],
                    Double.NaN,
                    Double.NaN);
        }
        return builder.build();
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
        double toMiddle = time.stamps() == Stamps.INSTANT
                ? 0
                : step * (0.5 - time.stamps().share());
        notes.add("the global irradiance is added up from the direct and the diffuse.");
        return IntStream.range(0, lines.length)
                .mapToDouble(row -> column(Column.DIFFUSE_HORIZONTAL)[row]
                        + column(Column.DIRECT_NORMAL)[row]
                                * Math.max(
                                        0,
                                        sun.at(time.seconds()[row] + toMiddle).up()))
                .toArray();
    }

    private int[] usableRows() {
        double[] irradiance = column(Column.IRRADIANCE);
        notes.ofReadings(
                IntStream.range(0, lines.length)
                        .filter(row -> Double.isNaN(irradiance[row]))
                        .map(row -> lines[row]),
                "left out, having no irradiance");
        int[] rows = time.distinct(
                time.sorted(
                        IntStream.range(0, lines.length)
                                .filter(row -> !Double.isNaN(irradiance[row]))
                                .toArray(),
                        rotated ? new Notes() : notes),
                lines,
                notes);
        if (rows.length < 2) {
            throw tooFew();
        }
        if (rows.length > Weather.MAX_STEPS) {
            throw new BadInputException(fileName + ": the file has more than " + Weather.MAX_STEPS + " readings.");
        }
        return rows;
    }

    private BadInputException tooFew() {
        return new BadInputException(
                fileName + ": weather needs readings at two times or more, to show how long each holds.");
    }

    private double untilNext(int[] rows, int i) {
        return i + 1 < rows.length ? time.seconds()[rows[i + 1]] - time.seconds()[rows[i]] : ownStep(rows[i]);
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
        boolean ofLight = Plausible.isLight(column);
        notes.ofReadings(
                Arrays.stream(rows).filter(row -> Double.isNaN(given[row])).map(row -> lines[row]),
                ofLight
                        ? "given a " + Plausible.nameOf(column) + " split from the global"
                        : "given a neighbour's " + Plausible.nameOf(column));
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            last = Double.isNaN(given[rows[i]]) ? last : given[rows[i]];
            values[i] = ofLight ? Math.max(0, given[rows[i]]) : last;
        }
        return values;
    }
}
