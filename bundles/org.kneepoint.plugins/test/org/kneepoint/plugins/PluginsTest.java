package org.kneepoint.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.plugins.child.Child;
import org.kneepoint.plugins.child.Job;
import org.kneepoint.testing.PluginFiles;
import org.kneepoint.testing.Words;

class PluginsTest {
    private static final Installation ARRAY = new Installation(21, 3.8, 1.1, 0.1, false, 1);

    @TempDir
    Path folder;

    /** Each call reads the folder anew, as another process would. */
    private Plugins plugins() {
        return new Plugins(Catalog.onClassPath(), folder.resolve("plugins"));
    }

    private static Tracker tracker(Plugins plugins, String id, String words) {
        TrackerModel model = plugins.find(TrackerModel.class, id).orElseThrow();
        return model.create(Settings.of(model.parameters(), Words.settings(words)), ARRAY);
    }

    private static double command(Tracker tracker) {
        Command command = new Command();
        tracker.step(new Sample(), command);
        return command.value();
    }

    @Test
    void aJarServesUntilItIsRemovedAndAnUpgradeTakesItsPlace() throws IOException {
        plugins().install(PluginFiles.jar(folder, "third.party", "holder"));
        assertEquals(14, command(tracker(plugins(), "holder", "volts=14")));

        plugins().install(PluginFiles.jar(folder, "third.party", "renamed"));
        assertEquals(
                List.of("tracker \"renamed\""),
                plugins().list().stream().map(Plugin::describeOffers).toList());

        plugins().remove("renamed");
        assertEquals(Optional.empty(), plugins().find(TrackerModel.class, "renamed"));
        assertSays(
                assertThrows(BadInputException.class, () -> plugins().remove("renamed"))
                        .getMessage(),
                "None is installed");
    }

    @Test
    void noPluginTakesTheFileOfAnotherWhoseNameDiffersOnlyInCase() throws IOException {
        Path first = plugins()
                .install(PluginFiles.jar(folder, "third.party", "holder"))
                .file();
        Path alike = PluginFiles.jar(folder, "Third.Party", "other");
        assertSays(
                assertThrows(BadInputException.class, () -> plugins().install(alike))
                        .getMessage(),
                "could replace third.party.jar",
                "more than case");

        // Where case does not count, to write the usual name and delete the old one would delete the upgrade.
        Path renamed = Files.move(first, first.resolveSibling("THIRD.party.jar"));
        plugins().install(PluginFiles.jar(folder, "third.party", "upgraded"));
        assertEquals(
                List.of(renamed), plugins().list().stream().map(Plugin::file).toList());
        assertEquals(16, command(tracker(plugins(), "upgraded", "")));
    }

    @Test
    void aFaultyPluginIsRefusedOrListedWithItsReasonAndStopsNothingElse() throws Exception {
        plugins().install(PluginFiles.jar(folder, "good", "holder"));
        Path source = Files.writeString(folder.resolve("other.c"), "int other(void) { return 1; }\n");
        Map<Path, String> faulty = Map.of(
                Files.writeString(folder.resolve("corrupt.jar"), "PK\3\4 cut short"), "damaged",
                PluginFiles.jar(folder, "twin", "holder"), "the plug-in good already has that id",
                PluginFiles.jar(folder, "usurper", "kneepoint"), "Kneepoint itself already has that id",
                PluginFiles.jar(folder, "future", "later", "", "[2,3)"), "needs version [2,3) of the API",
                PluginFiles.jar(folder, "thrower", "throws", "throw new IllegalStateException(\"no licence\");", "0.1"),
                        "failed to start: java.lang.IllegalStateException: no licence",
                PluginFiles.jar(folder, "spaced", "two words"), "must be letters",
                Files.writeString(folder.resolve("text.so"), "no library"), "no shared library for this machine",
                PluginFiles.library(folder.resolve("other.so"), source), "exports no kp_describe");
        faulty.forEach((file, reason) -> assertSays(
                assertThrows(BadInputException.class, () -> plugins().install(file))
                        .getMessage(),
                file.getFileName().toString(),
                reason));
        assertEquals(1, plugins().list().size());

        for (Path file : faulty.keySet()) {
            Files.copy(file, folder.resolve("plugins").resolve(file.getFileName()));
        }
        assertSays(
                plugins().list().stream().map(Plugin::problem).toList().toString(),
                faulty.values().toArray(String[]::new));
        assertEquals(16, command(tracker(plugins(), "holder", "")));
        plugins().remove("corrupt");
        assertEquals(faulty.size(), plugins().list().size());
    }

    @Test
    void eachTrackerOfSomeFirmwareHasItsOwnGlobals() throws Exception {
        plugins()
                .install(PluginFiles.library(
                        folder.resolve("counter.so"), Files.writeString(folder.resolve("counter.c"), """
        #include "kneepoint_tracker.h"
        static double calls;
        static const kp_description description = {KP_ABI_VERSION, 0, "counter", "Counter", "", 0};
        const kp_description *kp_describe(void) { return &description; }
        void *kp_create(const kp_installation *a, const double *values) { (void)a; (void)values; return &calls; }
        void kp_step(void *s, const kp_sample *in, kp_command *out) { (void)s; (void)in; out->kind = KP_VOLTAGE; out->value = ++calls; }
        void kp_destroy(void *s) { (void)s; }
        """)));

        assertEquals(
                List.of(1d, 2d, 1d, 3d),
                Child.run(new TwoCounters(folder.resolve("plugins").toString()), Progress.IGNORED)
                        .result());
    }

    private record TwoCounters(String folder) implements Job<List<Double>> {
        @Override
        public List<Double> run(Progress progress) {
            Plugins plugins = new Plugins(Catalog.onClassPath(), Path.of(folder));
            try (Tracker one = tracker(plugins, "counter", "");
                    Tracker other = tracker(plugins, "counter", "")) {
                return List.of(command(one), command(one), command(other), command(one));
            }
        }
    }
}
