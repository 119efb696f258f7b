package org.kneepoint.model.parts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.ThermalModel;
import org.kneepoint.api.weather.SkyModel;

/**
 * A parameter that chooses among the installed contributions of one contract. Each of those brings its own
 * parameters along, which count only while it is chosen.
 */
public final class Choices<T extends Contribution> {
    public static final Choices<ThermalModel> THERMAL = new Choices<>(
            ThermalModel.class,
            "thermal",
            "Temperature from",
            "weather",
            "The air warmed by the sun, by NOCT (weather) or with the wind (faiman), unless the weather has the cells' own; or one fixed value.");
    public static final Choices<SkyModel> SKY = new Choices<>(
            SkyModel.class,
            "sky",
            "Sky",
            "perez",
            "How diffuse light is spread over the sky, which decides how much of it tilted panels get.");

    private static final Parameter THERMAL_LAG = Parameter.number(
                    "thermal_lag",
                    "Thermal lag",
                    "s",
                    Range.between(0, 86_400),
                    "The time constant with which the cells follow: about 7 min for a glass panel.")
            .byDefault("0");

    private final Class<T> contract;
    private final String id;
    private final String label;
    private final String usual;
    private final String help;

    /** A study asks for these at each case, so the last are kept with the contributions that they were made of. */
    private volatile Made<T> last = new Made<>(List.of(), List.of());

    private record Made<T>(List<T> installed, List<Parameter> parameters) {}

    private Choices(Class<T> contract, String id, String label, String usual, String help) {
        this.contract = contract;
        this.id = id;
        this.label = label;
        this.usual = usual;
        this.help = help;
    }

    /** Returns the choice, and then every installed contribution's parameters. */
    public List<Parameter> parameters(Catalog catalog) {
        List<T> installed = catalog.all(contract);
        Made<T> made = last;
        if (made.parameters().isEmpty() || !made.installed().equals(installed)) {
            made = new Made<>(installed, declare(installed));
            last = made;
        }
        return made.parameters();
    }

    private List<Parameter> declare(List<T> installed) {
        List<T> ordered = installed.stream()
                .sorted(Comparator.comparing(each -> !each.id().equals(usual)))
                .toList();
        List<String> ids = ordered.isEmpty()
                ? List.of(usual)
                : ordered.stream().map(Contribution::id).toList();
        Parameter choice = Parameter.choice(id, label, ids, help);
        List<Parameter> all = new ArrayList<>(List.of(choice));
        List<String> lagging = new ArrayList<>();
        for (T each : ordered) {
            each.parameters().forEach(own -> all.add(own.within(choice, List.of(each.id()))));
            if (each instanceof ThermalModel model && model.followsWeather()) {
                lagging.add(each.id());
            }
        }
        if (!lagging.isEmpty()) {
            all.add(THERMAL_LAG.onlyWhen(choice, lagging));
        }
        return List.copyOf(all);
    }

    /** Returns the contribution that some checked settings name. */
    public T chosen(Settings settings, Catalog catalog) {
        return new Declarations(catalog)
                .named(
                        contract,
                        id + " model",
                        settings.text(parameters(catalog).get(0)));
    }

    /** Returns the seconds of a panel's thermal lag, given its checked settings. */
    public static double thermalLag(Settings settings) {
        return settings.optionalNumber(THERMAL_LAG).orElse(0);
    }
}
