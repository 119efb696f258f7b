package org.kneepoint.assembly.weather;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.model.Design;
import org.kneepoint.model.WeatherSource;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.SiteParameters;
import org.kneepoint.model.parts.WeatherParameters;
import org.kneepoint.weather.sky.Flicker;
import org.kneepoint.weather.sky.Plane;

/**
 * How to get the light on a design's panels. Making the plan is quick; following it may be slow, and needs no
 * design. Equal plans give equal weather, and so do their equal parts, which lets the cases of a study share the work.
 */
public record WeatherPlan(WeatherOrigin origin, Plane plane, SkyChoice sky, Optional<Flicker.Plan> flicker) {
    /**
     * Plans the weather that a design names. Its file, if it has one, is relative to the design's.
     *
     * @throws BadInputException if a setting is illegal
     */
    public static WeatherPlan of(Design design, Path designFile, Catalog catalog) {
        Declarations declarations = new Declarations(catalog);
        WeatherSource source = design.getWeather();
        Settings own = Assembly.settingsOrRefuse(source, declarations);
        Settings site = Assembly.settingsOrRefuse(design.getSite(), declarations);
        Settings simulation = Assembly.settingsOrRefuse(design.getSimulation(), declarations);

        Map<String, String> typed = Parts.values(source);
        WeatherParameters.ALL.forEach(parameter -> typed.remove(parameter.id()));
        Optional<Path> file = WeatherPath.resolve(source.getFile(), designFile);
        Plane plane = new Plane(
                site.number(SiteParameters.TILT),
                site.number(SiteParameters.AZIMUTH),
                site.number(SiteParameters.ALBEDO),
                site.optionalNumber(SiteParameters.ANGULAR_LOSS).orElse(0));
        OptionalDouble step = own.optionalNumber(WeatherParameters.FLICKER_STEP);
        return new WeatherPlan(
                new WeatherOrigin(catalog, file, file.isPresent() ? "" : source.getType(), typed, placeOf(site)),
                plane,
                SkyChoice.of(site, Parts.values(design.getSite()), catalog),
                step.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new Flicker.Plan(
                                step.getAsDouble(),
                                simulation.integer(BuiltInParameters.SEED),
                                simulation.number(BuiltInParameters.START),
                                simulation
                                        .optionalNumber(BuiltInParameters.DURATION)
                                        .orElse(Double.POSITIVE_INFINITY))));
    }

    /** Returns the place that some settings give, if they give one. */
    public static Optional<Location> placeOf(Settings site) {
        return site.has(SiteParameters.LATITUDE) && site.has(SiteParameters.LONGITUDE)
                ? Optional.of(new Location(site.number(SiteParameters.LATITUDE), site.number(SiteParameters.LONGITUDE)))
                : Optional.empty();
    }

    /**
     * Reads or generates the weather, and turns it to the panels.
     *
     * @throws BadInputException if that cannot be done
     */
    public Weather load() {
        return load(Progress.IGNORED);
    }

    /** Does the same, and lets a listener stop it. */
    public Weather load(Progress progress) {
        return from(new SiteWeather(origin.load(progress)), progress);
    }

    /** Does the same from the origin's weather, which may have been loaded for another plan. */
    public Weather from(SiteWeather weather, Progress progress) {
        Weather onPanels = weather.on(plane, sky, progress);
        return flicker.map(plan -> Flicker.add(onPanels, plan)).orElse(onPanels);
    }
}
