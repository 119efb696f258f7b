package org.kneepoint.weather.read;

import java.util.List;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Reads the tables of NREL's measurement stations, whose clock's column is named after its zone. */
@Component(service = WeatherReader.class)
public final class MidcReader extends TitledReader {
    public MidcReader() {
        super("midc", "MIDC", "Readings from an NREL station, by date or by day of the year. The file gives no place.");
    }

    @Override
    public Match recognise(String text) {
        return Table.find(
                                "",
                                top(text),
                                row -> has(row, "est|cst|mst|pst|hst|akst")
                                        && (has(row, "date") || has(row, "year") && has(row, "doy")))
                        .isPresent()
                ? Match.CERTAIN
                : Match.NO;
    }

    private static boolean has(List<Heading> row, String names) {
        return row.stream().anyMatch(heading -> heading.name().matches(names));
    }
}
