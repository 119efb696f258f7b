package org.kneepoint.sweep.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.Fingerprint;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.Setting;
import org.kneepoint.model.Study;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.model.parts.StudyParameters;

/** A study that has been checked, with its own copy of the design. */
public final class StudyPlan {
    private final String name;
    private final Design design;
    private final Path designFile;
    private final Declarations declarations;
    private final Settings settings;
    private final List<Variation> variations = new ArrayList<>();
    private final Map<String, PanelData> panels = new TreeMap<>();
    private final List<String> names;
    private final List<Case> cases;
    private final StudyGoals goals;

    /**
     * Plans a study of a design, whose files are relative to its own.
     *
     * @throws BadInputException if the study cannot be run
     */
    public StudyPlan(Design source, Study study, Path designFile, Catalog catalog) {
        this.designFile = designFile;
        name = study.getName();
        design = EcoreUtil.copy(source);
        design.getStudies().clear();
        declarations = new Declarations(catalog);
        settings = Assembly.settingsOrRefuse(study, declarations);
        readVariations(study);
        names = chooseCircuits();
        cases = listCases();
        goals = StudyGoals.of(settings, design, variations, declarations);
        Map<String, String> simulation = Parts.values(design.getSimulation());
        if (goals.sizes()
                && simulation
                        .getOrDefault(BuiltInParameters.SETTLE.id(), "")
                        .matches("(?i)\\s*(in-sizing-studies)?\\s*")
                && BuiltInParameters.DURATION.textIn(simulation).isBlank()) {
            Edits.set(design.getSimulation(), BuiltInParameters.SETTLE.id(), "yes");
        }
    }

    /** Returns whether each case is the year that repeats. */
    public boolean settles() {
        String id = BuiltInParameters.SETTLE.id();
        return Parts.values(design().getSimulation())
                        .getOrDefault(id, "")
                        .strip()
                        .equalsIgnoreCase("yes")
                && variations.stream().noneMatch(each -> each.path().equals("simulation." + id));
    }

    /** Returns the goal of the least cost that serves the loads, if the parts have prices. */
    public Optional<Goal> cheapest() {
        return goals.cheapest();
    }

    /** A path need exist in only one of the types that the study tries, so those are read first. */
    private void readVariations(Study study) {
        if (study.getVariations().isEmpty()) {
            throw new BadInputException(
                    "The study varies nothing, so there would be 0 cases. Give it a path and some values.");
        }
        Map<String, Optional<Parameter>> known = CaseEdits.pathsOf(design, declarations);
        Map<String, Variation> read = new HashMap<>();
        List<Setting> typed = new ArrayList<>(study.getVariations());
        typed.sort(Comparator.comparing(
                each -> !CaseEdits.replacesPart(each.getName().strip())));
        for (Setting each : typed) {
            String path = each.getName().strip();
            if (!known.containsKey(path)) {
                throw SettingPaths.unknown(path, known.keySet());
            }
            if (read.containsKey(path)) {
                throw new BadInputException(path + " is varied twice. Keep one.");
            }
            try {
                read.put(path, read(path, each.getValue(), known));
            } catch (BadInputException refused) {
                throw new BadInputException(path + "=" + each.getValue() + ": " + refused.getMessage(), refused);
            }
        }
        study.getVariations()
                .forEach(each -> variations.add(
                        Objects.requireNonNull(read.get(each.getName().strip()))));
    }

    private Variation read(String path, String text, Map<String, Optional<Parameter>> known) {
        Optional<Parameter> number = known.getOrDefault(path, Optional.empty())
                .filter(each -> each.kind() == Parameter.Kind.NUMBER || each.kind() == Parameter.Kind.INTEGER);
        Variation variation = Variation.parse(path, number, text, () -> nominal(path, number.orElseThrow()));
        for (String item : number.isPresent() ? List.<String>of() : StudyParameters.items(text)) {
            if (CaseEdits.isLibrary(path)) {
                panels.put(item, CaseEdits.findPanel(path, item, designFile, declarations.catalog()));
            }
            if (CaseEdits.replacesPart(path)) {
                Design other = EcoreUtil.copy(design);
                new CaseEdits(List.of(path), panels, declarations).apply(other, List.of(item));
                CaseEdits.pathsOf(other, declarations).forEach(known::putIfAbsent);
            }
        }
        return variation;
    }

    private double nominal(String path, Parameter parameter) {
        List<String> texts = new SettingPaths(design, declarations)
                .partsOf(path).stream()
                        .map(part -> parameter.textIn(Parts.values(part)))
                        .toList();
        double[] values = texts.stream()
                .mapToDouble(text -> text.isBlank() ? Double.NaN : Quantities.parse(text, parameter.unit()))
                .distinct()
                .toArray();
        if (values.length != 1 || Double.isNaN(values[0])) {
            throw new BadInputException(
                    "the design has no one value for the tolerance to lie around. Write it too, like 12±5%.");
        }
        return values[0];
    }

