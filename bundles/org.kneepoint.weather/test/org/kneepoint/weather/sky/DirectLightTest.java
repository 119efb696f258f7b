package org.kneepoint.weather.sky;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.SkyModel;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;

class DirectLightTest {
    /** From pvlib. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 40, 0.018713",
        "0.55, 70, 0.330441",
        "0.7, 25, 0.430407",
        "0.78, 60, 0.662301",
        "0.65, 84, 0.398832"
    })
    void discGivesItsPublishedShare(double clearness, double zenith, double share) {
        assertEquals(share, DirectLight.beamShare(clearness, Math.cos(Math.toRadians(zenith))), 1e-6);
    }

    /** Each year's own direct and diffuse light is the reference. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tmy_45.000_8.000_2005_2023.csv",
                "723170TYA.CSV",
                "phoenix_az_33.450495_-111.983688_psmv3_60_tmy.csv"
            })
    void theMeanOfBothLightsASteepEastRoofWithinOnePercent(String name) throws IOException {
        String text = Files.readString(sharedData("weather/" + name));
        Weather whole = Catalog.onClassPath().all(WeatherReader.class).stream()
                .max(Comparator.comparing(reader -> reader.recognise(text)))
                .orElseThrow()
                .read(name, text);
        Weather global = whole.without(Weather.Column.DIRECT_NORMAL).without(Weather.Column.DIFFUSE_HORIZONTAL);

        assertRelative(onEastRoof(whole), onEastRoof(DirectLight.addedTo(global)), 0.01);
        assertRelative(onEastRoof(whole), onEastRoof(global), 0.025);
    }

    private static double onEastRoof(Weather weather) {
        SkyModel perez = Catalog.onClassPath().find(SkyModel.class, "perez").orElseThrow();
        Weather tilted = new Transposition(
                        weather,
                        Sun.of(weather).orElseThrow(),
                        perez.create(Settings.of(perez.parameters(), Map.of())),
                        Progress.IGNORED)
                .on(new Plane(60, 90, 0.2, 0));
        return IntStream.range(0, tilted.size()).mapToDouble(tilted::irradiance).sum();
    }
}
