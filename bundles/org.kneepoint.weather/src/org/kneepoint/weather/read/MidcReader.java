package org.kneepoint.weather.read;

import java.util.stream.Stream;
import org.kneepoint.api.weather.WeatherReader;
import org.osgi.service.component.annotations.Component;

/** Reads the tables of NREL's measurement stations, whose clock's column is named after its zone. */
@Component(service = WeatherReader.class)
public final class MidcReader extends TitledReader {
    public MidcReader() {
        super("midc", "MIDC", "Readings from an NREL station, by date or by day of the year. The file gives no place.");
    }

    @Override
    public Match recognise(String text) {
        return Stream.of("est", "cst", "mst", "pst", "hst", "akst")
                        .anyMatch(zone -> withColumns(text, "date", zone)
                                .or(() -> withColumns(text, "year", "doy", zone))
                                .isPresent())
                ? Match.CERTAIN
                : Match.NO;
    }
}
