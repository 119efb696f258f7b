package org.kneepoint.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.plant.RunSettings;
import org.kneepoint.engine.plant.Sizing;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Design;
import org.kneepoint.model.check.NameCheck;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.check.SettingsCheck;
import org.kneepoint.model.check.Topology;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.SiteParameters;
import org.kneepoint.strings.array.Air;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.SolarArray;

/**
 * Builds as much of a design as can be built, and lists every reason that the rest cannot.
 * Validation and building are one pass, so that a design with no errors always runs.
 */
public final class Assembly {
    private final String name;
    private final Path designFile;
    private final Workshop workshop;
    private final List<Problem> problems;
    private final List<Problem> pairingProblems = new ArrayList<>();
    private final Map<Circuit, CircuitPlant> circuits = new LinkedHashMap<>();
    private final Map<Circuit, List<Problem>> problemsByCircuit = new HashMap<>();
    private final List<NamedArray> arrays = new ArrayList<>();
    private final RunSettings settings;
    private final double panelDecline;
    private final EventList events;

    /** What one converter is fed by, or a panel that is not wired yet, with the components it is made of. */
    public record NamedArray(String name, SolarArray array, List<Component> components) {}

    /** Takes a design whose files, if it names any, are relative to the working folder. */
    public Assembly(Design design, Catalog catalog) {
        this(design, Path.of("design" + DesignFile.EXTENSION), catalog);
    }

    /** Takes a design, and the file that the ones it names are relative to. */
    public Assembly(Design design, Path designFile, Catalog catalog) {
        this.designFile = designFile;
        name = design.getName();
        workshop = new Workshop(catalog);
        problems = workshop.problems();
        Settings site = workshop.settings(design.getSite()).orElseGet(() -> Settings.of(SiteParameters.OWN, Map.of()));
        Air air = new Air(site.number(SiteParameters.AIR_TEMPERATURE), site.number(SiteParameters.WIND_SPEED));
        if (site.has(SiteParameters.LATITUDE) != site.has(SiteParameters.LONGITUDE)) {
            Parameter missing = site.has(SiteParameters.LATITUDE) ? SiteParameters.LONGITUDE : SiteParameters.LATITUDE;
            pairingProblems.add(Problem.error(
                    design.getSite(),
                    new BadInputException(
                            missing,
                            "A place needs both a latitude and a longitude. Give the " + missing.id() + " too.")));
        }
        Settings simulation = workshop.settings(design.getSimulation())
                .orElseGet(() -> Settings.of(BuiltInParameters.simulation(catalog), Map.of()));
        RunSettings asked = runSettings(simulation, site, air, catalog);
        Sizing sizing = asked.sizing();
        settings = asked.fidelity().isDynamic() ? asked.sized(sizing.once()) : asked;
        panelDecline = settings.sizing().years().isPresent() ? simulation.number(BuiltInParameters.PANEL_DECLINE) : 0;
        if (settings.fidelity().isDynamic()
                && (sizing.settles() || sizing.years().isPresent())) {
            pairingProblems.add(Problem.warning(
                    design.getSimulation(),
                    "At " + settings.fidelity().id()
                            + " fidelity the weather is run once, so settle and years have no effect."));
        }
        workshop.settings(design.getWeather());
        if (design.getCircuits().isEmpty()) {
            problems.add(Problem.error(design, "It has no circuit. Add a panel, a converter and a battery."));
        }
        problems.addAll(NameCheck.problems(design.getCircuits()));
        events = new EventList(design, workshop::settings);
        design.getCircuits().forEach(this::assemble);
        pairingProblems.addAll(events.problems());
        for (Problem problem : problems()) {
            // One that is outside the circuits concerns them all.
            for (Circuit circuit : Parts.circuitOf(problem.part()).map(List::of).orElse(design.getCircuits())) {
                Objects.requireNonNull(problemsByCircuit.computeIfAbsent(circuit, key -> new ArrayList<>()))
                        .add(problem);
            }
        }
    }

    private static RunSettings runSettings(Settings settings, Settings site, Air air, Catalog catalog) {
        return new RunSettings(
                Fidelity.of(settings.text(BuiltInParameters.FIDELITY)),
                settings.number(BuiltInParameters.START),
                settings.optionalNumber(BuiltInParameters.DURATION),
                settings.integer(BuiltInParameters.SEED),
                settings.integer(BuiltInParameters.TRACE_POINTS),
                catalog.find(DiodeSolver.class, settings.text(BuiltInParameters.solver(catalog)))
                        .orElseThrow(),
                air,
                new Sizing(
                        settings.text(BuiltInParameters.SETTLE).equals("yes"),
                        settings.has(BuiltInParameters.YEARS)
                                ? OptionalInt.of(settings.integer(BuiltInParameters.YEARS))
                                : OptionalInt.empty(),
                        settings.number(BuiltInParameters.UNSERVED_LIMIT),
                        site.optionalNumber(SiteParameters.LOWEST_TEMPERATURE)));
    }

