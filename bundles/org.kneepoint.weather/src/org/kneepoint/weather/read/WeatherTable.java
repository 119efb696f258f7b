package org.kneepoint.weather.read;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** A table of weather, whose columns are found by their titles or named by the user. */
final class WeatherTable {
    private static final String ADVICE =
            " A weather table needs a header such as: time, irradiance (W/m2), temperature (C). Or name its columns as you import it.";

    private final String fileName;
    private final Settings options;
    private final Table table;

    /** Finds the table, or throws a {@link BadInputException} that says what it lacks. */
    WeatherTable(String fileName, String text, Settings options) {
        this.fileName = fileName;
        this.options = options;
        boolean numbered = Options.given(options, Options.TIME_COLUMN)
                .filter(name -> name.matches("\\d+"))
                .isPresent();
        table = Table.find(fileName, text, row -> !numbered && hasTime(row) && hasLight(row))
                .or(() -> Options.given(options, Options.IRRADIANCE_COLUMN)
                        .or(() -> Options.given(options, Options.TIME_COLUMN))
                        .flatMap(name -> anyTable(fileName, text)))
                .orElseThrow(() -> noHeader(text));
    }

    /** Returns the first table in a text, whatever its titles, and even if it has none. */
    static Optional<Table> anyTable(String fileName, String text) {
        Predicate<List<Heading>> titles = row -> row.size() > 1
                && row.stream().noneMatch(heading -> heading.text().matches("[+-]?\\d.*"));
        int firstRow = (int) BaseReader.top(text)
                        .lines()
                        .takeWhile(line -> !line.matches("\\s*\"?\\d.*"))
                        .count()
                + 1;
        return Table.find(fileName, text, row -> TimeHeadings.areAmong(row) && titles.test(row))
                .or(() -> Table.find(fileName, text, titles))
                .or(() -> Table.bare(fileName, text, firstRow));
    }

    private boolean hasTime(List<Heading> row) {
        return Options.given(options, Options.TIME_COLUMN)
                .map(name -> find(row, name).isPresent())
                .orElseGet(() -> TimeHeadings.areAmong(row));
    }

    private boolean hasLight(List<Heading> row) {
        return Options.given(options, Options.IRRADIANCE_COLUMN)
                .map(name -> find(row, name).isPresent())
                .orElseGet(() -> !ValueHeadings.irradiance(row).isEmpty() || hasParts(row));
    }

    private static boolean hasParts(List<Heading> row) {
        return ValueHeadings.find(row, Column.DIRECT_NORMAL).isPresent()
                && ValueHeadings.find(row, Column.DIFFUSE_HORIZONTAL).isPresent();
    }

    private static Optional<Heading> find(List<Heading> row, String name) {
        return row.stream()
                .filter(heading -> heading.text().equalsIgnoreCase(name))
                .findFirst()
                .or(() -> row.stream()
                        .filter(heading -> heading.is(name) || name.equals(String.valueOf(heading.index() + 1)))
                        .findFirst());
    }

    private BadInputException noHeader(String text) {
        Optional<Table> timed = Table.find(fileName, text, TimeHeadings::areAmong);
        if (timed.isPresent()) {
            return timed.get().headerError("no column is named as irradiance." + ADVICE);
        }
        return Table.find(fileName, text, row -> !ValueHeadings.irradiance(row).isEmpty())
                .map(other -> other.headerError("no column is named as a date or a time." + ADVICE))
                .orElseGet(() -> new BadInputException(
                        fileName + ": this is not a weather file that Kneepoint can read." + ADVICE));
    }

    Table table() {
        return table;
    }

    /** Returns the column that the user named, or else the one that its title suggests. */
    private Optional<Heading> column(Parameter option, Supplier<Optional<Heading>> byTitle) {
        Optional<String> name = Options.given(options, option);
        if (name.isEmpty() || name.get().equalsIgnoreCase(Options.NONE)) {
            return name.isEmpty() ? byTitle.get() : Optional.empty();
        }
        return Optional.of(find(table.headings(), name.get())
                .orElseThrow(() -> new BadInputException(
                        option,
                        fileName + " has no column \"" + name.get() + "\". Its columns are: "
                                + table.headings().stream()
                                        .limit(40)
                                        .map(Heading::text)
                                        .collect(Collectors.joining(", "))
                                + ".")));
    }

    Readings readings() {
        List<Heading> candidates = ValueHeadings.irradiance(table.headings());
        Optional<Heading> light =
                column(Options.IRRADIANCE_COLUMN, () -> candidates.stream().findFirst());
        if (light.isEmpty() && !hasParts(table.headings())) {
            throw table.headerError("no column is named as irradiance." + ADVICE);
        }
        boolean onPanels = Options.given(options, Options.MEASURED_ON)
                .map("panels"::equals)
                .orElse(light.filter(ValueHeadings::isOnPanels).isPresent());
        Units units = new Units(table, options);
        Harvest harvest = new Harvest(table, fileName);
        light.ifPresent(heading -> harvest.take(Column.IRRADIANCE, heading, units.of(Column.IRRADIANCE, heading)));
        Options.OTHER_COLUMNS.forEach((column, option) -> {
            boolean part = column == Column.DIRECT_NORMAL || column == Column.DIFFUSE_HORIZONTAL;
            column(
                            option,
                            () -> ValueHeadings.find(table.headings(), column)
                                    .filter(heading -> !light.equals(Optional.of(heading))))
                    .filter(heading -> !(part && onPanels))
                    .ifPresent(heading -> harvest.take(column, heading, units.of(column, heading)));
        });
        Preamble preamble = new Preamble(fileName, table.rowsAbove());
        Readings readings = harvest.read(timeColumn())
                .at(preamble.location())
                .onPanels(onPanels)
                .timed(time -> Preamble.inZone(fileName, time, preamble.get("timezone")));
        if (units.areEnergies()) {
            readings.holdEnergies();
        }
        if (candidates.size() > 1
                && Options.given(options, Options.IRRADIANCE_COLUMN).isEmpty()) {
            readings.note("the irradiance is read from column \"%s\", not \"%s\"."
                    .formatted(candidates.get(0).text(), candidates.get(1).text()));
        }
        List<Heading> airs = ValueHeadings.all(table.headings(), Column.AIR_TEMPERATURE);
        if (airs.size() > 1
                && !airs.get(1).text().contains("@")
                && Options.given(options, Objects.requireNonNull(Options.OTHER_COLUMNS.get(Column.AIR_TEMPERATURE)))
                        .isEmpty()) {
            readings.note("the air temperature is read from column \"%s\", not \"%s\"."
                    .formatted(airs.get(0).text(), airs.get(1).text()));
        }
        return readings;
    }

    private TimeColumn timeColumn() {
        Optional<Boolean> dayFirst = Options.given(options, Options.DATE_ORDER).map("day-first"::equals);
        Optional<Heading> time = column(Options.TIME_COLUMN, Optional::empty);
        Optional<Heading> date = column(Options.DATE_COLUMN, Optional::empty);
        if (time.isEmpty() && !TimeHeadings.areAmong(table.headings()) && date.isEmpty()) {
            throw table.headerError("no column is named as a date or a time." + ADVICE);
        }
        return TimeHeadings.column(table, time, date, dayFirst);
    }
}
