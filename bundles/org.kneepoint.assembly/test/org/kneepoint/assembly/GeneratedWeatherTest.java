package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;

class GeneratedWeatherTest {
    private static Weather weather(String... changes) {
        return WeatherPlan.of(Runs.design("roof-year", changes), Path.of("d.kpd"), Catalog.onClassPath())
                .load();
    }

    private static double wattHours(Weather weather, double from, double to) {
        return IntStream.range(weather.stepBy(from + 1e-3), weather.stepBy(to - 1e-3) + 1)
                .mapToDouble(step -> weather.irradiance(step) * weather.duration(step) / 3600)
                .sum();
    }

    /** The day's light above the air, from Spencer's declination and the sunset hour angle. */
    private static double aboveTheAir(double latitude, int day) {
        double b = 2 * Math.PI * day / 365;
        double declination = 0.006918
                - 0.399912 * Math.cos(b)
                + 0.070257 * Math.sin(b)
                - 0.006758 * Math.cos(2 * b)
                + 0.000907 * Math.sin(2 * b)
                - 0.002697 * Math.cos(3 * b)
                + 0.00148 * Math.sin(3 * b);
        double phi = Math.toRadians(latitude);
        double sunset = Math.acos(-Math.tan(phi) * Math.tan(declination));
        return 24
                / Math.PI
                * 1367
                * (1 + 0.033 * Math.cos(2 * Math.PI * day / 365))
                * (Math.cos(phi) * Math.cos(declination) * Math.sin(sunset)
                        + sunset * Math.sin(phi) * Math.sin(declination));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-34, 0, 48})
    void eachMonthHasTheClearnessThatWasAskedFor(double latitude) {
        Weather year = weather(
                "site.tilt=0",
                "site.latitude=" + latitude,
                "weather.clearness=0.3 0.4 0.5 0.6 0.3 0.4 0.5 0.6 0.3 0.4 0.5 0.6");
        for (int month = 1; month <= 12; month++) {
            LocalDate first = LocalDate.of(2025, month, 1);
            int from = first.getDayOfYear();
            int to = from + first.lengthOfMonth();
            double outside = IntStream.range(from, to)
                    .mapToDouble(day -> aboveTheAir(latitude, day))
                    .sum();
            assertRelative(
                    0.3 + (month - 1) % 4 / 10d,
                    wattHours(year, 86_400d * (from - 1), 86_400d * (to - 1)) / outside,
                    0.02,
                    first);
        }
    }

    @Test
    void thePolarNightIsDarkAndTheYearSaysThatItIsGenerated() {
        Weather year = weather("site.latitude=85");
        assertEquals(0, wattHours(year, 0, 86_400 * 30));
        assertTrue(year.irradiance(24 * 172) > 0);
        assertSays(year.name(), "Generated");
    }

    @Test
    void onlyThePartThatIsRunFlickersAndItHasTheWholeYearsClouds() {
        Weather whole = weather("weather.flicker=yes", "weather.flicker_step=120")
                .after(100.3 * 86_400)
                .first(3 * 86_400);
        Weather part = weather(
                "weather.flicker=yes",
                "weather.flicker_step=120",
                "simulation.start=100.3 d",
                "simulation.duration=3 d");
        assertTrue(whole.size() > 300 && part.size() < 8760 + whole.size() + 30, part.size() + " steps");
        Weather run = part.after(100.3 * 86_400).first(3 * 86_400);
        assertEquals(whole.size(), run.size());
        IntStream.range(0, run.size()).forEach(step -> assertEquals(whole.irradiance(step), run.irradiance(step)));
    }

    @Test
    void threeDaysMayFlickerEachSecondThoughAYearMayNot() {
        String[] fine = {"weather.flicker=yes", "weather.flicker_step=1", "simulation.duration=3 d"};
        assertTrue(weather(fine).first(3 * 86_400).size() > 20_000);
        assertSays(
                assertThrows(BadInputException.class, () -> weather(fine[0], fine[1]))
                        .getMessage(),
                "flicker_step",
                "duration");
    }

    @Test
    void flickerKeepsEachHoursEnergyAndFollowsItsSeed() {
        Weather smooth = weather("site.tilt=0");
        Weather broken = weather("site.tilt=0", "weather.flicker=yes", "weather.flicker_step=60");
        for (int hour = 0; hour < smooth.size(); hour++) {
            assertEquals(smooth.irradiance(hour), wattHours(broken, 3600d * hour, 3600d * (hour + 1)), 1e-3);
        }
        Function<Weather, double[]> values = each ->
                IntStream.range(0, each.size()).mapToDouble(each::irradiance).toArray();
        assertTrue(IntStream.range(1, broken.size())
                        .filter(step -> Math.abs(broken.irradiance(step) - broken.irradiance(step - 1)) > 200)
                        .count()
                > 5000);
        assertArrayEquals(
                values.apply(broken),
                values.apply(weather("site.tilt=0", "weather.flicker=yes", "weather.flicker_step=60")));
        assertFalse(Arrays.equals(
                values.apply(broken),
                values.apply(weather(
                        "site.tilt=0", "weather.flicker=yes", "weather.flicker_step=60", "simulation.seed=2"))));
    }

    @Test
    void cellsWarmWithTheirLag() {
        Trace trace = Runs.traced(Runs.design(
                        "roof-year",
                        "site.tilt=0",
                        "weather.type=steps",
                        "weather.points=0: 0; 60: 0; 60: 1000; 3660: 1000",
                        "weather.step=1",
                        "*.panel.thermal_lag=300"))
                .circuits()
                .get(0)
                .trace()
                .orElseThrow();
        double rise = 1000 / (25 + 6.84);
        assertRelative(20 + rise * (1 - Math.exp(-1)), Runs.mean(trace, Signal.TEMPERATURE, 359, 361), 1e-3);
        assertRelative(20 + rise, Runs.mean(trace, Signal.TEMPERATURE, 3600, 3660), 1e-3);
    }
}
