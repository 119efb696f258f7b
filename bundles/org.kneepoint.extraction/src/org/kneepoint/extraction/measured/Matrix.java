package org.kneepoint.extraction.measured;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.tables.BadRows;
import org.kneepoint.tables.Columns;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Role;
import org.kneepoint.tables.choose.UnitsBeside;

/** A panel's key points at several irradiances and temperatures, as IEC 61853-1 measures them. */
record Matrix(List<Entry> entries, List<ColumnUse> columns, List<String> notes) {
    /** One measured condition. The power is the file's own where it has a column for it. */
    record Entry(double irradiance, double temperature, KeyPoints points, double power) {}

    /** A column, and the units that it may have, of which the first holds where none is stated. */
    private enum Column {
        IRRADIANCE("W/m2", "kW/m2"),
        TEMPERATURE("C", "K", "F"),
        I_SC("A", "mA"),
        V_OC("V", "mV"),
        I_MP("A", "mA"),
        V_MP("V", "mV"),
        P_MP("W", "mW");

        private final Role role;
        private final Parameter column;
        private final Parameter unit;

        Column(String... units) {
            String id = name().toLowerCase(Locale.ROOT);
            String label =
                    id.charAt(1) == '_' ? name().charAt(0) + id.substring(2) : name().charAt(0) + id.substring(1);
            role = CurveTable.WORDS.role(id);
            column = Options.column(id, label, "");
            unit = Options.choice(id + "_unit", label + " in", "Of that column.", List.of(units));
        }
    }

    static final List<Parameter> OPTIONS = Stream.of(Column.values())
            .flatMap(each -> Stream.of(each.column, each.unit))
            .toList();

    static Optional<Table> find(String fileName, String text) {
        return Table.findAny(
                        fileName,
                        text,
                        row -> Stream.of(Column.values())
                                        .filter(each -> each.role.isAmong(row))
                                        .count()
                                > Column.I_MP.ordinal())
                .map(UnitsBeside::of);
    }

    static Matrix read(String fileName, String text, Settings options) {
        Table table = find(fileName, text)
                .orElseThrow(
                        () -> new BadInputException(
                                fileName
                                        + ": no table of measurements was found. A matrix needs the columns irradiance, temperature, i_sc, v_oc, i_mp and v_mp."));
        Notes notes = new Notes();
        Chooser chooser = new Chooser(table, options, notes);
        chooser.reserve(OPTIONS);
        Map<Heading, Unit> found = new LinkedHashMap<>();
        for (Column each : Column.values()) {
            (each == Column.P_MP
                            ? chooser.one(each.role, each.column)
                            : Optional.of(chooser.required(each.role, each.column)))
                    .ifPresent(heading -> {
                        Unit unit = chooser.unit(heading, each.role, each.unit)
                                .orElse(Unit.named(each.unit.choices().get(1)));
                        if (found.containsKey(heading)) {
                            throw new BadInputException(
                                    each.column, "Column \"" + heading.label() + "\" is named twice.");
                        }
                        found.put(heading, unit);
                        chooser.use(each.role.quantity(), List.of(heading), unit.symbol());
                    });
        }
        Columns columns = Columns.readSound(table, List.copyOf(found.keySet()), Optional.empty(), notes);
        List<double[]> values = found.entrySet().stream()
                .map(each -> columns.in(each.getKey(), each.getValue()))
                .toList();
        List<Entry> entries = new ArrayList<>();
        List<Integer> impossible = new ArrayList<>();
        for (int i = 0; i < columns.lines().size(); i++) {
            int row = i;
            double[] cells = values.stream().mapToDouble(column -> column[row]).toArray();
            if (DoubleStream.of(cells).limit(Column.P_MP.ordinal()).anyMatch(Double::isNaN)) {
                notes.add("line " + columns.lines().get(row) + " is left out, since a value is missing.");
            } else {
                entry(cells)
                        .ifPresentOrElse(
                                entries::add,
                                () -> impossible.add(columns.lines().get(row)));
            }
        }
        String cause =
                "no panel has these values. Vmp and Imp must be below Voc and Isc, their product near the power, and the temperature in °C.";
        if (!BadRows.areFew(impossible.size(), columns.lines().size())) {
            throw table.error(impossible.get(0), cause);
        }
        impossible.forEach(line -> notes.add("line " + line + " is left out, since " + cause));
        return new Matrix(entries, chooser.used(), notes.asSentences());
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