    public List<Problem> problems() {
        return Stream.concat(problems.stream(), pairingProblems.stream()).toList();
    }

    /** Leaves out how well the parts suit each other, which has no bearing on an array's curves. */
    public List<Problem> problemsBeforePairing() {
        return List.copyOf(problems);
    }

    /** Returns the arrays that could be built, whatever is wrong elsewhere. */
    public List<NamedArray> arrays() {
        return List.copyOf(arrays);
    }

    public DiodeSolver solver() {
        return settings.solver();
    }

    public RunSettings settings() {
        return settings;
    }

    /**
     * Returns the plant.
     *
     * @throws BadInputException with the first error, if there is one
     */
    public Plant plant() {
        refuse(problems());
        return new Plant(
                name,
                List.copyOf(circuits.values()),
                settings,
                problems().stream().map(Problem::describe).toList());
    }

    /** Returns a plant of one circuit, whatever is wrong with the others. It throws as {@link #plant()} does. */
    public Plant plant(Circuit only) {
        List<Problem> own = problemsByCircuit.getOrDefault(only, List.of());
        refuse(own);
        return new Plant(
                name,
                List.of(Objects.requireNonNull(circuits.get(only))),
                settings,
                own.stream().map(Problem::describe).toList());
    }

    /** Returns a part's checked values, or throws as {@link #refuse} does. */
    public static Settings settingsOrRefuse(Configurable part, Declarations declarations) {
        List<Problem> problems = new ArrayList<>();
        Optional<Settings> settings = SettingsCheck.read(part, declarations, problems);
        refuse(problems);
        return settings.orElseThrow();
    }

    /** Throws the first error among some problems, and says how many follow. */
    public static void refuse(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            int more = errors.size() - 1;
            throw new BadInputException(errors.get(0).describe()
                    + (more == 0
                            ? ""
                            : more == 1 ? " (There is 1 more error.)" : " (There are " + more + " more errors.)"));
        }
    }

    private void assemble(Circuit circuit) {
        int before = problems.size();
        problems.addAll(NameCheck.problems(Parts.components(circuit)));
        CircuitAssembly parts = new CircuitAssembly(circuit, workshop, settings, designFile, pairingProblems);
        Topology topology = Topology.of(circuit);
        problems.addAll(topology.problems());
        Map<Component, SolarArray> joined = joinArrays(circuit, topology, parts.panels());
        if (problems.subList(before, problems.size()).stream().noneMatch(Problem::isError)) {
            CircuitPlant plant = parts.plant(
                    topology,
                    joined,
                    events.of(circuit, List.copyOf(parts.panels().values())),
                    panelDecline);
            new Pairing(plant, settings, pairingProblems).review(circuit, topology);
            circuits.put(circuit, plant);
        }
    }

    /** Returns each converter's array, and lists the circuit's arrays, wired or not. */
    private Map<Component, SolarArray> joinArrays(
            Circuit circuit, Topology topology, Map<Component, PanelArray> panels) {
        Map<Component, SolarArray> joined = new HashMap<>();
        List<NamedArray> found = new ArrayList<>();
        List<Component> unjoined = new ArrayList<>(circuit.getPanels());
        for (Topology.Feed feed : topology.feeds()) {
            List<Component> members = feed.array().panels();
            if (panels.keySet().containsAll(members)) {
                Workshop.attempt(
                                members.get(0),
                                problems,
                                () -> ArrayBuilder.join(feed.array(), panel -> Workshop.built(panels, panel)))
                        .ifPresent(array -> {
                            joined.put(feed.converter(), array);
                            unjoined.removeAll(members);
                            List<Component> components = new ArrayList<>(members);
                            components.add(feed.converter());
                            found.add(new NamedArray(
                                    components
                                            .get(members.size() == 1 ? 0 : members.size())
                                            .getName(),
                                    array,
                                    components));
                        });
            }
        }
        unjoined.stream()
                .filter(panels::containsKey)
                .forEach(panel ->
                        found.add(new NamedArray(panel.getName(), Workshop.built(panels, panel), List.of(panel))));
        for (NamedArray each : found) {
            String label = circuit.getName() + (found.size() == 1 ? "" : "." + each.name());
            arrays.add(new NamedArray(label, each.array(), List.copyOf(each.components())));
        }
        return joined;
    }
}
