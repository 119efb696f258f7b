package org.kneepoint.weather.read;

import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.Stamps;
import org.osgi.service.component.annotations.Component;

/** Reads NREL's TMY3 files: a line about the station, then a table whose stamps end their hours. */
@Component(service = WeatherReader.class)
public final class Tmy3Reader extends TitledReader {
    public Tmy3Reader() {
        super("tmy3", "TMY3", "A typical year from NREL, in local standard time.");
    }

    @Override
    public Match recognise(String text) {
        return withColumns(text, "etr", "etrn", "ghi", "dni").isPresent() ? Match.CERTAIN : Match.NO;
    }

    @Override
    Readings complete(Table table, Readings readings) {
        return readings.timed(time -> time.usually(Stamps.END));
    }
}
