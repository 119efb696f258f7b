package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.tables.TableFile;

/** Batteries, chargers and loads, on the off-grid example in made-up light. The batteries are at 25 °C. */
class OffGridTest {
    private static final String STATION = Runs.example("off-grid");
    private static final double HOUR = 3600;

    @TempDir
    Path folder;

    private static String[] under(String points, String... changes) {
        return Stream.concat(
                        Stream.of(
                                "site.tilt=0",
                                "weather.type=steps",
                                "weather.flicker=no",
                                "weather.step=600",
                                "weather.points=" + points,
                                "*.battery.temperature=25",
                                "*.battery.capacity=60",
                                "*.tracker.period=1",
                                "*.radio.level=0",
                                "*.converter.own_consumption=0"),
                        Stream.of(changes))
                .toArray(String[]::new);
    }

    private static Map<String, JsonObject> figures(String points, String... changes) {
        Map<String, JsonObject> circuits = Runs.circuits(STATION, (Object[]) under(points, changes));
        circuits.values().forEach(Runs::assertLossesAddUp);
        return circuits;
    }

    private static Trace trace(String points, String... changes) {
        return Runs.traced(Runs.design("off-grid", under(points, changes)))
                .circuits()
                .get(1)
                .trace()
                .orElseThrow();
    }

    private static String[] lithium(String... changes) {
        return Stream.concat(Stream.of("*.battery.type=lifepo4"), Stream.of(changes))
                .toArray(String[]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "lead-acid, 0.1, 11.51",
        "lead-acid, 0.5, 12.10",
        "lead-acid, 0.9, 12.62",
        "lifepo4, 0.1, 12.71",
        "lifepo4, 0.5, 13.06",
        "lifepo4, 1, 13.57"
    })
    void restVoltagesAreTheTypicalOnes(String type, double charge, double volts) {
        assertEquals(
                volts,
                trace(
                                "0: 0; 600: 0",
                                "*.battery.type=" + type,
                                "*.battery.initial_charge=" + charge,
                                "*.logger.level=0")
                        .mean(Signal.V_OUT, 0),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"lead-acid, 0.80", "lifepo4, 0.92"})
    void aRoundTripLosesWhatItsChemistryDoes(String type, double expected) {
        JsonObject up = figures(
                        "0: 1000; 15 h: 1000",
                        "*.battery.type=" + type,
                        "*.battery.initial_charge=0.3",
                        "*.logger.level=0")
                .get("mppt");
        double gained = number(up, "final_charge") - 0.3;
        JsonObject down = figures(
                        "0: 0; " + gained * 60 / 3 + " h: 0",
                        "*.battery.type=" + type,
                        "*.battery.initial_charge=" + (0.3 + gained),
                        "*.logger.type=constant-current",
                        "*.logger.current=3",
                        "*.battery.load_off=11")
                .get("mppt");
        assertEquals(0.3, number(down, "final_charge"), 1e-6);
        assertEquals(expected, number(down, "load_wh") / number(up, "delivered_wh"), 0.025);
    }

    @Test
    void theChargerTakesOverFromTheTrackerAndHandsBack() {
        Trace trace =
                trace("0: 1000; 12 h: 1000; 12 h: 100; 14 h: 100", "*.battery.initial_charge=0.5", "*.logger.power=8");
        ToDoubleFunction<Double> matching =
                hour -> Runs.mean(trace, Signal.P_HARVESTED, hour * HOUR, (hour + 0.5) * HOUR)
                        / Runs.mean(trace, Signal.P_AVAILABLE, hour * HOUR, (hour + 0.5) * HOUR);
        assertEquals(1, matching.applyAsDouble(1d), 2e-3);
        assertEquals(
                14.4,
                IntStream.range(0, trace.size())
                        .mapToDouble(i -> trace.high(Signal.V_OUT, 0, i))
                        .max()
                        .orElseThrow(),
                2e-3);
        assertEquals(13.8, Runs.mean(trace, Signal.V_OUT, 11.5 * HOUR, 12 * HOUR), 2e-3);
        assertTrue(matching.applyAsDouble(11d) < 0.6);
        assertEquals(1, matching.applyAsDouble(13d), 3e-3);
    }

    @Test
    void coldRaisesLeadAcidsVoltageAndStopsLithiumCharging() {
        Trace cold = trace("0: 1000; 1 h: 1000", "*.battery.initial_charge=0.95", "*.battery.temperature=5");
        assertEquals(14.4 + 20 * 0.018, Runs.mean(cold, Signal.V_OUT, 20, 60), 2e-3);
        JsonObject frozen = figures("0: 1000; 1 h: 1000", lithium("*.battery.temperature=-5"))
                .get("mppt");
        assertEquals(0.8, number(frozen, "final_charge"), 1e-5);
        assertRelative(3, number(frozen, "delivered_wh"), 1e-3);
    }

