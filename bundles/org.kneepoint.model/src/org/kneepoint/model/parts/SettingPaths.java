package org.kneepoint.model.parts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Design;
import org.kneepoint.model.Event;
import org.kneepoint.model.Typed;
import org.kneepoint.model.WeatherSource;

/**
 * Changes a design through paths: {@code CIRCUIT.COMPONENT.PARAMETER}, with {@code *} for every
 * circuit that has it, or {@code site.}, {@code weather.}, {@code simulation.} or {@code events.NAME.} and a parameter.
 */
public final class SettingPaths {
    public static final String TYPE = "type";

    private record Target(Configurable part, Optional<Parameter> parameter) {}

    private final Design design;
    private final Declarations declarations;
    private final Map<String, List<Target>> changed = new LinkedHashMap<>();

    public SettingPaths(Design design, Declarations declarations) {
        this.design = design;
        this.declarations = declarations;
    }

    /**
     * Sets a value. Blank text returns to the default.
     *
     * @throws BadInputException if the path is unknown or the value illegal
     */
    public void set(String path, String text) {
        List<Target> targets = paths(path::startsWith).get(path);
        if (targets == null) {
            throw unknown(path, all().keySet());
        }
        for (Target target : targets) {
            if (target.parameter().isEmpty()) {
                Edits.setType((Typed) target.part(), text.strip(), declarations);
            } else {
                Parameter parameter = target.parameter().get();
                if (!text.isBlank()) {
                    parameter.parse(text);
                }
                Edits.set(target.part(), parameter.id(), text);
            }
        }
        changed.put(path, targets);
    }

    /** Ends a series of changes, which count as one edit whatever their order: new ratings refit a panel. */
    public void finish() {
        editedByPart().forEach((part, ids) -> Effects.follow(part, ids, declarations));
    }

    private Map<Configurable, Set<String>> editedByPart() {
        Map<Configurable, Set<String>> edited = new LinkedHashMap<>();
        changed.values().stream()
                .flatMap(List::stream)
                .forEach(target -> edited.computeIfAbsent(target.part(), part -> new HashSet<>())
                        .add(target.parameter().map(Parameter::id).orElse(TYPE)));
        return edited;
    }

    /** Returns the error for a path that is none of the known ones. */
    public static BadInputException unknown(String path, Set<String> known) {
        return new BadInputException("The design has no setting \"" + path + "\". The nearest are: "
                + String.join(", ", Spelling.nearest(path, known, 4)));
    }

    /** Returns every path with its parameter. A path to a part's type has none. */
    public Map<String, Optional<Parameter>> all() {
        Map<String, Optional<Parameter>> all = new LinkedHashMap<>();
        paths(prefix -> true)
                .forEach((path, targets) -> all.put(path, targets.get(0).parameter()));
        return all;
    }

