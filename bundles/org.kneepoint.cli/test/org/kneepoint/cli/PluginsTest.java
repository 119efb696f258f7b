package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.api.Catalog;
import org.kneepoint.plugins.Plugins;
import org.kneepoint.testing.PluginFiles;

/** Each command gets a new catalogue of the same folder, as a new process would. */
class PluginsTest {
    private static final String TRACKED = Runs.example("variable-step");

    @TempDir
    Path folder;

    private Command run(Object... args) {
        return Command.runWith(new Plugins(Catalog.onClassPath(), folder.resolve("plugins")), args);
    }

    private List<JsonObject> json(String key, Object... args) {
        return run(Stream.concat(Stream.of(args), Stream.of("--format", "json")).toArray())
                .list(key);
    }

    private void install(Path file) {
        Command command = run("plugins", "install", file);
        assertEquals(0, command.status(), command.err());
    }

    @Test
    void aTrackerIsScoredSweptAndDocumentedUntilItIsRemoved() throws IOException {
        install(PluginFiles.jar(folder, "third.party", "holder"));
        assertSays(run("plugins", "list").out(), "third.party", "1.2.3", "tracker \"holder\"");
        assertEquals(
                0.98571,
                number(json("trackers", "score", MSX60, "--tracker", "holder").get(0), "static_european"),
                5e-5);
        List<JsonObject> rows = json(
                "rows",
                "sweep",
                TRACKED,
                "--circuit",
                "small-step",
                "--set",
                "simulation.fidelity=tracking",
                "--vary",
                "*.tracker.type=holder",
                "--vary",
                "*.tracker.volts=100,200");
        assertTrue(
                number(rows.get(0), "matching_efficiency") < 0.6 && number(rows.get(1), "matching_efficiency") > 0.98,
                rows.toString());
        assertSays(run("reference").out(), "`holder`", "`volts`");
        assertEquals(0, run("plugins", "remove", "holder").status());
        run("score", MSX60, "--tracker", "holder").assertRefused("There is no tracker");
        run("plugins", "remove", "holder").assertRefused("None is installed");
    }

    @Test
    void anUpgradeReplacesThePluginAndItsStoredResults() throws IOException {
        Object[] sweep = {
            "sweep",
            TRACKED,
            "--set",
            "simulation.fidelity=tracking",
            "--set",
            "*.tracker.type=holder",
            "--vary",
            "*.tracker.volts=150"
        };
        install(PluginFiles.jar(
                folder, "third.party", "holder", "String unique = \"" + folder.getFileName() + "\";", "0.1"));
        assertEquals("", run(sweep).err());
        assertSays(run(sweep).err(), "1 of 1 cases were kept");
        install(PluginFiles.jar(
                folder, "third.party", "holder", "String changed = \"2" + folder.getFileName() + "\";", "0.1"));
        assertEquals("", run(sweep).err());
        assertEquals(1, json("plugins", "plugins", "list").size());
    }

    @Test
    void openingADesignLoadsNoCodeFromBesideIt() throws IOException {
        Path jar = Files.copy(
                PluginFiles.jar(folder, "lurker", "holder", "System.setProperty(\"lurker\", \"ran\");", "0.1"),
                folder.resolve("holder.jar"));
        Path design = Files.writeString(
                folder.resolve("d.kpd"),
                Files.readString(Path.of(TRACKED))
                        .replace("type=\"variable-step\"", "type=\"" + jar + "\"")
                        .replace("perturb-observe", "holder"));
        run("run", design).assertRefused("not installed");
        assertNull(System.getProperty("lurker"));
    }

    @Test
    void theFirmwareScoresExactlyAsTheJavaTrackerDoes() throws Exception {
        install(PluginFiles.exampleFirmware(folder));
        for (String sensors : List.of("ideal", "noisy")) {
            List<JsonObject> both = json(
                    "trackers",
                    "score",
                    Runs.example("shading"),
                    "--tracker",
                    "kneepoint-c:dither=0.002",
                    "--tracker",
                    "kneepoint:dither=0.002",
                    "--sensors",
                    sensors);
            Stream.of("static_european", "dynamic", "shade", "start_up")
                    .forEach(key -> assertEquals(number(both.get(1), key), number(both.get(0), key), key));
        }
        Function<String, String> days = type -> run(
                        "run",
                        Runs.example("off-grid"),
                        "--set",
                        "simulation.duration=2 d",
                        "--set",
                        "*.panel.shade=A1=0.5",
                        "--set",
                        "*.tracker.period=1",
                        "--set",
                        "*.tracker.type=" + type,
                        "--format",
                        "csv")
                .out();
        assertEquals(3, days.apply("kneepoint").lines().count());
        assertEquals(days.apply("kneepoint"), days.apply("kneepoint-c"));
    }

    @Test
    void theFirmwareAlsoWorksInSinglePrecision() throws Exception {
        install(PluginFiles.exampleFirmware(folder, "-DMPPT_REAL=float"));
        JsonObject score =
                json("trackers", "score", MSX60, "--tracker", "kneepoint-c").get(0);
        assertTrue(number(score, "dynamic") > 0.999 && number(score, "shade") > 0.99, score.toString());
    }

    @Test
    void firmwareWithGlobalsIsRightSideBySide() throws Exception {
        install(PluginFiles.library(folder.resolve("globals.so"), Files.writeString(folder.resolve("globals.c"), """
                #include "kneepoint_tracker.h"
                double volts = 0;
                static const kp_parameter parameters[] = {{"volts", "Volts", "V", "", 16, 1, 999}};
                static const kp_description description = {KP_ABI_VERSION, 1, "globals", "Globals", "", parameters};
                const kp_description *kp_describe(void) { return &description; }
                void *kp_create(const kp_installation *a, const double *values) { volts += values[0]; return volts < a->v_oc ? &volts : 0; }
                void kp_step(void *s, const kp_sample *in, kp_command *out) { (void)s; (void)in; out->kind = KP_VOLTAGE; out->value = volts; }
                void kp_destroy(void *s) { (void)s; }
                """)));
        BiFunction<String, String, List<String>> rows = (type, path) -> run(
                        "sweep",
                        TRACKED,
                        "--fresh",
                        "--threads",
                        4,
                        "--set",
                        "simulation.fidelity=tracking",
                        "--set",
                        "*.tracker.period=0.1 ms",
                        "--set",
                        "*.tracker.type=" + type,
                        "--vary",
                        "*.tracker." + path + "=150:220:5")
                .out()
                .lines()
                .skip(1)
                .toList();
        assertEquals(45, rows.apply("globals", "volts").size());
        assertEquals(rows.apply("fixed-voltage", "voltage"), rows.apply("globals", "volts"));
        run("score", MSX60, "--tracker", "globals:volts=30").assertRefused("kp_create returned NULL");
    }

    @Test
    void aFaultyPluginIsRefusedOrListedAndStopsNoRun() throws IOException {
        Path corrupt = Files.writeString(folder.resolve("corrupt.jar"), "PK\3\4 cut short");
        run("plugins", "install", corrupt).assertRefused("corrupt.jar", "damaged");

        Files.copy(corrupt, Files.createDirectories(folder.resolve("plugins")).resolve("corrupt.jar"));
        assertSays(run("plugins", "list").out(), "damaged");
        assertEquals(0, run("run", MSX60).status());
    }
}
