package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.weather.SiteWeather;
import org.kneepoint.assembly.weather.WeatherOrigin;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.model.parts.SiteParameters;
import org.kneepoint.model.parts.WeatherParameters;
import org.kneepoint.report.WeatherSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "weather",
        description = "Reads a weather file, and says what it holds and what was filled or dropped.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  kneepoint weather examples/logger.csv --zone Europe/Berlin --latitude 48.1 --longitude 11.6"
        })
final class WeatherCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "TMY3, EPW, PVGIS, NSRDB, SAM, SURFRAD, MIDC or any table, also as xlsx or gzipped.")
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", order = 91, description = "table (the default), json or csv.")
    Output.Format format = Output.Format.TABLE;

    private final Environment environment;
    private Optional<CommandSpec> spec = Optional.empty();

    WeatherCommand(Environment environment) {
        this.environment = environment;
    }

    /** Adds an option for each parameter that a reader declares. That loads the readers, so other commands skip it. */
    void addReadersOptions(CommandSpec spec) {
        for (Parameter parameter : parameters()) {
            String name = optionName(parameter);
            String choices = parameter.choices().isEmpty() ? "" : " " + String.join(", ", parameter.choices()) + ".";
            if (spec.findOption(name) == null) {
                spec.addOption(OptionSpec.builder(name)
                        .type(String.class)
                        .paramLabel("VALUE")
                        .order(10 + spec.options().size())
                        .description((parameter.help() + choices).replace("%", "%%"))
                        .build());
            }
        }
        this.spec = Optional.of(spec);
    }

    private static String optionName(Parameter parameter) {
        return "--" + parameter.id().replace('_', '-');
    }

    private Map<String, String> typed() {
        Map<String, String> typed = new HashMap<>();
        for (Parameter parameter : parameters()) {
            spec.map(own -> own.findOption(optionName(parameter)))
                    .map(OptionSpec::originalStringValues)
                    .ifPresent(values -> values.forEach(value -> typed.put(parameter.id(), value)));
        }
        return typed;
    }

    private List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(WeatherParameters.ofFiles(environment.catalog()));
        all.addAll(List.of(SiteParameters.LATITUDE, SiteParameters.LONGITUDE));
        return all;
    }

    @Override
    public void run() {
        Map<String, String> typed = typed();
        Settings settings = Settings.of(parameters(), typed);
        if (settings.has(SiteParameters.LATITUDE) != settings.has(SiteParameters.LONGITUDE)) {
            throw new BadInputException("A place needs both --latitude and --longitude.");
        }
        WeatherOrigin.Opened opened = WeatherOrigin.Opened.of(file, environment.catalog());
        Weather weather = SiteWeather.reviewed(opened.read(typed, WeatherPlan.placeOf(settings)));
        weather.notes().forEach(environment::warn);
        WeatherSummary summary = new WeatherSummary(weather, opened.reader());
        switch (format) {
            case TABLE -> environment.out().print(summary.table().plainText());
            case JSON -> Output.json(summary.keys(), environment.out());
            case CSV -> Output.csv(List.of(summary.keys()), environment.out());
        }
    }
}
