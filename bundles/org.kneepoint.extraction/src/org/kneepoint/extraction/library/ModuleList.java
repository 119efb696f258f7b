package org.kneepoint.extraction.library;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Role;
import org.kneepoint.tables.choose.Vocabulary;

/** A table of modules' names and ratings, with its columns chosen. */
public final class ModuleList {
    private static final Vocabulary WORDS = new Vocabulary(ModuleList.class, "modules.txt");

    /** A column, and the unit in which the CEC list has it. */
    enum Column {
        NAME("Name", ""),
        CELLS("Cells", ""),
        I_SC("Isc", "A"),
        V_OC("Voc", "V"),
        I_MP("Imp", "A"),
        V_MP("Vmp", "V"),
        ALPHA("Isc coefficient", "A/K"),
        BETA("Voc coefficient", "V/K"),
        GAMMA("Power coefficient", "%/K"),
        NOCT("NOCT", "°C");

        private final String unit;
        private final Role role;
        private final Parameter option;

        Column(String label, String unit) {
            this.unit = unit;
            role = WORDS.role(id());
            option = Options.column(id(), label, "");
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        boolean isNeeded() {
            return compareTo(ALPHA) < 0;
        }
    }

    public static final List<Parameter> OPTIONS =
            Stream.of(Column.values()).map(column -> column.option).toList();

    final Table table;
    private final Chooser chooser;
    private final Map<Column, Heading> headings = new EnumMap<>(Column.class);
    private final List<Heading> ofPeak;

    /** Chooses the columns, or throws a {@link BadInputException}. */
    public ModuleList(String fileName, String text, Settings options) {
        table = find(fileName, text)
                .orElseThrow(
                        () -> new BadInputException(
                                fileName
                                        + ": no list of modules was found. It needs the columns Name, N_s, I_sc_ref, V_oc_ref, I_mp_ref and V_mp_ref."));
        chooser = new Chooser(table, options, new Notes());
        chooser.reserve(OPTIONS);
        for (Column column : Column.values()) {
            // Names are text, and every module of a short list may have as many cells, so only the titles count.
            Optional<Heading> heading = chooser.given(column.option)
                    .map(named -> named.stream().findFirst())
                    .orElseGet(() -> chooser.best(column.role, chooser.byTitle(column.role), column.option));
            if (heading.isEmpty() && column.isNeeded()) {
                throw chooser.missing(column.role, column.option);
            }
            heading.ifPresent(found -> {
                headings.put(column, found);
                chooser.use(column.id(), List.of(found), unitOf(found, column));
            });
        }
        ofPeak = Stream.of("aimp", "bvmpo")
                .flatMap(role -> chooser.byTitle(WORDS.role(role)).stream().limit(1))
                .map(Role.Evidence::heading)
                .toList();
    }

    private static boolean isHeader(List<Heading> row) {
        return Stream.of(Column.values()).filter(Column::isNeeded).allMatch(column -> column.role.isAmong(row));
    }

    static boolean isIn(String text) {
        return Table.find("", text, ModuleList::isHeader).isPresent();
    }

    private static Optional<Table> find(String fileName, String text) {
        return Table.findAny(fileName, text, ModuleList::isHeader);
    }

    public static List<String> titles(String text) {
        return find("", text).stream()
                .flatMap(found -> found.headings().stream())
                .map(Heading::text)
                .toList();
    }

    public List<ColumnUse> columns() {
        return chooser.used();
    }

    /** Sandia gives the coefficient of Isc as a share of it. */
    private static String unitOf(Heading heading, Column column) {
        if (column.unit.isEmpty()) {
            return "";
        }
        return heading.is("Aisc")
                ? "1/K"
                : heading.statedUnit().isEmpty()
                        ? column.unit
                        : heading.statedUnit().replace(" ", "");
    }

    String name(Row row) {
        return row.cell(Objects.requireNonNull(headings.get(Column.NAME)));
    }

    /** Returns a row's values with their units, as a user would type them. */
    Map<String, String> typed(Row row) {
        Map<String, String> typed = new HashMap<>();
        headings.forEach(
                (column, heading) -> typed.put(column.id(), withUnit(row.cell(heading), unitOf(heading, column))));
        if (ofPeak.size() == 2 && !headings.containsKey(Column.GAMMA)) {
            double share = NumberColumn.roughly(row.cell(ofPeak.get(0)))
                    + NumberColumn.roughly(row.cell(ofPeak.get(1)))
                            / NumberColumn.roughly(row.cell(Objects.requireNonNull(headings.get(Column.V_MP))));
            typed.put(Column.GAMMA.id(), Double.isFinite(share) ? Quantities.format(100 * share, 12, "") + " %/K" : "");
        }
        return typed;
    }

    /** No rating reaches a thousand with its digits grouped, so a comma is a decimal mark. */
    private static String withUnit(String cell, String unit) {
        String number = (cell.contains(".") ? cell : cell.replace(',', '.')).replace('\u2212', '-');
        if (NumberColumn.isMissing(cell) || unit.isEmpty() || !NumberColumn.isNumber(number)) {
            return NumberColumn.isMissing(cell) ? "" : number;
        }
        return unit.equals("1/K")
                ? Quantities.format(100 * NumberColumn.roughly(number), 12, "") + " %/K"
                : number + " " + unit;
    }
}
