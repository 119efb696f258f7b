package org.kneepoint.extraction.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.datasheet.Datasheet;
import org.kneepoint.extraction.datasheet.DatasheetFit;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the CEC and Sandia lists as SAM ships them, or any table of ratings. Each module
 * is fitted afresh, since a quarter of the CEC list's own parameters miss its Isc by 1 to 5 %.
 */
@Component(service = ModuleReader.class)
public final class ModuleListReader extends AbstractContribution implements ModuleReader {
    /** A row's fit, or else why it has none. */
    public record Outcome(String name, Optional<Fit> fit, String problem) {}

    public ModuleListReader() {
        super(
                "cec-list",
                "Module list",
                "The CEC or Sandia list from SAM, or a table of names, ratings and coefficients.",
                List.of());
    }

    @Override
    public boolean recognises(String text) {
        return ModuleList.isIn(text);
    }

    @Override
    public Modules read(String fileName, String text) {
        return modules(new ModuleList(fileName, text, Settings.of(ModuleList.OPTIONS, Map.of())));
    }

    public static Modules modules(ModuleList list) {
        List<Outcome> outcomes = fitAll(list);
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
    public static List<Outcome> fitAll(ModuleList list) {
        List<Outcome> outcomes = new ArrayList<>();
        list.table.forEachRow(
                row -> {
                    String name = list.name(row);
                    try {
                        outcomes.add(new Outcome(name, Optional.of(fit(name, list.typed(row))), ""));
                    } catch (BadInputException refused) {
                        outcomes.add(new Outcome(
                                name,
                                Optional.empty(),
                                list.table
                                        .error(row.line(), refused.getMessage())
                                        .getMessage()));
                    }
                },
                (row, misshapen) ->
                        outcomes.add(new Outcome(list.name(row), Optional.empty(), misshapen.getMessage())));
        return outcomes;
    }

    private static Fit fit(String name, Map<String, String> typed) {
        if (name.isEmpty()) {
            throw new BadInputException("The module has no name.");
        }
        if (name.matches("(?i)totals?|sum|average|mean")) {
            throw new BadInputException("This row sums up the others, and is no module.");
        }
        Fit fit = DatasheetFit.of(name, Datasheet.listed(typed));
        Map<String, String> settings = new LinkedHashMap<>(fit.panel().settings());
        double noct = typed.getOrDefault("noct", "").isEmpty()
                ? Double.NaN
                : Quantities.parse(typed.getOrDefault("noct", ""), "°C");
        if (noct >= 20 && noct <= 80) {
            settings.put("noct", Quantities.format(noct, ""));
        }
        return new Fit(
                new PanelData(name, fit.panel().model(), settings, fit.panel().notes()), fit.figures(), fit.data());
    }
}
