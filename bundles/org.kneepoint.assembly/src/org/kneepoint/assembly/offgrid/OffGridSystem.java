package org.kneepoint.assembly.offgrid;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Study;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.LoadParameters;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.StudyParameters;
import org.kneepoint.model.parts.Terminal;

/**
 * The answers about a new off-grid system, and the design that comes of them. Each method throws a {@link
 * BadInputException} for an answer that it needs and cannot use.
 *
 * @param typed text by the ids of the {@link Questions}
 * @param library the panels that may be named
 */
public record OffGridSystem(
        Map<String, String> typed, Place place, List<Appliance> appliances, List<PanelData> library, Catalog catalog) {
    private static final String CIRCUIT = "system";

    /** As close as a symbol and its caption allow, so that a long list of loads still fits a window. */
    private static final int ROW = 5 * Placement.GRID;

    /** Returns text that XML can hold, on one line. */
    static String printable(String text) {
        return text.replaceAll("[\\p{Cntrl}\\ufffe\\uffff]", " ").strip();
    }

    /** Returns what comes of the answers up to a step, and what was suggested for those left open, in sentences. */
    public List<String> explain(Questions.Step step) {
        if (step == Questions.Step.PLACE) {
            return place.explain();
        }
        Needs needs = new Needs(appliances);
        if (step == Questions.Step.APPLIANCES) {
            return needs.explain();
        }
        Panels panels = new Panels(typed, library, catalog);
        if (step == Questions.Step.PANELS) {
            return panels.explain(place, needs);
        }
        Bank bank = new Bank(typed, needs, panels);
        return step == Questions.Step.BATTERY
                ? bank.explain()
                : new Electronics(typed, place, needs, panels, bank).explain();
    }

    /** Returns a design that is wired, laid out and ready to run. It names its weather file as seen from a file. */
    public Design design(Path designFile) {
        Needs needs = new Needs(appliances);
        Panels panels = new Panels(typed, library, catalog);
        Bank bank = new Bank(typed, needs, panels);
        Design design = Designs.create(printable(Questions.NAME.textIn(typed)));
        design.setNotes(place.caveat().map(caveat -> caveat + " ").orElse("")
                + "A cable loses nothing until its part is given a cable length and section.");
        place.applyTo(design, designFile);
        Edits.set(design.getSimulation(), BuiltInParameters.SETTLE.id(), "yes");
        Edits.set(design.getSimulation(), BuiltInParameters.UNSERVED_LIMIT.id(), percent(bank.unservedLimit()));
        draw(Edits.addCircuit(design, CIRCUIT), needs, panels, bank);
        addStudy(design, bank);
        design.setFormatVersion(Designs.formatVersionOf(design));
        Assembly.refuse(new Assembly(design, designFile, catalog).problems());
        return design;
    }

    /** Returns that design's plant, to be run in the {@link Place#weather place's weather}. */
    public Plant plant() {
        Path anywhere = Path.of("design.kpd");
        return new Assembly(design(anywhere), anywhere, catalog).plant();
    }

    private static String percent(double share) {
        return Quantities.format(100 * share, "%");
    }

    /** Power flows to the right: panels, controller, a column on the bus, and the inverter's loads beyond it. */
    private void draw(Circuit circuit, Needs needs, Panels panels, Bank bank) {
        Declarations declarations = new Declarations(catalog);
        Electronics electronics = new Electronics(typed, place, needs, panels, bank);
        Component panel = at(0, 0, panels.addTo(circuit, declarations));
        electronics.wireStrings(panel);
        Component controller = at(1, 0, electronics.addController(circuit, declarations));
        Edits.connect(new Terminal(panel, Port.PANEL_PLUS), new Terminal(controller, Port.CONVERTER_IN));
        Terminal bus = new Terminal(controller, Port.CONVERTER_OUT);
        Edits.connect(bus, new Terminal(at(2, 0, bank.addTo(circuit, declarations)), Port.BATTERY_PLUS));
        int row = 1;
        if (!needs.ac().isEmpty()) {
            Component inverter = at(2, row++, electronics.addInverter(circuit, declarations));
            Edits.connect(bus, new Terminal(inverter, Port.INVERTER_IN));
            addLoads(
                    circuit,
                    needs.ac(),
                    new Terminal(inverter, Port.INVERTER_OUT),
                    3,
                    needs.ac().size() > 1 ? 0 : 1);
        }
        addLoads(circuit, needs.dc(), bus, 2, row);
    }

    private void addLoads(Circuit circuit, List<Appliance.Checked> some, Terminal supply, int column, int firstRow) {
        int row = firstRow;
        for (Appliance.Checked appliance : some) {
            String name = Edits.freeName(appliance.name(), Parts.components(circuit));
            Component load = Edits.addComponent(circuit, Kind.LOAD, "constant-power", new Declarations(catalog));
            load.setName(name);
            Edits.set(load, "power", Sizes.setting(appliance.watts()));
            Edits.set(
                    load,
                    LoadParameters.SCHEDULE.id(),
                    printable(appliance.schedule().replace('\n', ';')));
            if (appliance.share() < 1) {
                Edits.set(load, LoadParameters.CYCLE_TIME.id(), appliance.cycleMinutes() + " min");
                Edits.set(load, LoadParameters.CYCLE_SHARE.id(), percent(appliance.share()));
            }
            if (appliance.surge() > 1) {
                Edits.set(load, LoadParameters.SURGE.id(), Sizes.setting(appliance.surge()));
            }
            Edits.connect(supply, new Terminal(at(column, row++, load), Port.LOAD_PLUS));
        }
    }

    private static Component at(int column, int row, Component component) {
        Placement.put(component, Placement.LEFT + column * Placement.COLUMN, Placement.TOP + row * ROW);
        return component;
    }

    private static void addStudy(Design design, Bank bank) {
        String capacity = CIRCUIT + ".battery.capacity";
        Study study = Edits.addStudy(design, "smallest-battery");
        Edits.set(study, StudyParameters.MEASURE.id(), capacity);
        Edits.set(study, StudyParameters.GOAL.id(), "lowest");
        Edits.set(study, StudyParameters.LIMITS.id(), "unserved_share <= " + Sizes.setting(bank.unservedLimit()));
        Edits.addVariation(
                study, capacity, bank.otherCapacities().mapToObj(Sizes::setting).collect(Collectors.joining(", ")));
    }
}
