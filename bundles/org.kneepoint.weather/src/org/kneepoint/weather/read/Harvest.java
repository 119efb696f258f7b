package org.kneepoint.weather.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.time.TimeColumn;
import org.kneepoint.tables.time.TimedRows;

/** Takes a time and some columns from every row of a table, in one pass. */
final class Harvest {
    private record Wanted(Column column, Heading heading, Unit unit, int sign) {}

    private final Table table;
    private final Notes notes;
    private final List<Wanted> wanted = new ArrayList<>();

    Harvest(Table table, Notes notes) {
        this.table = table;
        this.notes = notes;
    }

    /** Asks for a column. Several that are asked for as one are added up with their signs, and winds as vectors. */
    void take(Column column, Heading heading, Unit unit, int sign) {
        wanted.add(new Wanted(column, heading, unit, sign));
    }

    /** Asks for one in W/m², °C or m/s. */
    void take(Column column, Heading heading) {
        take(column, heading, Unit.named(Plausible.unitOf(column).replace('²', '2')), 1);
    }

    Readings read(TimeColumn time) {
        TimedRows rows =
                TimedRows.read(table, time, wanted.stream().map(Wanted::heading).toList(), notes);
        Readings readings = new Readings(table.name(), rows.lines(), rows.time(), notes);
        Map<Column, double[]> sums = new EnumMap<>(Column.class);
        for (int i = 0; i < wanted.size(); i++) {
            Wanted each = wanted.get(i);
            double[] values = rows.columns().get(i);
            double[] before = sums.put(each.column(), values);
            boolean tenths = each.unit().symbol().startsWith("0.1");
            Arrays.setAll(
                    values,
                    row -> each.sign()
                            * each.unit()
                                    .toBase(
                                            tenths
                                                    ? Math.abs(values[row]) >= 999 ? Double.NaN : values[row]
                                                    : Plausible.withoutCode(each.column(), values[row])));
            if (before != null) {
                Arrays.setAll(
                        values,
                        row -> each.column() == Column.WIND_SPEED
                                ? Math.hypot(before[row], values[row])
                                : before[row] + values[row]);
            }
            if (each.unit().is("irradiation")) {
                readings.holdEnergies(each.column());
            }
        }
        sums.forEach(readings::put);
        return readings.from(
                "",
                wanted.stream()
                        .map(each -> new ColumnUse(
                                Plausible.nameOf(each.column()),
                                each.heading().label(),
                                each.unit().symbol()))
                        .toList());
    }
}
