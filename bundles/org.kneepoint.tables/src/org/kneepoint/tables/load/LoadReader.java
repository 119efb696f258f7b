package org.kneepoint.tables.load;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.TableFile;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.UnitsBeside;
import org.kneepoint.tables.choose.Values;
import org.kneepoint.tables.time.Layouts;
import org.kneepoint.tables.time.RunningTotal;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.TimeChoice;
import org.kneepoint.tables.time.TimeOptions;
import org.kneepoint.tables.time.TimedRows;
import org.kneepoint.tables.time.Timeline;
import org.kneepoint.tables.time.Zones;

/** Turns a table's rows into the watts, amperes or levels of each. */
final class LoadReader {
    /** A missing code stands so far above the readings that it cannot be one. */
    private static final double CODE_ABOVE_READINGS = 5;

    private final Notes notes = new Notes();
    private final Settings options;
    private final Table table;
    private final Chooser chooser;

    LoadReader(String fileName, String text, Settings options) {
        TableFile.checkLines(fileName, text, Weather.MAX_STEPS);
        this.options = options;
        table = find(fileName, text, options)
                .orElseThrow(() -> new BadInputException(
                        fileName + ": no table was found. It needs a header such as: time, power (W)."));
        chooser = new Chooser(table, options, notes);
    }

    static Optional<Table> find(String fileName, String text, Settings options) {
        return Table.findAny(fileName, text, row -> Options.isAmong(row, options, LoadOptions.COLUMN, LoadColumns.LOAD))
                .map(Layouts::usual)
                .map(UnitsBeside::of);
    }

    LoadTable read(Optional<Load> load) {
        chooser.reserve(List.of(LoadOptions.COLUMN, LoadOptions.VOLTAGE_COLUMN));
        TimeChoice times = TimeChoice.of(chooser);
        LoadColumns columns = LoadColumns.of(chooser, !times.headings().isEmpty(), load);
        TimedRows rows = inOrder(TimedRows.read(table, times.column(), columns.headings(), notes));
        Timeline time = rows.time();
        List<double[]> parts = IntStream.range(0, columns.parts().size())
                .mapToObj(i -> inUnit(rows.columns().get(i), columns.units().get(i)))
                .toList();
        boolean running = columns.areAmounts() && isRunning(parts, columns);
        double step = time.usualStep();
        if (step == 0 && columns.areAmounts()) {
            throw table.headerError("an energy needs readings at two times or more, to show how long each took.");
        }
        double[] values = running ? counted(parts, rows) : signed(sum(parts, true), rows.lines());
        for (int row = 0; row < values.length && columns.areAmounts(); row++) {
            values[row] *= 3600 / duration(time.seconds(), row, step, running, time.stamps());
        }
        columns.voltage()
                .ifPresent(heading -> multiply(values, heading, rows.columns().get(parts.size())));
        chooser.use(
                "time",
                times.headings(),
                running ? Stamps.INSTANT.inWords() : time.stamps().inWords());
        chooser.use(
                "load",
                columns.parts(),
                columns.units().get(0).symbol()
                        + (running ? ", a running total" : columns.areAmounts() ? " in each step" : ""));
        columns.voltage().ifPresent(heading -> chooser.use("voltage", List.of(heading), "V"));
        if (Arrays.stream(values).allMatch(Double::isNaN)) {
            throw table.headerError("column " + Chooser.list(columns.parts()) + " is empty.");
        }
        time.shifted(running ? 0 : -time.stamps().share() * step);
        int count = values.length - (running ? 1 : 0);
        LoadDays days = new LoadDays(
                Arrays.copyOf(time.seconds(), count),
                Arrays.copyOf(values, count),
                rows.lines(),
                running ? time.seconds()[count] : Double.NaN);
        days.fill(step, Layouts.listsChanges(table) || running, time.dated() || columns.areAmounts(), notes);
        return new LoadTable(
                columns.quantity(),
                days.seconds(),
                days.values(),
                days.period(),
                time.dated(),
                time.utcOffset(),
                values.length,
                step,
                chooser.used(),
                notes.about(table.name()));
    }

