package org.kneepoint.simulation.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.model.Design;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.parts.Fidelity;
import org.kneepoint.model.parts.TrackerParameters;
import org.kneepoint.simulation.array.PanelArray;
import org.kneepoint.simulation.array.Shade;
import org.kneepoint.simulation.array.Thermal;
import org.kneepoint.simulation.curves.Curve;
import org.kneepoint.simulation.loop.CircuitRun;
import org.kneepoint.simulation.plant.Assembly;
import org.kneepoint.simulation.plant.CircuitPlant;
import org.kneepoint.simulation.plant.RunSettings;
import org.kneepoint.simulation.plant.TrackerPlan;
import org.kneepoint.simulation.result.Totals;
import org.kneepoint.simulation.run.Durations;
import org.kneepoint.simulation.run.Effort;
import org.kneepoint.simulation.run.SideBySide;

/** Runs trackers through every test, on one panel component without its own shade. */
public final class Scorer {
    /** The bus is at this multiple of the array's Voc, so that every duty cycle has a meaning. */
    private static final double BUS_SHARE = 1.25;

    private static final double SECONDS_PER_STEP = 1e-7;

    private final PanelArray plain;
    private final PanelArray string;
    private final RunSettings settings;
    private final long seed;
    private final List<Trial> trials;

    /** The seed chooses the shade, the sensors' noise and the trackers' own random numbers. */
    public Scorer(PanelArray panel, RunSettings settings, long seed) {
        plain = resized(panel, panel.series(), panel.parallel());
        string = resized(panel, Trial.SHADED_PANELS, 1);
        this.settings = settings.at(Fidelity.TRACKING);
        this.seed = seed;
        trials = Trial.all(panel.build().grid(), seed);
    }

    /**
     * Returns the first panel of a design, whatever is wrong with its other parts.
     *
     * @throws BadInputException if there is none, or it cannot be built
     */
    public static PanelArray firstPanel(Design design, Assembly assembly) {
        PanelComponent first = design.getCircuits().stream()
                .flatMap(circuit -> circuit.getPanels().stream())
                .findFirst()
                .orElseThrow(() -> new BadInputException("The design has no panel to score trackers on. Add one."));
        return panel(first, design, assembly);
    }

    /** Does the same for any of its panels. */
    public static PanelArray panel(PanelComponent component, Design design, Assembly assembly) {
        Assembly.refuse(assembly.problems().stream()
                .filter(problem -> problem.part() == design.getSimulation()
                        || problem.part() == component && problem.parameterId().isPresent())
                .toList());
        Optional<PanelArray> built = assembly.arrays().stream()
                .flatMap(named -> named.array().components().stream())
                .filter(panel -> panel.id().equals(component.getId()))
                .findFirst();
        if (built.isEmpty()) {
            Assembly.refuse(assembly.problems());
        }
        return built.orElseThrow();
    }

    private static PanelArray resized(PanelArray panel, int series, int parallel) {
        return new PanelArray(
                Trial.PANEL_ID,
                panel.name(),
                panel.panel(),
                series,
                parallel,
                panel.build(),
                new Thermal.Fixed(Physics.STC_TEMPERATURE),
                Shade.NONE);
    }

    /** Throws a {@link BadInputException}, which ends with some advice, if scoring would take hours. */
    public void refuseHours(List<Entrant> entrants, String advice) {
        double rate = entrants.stream()
                .mapToDouble(entrant -> 1 / entrant.settings().number(TrackerParameters.PERIOD))
                .sum();
        double seconds = trials.stream().mapToDouble(Trial::end).sum() * rate * SECONDS_PER_STEP;
        if (seconds > Effort.TOO_LONG) {
            throw new BadInputException(
                    "With so short a period the tests would take about " + Durations.roughly(seconds) + ". " + advice);
        }
    }

    /** Scores several on all cores. One that fails is handed to a listener, and left out. */
    public List<TrackerScore> scoreAll(
            List<Entrant> entrants, Progress progress, Consumer<BadInputException> failures) {
        return SideBySide.run(entrants, SideBySide.cores(), progress, (entrant, own) -> {
                    try {
                        return List.of(score(entrant, own));
                    } catch (BadInputException failed) {
                        failures.accept(failed);
                        return List.<TrackerScore>of();
                    }
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Returns a tracker's score.
     *
     * @throws BadInputException if it refuses its settings or fails
     */
    public TrackerScore score(Entrant entrant, Progress progress) {
        TrackerPlan onPlain = plan(entrant, plain);
        TrackerPlan onString = plan(entrant, string);
        List<TrackerScore.Line> rows = new ArrayList<>();
        for (int i = 0; i < trials.size(); i++) {
            Trial trial = trials.get(i);
            double done = i;
            boolean shaded = trial.group() == Group.SHADE;
            TrackerPlan plan = (shaded ? onString : onPlain).withSeed(seed * trials.size() + i);
            try {
                run(
                        trial,
                        shaded ? string : plain,
                        plan,
                        rows,
                        share -> progress.reached((done + share) / trials.size()));
            } catch (BadInputException failed) {
                throw new BadInputException(
                        "Test " + (trial.group().label() + " " + trial.name()).strip() + ": " + failed.getMessage(),
                        failed);
            }
            progress.reached((done + 1) / trials.size());
        }
        return new TrackerScore(entrant.model().id(), entrant.label(), List.copyOf(rows));
    }

    private TrackerPlan plan(Entrant entrant, PanelArray array) {
        try {
            return TrackerPlan.of(entrant.label(), entrant.model(), entrant.settings(), array, settings.solver(), seed);
        } catch (BadInputException refused) {
            throw new BadInputException("Tracker " + entrant.label() + ": " + refused.getMessage(), refused);
        } catch (RuntimeException | LinkageError failure) {
            throw new BadInputException("Tracker " + entrant.label() + ": it failed to start: " + failure, failure);
        }
    }

    private void run(
            Trial trial, PanelArray array, TrackerPlan tracker, List<TrackerScore.Line> rows, Progress progress) {
        KeyPoints rated = Curve.atStc(array, settings.solver()).keyPoints();
        Battery bus = () -> BUS_SHARE * rated.vOc();
        CircuitPlant.Feed feed =
                new CircuitPlant.Feed("", "", array, rated, new LosslessLink(), Optional.of(tracker), 0);
        CircuitPlant circuit = new CircuitPlant("", "", List.of(feed), "", Optional.of(bus), List.of(), trial.events());
        Weather light = new Weather.Builder("")
                .generated()
                .add(0, trial.end(), trial.irradiance(), Double.NaN, Double.NaN)
                .build();
        try (CircuitRun run = new CircuitRun(circuit, light, settings, false, progress)) {
            run.advanceTo(trial.marks().get(0));
            Totals before = run.totals();
            for (int row = 0; row + 1 < trial.marks().size(); row++) {
                run.advanceTo(trial.marks().get(row + 1));
                Totals after = run.totals();
                rows.add(new TrackerScore.Line(trial.group(), trial.rowName(row), after.minus(before)));
                before = after;
            }
        }
    }
}
