package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.run.Experiment;
import org.kneepoint.sweep.run.DesignEngine;
import org.kneepoint.testing.Json;
import org.kneepoint.testing.TestFiles;

class EditsTakeEffectTest {
    private static final String FIT = "fit datasheet --cells 36 --alpha 0.065%/K --beta=-0.38%/K --gamma=-0.5%/K ";

    @TempDir
    Path folder;

    private Path fitted(String name, String ratings) {
        Path file = folder.resolve(name + ".kpd");
        assertEquals(
                0,
                Command.run(Stream.concat(Stream.of((FIT + ratings + " --save").split(" ")), Stream.of(file))
                                .toArray())
                        .status());
        return file;
    }

    private Path msx60() {
        return fitted("msx60", "--isc 3.8 --voc 21.1 --imp 3.5 --vmp 17.1");
    }

    private static double[] curve(Object design, int temperature, Object... changes) {
        List<Object> words = new ArrayList<>(List.of(Runs.words("curve", design, changes)));
        words.addAll(List.of("--irradiance", 1000, "--temperature", temperature));
        JsonObject curve = Command.json("curves", words.toArray()).get(0);
        return Stream.of("i_sc", "v_oc", "i_mp", "v_mp")
                .mapToDouble(key -> Json.number(curve, key))
                .toArray();
    }

    @Test
    void editedRatingsGiveThePanelThatAFitOfThemGives() {
        Path other = fitted("other", "--isc 9 --voc 44 --imp 8.4 --vmp 36");
        Path edited = msx60();
        for (int temperature : new int[] {25, 70}) {
            // On the way there the ratings are impossible.
            assertArrayEquals(
                    curve(other, temperature),
                    curve(
                            edited,
                            temperature,
                            "*.panel.v_mp=36",
                            "*.panel.i_mp=8.4",
                            "*.panel.v_oc=44",
                            "*.panel.i_sc=9"),
                    1e-3);
        }
    }

    @Test
    void aRefitAloneChangesNoLibraryPanel() {
        Path design = msx60();
        for (String name : List.of("KC200GT", "ST40", "SPR-305", "CS6P")) {
            String swap = "*.panel.library=" + name;
            assertArrayEquals(curve(design, 65, swap), curve(design, 65, swap, "*.panel.source=ratings"), 2e-3, name);
        }
    }

    @Test
    void aListedPanelWithNoRatingsKeepsTheOthers() {
        double[] expected = curve(Runs.example("roof-year"), 25);
        expected[1] = 40;
        assertArrayEquals(expected, curve(Runs.example("roof-year"), 25, "*.panel.v_oc=40"), 1e-4);
    }

    @Test
    void aStudyAndTheLibraryRefitToo() {
        List<JsonObject> rows = Command.json("rows", "sweep", msx60(), "--vary", "*.panel.v_mp=16,17");
        assertRelative(
                17 / 16d, Json.number(rows.get(1), "available_wh") / Json.number(rows.get(0), "available_wh"), 0.02);
        Experiment edited =
                new DesignEngine().open(msx60(), Catalog.onClassPath()).with("*.panel.v_mp", "16");
        assertRelative(
                Json.number(rows.get(0), "available_wh"),
                edited.run().get(0).figures().getOrDefault("available_wh", 0d),
                1e-12);
    }

    @Test
    void ratingsThatNoPanelHasAreRefused() {
        Command.run(Runs.words("curve", msx60(), "*.panel.v_oc=17")).assertRefused("must be below Voc");
        Command.run(Runs.words("curve", msx60(), "*.panel.v_mp=21")).assertRefused("no diode");
    }

