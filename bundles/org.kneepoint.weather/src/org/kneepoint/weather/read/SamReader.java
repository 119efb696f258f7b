package org.kneepoint.weather.read;

import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.Stamps;
import org.osgi.service.component.annotations.Component;

/** Reads SAM's CSV, which NSRDB also writes: a row of names over a row about the place, then a table. */
@Component(service = WeatherReader.class)
public final class SamReader extends TitledReader {
    public SamReader() {
        super(
                "sam",
                "NSRDB or SAM CSV",
                "Year, month, day and hour in columns of their own. With minutes, the values are instants.");
    }

    @Override
    public Match recognise(String text) {
        return withColumns(text, "year", "month", "day", "hour")
                        .filter(table -> table.preamble().value("time ?zone|tz").isPresent())
                        .isPresent()
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    Readings complete(Table table, Readings readings) {
        boolean hasMinutes = table.headings().stream().anyMatch(heading -> heading.is("minute"));
        return readings.timed(
                time -> hasMinutes && time.stamps() == Stamps.BEGINNING ? time.with(Stamps.INSTANT) : time);
    }
}
