package org.kneepoint.extraction.library;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.datasheet.Datasheet;
import org.kneepoint.extraction.datasheet.DatasheetFit;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the CEC module list as SAM ships it, or any table of ratings with its column names. Each module
 * is fitted afresh, since a quarter of the list's own parameters miss its Isc by 1 to 5 %.
 */
@Component(service = ModuleReader.class)
public final class ModuleListReader extends AbstractContribution implements ModuleReader {
    /** A column's names, without spaces or case, and the unit in which the CEC list has it. */
    private enum Column {
        CELLS("ns|cells(inseries)?", ""),
        I_SC("isc(ref)?", "A"),
        V_OC("voc(ref)?", "V"),
        I_MP("impp?(ref)?", "A"),
        V_MP("vmpp?(ref)?", "V"),
        ALPHA("alpha(i?sc)?", "A/K"),
        BETA("beta(v?oc)?", "V/K"),
        GAMMA("gamma(r|pmp|mp)?", "%/K"),
        NOCT("t?noct", "°C");

        private final String names;
        private final String unit;

        Column(String names, String unit) {
            this.names = names;
            this.unit = unit;
        }

        Optional<Heading> among(List<Heading> headings) {
            return headings.stream()
                    .filter(heading -> heading.name().replace(" ", "").matches(names))
                    .findFirst();
        }
    }

    /** A row's fit, or else why it has none. */
    public record Outcome(String name, Optional<Fit> fit, String problem) {}

    public ModuleListReader() {
        super(
                "cec-list",
                "Module list",
                "The CEC list from SAM, or a table of names, ratings and coefficients.",
                List.of());
    }

    private static Optional<Table> table(String fileName, String text) {
        return Table.find(
                fileName,
                text,
                row -> row.stream().anyMatch(heading -> heading.is("name"))
                        && Stream.of(Column.values())
                                .limit(Column.ALPHA.ordinal())
                                .allMatch(column -> column.among(row).isPresent()));
    }

    @Override
    public boolean recognises(String text) {
        return table("", text).isPresent();
    }

    @Override
    public Modules read(String fileName, String text) {
        List<Outcome> outcomes = fitAll(fileName, text);
        return new Modules(
                outcomes.stream()
                        .flatMap(each -> each.fit().stream())
                        .map(Fit::panel)
                        .toList(),
                outcomes.stream()
                        .filter(each -> each.fit().isEmpty())
                        .map(Outcome::problem)
                        .toList());
    }

    /** Returns an outcome for each row, in order. One bad row stops no other. */
    public static List<Outcome> fitAll(String fileName, String text) {
        Table table = table(fileName, text)
                .orElseThrow(
                        () -> new BadInputException(
                                fileName
                                        + ": no list of modules was found. It needs the columns Name, N_s, I_sc_ref, V_oc_ref, I_mp_ref and V_mp_ref."));
        Heading name = table.headings().stream()
                .filter(heading -> heading.is("name"))
                .findFirst()
                .orElseThrow();
        Map<Column, Heading> headings = new EnumMap<>(Column.class);
        Stream.of(Column.values())
                .forEach(column -> column.among(table.headings()).ifPresent(heading -> headings.put(column, heading)));
        List<Outcome> outcomes = new ArrayList<>();
        table.forEachRow(
                row -> {
                    try {
                        outcomes.add(new Outcome(row.cell(name), Optional.of(fit(row.cell(name), row, headings)), ""));
                    } catch (BadInputException refused) {
                        outcomes.add(new Outcome(
                                row.cell(name),
                                Optional.empty(),
                                table.error(row.line(), refused.getMessage()).getMessage()));
                    }
                },
                (row, misshapen) ->
                        outcomes.add(new Outcome(row.cell(name), Optional.empty(), misshapen.getMessage())));
        return outcomes;
    }

    private static Fit fit(String name, Row row, Map<Column, Heading> headings) {
        if (name.isEmpty()) {
            throw new BadInputException("The module has no name.");
        }
        if (name.matches("(?i)totals?|sum|average|mean")) {
            throw new BadInputException("This row sums up the others, and is no module.");
        }
        Map<String, String> typed = new HashMap<>();
        Function<Column, String> cell = column -> Optional.ofNullable(headings.get(column))
                .map(heading -> withUnit(row.cell(heading), heading, column))
                .orElse("");
        Stream.of(Column.values())
                .forEach(column -> typed.put(column.name().toLowerCase(Locale.ROOT), cell.apply(column)));
        Fit fit = DatasheetFit.of(name, Datasheet.listed(typed));
        Map<String, String> settings = new LinkedHashMap<>(fit.panel().settings());
        double noct = cell.apply(Column.NOCT).isEmpty()
                ? Double.NaN
                : Quantities.parse(cell.apply(Column.NOCT), Column.NOCT.unit);
        if (noct >= 20 && noct <= 80) {
            settings.put("noct", Quantities.format(noct, ""));
        }
        return new Fit(
                new PanelData(name, fit.panel().model(), settings, fit.panel().notes()), fit.figures(), fit.data());
    }

    /** No rating reaches a thousand with its digits grouped, so a comma is a decimal mark. */
    private static String withUnit(String cell, Heading heading, Column column) {
        if (NumberColumn.isMissing(cell)) {
            return "";
        }
        String number = (cell.contains(".") ? cell : cell.replace(',', '.')).replace('\u2212', '-');
        return column == Column.CELLS || !NumberColumn.isNumber(number)
                ? number
                : number + " "
                        + (heading.unit().isEmpty()
                                ? column.unit
                                : heading.unit().replace(" ", ""));
    }
}
