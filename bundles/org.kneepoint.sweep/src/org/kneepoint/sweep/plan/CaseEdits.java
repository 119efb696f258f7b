package org.kneepoint.sweep.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.ModuleFiles;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Design;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.PanelEdits;
import org.kneepoint.model.parts.PartSlot;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.model.parts.Spelling;
import org.kneepoint.model.parts.StudyParameters;

/**
 * Gives a design the values of one case.
 *
 * @param panels what each value of a library path stands for
 */
public record CaseEdits(List<String> paths, Map<String, PanelData> panels, Declarations declarations) {
    private static final String LIBRARY = "." + StudyParameters.LIBRARY;
    private static final String TYPE = "." + SettingPaths.TYPE;

    /** Returns every path that a study can vary in a design, with its parameter if it has one. */
    public static Map<String, Optional<Parameter>> pathsOf(Design design, Declarations declarations) {
        SettingPaths settings = new SettingPaths(design, declarations);
        Map<String, Optional<Parameter>> all = new LinkedHashMap<>();
        Map<String, Optional<Parameter>> own = settings.all();
        Set<String> panelTypes = settings.typePathsOf(PanelComponent.class);
        own.forEach((path, parameter) -> {
            all.put(path, parameter);
            if (path.equals("weather" + TYPE)) {
                all.put(StudyParameters.WEATHER_FILE, Optional.empty());
            } else if (panelTypes.contains(path)) {
                all.put(path.substring(0, path.length() - TYPE.length()) + LIBRARY, Optional.empty());
            }
        });
        for (PartSlot slot : PartSlot.values()) {
            own.keySet().stream()
                    .filter(path -> path.endsWith("." + slot.nameId()))
                    .forEach(path -> all.put(
                            path.substring(0, path.length() - slot.nameId().length()) + slot.libraryId(),
                            Optional.empty()));
        }
        return all;
    }

    /** Returns whether a path changes what a part is, and so which other paths it has. */
    static boolean replacesPart(String path) {
        return path.endsWith(TYPE) || isLibrary(path) || path.equals(StudyParameters.WEATHER_FILE);
    }

    public static boolean isLibrary(String path) {
        return path.endsWith(LIBRARY) || PartSlot.ofPath(path).isPresent();
    }

    /**
     * Makes the changes, and returns a warning for each that has no effect.
     *
     * @throws BadInputException if a value is illegal
     */
    public List<String> apply(Design design, List<String> values) {
        return edit(design, values).idleInCase();
    }

    /** Does as {@link #apply} for a case that will be run, not scored. */
    public List<String> applyForRun(Design design, List<String> values) {
        SettingPaths settings = edit(design, values);
        List<String> warnings = new ArrayList<>(settings.idleInCase());
        if (!paths.contains("simulation." + BuiltInParameters.FIDELITY.id())) {
            warnings.addAll(settings.idleInRun());
        }
        return warnings;
    }

    private SettingPaths edit(Design design, List<String> values) {
        SettingPaths settings = new SettingPaths(design, declarations);
        for (boolean replacing : new boolean[] {true, false}) {
            for (int i = 0; i < paths.size(); i++) {
                if (replacesPart(paths.get(i)) == replacing) {
                    set(design, settings, paths.get(i), values.get(i));
                }
            }
        }
        settings.finish();
        return settings;
    }

    private void set(Design design, SettingPaths settings, String path, String value) {
        if (path.equals(StudyParameters.WEATHER_FILE)) {
            design.getWeather().setFile(value);
        } else if (PartSlot.ofPath(path).isPresent() && panels.containsKey(value)) {
            PartSlot slot = PartSlot.ofPath(path).get();
            for (Configurable part : settings.partsOf(
                    path.substring(0, path.length() - slot.libraryId().length()) + slot.nameId())) {
                slot.put((Component) part, Objects.requireNonNull(panels.get(value)), declarations);
            }
        } else if (isLibrary(path) && panels.containsKey(value)) {
            for (Configurable part : settings.partsOf(path.substring(0, path.length() - LIBRARY.length()) + TYPE)) {
                PanelEdits.apply((Component) part, Objects.requireNonNull(panels.get(value)));
            }
        } else {
            settings.set(path, value);
        }
    }

    /** Swaps the panels that a library path reaches, outside any study. A PAN file is relative to the working folder. */
    public static void swapPanels(Design design, String path, String value, Declarations declarations) {
        Set<String> known = pathsOf(design, declarations).keySet();
        if (!known.contains(path)) {
            throw SettingPaths.unknown(path, known);
        }
        PanelData panel = findPanel(path, value, Path.of("here"), declarations.catalog());
        new CaseEdits(List.of(path), Map.of(value, panel), declarations).apply(design, List.of(value));
    }

    /** Returns the panel or part that a value names: a PAN file, or the one in the library whose name is or holds it. */
    static PanelData findPanel(String path, String value, Path designFile, Catalog catalog) {
        if (StudyParameters.isFile(path, value)) {
            return ModuleFiles.readAll(
                            List.of(WeatherPath.resolve(value, designFile).orElseThrow()), catalog)
                    .panels()
                    .get(0);
        }
        Optional<PartSlot> slot = PartSlot.ofPath(path);
        List<PanelData> all = slot.map(own -> PanelLibrary.partsOfUser().read().panels().stream()
                        .filter(part -> part.model().equals(own.kind()))
                        .toList())
                .orElseGet(() -> PanelLibrary.ofUser().read().panels());
        List<PanelData> found = PanelLibrary.search(all, value);
        Optional<PanelData> exact = found.stream()
                .filter(panel -> panel.name().equalsIgnoreCase(value))
                .findFirst();
        if (exact.isEmpty() && found.size() != 1) {
            List<String> near = Spelling.nearest(
                    value,
                    (found.isEmpty() ? all : found)
                            .stream().map(PanelData::name).toList(),
                    3);
            throw new BadInputException(
                    "the library has " + found.size() + (slot.isPresent() ? " such parts" : " panels")
                            + " that match \"" + value + "\". Name one, such as " + String.join(" or ", near) + ".");
        }
        return exact.orElse(found.get(0));
    }
}
