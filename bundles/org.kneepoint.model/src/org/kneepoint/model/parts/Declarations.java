package org.kneepoint.model.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherGenerator;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.Simulation;
import org.kneepoint.model.Site;
import org.kneepoint.model.Typed;

/** Matches the parts of a design with the installed contributions. */
public record Declarations(Catalog catalog) {
    /** Returns the contributions that a part could be. */
    public List<Contribution> typesFor(Typed part) {
        return part instanceof Component component
                ? Kind.of(component).types(catalog)
                : new ArrayList<>(catalog.all(WeatherGenerator.class));
    }

    /** Returns a part's contribution, unless its plug-in is missing. */
    public Optional<Contribution> typeOf(Typed part) {
        return typesFor(part).stream()
                .filter(type -> type.id().equals(part.getType()))
                .findFirst();
    }

    /** Returns the parameters that a part has whatever its type. */
    public List<Parameter> builtInParametersOf(Configurable part) {
        if (part instanceof PanelComponent) {
            return BuiltInParameters.ARRAY;
        }
        if (part instanceof Simulation) {
            return BuiltInParameters.simulation(catalog);
        }
        return part instanceof Site ? BuiltInParameters.SITE : List.of();
    }

    public List<Parameter> parametersOf(Configurable part) {
        List<Parameter> all = new ArrayList<>(builtInParametersOf(part));
        if (part instanceof Typed typed) {
            typeOf(typed).ifPresent(type -> all.addAll(type.parameters()));
        }
        return all;
    }

    /** Returns a part's checked values, or throws as {@link Settings#of} does. */
    public Settings settingsOf(Configurable part) {
        return Settings.of(parametersOf(part), Parts.values(part));
    }
}
