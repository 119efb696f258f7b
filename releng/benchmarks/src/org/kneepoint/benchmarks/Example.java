package org.kneepoint.benchmarks;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Design;
import org.kneepoint.model.Event;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.EventParameters;
import org.kneepoint.model.parts.SettingPaths;

/** One of the example designs, with changes. The benchmarks run in the repository's root. */
final class Example {
    static final Catalog CATALOG = Catalog.onClassPath();

    final Path file;
    final Design design;

    Example(String name, String... changes) {
        file = Path.of("examples", name + ".kpd");
        design = DesignFile.load(file);
        SettingPaths paths = new SettingPaths(design, new Declarations(CATALOG));
        Stream.of(changes).map(change -> change.split("=", 2)).forEach(pair -> paths.set(pair[0], pair[1]));
    }

    Example only(String circuit) {
        design.getCircuits().removeIf(each -> !each.getName().equals(circuit));
        return this;
    }

    /** Adds a ramp of one quantity. */
    Example event(Parameter quantity, String value, double time, double ramp) {
        Event event = Edits.addEvent(design, quantity, String.valueOf(time));
        Edits.set(event, quantity.id(), value);
        Edits.set(event, EventParameters.RAMP.id(), String.valueOf(ramp));
        return this;
    }

    Plant plant() {
        return new Assembly(design, file, CATALOG).plant();
    }

    WeatherPlan weather() {
        return WeatherPlan.of(design, file, CATALOG);
    }

    Simulator simulator() {
        return new Simulator(plant(), weather().load());
    }

    static double deliveredWh(Simulator simulator) {
        return simulator
                .run(false, 1, Progress.IGNORED)
                .circuits()
                .get(0)
                .totals()
                .deliveredWh();
    }
}
