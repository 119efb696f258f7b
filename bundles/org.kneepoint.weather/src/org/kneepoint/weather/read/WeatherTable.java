package org.kneepoint.weather.read;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.UnitsBeside;
import org.kneepoint.tables.time.Layouts;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.TimeChoice;
import org.kneepoint.tables.time.Timeline;
import org.kneepoint.tables.time.Zones;
import org.kneepoint.weather.sky.Sun;

/** A table of weather: its columns, and what its preamble and its publisher say of its place and times. */
final class WeatherTable {
    private static final Pattern STAMPS = Pattern.compile(
            "(?i)\\b(?:(end)|(cent(?:er|re)|middle)|start|beginning|top) of (?:the |each )?(?:interval|period|time ?step)");

    private final Table table;
    private final Publisher publisher;
    private final Settings options;

    /** Finds the table, or throws a {@link BadInputException}. */
    WeatherTable(String fileName, String text, Settings options) {
        this(
                find(fileName, text, options)
                        .orElseThrow(
                                () -> new BadInputException(
                                        fileName
                                                + ": this is not a weather file that Kneepoint can read. A weather table needs a header such as: time, irradiance (W/m2), temperature (C).")),
                options);
    }

    WeatherTable(Table found, Settings options) {
        publisher = Publisher.of(found);
        table = publisher.explain(UnitsBeside.of(found));
        this.options = options;
    }

    static Optional<Table> find(String fileName, String text, Settings options) {
        return text.stripLeading().startsWith("{")
                ? Optional.empty()
                : Table.findAny(fileName, text, row -> WeatherColumns.areAmong(row, options))
                        .map(Layouts::usual);
    }

    Table table() {
        return table;
    }

    Readings readings() {
        return readings(TimeChoice::of);
    }

    /** Does the same with a format's own way to find the times. */
    Readings readings(Function<Chooser, TimeChoice> timesOf) {
        Notes notes = new Notes();
        Chooser chooser = new Chooser(table, options, notes);
        chooser.reserve(WeatherOptions.OF_VALUES);
        TimeChoice times = timesOf.apply(chooser);
        Harvest harvest = new Harvest(table, notes);
        WeatherColumns columns = new WeatherColumns(chooser, harvest);
        if (Options.given(options, WeatherOptions.TEMPERATURE_UNIT).isEmpty()) {
            publisher.get("note").ifPresent(notes::add);
        }
        Optional<Location> place = Places.of(table);
        Optional<Stamps> stamps = columns.areInstants()
                ? Optional.of(Stamps.INSTANT)
                : statedStamps().or(() -> publisher.get("stamps").map(Stamps::of));
        Readings readings = harvest.read(times.column())
                .at(place)
                .onPanels(columns.onPanels())
                .from(times.title(), chooser.used())
                .timed(time -> solar(time, place)
                        .usuallyIn(Zones.statedIn(table))
                        .usuallyIn(Places.stationZone(table))
                        .usuallyIn(publisher.get("zone").orElse(""))
                        .usually(stamps.orElse(Places.stationZone(table).isEmpty() ? Stamps.BEGINNING : Stamps.END)));
        if (Layouts.listsChanges(table)) {
            readings.holdUntilChanged();
        }
        if (!columns.hasLightUnit()) {
            readings.assumeLightUnit();
        }
        return readings;
    }

    private Optional<Stamps> statedStamps() {
        return table.preamble().lines().stream()
                .flatMap(line -> STAMPS.matcher(line).results())
                .findFirst()
                .map(found -> found.group(1) != null
                        ? Stamps.END
                        : found.group(2) != null ? Stamps.MIDDLE : Stamps.BEGINNING);
    }

    /** NASA's solar time is that of a band 15° wide, and CAMS's that of the place itself, which we take as its mean. */
    private Timeline solar(Timeline time, Optional<Location> place) {
        String cue = Zones.cue(table).toLowerCase(Locale.ROOT);
        if (place.isEmpty() || !time.zone().isEmpty()) {
            return time;
        }
        if (cue.contains("true solar")) {
            return time.inZone(place.get().longitude() / 15);
        }
        return cue.startsWith("lst") && publisher.name().equals("NASA POWER")
                ? time.inZone(Sun.zoneOf(place.get()))
                : time;
    }
}
