package org.kneepoint.assembly.weather;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.files.Checkpoint;
import org.kneepoint.model.parts.WeatherParameters;
import org.kneepoint.tables.TableFile;
import org.kneepoint.tables.UnsettledException;
import org.kneepoint.weather.generate.SpreadTotals;

/**
 * Where a design's weather comes from.
 *
 * @param generator the id of the generator, if there is no file
 * @param typed the generator's or the reader's settings
 * @param site the design's place, which counts for a generator and for a file that gives none
 */
public record WeatherOrigin(
        Catalog catalog, Optional<Path> file, String generator, Map<String, String> typed, Optional<Location> site) {
    /** A file's text, with the reader that is surest of it. */
    public record Opened(String name, String text, WeatherReader reader) {
        /**
         * Opens a file, which may be gzipped or a workbook.
         *
         * @throws BadInputException if it cannot be read, or no reader takes it
         */
        public static Opened of(Path file, Catalog catalog) {
            String text = TableFile.read(file);
            Optional<WeatherReader> surest = Optional.empty();
            WeatherReader.Match best = WeatherReader.Match.NO;
            for (WeatherReader reader : catalog.all(WeatherReader.class)) {
                WeatherReader.Match match = matchOf(reader, text);
                if (match.compareTo(best) > 0) {
                    best = match;
                    surest = Optional.of(reader);
                }
            }
            return new Opened(
                    String.valueOf(file.getFileName()),
                    text,
                    surest.orElseThrow(() -> new BadInputException(file + ": no installed reader knows this format.")));
        }

        /** Every reader sees every file, so a plug-in's that fails on a foreign one must not stop the rest. */
        private static WeatherReader.Match matchOf(WeatherReader reader, String text) {
            try {
                return reader.recognise(text);
            } catch (RuntimeException | LinkageError foreign) {
                return WeatherReader.Match.NO;
            }
        }

        /** Reads it with some typed options. A site stands in for a place that the file does not give. */
        public Weather read(Map<String, String> typed, Optional<Location> site) {
            Weather weather = reader.read(name, text, Settings.of(reader.parameters(), typed));
            Station station = weather.station();
            if (station.location().isEmpty() && site.isPresent()) {
                weather = weather.with(new Station(site, station.utcOffset(), station.horizontal(), station.moment()));
            }
            return weather;
        }
    }

    /** Does the same as {@link #load()}, and lets a listener stop it. */
    public Weather load(Progress progress) {
        return Checkpoint.during(progress, this::load);
    }

    /** Reads or generates the weather, as it was recorded. */
    public Weather load() {
        if (file.isPresent()) {
            Opened opened = Opened.of(file.get(), catalog);
            Weather weather = UnsettledException.naming(
                    id -> "Import Weather, or --set weather." + id + "=VALUE", () -> opened.read(typed, site));
            for (Parameter option : WeatherParameters.ofFiles(catalog)) {
                boolean taken = opened.reader().parameters().stream()
                        .anyMatch(own -> own.id().equals(option.id()));
                if (!taken && !option.textIn(typed).equals(option.defaultValue().orElse(""))) {
                    weather = weather.withNote(
                            opened.name() + ": " + option.id() + " has no effect on a file of the format "
                                    + opened.reader().label() + ".");
                }
            }
            return SpreadTotals.areTotals(weather) ? SpreadTotals.of(weather) : weather;
        }
        WeatherGenerator found = catalog.find(WeatherGenerator.class, generator).orElseThrow();
        try {
            return found.generate(Settings.of(found.parameters(), typed), site);
        } catch (BadInputException refused) {
            throw new BadInputException("Weather: " + refused.getMessage(), refused);
        }
    }
}
