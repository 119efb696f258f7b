package org.kneepoint.weather.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;

class GeneratorsTest {
    @Test
    void aPlainSineDayHoldsTwoOverPiOfItsPeak() {
        Weather weather = generate(
                new SineDay(),
                Map.of("exponent", "1", "day_length", "10 h", "days", "3", "last_peak_irradiance", "500"));
        assertEquals(3 * 86_400, weather.end(weather.size() - 1));
        assertRelative((1000 + 750 + 500) * 36_000 * 2 / Math.PI, joules(weather), 1e-5);
    }

    @Test
    void stepsAndRampsKeepTheirArea() {
        Weather weather = generate(
                new StepsAndRamps(),
                Map.of("points", "0: 1000 @ 25; 0,5: 1000; 0.5 s: 600 @ 15; 1 min: 200", "step", "7"));
        assertRelative(0.5 * 1000 + 59.5 * 400, joules(weather), 1e-12);
        assertEquals(25, weather.cellTemperature(0));
        assertEquals(15, weather.cellTemperature(weather.size() - 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0: 5                | 1    | two different times
            5: 1; 4: 1          | 1    | earlier than the point before
            0 1000; 1 1000      | 1    | Write it like
            0: -1; 1: 1         | 1    | from 0 to 3000 W/m²
            0: 1; 1: 1 @ 20     | 1    | the first point needs one too
            0: 1; 1 d: 1        | 1 ms | the limit is 10000000
            """)
    void explainsBadPoints(String points, String step, String message) {
        Map<String, String> typed = Map.of("points", points, "step", step);
        assertSays(
                assertThrows(BadInputException.class, () -> generate(new StepsAndRamps(), typed))
                        .getMessage(),
                message);
    }

    private static Weather generate(WeatherGenerator generator, Map<String, String> typed) {
        return generator.generate(Settings.of(generator.parameters(), typed));
    }

    private static double joules(Weather weather) {
        return IntStream.range(0, weather.size())
                .mapToDouble(i -> weather.irradiance(i) * weather.duration(i))
                .sum();
    }
}
