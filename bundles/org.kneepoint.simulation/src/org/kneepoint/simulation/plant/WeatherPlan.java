package org.kneepoint.simulation.plant;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.model.WeatherSource;
import org.kneepoint.model.check.SettingsCheck;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.tables.TableFile;

/** How to get a design's weather. Making the plan is quick; following it may be slow, and needs no design. */
@FunctionalInterface
public interface WeatherPlan {
    /**
     * Reads or generates the weather.
     *
     * @throws BadInputException if that cannot be done
     */
    Weather load();

    /** Plans the weather that a design names. Its file, if it has one, is relative to the design's. */
    static WeatherPlan of(WeatherSource source, Path designFile, Catalog catalog) {
        Optional<Path> file = WeatherPath.resolve(source.getFile(), designFile);
        if (file.isPresent()) {
            return ofFile(file.get(), catalog);
        }
        Declarations declarations = new Declarations(catalog);
        Assembly.refuse(SettingsCheck.problems(source, declarations));
        Settings settings = declarations.settingsOf(source);
        WeatherGenerator generator =
                catalog.find(WeatherGenerator.class, source.getType()).orElseThrow();
        return () -> {
            try {
                return generator.generate(settings);
            } catch (BadInputException refused) {
                throw new BadInputException("Weather: " + refused.getMessage(), refused);
            }
        };
    }

    /** Plans to hand a file to the reader that is surest of its content. */
    static WeatherPlan ofFile(Path file, Catalog catalog) {
        return () -> {
            String text = TableFile.read(file);
            return catalog.all(WeatherReader.class).stream()
                    .max(Comparator.comparing(reader -> reader.recognise(text)))
                    .filter(reader -> reader.recognise(text) != WeatherReader.Match.NO)
                    .orElseThrow(() -> new BadInputException(file + ": no installed reader knows this format."))
                    .read(String.valueOf(file.getFileName()), text);
        };
    }
}
