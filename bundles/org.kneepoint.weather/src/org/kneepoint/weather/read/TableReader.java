package org.kneepoint.weather.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Reads any table whose header names a time and an irradiance. */
@Component(service = WeatherReader.class)
public final class TableReader extends AbstractContribution implements WeatherReader {
    public TableReader() {
        super("table", "Table", "Columns of time and irradiance, and optionally air or cell temperature.", List.of());
    }

    /** Takes any file that no other reader knows, so as to say what it lacks. */
    @Override
    public Match recognise(String text) {
        return Match.POSSIBLE;
    }

    @Override
    public Weather read(String fileName, String text) {
        Table table = Table.find(
                        fileName,
                        text,
                        row -> TimeHeadings.areAmong(row)
                                && !ValueHeadings.irradiance(row).isEmpty())
                .orElseThrow(() -> noHeader(fileName, text));
        List<Heading> candidates = ValueHeadings.irradiance(table.headings());
        Heading light = candidates.get(0);
        List<NumberColumn> all = new ArrayList<>();
        Values irradiance =
                new Values(new NumberColumn(table, light), ValueHeadings.toWattsPerSquareMetre(table, light));
        Optional<Values> air = temperature(table, false);
        Optional<Values> cell = temperature(table, true);
        all.add(irradiance.column());
        air.ifPresent(values -> all.add(values.column()));
        cell.ifPresent(values -> all.add(values.column()));

        TimeColumn time = TimeHeadings.column(table, table.firstRow());
        IntStream.Builder lineOfRow = IntStream.builder();
        table.forEachRow(row -> {
            time.add(row);
            lineOfRow.add(row.line());
            all.forEach(column -> column.add(row));
        });
        int[] lines = lineOfRow.build().toArray();
        Readings readings = new Readings(fileName, lines, time.timeline(lines, all));
        if (candidates.size() > 1) {
            readings.note("the irradiance is read from column \"%s\", not \"%s\"."
                    .formatted(light.text(), candidates.get(1).text()));
        }
        return readings.weather(
                irradiance.read(all),
                air.map(values -> values.read(all)).orElse(new double[0]),
                cell.map(values -> values.read(all)).orElse(new double[0]));
    }

    private record Values(NumberColumn column, DoubleUnaryOperator toOurUnit) {
        double[] read(List<NumberColumn> all) {
            return Arrays.stream(column.values(all))
                    .map(Readings::withoutCode)
                    .map(toOurUnit)
                    .toArray();
        }
    }

    private static Optional<Values> temperature(Table table, boolean ofCells) {
        return ValueHeadings.temperature(table.headings(), ofCells)
                .map(heading -> new Values(new NumberColumn(table, heading), ValueHeadings.toCelsius(table, heading)));
    }

    private static BadInputException noHeader(String fileName, String text) {
        String advice = " A weather table needs a header such as: time, irradiance (W/m2), temperature (C)";
        Optional<Table> timed = Table.find(fileName, text, TimeHeadings::areAmong);
        if (timed.isPresent()) {
            return timed.get().headerError("no column is named as irradiance." + advice);
        }
        return Table.find(fileName, text, row -> !ValueHeadings.irradiance(row).isEmpty())
                .map(table -> table.headerError("no column is named as a date or a time." + advice))
                .orElseGet(() -> new BadInputException(
                        fileName + ": this is not a weather file that Kneepoint can read." + advice));
    }
}