    private TimedRows inOrder(TimedRows read) {
        Timeline time = TimeOptions.applied(read.time().usuallyIn(Zones.statedIn(table)), options, false, notes);
        int[] sorted = time.sorted(IntStream.range(0, read.lines().length).toArray(), notes);
        double[] first = read.columns().get(0);
        int[] clashes = IntStream.range(1, sorted.length)
                .filter(i -> time.seconds()[sorted[i]] == time.seconds()[sorted[i - 1]]
                        && Math.abs(first[sorted[i]] - first[sorted[i - 1]]) > 0)
                .toArray();
        if (clashes.length > 12 && 4 * clashes.length > sorted.length) {
            throw table.error(
                    read.lines()[sorted[clashes[0]]],
                    "this row and %d more repeat a time with another value. Keep one meter's rows, or name the columns of the date and the clock."
                            .formatted(clashes.length - 1));
        }
        return new TimedRows(read.lines(), time, read.columns()).only(time.distinct(sorted, read.lines(), notes));
    }

    private static double[] inUnit(double[] values, Unit unit) {
        double highest = Arrays.stream(values)
                .filter(value -> Double.isFinite(value) && !Values.isCode(value))
                .map(Math::abs)
                .max()
                .orElse(0);
        return Arrays.stream(values)
                .map(value -> Double.isInfinite(value)
                                || Values.isCode(value) && (value < 0 || value > CODE_ABOVE_READINGS * highest)
                        ? Double.NaN
                        : unit.toBase(value))
                .toArray();
    }

    private boolean isRunning(List<double[]> parts, LoadColumns columns) {
        return Options.given(options, LoadOptions.ENERGY)
                .map(LoadOptions.RUNNING::equals)
                .orElseGet(() -> {
                    RunningTotal.Look look = RunningTotal.lookOf(sum(parts, false));
                    if (look == RunningTotal.Look.EITHER
                            && !LoadColumns.RUNNING.areIn(columns.parts().get(0))) {
                        throw table.doubt(
                                LoadOptions.ENERGY,
                                "column %s mostly rises, so it could be what each step took (%s) or a meter's count (%s)."
                                        .formatted(
                                                Chooser.list(columns.parts()),
                                                LoadOptions.EACH_STEP,
                                                LoadOptions.RUNNING));
                    }
                    return look != RunningTotal.Look.EACH_STEP;
                });
    }

    /** A tariff's column may be empty while another applies. */
    private static double[] sum(List<double[]> parts, boolean anyWillDo) {
        return IntStream.range(0, parts.get(0).length)
                .mapToDouble(row -> parts.stream()
                        .mapToDouble(part -> part[row])
                        .filter(value -> !anyWillDo || !Double.isNaN(value))
                        .reduce(Double::sum)
                        .orElse(Double.NaN))
                .toArray();
    }

    private double[] counted(List<double[]> parts, TimedRows rows) {
        notes.ofReadings(
                IntStream.range(0, rows.lines().length)
                        .filter(row -> parts.stream().anyMatch(part -> Double.isNaN(part[row])))
                        .map(row -> rows.lines()[row]),
                "missing, and what was counted meanwhile is spread evenly");
        return sum(
                parts.stream()
                        .map(part -> RunningTotal.increments(part, rows.time().seconds(), rows.lines(), notes))
                        .toList(),
                false);
    }

    private double[] signed(double[] values, int[] lines) {
        if (Arrays.stream(values).noneMatch(value -> value > 0)
                && Arrays.stream(values).anyMatch(value -> value < 0)) {
            notes.add("its values are negative, so their sign is turned.");
            return Arrays.stream(values).map(value -> 0 - value).toArray();
        }
        notes.ofReadings(
                IntStream.range(0, values.length).filter(row -> values[row] < 0).map(row -> lines[row]),
                "negative, and taken as no load");
        return Arrays.stream(values).map(value -> Math.max(0, value)).toArray();
    }

    /** A step's energy is that of the time to its neighbour, unless that is a gap. */
    private static double duration(double[] seconds, int row, double step, boolean running, Stamps stamps) {
        int other = stamps == Stamps.END && !running ? row - 1 : row + 1;
        double apart = other < 0 || other == seconds.length ? step : Math.abs(seconds[other] - seconds[row]);
        return running || apart <= 1.5 * step ? apart : step;
    }

    private void multiply(double[] amperes, Heading heading, double[] voltages) {
        double[] volts = inUnit(
                voltages,
                LoadColumns.VOLTAGE.unitIn(chooser.words(heading), false).orElse(Unit.named("V")));
        Arrays.setAll(amperes, row -> amperes[row] * Math.abs(volts[row]));
        notes.add("its amperes are multiplied by the volts of column \"" + heading.label() + "\".");
    }
}
