package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.testing.Checks.assertSays;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.CellTemperature;
import org.kneepoint.api.panel.ThermalModel;

/** A run that finds its own figures wrong must print none of them, and must not pass for bad input. */
class OwnFaultTest {
    /** Its equations have a hole at noon, as a fault in a solver would leave them. */
    private static final class Holed extends AbstractContribution implements ThermalModel {
        Holed() {
            super("holed", "", "", List.of());
        }

        @Override
        public CellTemperature create(Settings settings) {
            return (irradiance, air, wind) -> irradiance > 900 ? Double.NaN : air;
        }
    }

    private static final Catalog CATALOG = Runs.catalogWith(ThermalModel.class, new Holed());

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "tracking"})
    void aRunEndsWithStatusOneAndWritesNothing(String fidelity) {
        Path report = folder.resolve("r.html");
        Command command = Command.runWith(
                CATALOG,
                Runs.words(
                        "run",
                        MSX60,
                        "buck.panel.thermal=holed",
                        "simulation.fidelity=" + fidelity,
                        "--report=" + report));

        assertEquals(1, command.status(), command.err());
        assertEquals("", command.out());
        assertEquals(1, command.err().lines().count(), command.err());
        assertSays(command.err(), "Kneepoint failed", "Circuit \"buck\"");
        assertFalse(Files.exists(report));
    }

    @Test
    void aSweepKeepsItsOtherRowsAndEndsWithStatusOne() {
        Command command =
                Command.runWith(CATALOG, "sweep", MSX60, "--fresh", "--vary", "buck.panel.thermal=fixed,holed");

        assertEquals(1, command.status(), command.err());
        assertEquals(7, command.out().lines().count());
        assertSays(command.err(), "Kneepoint failed", "holed");
    }
}
