package org.kneepoint.assembly.offgrid;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.PanelEdits;
import org.kneepoint.model.parts.Spelling;
import org.kneepoint.strings.array.SolarArray;

/** The panels of a new system, before they are wired. */
final class Panels {
    // A monocrystalline cell of today, and its coefficients for each kelvin.
    private static final double CELL_VOC = 0.675;
    private static final double CELL_VMP = 0.5667;
    private static final double ISC_OVER_IMP = 1.051;
    private static final double ISC_PER_KELVIN = 0.0005;
    private static final double VOC_PER_KELVIN = -0.0029;

    private final PanelData data;
    private final int count;
    private final SolarArray one;

    Panels(Map<String, String> typed, List<PanelData> library, Catalog catalog) {
        Settings answers = Settings.of(Questions.Step.PANELS.questions(), typed);
        count = answers.integer(Questions.PANELS);
        data = switch (answers.text(Questions.PANEL)) {
            case "label" -> fromLabel(answers);
            case "library" -> fromLibrary(answers.text(Questions.PANEL_NAME).strip(), library);
            default -> typical(answers.number(Questions.PANEL_POWER));
        };
        Design trial = Designs.create("");
        Component panel = addTo(Edits.addCircuit(trial, "trial"), new Declarations(catalog));
        Assembly assembly = new Assembly(trial, catalog);
        if (assembly.arrays().isEmpty()) {
            throw new BadInputException("No panel has these figures. "
                    + assembly.problems().stream()
                            .filter(problem -> problem.part() == panel)
                            .map(Problem::message)
                            .findFirst()
                            .orElse(""));
        }
        one = assembly.arrays().get(0).array();
    }

    /** Small panels are made for 12 V batteries, and larger ones for roofs. */
    private static PanelData typical(double watts) {
        int cells = watts <= 220 ? 36 : watts <= 460 ? 54 : 72;
        double amperes = watts / (cells * CELL_VMP);
        return rated(
                "Typical " + Quantities.format(watts, "W"),
                cells,
                cells * CELL_VOC,
                cells * CELL_VMP,
                amperes * ISC_OVER_IMP,
                amperes);
    }

    private static PanelData fromLabel(Settings answers) {
        double voc = answers.number(Questions.VOC);
        double vmp = answers.number(Questions.VMP);
        double isc = answers.number(Questions.ISC);
        double imp = answers.number(Questions.IMP);
        if (vmp >= voc) {
            throw new BadInputException(Questions.VMP, "Vmp must be below Voc. Are the two swapped?");
        }
        if (imp >= isc) {
            throw new BadInputException(Questions.IMP, "Imp must be below Isc. Are the two swapped?");
        }
        // Labels do not count the cells. Most panels have a multiple of six, at 0.6 to 0.7 V each.
        int group = voc < 15 ? 1 : 6;
        int cells = group * (int) Math.max(1, Math.round(voc / 0.65 / group));
        return rated(Sizes.text(vmp * imp, "W"), cells, voc, vmp, isc, imp);
    }

    private static PanelData rated(String name, int cells, double voc, double vmp, double isc, double imp) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("substrings", cells % 6 != 0 ? "1" : cells < 48 ? "2" : "3");
        settings.put("cells", String.valueOf(cells));
        settings.put("i_sc", Quantities.format(isc, 4, ""));
        settings.put("v_oc", Quantities.format(voc, 4, ""));
        settings.put("i_mp", Quantities.format(imp, 4, ""));
        settings.put("v_mp", Quantities.format(vmp, 4, ""));
        settings.put("alpha_sc", Quantities.format(ISC_PER_KELVIN * isc, 3, ""));
        settings.put("beta_oc", Quantities.format(VOC_PER_KELVIN * voc, 3, ""));
        return new PanelData(name, "desoto", settings, List.of());
    }

    private static PanelData fromLibrary(String name, List<PanelData> library) {
        return library.stream()
                .filter(panel -> panel.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        Questions.PANEL_NAME,
                        "The library has no panel \"" + name + "\". The nearest are: "
                                + String.join(
                                        "; ",
                                        Spelling.nearest(
                                                name,
                                                library.stream()
                                                        .map(PanelData::name)
                                                        .toList(),
                                                3))
                                + "."));
    }

    Component addTo(Circuit circuit, Declarations declarations) {
        Component panel = Edits.addComponent(circuit, Kind.PANEL, data.model(), declarations);
        PanelEdits.apply(panel, data);
        return panel;
    }

    int count() {
        return count;
    }

    /** Returns the key points of one panel in full sun, with its cells at some °C. */
    KeyPoints at(double temperature) {
        return one.curve(new SolarArray.Light(Physics.STC_IRRADIANCE, panel -> temperature, period -> false))
                .keyPoints();
    }

    KeyPoints rated() {
        return at(25);
    }

    double watts() {
        return count * rated().vMp() * rated().iMp();
    }

    List<String> explain(Place place, Needs needs) {
        String size = "That is %s in all. Each has a Voc of %s and a Vmp of %s."
                .formatted(Sizes.text(watts(), "W"), Sizes.text(rated().vOc(), "V"), Sizes.text(rated().vMp(), "V"));
        return place.darkestMonth()
                .map(sun -> List.of(
                        size,
                        "Before any loss they gather %s a day in %s. The appliances need %s on a mean day."
                                .formatted(
                                        Sizes.text(watts() * sun.kwhPerDay(), "Wh"),
                                        sun.monthName(),
                                        Sizes.text(needs.dailyWh(), "Wh"))))
                .orElse(List.of(size));
    }
}
