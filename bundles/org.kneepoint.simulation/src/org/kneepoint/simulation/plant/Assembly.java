package org.kneepoint.simulation.plant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.BatteryModel;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Design;
import org.kneepoint.model.check.NameCheck;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.check.SettingsCheck;
import org.kneepoint.model.check.Topology;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.simulation.array.PanelArray;
import org.kneepoint.simulation.array.SolarArray;
import org.kneepoint.simulation.curves.Curve;

/**
 * Builds as much of a design as can be built, and lists every reason that the rest cannot. Validation
 * and building are one pass, so that a design with no errors always runs.
 */
public final class Assembly {
    private final String name;
    private final Declarations declarations;
    private final List<Problem> problems = new ArrayList<>();
    private final List<Problem> pairingProblems = new ArrayList<>();
    private final List<CircuitPlant> circuits = new ArrayList<>();
    private final List<NamedArray> arrays = new ArrayList<>();
    private final DiodeSolver solver;
    private final OptionalDouble duration;
    private final double defaultAir;

    /** What one converter is fed by, or a panel that is not wired yet, with the components it is made of. */
    public record NamedArray(String name, SolarArray array, List<Component> components) {}

    private interface Maker<M, T> {
        T make(Component component, M model, Settings settings);
    }

    public Assembly(Design design, Catalog catalog) {
        name = design.getName();
        declarations = new Declarations(catalog);
        Optional<Settings> simulation = settings(design.getSimulation());
        String solverId = simulation
                .map(each -> each.text(BuiltInParameters.solver(catalog)))
                .orElse(DiodeSolver.DEFAULT_ID);
        solver = catalog.find(DiodeSolver.class, solverId).orElseThrow();
        duration = simulation
                .map(each -> each.optionalNumber(BuiltInParameters.DURATION))
                .orElse(OptionalDouble.empty());
        defaultAir = settings(design.getSite())
                .map(each -> each.number(BuiltInParameters.AIR_TEMPERATURE))
                .orElse(0d);
        if (design.getWeather().getFile().isBlank()) {
            settings(design.getWeather());
        }
        if (design.getCircuits().isEmpty()) {
            problems.add(Problem.error(design, "It has no circuit. Add a panel, a converter and a battery."));
        }
        problems.addAll(NameCheck.problems(design.getCircuits()));
        design.getCircuits().forEach(this::assemble);
    }

    public List<Problem> problems() {
        return Stream.concat(problems.stream(), pairingProblems.stream()).toList();
    }

    /** Leaves out how well each converter suits its array and bus, which has no bearing on the array's curves. */
    public List<Problem> problemsBeforePairing() {
        return List.copyOf(problems);
    }

    /** Returns the arrays that could be built, whatever is wrong elsewhere. */
    public List<NamedArray> arrays() {
        return List.copyOf(arrays);
    }

    public DiodeSolver solver() {
        return solver;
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
                List.copyOf(circuits),
                solver,
                duration,
                problems().stream().map(Problem::describe).toList());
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
        Map<Component, PanelArray> panels = buildAll(
                circuit.getPanels(),
                PanelModel.class,
                (component, model, settings) -> ArrayBuilder.array(component, model, settings, defaultAir));
        Map<Component, Converter> converters = buildAll(
                circuit.getConverters(), ConverterModel.class, (component, model, settings) -> model.create(settings));
        circuit.getTrackers().forEach(this::settings);
        Map<Component, Battery> batteries = buildAll(
                circuit.getBatteries(), BatteryModel.class, (component, model, settings) -> model.create(settings));
        Map<Component, Load> loads =
                buildAll(circuit.getLoads(), LoadModel.class, (component, model, settings) -> model.create(settings));
        Topology topology = Topology.of(circuit);
        problems.addAll(topology.problems());
        Map<Component, SolarArray> joined = joinArrays(circuit, topology, panels);
        if (problems.subList(before, problems.size()).stream().anyMatch(Problem::isError)) {
            return;
        }
        List<CircuitPlant.Feed> feeds = new ArrayList<>();
        for (Topology.Feed feed : topology.feeds()) {
            Component stage = feed.converter();
            feeds.add(new CircuitPlant.Feed(
                    stage.getId(),
                    stage.getName(),
                    built(joined).apply(stage),
                    built(converters).apply(stage)));
        }
        Optional<Component> battery = Kind.BATTERY.in(circuit).stream().findFirst();
        CircuitPlant plant = new CircuitPlant(
                circuit.getId(),
                circuit.getName(),
                List.copyOf(feeds),
                battery.map(Component::getId).orElse(""),
                battery.map(built(batteries)).map(Battery::voltage).orElse(0d),
                byId(circuit.getLoads(), built(loads).andThen(load -> 1 / load.resistance())));
        for (int i = 0; i < feeds.size(); i++) {
            review(topology.feeds().get(i).converter(), feeds.get(i), plant);
        }
        circuits.add(plant);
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
                attempt(members.get(0), problems, () -> ArrayBuilder.join(feed.array(), built(panels)))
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
                        found.add(new NamedArray(panel.getName(), built(panels).apply(panel), List.of(panel))));
        for (NamedArray each : found) {
            String label = circuit.getName() + (found.size() == 1 ? "" : "." + each.name());
            arrays.add(new NamedArray(label, each.array(), List.copyOf(each.components())));
        }
        return joined;
    }

    private void review(Component converter, CircuitPlant.Feed feed, CircuitPlant circuit) {
        KeyPoints atStc = Curve.atStc(feed.array(), solver).keyPoints();
        attempt(converter, pairingProblems, () -> feed.converter().review(atStc, circuit.bus()))
                .flatMap(warning -> warning)
                .ifPresent(warning -> pairingProblems.add(Problem.warning(converter, warning)));
    }

    private <M extends Contribution, T> Map<Component, T> buildAll(
            List<? extends Component> components, Class<M> contract, Maker<M, T> maker) {
        Map<Component, T> made = new HashMap<>();
        for (Component component : components) {
            settings(component)
                    .flatMap(settings -> attempt(
                            component,
                            problems,
                            () -> maker.make(
                                    component,
                                    declarations
                                            .catalog()
                                            .find(contract, component.getType())
                                            .orElseThrow(),
                                    settings)))
                    .ifPresent(result -> made.put(component, result));
        }
        return made;
    }

    private static <T> Function<Component, T> built(Map<Component, T> made) {
        return component -> Optional.ofNullable(made.get(component)).orElseThrow();
    }

    /** Keeps the design's order, so that sums over the map repeat to the last bit. */
    private static <T> Map<String, T> byId(List<? extends Component> components, Function<Component, T> value) {
        Map<String, T> found = new LinkedHashMap<>();
        components.forEach(component -> found.put(component.getId(), value.apply(component)));
        return Collections.unmodifiableMap(found);
    }

    private Optional<Settings> settings(Configurable part) {
        List<Problem> found = SettingsCheck.problems(part, declarations);
        problems.addAll(found);
        return found.isEmpty() ? Optional.of(declarations.settingsOf(part)) : Optional.empty();
    }

    /** A contribution's failure, expected or not, is reported at its component and stops nothing else. */
    private static <T> Optional<T> attempt(EObject part, List<Problem> problems, Supplier<T> work) {
        try {
            return Optional.ofNullable(work.get());
        } catch (BadInputException refused) {
            problems.add(Problem.error(part, refused));
        } catch (RuntimeException failure) {
            problems.add(Problem.error(part, "Its model failed on these values: " + failure));
        }
        return Optional.empty();
    }
}