    /** Returns the paths to a type that reach only parts of one kind. */
    public Set<String> typePathsOf(Class<? extends Typed> kind) {
        return paths(prefix -> true).entrySet().stream()
                .filter(path -> path.getValue().stream()
                        .allMatch(target -> target.parameter().isEmpty() && kind.isInstance(target.part())))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    /** Returns the parts that a path reaches. */
    public List<Configurable> partsOf(String path) {
        return paths(path::startsWith).getOrDefault(path, List.of()).stream()
                .map(Target::part)
                .toList();
    }

    /** Returns a warning for each path that was set but, as the design now stands, has no effect. */
    public List<String> idle() {
        return idle(part -> true);
    }

    /** Does as {@link #idle} for a study's case. Where two paths of a part vary, one may count in other cases. */
    public List<String> idleInCase() {
        Map<Configurable, Set<String>> edited = editedByPart();
        return idle(part -> edited.getOrDefault(part, Set.of()).size() == 1);
    }

    /** Returns a warning for each more path that was set, but has no effect on a run. */
    public List<String> idleInRun() {
        return explain(target -> Effects.whyIdleInRun(
                target.part(), target.parameter().map(Parameter::id).orElse(""), design));
    }

    /** Returns a warning for each path that was set, but gives way to what a run's weather has of its own. */
    public List<String> idleIn(Weather weather) {
        return explain(target -> target.parameter()
                .filter(each -> each.appliesTo(Parts.values(target.part())))
                .flatMap(each -> Effects.whyIdleIn(weather, target.part(), each)));
    }

    private List<String> explain(Function<Target, Optional<String>> whyIdle) {
        List<String> warnings = new ArrayList<>();
        changed.forEach((path, targets) -> {
            List<Target> idle = targets.stream()
                    .filter(target -> whyIdle.apply(target).isPresent())
                    .toList();
            if (!idle.isEmpty()) {
                String where = idle.size() == targets.size()
                        ? ""
                        : idle.stream()
                                .flatMap(target -> Parts.circuitOf(target.part()).stream())
                                .map(circuit -> "\"" + circuit.getName() + "\"")
                                .collect(Collectors.joining(", ", " in ", ""));
                warnings.add(path + " has no effect" + where + ". "
                        + whyIdle.apply(idle.get(0)).orElseThrow());
            }
        });
        return warnings;
    }

    private List<String> idle(Predicate<Configurable> judged) {
        List<String> warnings = explain(target -> target.parameter()
                .filter(each -> judged.test(target.part()) && each.appliesTo(Parts.values(target.part())))
                .flatMap(each -> Effects.whyIdle(target.part(), each, declarations)));
        changed.forEach((path, targets) -> targets.stream()
                .flatMap(target ->
                        target.parameter().filter(each -> !each.appliesTo(Parts.values(target.part()))).stream())
                .findFirst()
                .flatMap(Parameter::describeCondition)
                .ifPresent(condition -> warnings.add(path + " has no effect unless " + condition + ".")));
        changed.forEach((path, targets) -> {
            Target target = targets.get(0);
            if (Declarations.isFile(target.part())
                    && target.parameter()
                            .filter(declarations.parametersOf(target.part())::contains)
                            .isEmpty()) {
                warnings.add("The weather comes from a file, so " + path + " has no effect.");
            }
        });
        return warnings;
    }

    /** Names may hold dots, so paths are listed and matched whole, never split. */
    private Map<String, List<Target>> paths(Predicate<String> wantedPrefix) {
        Map<String, List<Target>> paths = new LinkedHashMap<>();
        for (Configurable part : Parts.configurables(design)) {
            for (String prefix : prefixes(part).stream().filter(wantedPrefix).toList()) {
                for (Parameter parameter : settable(part)) {
                    add(paths, prefix + parameter.id(), new Target(part, Optional.of(parameter)));
                }
                if (part instanceof Typed) {
                    add(paths, prefix + TYPE, new Target(part, Optional.empty()));
                }
            }
        }
        return paths;
    }

    /** Weather from a file still takes its generator's paths, so that one command can serve with and without a file. */
    private List<Parameter> settable(Configurable part) {
        List<Parameter> all = new ArrayList<>(declarations.parametersOf(part));
        if (part instanceof WeatherSource weather && Declarations.isFile(part)) {
            declarations.typeOf(weather).ifPresent(type -> all.addAll(type.parameters()));
        }
        return all;
    }

    private static void add(Map<String, List<Target>> paths, String path, Target target) {
        paths.computeIfAbsent(path, key -> new ArrayList<>()).add(target);
    }

    private static List<String> prefixes(Configurable part) {
        return part instanceof Component component
                ? List.of("*." + component.getName() + ".", prefixOf(part))
                : List.of(prefixOf(part));
    }

    /** Returns a path for people, such as {@code Panels in series (van.panel)}. */
    public static String label(String path, Optional<Parameter> parameter) {
        int dot = path.lastIndexOf('.');
        String last = path.substring(dot + 1);
        String owner = path.substring(0, Math.max(0, dot)).replaceFirst("^\\*\\.", "every ");
        return parameter.map(Parameter::label).orElse(last.substring(0, 1).toUpperCase(Locale.ROOT) + last.substring(1))
                + " (" + owner + ")";
    }

    /** Returns a part's own path, up to and with the dot before the parameter. */
    public static String prefixOf(Configurable part) {
        if (part instanceof Event event) {
            return "events." + event.getName() + ".";
        }
        return part instanceof Component component
                ? Parts.circuitOf(part).orElseThrow().getName() + "." + component.getName() + "."
                : Parts.place(part).toLowerCase(Locale.ROOT) + ".";
    }
}