    @Test
    void aRatingChangedInTheFileIsReportedAndChangesNothing() throws IOException {
        Path design = msx60();
        double[] before = curve(design, 25);
        Files.writeString(design, Files.readString(design).replace("\"21.1\"", "\"23\""));
        assertArrayEquals(before, curve(design, 25));
        assertSays(Command.run("run", design).err(), "Its ratings have no effect", "Voc 21.1 V");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            msx60-battery | *.panel.v_mp=16               | follows from the slope
            msx60-battery | site.azimuth=90               | with a tilt above 0
            msx60-battery | simulation.panel_decline=0.02 | a number of years
            water-heater  | *.heater.standby=0.5            | with a schedule
            variable-step | *.tracker.period=1            | a perfect tracker stands in
            variable-step | *.converter.duty=0.5          | a perfect tracker stands in
            """)
    void aChangeThatDoesNothingSaysWhy(String example, String change, String reason) {
        String[] brief = {"simulation.fidelity=ideal", "simulation.duration=1h"};
        Command changed = Command.run(Runs.words("run", Runs.example(example), brief[0], brief[1], change));
        assertSays(changed.err(), "Warning: " + change.split("=")[0] + " has no effect", reason);
        assertEquals(
                Command.run(Runs.words("run", Runs.example(example), brief[0], brief[1]))
                        .out(),
                changed.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            van           | van.inverter.efficiencies=50%: 90% | van.inverter.peak_efficiency=0.8 | curve of efficiencies
            variable-step | simulation.fidelity=tracking       | *.converter.duty=0.5             | tracker that is wired
            """)
    void aChangeThatAnotherSettingOverridesSaysSo(String example, String other, String change, String reason) {
        String brief = "simulation.duration=" + (example.equals("van") ? "1d" : "0.1");
        Command without = Command.run(Runs.words("run", Runs.example(example), brief, "simulation.settle=no", other));
        Command changed =
                Command.run(Runs.words("run", Runs.example(example), brief, "simulation.settle=no", other, change));
        assertSays(changed.err(), change.split("=")[0] + " has no effect", reason);
        assertEquals(without.out(), changed.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site.air_temperature=-10 | air temperature (C)  | The weather has its own
            site.wind_speed=9        | wind speed (m/s)     | The weather has its own
            *.panel.u0=60            | cell temperature (C) | the cells' own temperature
            """)
    void aChangeWarnsOnlyIfTheWeatherFileHasItsOwn(String change, String column, String reason) throws IOException {
        for (boolean own : new boolean[] {true, false}) {
            String rows = "time,irradiance (W/m2)," + column + "\n2024-06-21 11:00,900,15\n2024-06-21 12:00,800,16\n";
            Path file = Files.writeString(folder.resolve("site.csv"), own ? rows : rows.replaceAll(",[^,]*\n", "\n"));
            String[] usual = {"--weather=" + file, "*.panel.thermal=faiman"};
            Command changed = Command.run(Runs.words("run", Runs.example("roof-year"), usual[0], usual[1], change));
            assertEquals(own, changed.err().contains(reason), changed.err());
            assertEquals(
                    own,
                    changed.out()
                            .equals(Command.run(Runs.words("run", Runs.example("roof-year"), usual[0], usual[1]))
                                    .out()));
        }
    }

    @Test
    void aPlaceGivesWayToAFilesButNotToAGeneratedYear() {
        String file = "--weather=" + TestFiles.sharedData("weather/mannheim.epw");
        assertSays(
                Command.run(Runs.words("run", Runs.example("roof-year"), file, "site.latitude=10"))
                        .err(),
                "site.latitude has no effect. The weather file has its own place, 49.52° N");
        assertEquals(
                "",
                Command.run(Runs.words("run", Runs.example("roof-year"), "site.latitude=10"))
                        .err());
    }

    @Test
    void peopleReadRoundedValuesWithUnitsAndScriptsEveryDigit() throws IOException {
        Path design = msx60();
        Path report = folder.resolve("report.html");
        assertEquals(0, Command.run("run", design, "--report", report).status());
        String text = Files.readString(report).replaceAll("<[^>]*>|\u00a0", " ");
        assertSays(text, "50 kHz", "100 µH");
        assertFalse((text + Command.run("settings", design).out()).matches("(?s).*\\.\\d{9}.*"));
        assertTrue(Command.run("settings", design, "--format", "csv").out().matches("(?s).*\\.\\d{13}.*"));
    }

    @Test
    void aMeasureMayBeNamedByItsLabel() {
        Command command = Command.run(
                "sweep",
                Runs.example("van"),
                "--set",
                "simulation.duration=10d",
                "--vary",
                "van.battery.capacity=20,400",
                "--measure",
                "Hours unserved",
                "--format",
                "table");
        assertSays(command.out(), "Lowest unserved_hours", "capacity=400");
    }
}
