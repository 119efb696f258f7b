package org.kneepoint.weather.read;

import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Reads NREL's TMY3 files: a line about the station, then a table whose stamps end their hours. */
@Component(service = WeatherReader.class)
public final class Tmy3Reader extends TitledReader {
    private static final int ZONE = 3;
    private static final int LATITUDE = 4;
    private static final int LONGITUDE = 5;

    public Tmy3Reader() {
        super("tmy3", "TMY3", "A typical year from NREL, in local standard time.");
    }

    @Override
    public Match recognise(String text) {
        return withColumns(text, "etr", "etrn", "ghi", "dni").isPresent() ? Match.CERTAIN : Match.NO;
    }

    @Override
    Readings complete(String fileName, Table table, Readings readings) {
        table.rowsAbove().stream()
                .map(Row::cells)
                .filter(cells -> cells.size() > LONGITUDE
                        && Preamble.number(cells.get(LONGITUDE)).isPresent())
                .findFirst()
                .ifPresent(cells -> readings.at(Preamble.location(
                                fileName, Preamble.number(cells.get(LATITUDE)), Preamble.number(cells.get(LONGITUDE))))
                        .timed(time -> Preamble.inZone(fileName, time, Preamble.number(cells.get(ZONE)))));
        return readings.timed(time -> time.with(Stamps.END));
    }
}
