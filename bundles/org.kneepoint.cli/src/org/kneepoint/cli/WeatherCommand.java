package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
            description = "A weather service's or a station's file, or any table, also as xlsx or gzipped.")
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", order = 91, description = "table (the default), json or csv.")
    Output.Format format = Output.Format.TABLE;

    @Spec
    CommandSpec spec = CommandSpec.create();

    private final Environment environment;

    WeatherCommand(Environment environment) {
        this.environment = environment;
    }

    List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(WeatherParameters.ofFiles(environment.catalog()));
        all.addAll(List.of(SiteParameters.LATITUDE, SiteParameters.LONGITUDE));
        return all;
    }

    @Override
    public void run() {
        Map<String, String> typed = FileOptions.typed(spec, parameters());
        Settings settings = Settings.of(parameters(), typed);
        if (settings.has(SiteParameters.LATITUDE) != settings.has(SiteParameters.LONGITUDE)) {
            throw new BadInputException("A place needs both --latitude and --longitude.");
        }
        WeatherOrigin.Opened opened = WeatherOrigin.Opened.of(file, environment.catalog());
        Weather weather =
                SiteWeather.reviewed(FileOptions.reading(() -> opened.read(typed, WeatherPlan.placeOf(settings))));
        weather.notes().forEach(environment::warn);
        WeatherSummary summary = new WeatherSummary(weather, opened.reader());
        Output.summary(summary.table(), summary.keys(), format, environment.out());
    }
}