    @Test
    void aBatteryThatIsFullAtDawnTakesAlmostNothing() {
        figures("0: 0; 1 h: 0; 4 h: 1000; 8 h: 1000", lithium("*.battery.initial_charge=1", "*.logger.level=0"))
                .values()
                .forEach(circuit -> {
                    assertTrue(
                            number(circuit, "delivered_wh") < 0.01 * number(circuit, "available_wh"),
                            circuit.toString());
                    assertEquals(1, number(circuit, "final_charge"), 1e-9);
                });
    }

    @Test
    void theLoadsGoOffWhenTheBatteryIsLowAndStayOffInTheDark() {
        JsonObject dark = figures(
                        "0: 0; 48 h: 0",
                        "*.logger.type=constant-current",
                        "*.logger.current=2",
                        "*.battery.ohmic_drop=0.001",
                        "*.battery.discharge_polarisation=0")
                .get("mppt");
        double cutOff = 0.1 + 0.4 * (11.7 - 11.51) / (12.10 - 11.51);
        assertEquals(cutOff, number(dark, "final_charge"), 0.011);
        assertEquals(48 - (0.8 - cutOff) * 30, number(dark, "unserved_hours"), 0.33);
        assertEquals(number(dark, "unserved_hours"), number(dark, "longest_outage_hours"), 1e-9);
        assertEquals(1, number(dark, "outages"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"200", "3000"})
    void aLoadLargerThanThePanelMakesNoRestartLoop(String watts) {
        figures("0: 1000; 24 h: 1000", "*.logger.power=" + watts, "*.battery.initial_charge=0.4")
                .values()
                .forEach(circuit -> {
                    assertTrue(number(circuit, "outages") <= 24, circuit.toString());
                    assertTrue(number(circuit, "unserved_hours") > 17, circuit.toString());
                });
    }

    @Test
    void aPanelBarelyAboveTheBatteryGivesWhatIsInReach() {
        String[] hot = {"*.panel.thermal=fixed", "*.panel.cell_temperature=110", "*.battery.initial_charge=0.5"};
        JsonObject tracked = figures("0: 1000; 2 h: 1000", hot).get("mppt");
        double inReach = number(tracked, "available_wh") - number(tracked, "losses_wh.out_of_reach");
        assertTrue(inReach > 5 && inReach < 0.9 * number(tracked, "available_wh"), tracked.toString());
        assertRelative(inReach, number(tracked, "harvested_wh"), 0.03);
    }

    @Test
    void loadsFollowTheirSchedulesAndTablesAndTheControllerTakesItsShare() throws IOException {
        JsonObject scheduled = figures("0: 0; 48 h: 0", "*.radio.level=1", "*.converter.own_consumption=0.25")
                .get("mppt");
        assertRelative(2 * (24 * 3 + 4 * 12), number(scheduled, "load_wh"), 3e-4);
        assertRelative(12, number(scheduled, "controller_wh"), 3e-4);
        Path table =
                Files.writeString(folder.resolve("load.csv"), "time,power (W)\n00:00,1\n06:00,5\n12:00,2\n18:00,0\n");
        assertRelative(
                2 * 6 * 8,
                number(figures("0: 0; 48 h: 0", "*.logger.table=" + table).get("mppt"), "load_wh"),
                3e-4);
    }

    @Test
    void theReportIsOneFileInWhichNamesStayText() throws IOException {
        String name = "=<script>alert(1)</script>";
        Path design = Files.writeString(
                folder.resolve("d.kpd"),
                Files.readString(Path.of(STATION))
                        .replace("name=\"direct\"", "name=\"" + name.replace("<", "&lt;") + "\""));
        Command command = run(
                "run",
                design,
                "--set",
                "simulation.fidelity=ideal",
                "--set",
                "weather.flicker=no",
                "--report",
                folder.resolve("r.html"),
                "--tables",
                folder.resolve("t.xlsx"),
                "--format",
                "csv");
        assertSays(command.out(), "\n'" + name + ",");
        String page = Files.readString(folder.resolve("r.html"));
        assertSays(
                page,
                "From sunlight to load",
                "Totals by month",
                "Delivered by day and hour",
                "State of charge",
                "Hours unserved",
                "Longest outage",
                "&lt;script&gt;");
        assertFalse(page.contains("<script"));
        assertEquals(
                List.of(),
                Pattern.compile("(?:src|href)=\"(?!data:|#)[^\"]*")
                        .matcher(page)
                        .results()
                        .map(MatchResult::group)
                        .toList());
        assertSays(TableFile.read(folder.resolve("t.xlsx")), name);
    }
}
