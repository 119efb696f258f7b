package org.kneepoint.extraction.measured;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.tables.Columns;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** A panel's key points at several irradiances and temperatures, as IEC 61853-1 measures them. */
record Matrix(List<Entry> entries) {
    /** One measured condition. The power is the file's own where it has a column for it. */
    record Entry(double irradiance, double temperature, KeyPoints points, double power) {}

    /** A column's usual names, without spaces or case, and its unit. */
    private enum Column {
        IRRADIANCE("irradiance|g|e|ee|poa|effectiveirradiance", "W/m²"),
        TEMPERATURE("(cell|module)?temp(erature)?(cell|module)?|t|tc|tcell|tmod", "°C"),
        I_SC("isc(m?a)?", "A"),
        V_OC("[vu]oc(m?v)?", "V"),
        I_MP("im(pp?|ax)(m?a)?", "A"),
        V_MP("[vu]m(pp?|ax)(m?v)?", "V"),
        P_MP("pm(pp?|ax)(m?w)?", "W");

        private final String names;
        private final String unit;

        Column(String names, String unit) {
            this.names = names;
            this.unit = unit;
        }

        /** Counts those that a matrix cannot do without. */
        static long countAmong(List<Heading> headings) {
            return Stream.of(values())
                    .filter(column -> column != P_MP && column.among(headings).isPresent())
                    .count();
        }

        Optional<Heading> among(List<Heading> headings) {
            return headings.stream()
                    .filter(heading -> heading.name().replace(" ", "").matches(names))
                    .findFirst();
        }
    }

    static Matrix read(String fileName, String text, List<String> notes) {
        String needed = " A matrix needs the columns irradiance, temperature, i_sc, v_oc, i_mp and v_mp.";
        Table table = Table.find(fileName, text, row -> Column.countAmong(row) >= Column.P_MP.ordinal())
                .or(() -> Table.find(fileName, text, row -> Column.countAmong(row) >= 3))
                .orElseThrow(() -> new BadInputException(fileName + ": no table of measurements was found." + needed));
        Map<Column, Heading> found = new EnumMap<>(Column.class);
        for (Column column : Column.values()) {
            column.among(table.headings()).ifPresent(heading -> found.put(column, heading));
            if (column != Column.P_MP && !found.containsKey(column)) {
                throw table.headerError("there is no column " + column.name().toLowerCase(Locale.ROOT) + "." + needed);
            }
        }
        Columns columns = Columns.read(table, List.copyOf(found.values()), Optional.empty());
        List<double[]> values = found.entrySet().stream()
                .map(each -> columns.in(each.getValue(), each.getKey().unit))
                .toList();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < columns.lines().size(); i++) {
            int row = i;
            double[] cells = values.stream().mapToDouble(column -> column[row]).toArray();
            if (DoubleStream.of(cells).limit(Column.P_MP.ordinal()).anyMatch(Double::isNaN)) {
                notes.add("Line " + columns.lines().get(row) + " is left out, since a value is missing.");
            } else {
                entries.add(
                        entry(cells)
                                .orElseThrow(
                                        () -> table.error(
                                                columns.lines().get(row),
                                                "no panel has these values. Vmp and Imp must be below Voc and Isc, their product near the power, and the temperature in °C.")));
            }
        }
        return new Matrix(entries);
    }

    private static Optional<Entry> entry(double[] cells) {
        KeyPoints points = new KeyPoints(cells[2], cells[3], cells[4], cells[5]);
        double power = cells.length > 6 && !Double.isNaN(cells[6]) ? cells[6] : points.pMp();
        boolean possible = cells[0] > 0
                && Panel.IRRADIANCES.contains(cells[0])
                && Panel.TEMPERATURES.contains(cells[1])
                && points.iMp() > 0
                && points.iMp() < points.iSc()
                && points.vMp() > 0
                && points.vMp() < points.vOc()
                && Double.isFinite(points.iSc() + points.vOc())
                && Math.abs(power / points.pMp() - 1) < 0.1;
        return possible ? Optional.of(new Entry(cells[0], cells[1], points, power)) : Optional.empty();
    }
}
