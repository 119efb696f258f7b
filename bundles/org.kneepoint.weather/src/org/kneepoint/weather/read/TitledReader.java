package org.kneepoint.weather.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** A reader of a table whose columns have titles, so that the user may choose other ones. */
abstract class TitledReader extends BaseReader {
    TitledReader(String id, String label, String description) {
        super(id, label, description, Options.OF_A_TABLE);
    }

    /** Returns the table at the top of a text that has all of some columns. */
    static Optional<Table> withColumns(String text, String... names) {
        return Table.find(
                "",
                top(text),
                row -> Stream.of(names).allMatch(name -> row.stream().anyMatch(heading -> heading.is(name))));
    }

    @Override
    public final List<String> columns(String text) {
        return Table.find(
                        "",
                        top(text),
                        row -> TimeHeadings.areAmong(row)
                                && !ValueHeadings.irradiance(row).isEmpty())
                .or(() -> WeatherTable.anyTable("", top(text)))
                .map(table -> table.headings().stream()
                        .map(Heading::text)
                        .filter(title -> !title.isEmpty())
                        .distinct()
                        .toList())
                .orElse(List.of());
    }

    @Override
    final Readings readings(String fileName, String text, Settings options) {
        WeatherTable table = new WeatherTable(fileName, text, options);
        return complete(fileName, table.table(), table.readings());
    }

    /**
     * Adds what this format says beside its table.
     *
     * @param fileName for messages
     * @param table for its titles and the lines above them
     */
    Readings complete(String fileName, Table table, Readings readings) {
        return readings;
    }
}