    private List<String> chooseCircuits() {
        List<String> all = design.getCircuits().stream().map(Circuit::getName).toList();
        Optional<String> only = settings.has(StudyParameters.CIRCUIT)
                ? Optional.of(settings.text(StudyParameters.CIRCUIT).strip())
                : Optional.empty();
        if (only.isPresent() && !all.contains(only.get())) {
            throw new BadInputException(
                    "The design has no circuit \"" + only.get() + "\". It has: " + String.join(", ", all) + ".");
        }
        List<String> chosen = design.getCircuits().stream()
                .filter(circuit -> only.map(circuit.getName()::equals).orElse(true)
                        && !(isScore() && circuit.getTrackers().isEmpty()))
                .map(Circuit::getName)
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    isScore()
                            ? "There is no tracker to score. Add one to the circuit."
                            : "The design has no circuit. Add one.");
        }
        if (isOptimised() && chosen.size() > 1) {
            throw new BadInputException(
                    "The optimiser tunes one circuit. Choose one of: " + String.join(", ", chosen) + ".");
        }
        return chosen;
    }

    private List<Case> listCases() {
        String sampling = settings.text(StudyParameters.SAMPLING);
        Optional<Variation> drawn =
                variations.stream().filter(Variation::isDrawn).findFirst();
        if (isOptimised()) {
            if (variations.stream().allMatch(each -> each.values().count() == 1)) {
                throw new BadInputException("The optimiser has nothing to tune. Give a path a span, like 20:400.");
            }
            return List.of();
        }
        boolean grid = sampling.equals(StudyParameters.GRID);
        if (grid && drawn.isPresent()) {
            throw new BadInputException(
                    drawn.get().path()
                            + " has a span or a tolerance, which a grid cannot count. Give a step, as in FROM:TO:STEP, or choose latin-hypercube or monte-carlo sampling.");
        }
        if (!grid && drawn.isEmpty()) {
            throw new BadInputException("There is nothing to draw " + sampling
                    + " samples from. Give a path a span like 10:20 or a tolerance like ±5%, or choose a grid.");
        }
        try {
            return new CaseList(
                    variations(),
                    grid ? 1 : samples(),
                    grid ? 0 : seed(),
                    sampling.equals(StudyParameters.LATIN_HYPERCUBE));
        } catch (BadInputException refused) {
            throw new BadInputException("In this study " + refused.getMessage(), refused);
        }
    }

    public String name() {
        return name;
    }

    /** Returns a fresh copy of the design, with no studies. */
    public synchronized Design design() {
        return EcoreUtil.copy(design);
    }

    public Path designFile() {
        return designFile;
    }

    public Catalog catalog() {
        return declarations.catalog();
    }

    public List<Variation> variations() {
        return List.copyOf(variations);
    }

    public CaseEdits edits() {
        return new CaseEdits(variations.stream().map(Variation::path).toList(), panels, declarations);
    }

    /** Returns the circuits that each case has a row for. */
    public List<String> names() {
        return names;
    }

    /** Returns the cases. An optimiser has none in advance. */
    public List<Case> cases() {
        return cases;
    }

    public Goal goal() {
        return goals.goal();
    }

    public boolean isScore() {
        return settings.text(StudyParameters.TEST).equals("score");
    }

    public boolean isOptimised() {
        return settings.text(StudyParameters.SAMPLING).equals(StudyParameters.OPTIMISE);
    }

    public boolean isGrid() {
        return settings.text(StudyParameters.SAMPLING).equals(StudyParameters.GRID);
    }

    public int samples() {
        return settings.integer(StudyParameters.SAMPLES);
    }

    public long seed() {
        return settings.integer(StudyParameters.SEED);
    }

    /** Returns the text of every file that the study's lists name, but for panels, which are read already. */
    public List<String> listedFiles() {
        return variations.stream()
                .filter(each -> StudyParameters.isFile(each.path(), ""))
                .flatMap(each -> each.values() instanceof Values.Listed listed
                        ? listed.items().stream()
                        : Stream.<String>empty())
                .toList();
    }

    /** Returns every file that a case may read. */
    public List<Path> files() {
        return Stream.concat(
                        WeatherPath.files(design(), designFile).stream(),
                        listedFiles().stream().flatMap(text -> WeatherPath.resolve(text, designFile).stream()))
                .toList();
    }

    /** Returns what decides the cases and their results, files and code aside, as lists and maps of text. */
    public List<Object> content() {
        // What every case overwrites does not count, so that applying a case to the design keeps the results.
        Design rest = design();
        if (variations.stream().noneMatch(each -> CaseEdits.replacesPart(each.path()))) {
            edits().apply(rest, Collections.nCopies(variations.size(), ""));
        }
        return List.of(
                Fingerprint.contentOf(rest),
                variations.stream()
                        .map(each -> List.of(each.path(), each.values()))
                        .toList(),
                panels,
                names,
                isScore(),
                isGrid() ? List.of() : List.of(settings.text(StudyParameters.SAMPLING), samples(), seed()),
                isOptimised() ? goal() : "");
    }
}
