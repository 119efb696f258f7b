package org.kneepoint.sweep.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.analysis.score.TrackerScore;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.run.Outcome;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.api.sweep.Evaluator;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.Entrant;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.run.Effort;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.TrackerComponent;
import org.kneepoint.model.check.SettingsCheck;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.tables.DataTable;

/** Runs or scores a design with the values of a case. A circuit that fails does not stop the others. */
final class DesignEvaluator implements Evaluator {
    private static final int MOST_WARNINGS = 10;

    /** These change the light on a plant, and never the plant. */
    private static final Set<String> PLANE = Set.of("site.tilt", "site.azimuth", "site.albedo");

    private record Built(Design design, Assembly assembly) {}

    private final Workload work;
    private final Path designFile;
    private final Catalog catalog;
    private final Set<String> chosen;

    /** Reading a model may build its lists, so each thread copies from an original that no other is reading. */
    private final Queue<@Nullable Design> originals = new ConcurrentLinkedQueue<>();

    /** What finished cases have left for the next, in a study of nothing but the plane. */
    private final Queue<@Nullable Built> spares = new ConcurrentLinkedQueue<>();

    private final SharedWeather weather = new SharedWeather();
    private final ConcurrentSkipListSet<String> warnings = new ConcurrentSkipListSet<>();

    DesignEvaluator(Workload work, Path designFile) {
        this.work = work;
        this.designFile = designFile;
        catalog = work.edits().declarations().catalog();
        chosen = Set.copyOf(work.names());
    }

    /** Returns the first few of the cases' warnings, in an order that does not depend on the threads. */
    List<String> warnings() {
        return warnings.stream().limit(MOST_WARNINGS).toList();
    }

    private void warn(List<String> more) {
        warnings.addAll(more);
        while (warnings.size() > 4 * MOST_WARNINGS) {
            warnings.pollLast();
        }
    }

    private Design freshCopy() {
        Design original = originals.poll();
        if (original == null) {
            synchronized (work) {
                original = EcoreUtil.copy(work.design());
            }
        }
        Design design = EcoreUtil.copy(original);
        originals.add(original);
        return design;
    }

    private Built build(Case one) {
        Built spare = spares.poll();
        Design design = spare == null ? freshCopy() : spare.design();
        List<String> values = work.localValues(one.values());
        warn(work.scores() ? work.edits().apply(design, values) : work.edits().applyForRun(design, values));
        return spare == null ? new Built(design, new Assembly(design, designFile, catalog)) : spare;
    }

    @Override
    public List<Outcome> evaluate(Case one, Progress progress) {
        List<String> names = work.names();
        return attempt(names, () -> {
            Built built = build(one);
            Design design = built.design();
            Assembly assembly = built.assembly();
            List<Outcome> outcomes = new ArrayList<>();
            for (Circuit circuit : design.getCircuits()) {
                if (chosen.contains(circuit.getName())) {
                    int done = outcomes.size();
                    Progress own = share -> progress.reached((done + share) / names.size());
                    outcomes.addAll(attempt(
                            List.of(circuit.getName()),
                            () -> List.of(
                                    work.scores()
                                            ? score(circuit, design, own)
                                            : run(circuit, design, assembly, own))));
                }
            }
            if (PLANE.containsAll(work.edits().paths())) {
                spares.add(built);
            }
            return outcomes;
        });
    }

    private static List<Outcome> attempt(List<String> names, Supplier<List<Outcome>> work) {
        String reason;
        try {
            return work.get();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (BadInputException | SimulationException refused) {
            reason = refused.getMessage();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            reason = "It failed: " + failure;
        }
        List<Outcome> failed = new ArrayList<>();
        for (String name : names) {
            failed.add(new Outcome(name, Map.of(), reason));
        }
        return failed;
    }

    private Simulator simulator(Circuit circuit, Design design, Assembly assembly, Progress progress) {
        Plant plant = assembly.plant(circuit);
        return new Simulator(
                plant, weather.load(WeatherPlan.of(design, designFile, catalog), share -> progress.reached(0)));
    }

    private Outcome run(Circuit circuit, Design design, Assembly assembly, Progress progress) {
        RunResult result = simulator(circuit, design, assembly, progress)
                .run(false, 1, progress, new FirmwareRuns(assembly.plant(circuit), design, designFile));
        warn(result.warnings());
        return outcomeOf(result.circuits().get(0));
    }

    static Outcome outcomeOf(CircuitResult result) {
        Map<String, Double> figures = new LinkedHashMap<>();
        DataTable.flat(Figures.of(result)).forEach((key, value) -> figures.put(key, ((Number) value).doubleValue()));
        return new Outcome(result.name(), figures, "");
    }

    private Outcome score(Circuit circuit, Design design, Progress progress) {
        TrackerComponent tracker = circuit.getTrackers().get(0);
        Assembly.refuse(SettingsCheck.problems(tracker, work.edits().declarations()));
        Scoring scoring = new Scoring(design, designFile, catalog, Scoring.Options.plainOn(circuit.getName()));
        Entrant entrant = new Entrant(
                circuit.getName(),
                work.edits().declarations().typeOf(tracker).orElseThrow(),
                Parts.values(tracker),
                catalog);
        TrackerScore score = scoring.score(entrant, progress);
        warn(score.warnings());
        return new Outcome(circuit.getName(), score.figures(), "");
    }

    /** Returns what to tell the user if one case alone would take hours. */
    Optional<String> tooLong(Case one, Progress progress) {
        try {
            Built built = build(one);
            Design design = built.design();
            Assembly assembly = built.assembly();
            return design.getCircuits().stream()
                    .filter(circuit -> !work.scores() && chosen.contains(circuit.getName()))
                    .map(circuit ->
                            simulator(circuit, design, assembly, progress).effort())
                    .filter(Effort::isTooLong)
                    .map(Effort::advice)
                    .findFirst();
        } catch (BadInputException itsRowWillSay) {
            return Optional.empty();
        }
    }

    @Override
    public byte[] pack() {
        synchronized (work) {
            return Parcel.pack(work, designFile);
        }
    }
}
