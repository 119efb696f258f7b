package org.kneepoint.ui.document;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.kneepoint.analysis.check.Finding;
import org.kneepoint.analysis.check.SystemChecks;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.files.FileStamp;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.ui.widgets.Task;

/** Checks a design against its ratings as it is edited, off the UI thread, since that needs its weather. */
final class LiveChecks {
    private record Loaded(WeatherPlan plan, List<FileStamp> files, Weather weather) {}

    private final DesignDocument document;
    private final AtomicReference<Optional<Loaded>> loaded = new AtomicReference<>(Optional.empty());
    private Optional<Task<List<Finding>>> running = Optional.empty();
    private List<Finding> findings = List.of();

    LiveChecks(DesignDocument document) {
        this.document = document;
    }

    /** Returns a warning for each finding that does not pass, the failures first. */
    List<Problem> problems() {
        List<Component> parts = document.design().getCircuits().stream()
                .flatMap(circuit -> Parts.components(circuit).stream())
                .toList();
        return findings.stream()
                .filter(finding -> finding.status() != Finding.Status.PASS)
                .sorted(Comparator.comparing(Finding::status).reversed())
                .flatMap(finding -> parts.stream()
                        .filter(part -> part.getId().equals(finding.componentId()))
                        .map(part -> Problem.warning(
                                part, (finding.status() == Finding.Status.FAIL ? "Fails: " : "") + finding.message())))
                .toList();
    }

    /** Checks the design as it stands. What cannot be built or read has no findings, and says so elsewhere. */
    void update() {
        stop();
        try {
            Plant plant = document.assembly().plant();
            Path anchor = document.storage().anchor();
            WeatherPlan plan = WeatherPlan.of(
                    document.design(), anchor, document.declarations().catalog());
            List<FileStamp> files = WeatherPath.files(document.design(), anchor).stream()
                    .map(FileStamp::of)
                    .toList();
            Task<List<Finding>> task = new Task<>(
                    "Checking " + plant.name(),
                    listener -> SystemChecks.of(plant, weather(plan, files, listener)),
                    share -> {},
                    this::show,
                    reason -> show(List.of()));
            task.setSystem(true);
            running = Optional.of(task);
            task.schedule(150);
        } catch (BadInputException flawed) {
            findings = List.of();
        }
    }

    /** Only the air counts, so the light is neither turned to the panels nor made to flicker. */
    private Weather weather(WeatherPlan plan, List<FileStamp> files, Progress listener) {
        listener.reached(0);
        Loaded current = loaded.get()
                .filter(last -> last.plan().origin().equals(plan.origin())
                        && last.files().equals(files))
                .orElseGet(() -> new Loaded(plan, files, plan.origin().load(listener)));
        loaded.set(Optional.of(current));
        return current.weather();
    }

    private void show(List<Finding> latest) {
        if (!latest.equals(findings)) {
            findings = latest;
            document.tell(DesignDocument.Change.CHECKS);
        }
    }

    void stop() {
        running.ifPresent(Task::stop);
        running = Optional.empty();
    }
}
