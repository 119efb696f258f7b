package org.kneepoint.weather.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** A reader of a table whose columns have titles, so that the user may choose other ones. */
abstract class TitledReader extends BaseReader {
    TitledReader(String id, String label, String description) {
        super(id, label, description, WeatherOptions.OF_A_TABLE);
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
        return WeatherTable.find("", text, Settings.of(parameters(), Map.of())).stream()
                .flatMap(table -> table.headings().stream())
                .map(Heading::text)
                .toList();
    }

    @Override
    final Readings readings(String fileName, String text, Settings options) {
        WeatherTable table = new WeatherTable(fileName, text, options);
        return complete(table.table(), table.readings());
    }

    /**
     * Adds what this format says beside its table.
     *
     *
     * @param table for its titles and the lines above them
     */
    Readings complete(Table table, Readings readings) {
        return readings;
    }
}
