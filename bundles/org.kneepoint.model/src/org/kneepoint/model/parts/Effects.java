package org.kneepoint.model.parts;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.ConverterComponent;
import org.kneepoint.model.Design;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.TrackerComponent;
import org.kneepoint.model.Typed;

/** Sees to it that an edit takes effect, or says why it cannot. */
public final class Effects {
    private Effects() {}

    /** Writes whatever else a part's type needs for some edited settings to count. */
    public static void follow(Configurable part, Set<String> edited, Declarations declarations) {
        typeOf(part, declarations)
                .ifPresent(type ->
                        type.followEdit(Parts.values(part), edited).forEach((id, text) -> Edits.set(part, id, text)));
    }

    /** Returns a sentence on why a parameter that applies changes no result, as its design stands. */
    public static Optional<String> whyIdle(Configurable part, Parameter parameter, Declarations declarations) {
        Map<String, String> values = Parts.values(part);
        if (parameter == LoadParameters.STANDBY
                && LoadParameters.SCHEDULE.textIn(values).isEmpty()) {
            return Optional.of("It counts only with a schedule.");
        }
        if (LoadParameters.OF_TABLE.contains(parameter)
                && LoadParameters.TABLE.textIn(values).isEmpty()) {
            return Optional.of("It counts only with a table.");
        }
        if (parameter == BuiltInParameters.PANEL_DECLINE
                && BuiltInParameters.YEARS.textIn(values).isEmpty()) {
            return Optional.of("It counts only when the simulation has a number of years.");
        }
        if ((parameter == SiteParameters.AZIMUTH || parameter == SiteParameters.ALBEDO)
                && SiteParameters.TILT.isZeroIn(values)) {
            return Optional.of("It counts only with a tilt above 0.");
        }
        return typeOf(part, declarations).flatMap(type -> type.whyIdle(parameter, values));
    }

    /** Returns a sentence on why a part, or one of its settings, does nothing in a run. A score may still use it. */
    static Optional<String> whyIdleInRun(Configurable part, String setting, Design design) {
        boolean ideal = BuiltInParameters.FIDELITY
                .textIn(Parts.values(design.getSimulation()))
                .strip()
                .equalsIgnoreCase(Fidelity.IDEAL.id());
        boolean fixesDuty = part instanceof ConverterComponent && setting.equals("duty");
        if (ideal && (fixesDuty || part instanceof TrackerComponent)) {
            return Optional.of("At ideal fidelity a perfect tracker stands in. Set simulation.fidelity to tracking.");
        }
        return fixesDuty && isSteered(part)
                ? Optional.of("The tracker that is wired to it sets the duty cycle.")
                : Optional.empty();
    }

    private static boolean isSteered(Configurable converter) {
        return Parts.circuitOf(converter).stream()
                .flatMap(circuit -> circuit.getWires().stream())
                .flatMap(wire -> Stream.concat(Terminal.from(wire).stream(), Terminal.to(wire).stream()))
                .anyMatch(end -> end.component() == converter && end.port() == Port.CONVERTER_CONTROL);
    }

    /** Returns a sentence on why a run's weather has what a setting only stands in for. */
    static Optional<String> whyIdleIn(Weather weather, Configurable part, Parameter parameter) {
        if (parameter == SiteParameters.AIR_TEMPERATURE && isComplete(weather, Weather.Column.AIR_TEMPERATURE)
                || parameter == SiteParameters.WIND_SPEED && isComplete(weather, Weather.Column.WIND_SPEED)) {
            return Optional.of("The weather has its own.");
        }
        if (part instanceof PanelComponent
                && Set.of("noct", "u0", "u1").contains(parameter.id())
                && isComplete(weather, Weather.Column.CELL_TEMPERATURE)) {
            return Optional.of("The weather has the cells' own temperature, so only the checks use it.");
        }
        String typed = parameter.textIn(Parts.values(part));
        if (typed.isEmpty() || parameter != SiteParameters.LATITUDE && parameter != SiteParameters.LONGITUDE) {
            return Optional.empty();
        }
        return weather.station()
                .location()
                .filter(place -> !parameter
                        .parse(typed)
                        .equals(parameter == SiteParameters.LATITUDE ? place.latitude() : place.longitude()))
                .map(place -> "The weather file has its own place, " + place.describe() + ".");
    }

    private static boolean isComplete(Weather weather, Weather.Column column) {
        return weather.has(column)
                && IntStream.range(0, weather.size()).noneMatch(step -> Double.isNaN(weather.get(column, step)));
    }

    private static Optional<Contribution> typeOf(Configurable part, Declarations declarations) {
        return part instanceof Typed typed ? declarations.typeOf(typed) : Optional.empty();
    }
}
