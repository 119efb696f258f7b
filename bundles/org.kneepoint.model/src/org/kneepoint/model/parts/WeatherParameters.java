package org.kneepoint.model.parts;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.model.WeatherSource;

/** What any weather has beside its generator's parameters. */
public final class WeatherParameters {
    public static final Parameter FLICKER = Parameter.choice(
            "flicker",
            "Cloud flicker",
            List.of("no", "yes"),
            "Gives long steps passing clouds, from the simulation's seed, and keeps their energy. Smooth light flatters a tracker.");
    public static final Parameter FLICKER_STEP = Parameter.number(
                    "flicker_step", "Flicker step", "s", Range.between(1, 600), "How long each of its values holds.")
            .byDefault("20")
            .onlyWhen(FLICKER, List.of("yes"));

    public static final List<Parameter> ALL = List.of(FLICKER, FLICKER_STEP);

    private WeatherParameters() {}

    /** Returns every option that some installed reader takes, once each. */
    public static List<Parameter> ofFiles(Catalog catalog) {
        Map<String, Parameter> byId = new LinkedHashMap<>();
        catalog.all(WeatherReader.class).stream()
                .sorted(Comparator.comparingInt(reader -> -reader.parameters().size()))
                .forEach(reader -> reader.parameters().forEach(option -> byId.putIfAbsent(option.id(), option)));
        return List.copyOf(byId.values());
    }

    /** Makes a design's weather come from another file. What was said of the last one does not hold for this. */
    public static void useFile(WeatherSource weather, String file, Catalog catalog) {
        weather.setFile(file);
        ofFiles(catalog).forEach(option -> Edits.set(weather, option.id(), ""));
    }
}
