package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.EventParameters;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.model.parts.Terminal;

/** The loop at {@code tracking} fidelity: what a tracker sees, what its commands do, events, and the causes of loss. */
class TrackingTest {
    private static final double PEAK = 60.4756;

    /** The first circuit of the constant-voltage example for a minute, with a lossless converter and some tracker. */
    private static Design steady(String tracker, String... changes) {
        Design design = Runs.design(
                "constant-voltage", "simulation.fidelity=tracking", "simulation.duration=60", "*.tracker.period=0.1");
        Edits.delete(List.copyOf(design.getCircuits().subList(1, 4)));
        design.getCircuits().get(0).getConverters().get(0).getSettings().clear();
        var part = design.getCircuits().get(0).getTrackers().get(0);
        part.getSettings().clear();
        part.setType(tracker);
        SettingPaths paths = new SettingPaths(design, new Declarations(Catalog.onClassPath()));
        Stream.of(changes).map(change -> change.split("=", 2)).forEach(pair -> paths.set(pair[0], pair[1]));
        return design;
    }

    private static Simulator scripted(Tracker script, String... changes) {
        class Scripted extends AbstractContribution implements TrackerModel {
            Scripted() {
                super("scripted", "", "", List.of());
            }

            @Override
            public Tracker create(Settings settings, Installation installation) {
                return script;
            }
        }
        return Runs.simulator(steady("scripted", changes), Runs.catalogWith(TrackerModel.class, new Scripted()));
    }

    /** Returns time, voltage, current and pilot current of each sample, while the array is held at 17 V. */
    private static List<double[]> samples(String... changes) {
        List<double[]> seen = new ArrayList<>();
        scripted(
                        (sample, command) -> {
                            seen.add(new double[] {
                                sample.time(), sample.voltage(), sample.current(), sample.pilotCurrent()
                            });
                            command.holdVoltage(17);
                        },
                        changes)
                .run(false, 1, Progress.IGNORED);
        return seen;
    }

    private static CircuitResult result(Design design) {
        return Runs.traced(design).circuits().get(0);
    }

    private static void addEvent(Design design, Parameter value, String to, String time, String ramp) {
        var event = Edits.addEvent(design, value, time);
        Edits.set(event, value.id(), to);
        Edits.set(event, "ramp", ramp);
    }

    @Test
    void aTrackerIsCalledEachPeriodAndFirstSeesTheOpenCircuit() {
        List<double[]> seen = samples();
        assertEquals(600, seen.size());
        assertArrayEquals(new double[] {0.1, 21.06, 0, Double.NaN}, seen.get(0), 1e-6);
        assertArrayEquals(new double[] {60, 17, PEAK / 17, Double.NaN}, seen.get(599), 1e-4);
        assertEquals(3.8, samples("*.tracker.pilot=yes").get(5)[3], 1e-6);
    }

    @Test
    void noisySensorsHaveTheirBitsNoiseAndOffsetAndRepeatForASeed() {
        String[] noisy = {"*.tracker.sensors=noisy", "*.tracker.period=0.01", "*.tracker.voltage_offset=0.5"};
        double lsb = 1.25 * 21.06 / 4096;
        double[] codes = samples(noisy).stream()
                .skip(1)
                .mapToDouble(sample -> sample[1] / lsb)
                .toArray();
        DoubleStream.of(codes).forEach(code -> assertEquals(Math.rint(code), code, 1e-4));
        double mean = DoubleStream.of(codes).average().orElseThrow();
        assertEquals(17.5 / lsb, mean, 0.05);
        assertEquals(
                1 + 1 / 12d,
                DoubleStream.of(codes)
                        .map(code -> (code - mean) * (code - mean))
                        .average()
                        .orElseThrow(),
                0.07);
        assertArrayEquals(samples(noisy).toArray(), samples(noisy).toArray());
        assertFalse(Arrays.deepEquals(
                samples(noisy).toArray(),
                samples(noisy[0], noisy[1], noisy[2], "simulation.seed=2").toArray()));
    }

    @Test
    void aFilterLagsByItsTimeConstant() {
        List<double[]> seen = samples(
                "*.tracker.sensors=noisy", "*.tracker.noise=0", "*.tracker.adc_bits=24", "*.tracker.filter_lag=0.5");
        assertEquals(17 + 4.06 / Math.E, seen.get(5)[1], 1e-4);
    }

    @Test
    void eachKindOfCommandHoldsWhatItNames() {
        Map<Tracker, Double> voltages = Map.of(
                (sample, command) -> command.holdDuty(0.75), 16d,
                (sample, command) -> command.holdCurrent(PEAK / 17.0178), 17.0178,
                (sample, command) -> command.holdVoltage(5), 12d,
                (sample, command) -> command.holdVoltage(1e9), 21.06,
                (sample, command) -> command.holdCurrent(100), 12d,
                (sample, command) -> command.disconnect(), 21.06);
        voltages.forEach((script, voltage) -> assertEquals(
                voltage,
                scripted(script, "*.converter.inductance=1")
                        .run(false, 1, Progress.IGNORED)
                        .circuits()
                        .get(0)
                        .ending()
                        .converter()
                        .orElseThrow()
                        .vIn(),
                1e-3));
    }

    @Test
    void aCoarsePwmHoldsOnlyTheNearestDutyCycle() {
        // 12 V / 17 V is 0.706, and the nearest sixteenth is 11.
        CircuitResult coarse = result(steady("fixed-voltage", "*.tracker.voltage=17", "*.tracker.pwm_bits=4"));
        assertEquals(12 * 16 / 11d, coarse.ending().converter().orElseThrow().vIn(), 1e-9);
    }

    @Test
    void aTrackerThatThrowsOrGivesNaNEndsItsRunWithItsNameAndTheTime() {
        Tracker throwing = (sample, command) -> command.holdVoltage(17d * (1 / (sample.time() > 12.25 ? 0 : 1)));
        Tracker undefined = (sample, command) -> command.holdDuty(sample.time() > 3 ? Double.NaN : 0.7);
        assertSays(
                assertThrows(BadInputException.class, () -> scripted(throwing).run(false, 1, Progress.IGNORED))
                        .getMessage(),
                "Circuit \"battery\"",
                "\"tracker\" (scripted)",
                "12.3 s",
                "ArithmeticException");
        assertSays(
                assertThrows(BadInputException.class, () -> scripted(undefined).run(false, 1, Progress.IGNORED))
                        .getMessage(),
                "(scripted)",
                "3.1 s",
                "duty of NaN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tracking", "averaged", "switched"})
    void aLongRunReportsProgressAndStopsWhenAsked(String fidelity) {
        Design design = steady(
                "perturb-observe",
                "weather.points=0: 1000; 1e8: 1000",
                "weather.step=1e8",
                "simulation.duration=1e8",
                "simulation.fidelity=" + fidelity);
        List<Double> heard = new ArrayList<>();
        Progress stopper = share -> {
            heard.add(share);
            if (heard.size() == 3) {
                throw new CancellationException();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Runs.simulator(design, Catalog.onClassPath()).run(true, 2, stopper));
        assertTrue(heard.get(0) <= heard.get(2) && heard.get(2) > 0 && heard.get(2) < 0.1);
    }

    @Test
    void aClimberOnTheLowerHillLosesTheDifferenceAsWrongPeak() {
        // The one-cell circuit, whose peaks are 181.394 W at 21.374 V and 78.448 W at 28.771 V.
        Design design = Runs.design(
                "shading", "simulation.fidelity=tracking", "weather.type=steps", "weather.points=0: 1000; 600: 1000");
        Circuit circuit = design.getCircuits().get(1);
        var tracker =
                Edits.addComponent(circuit, Kind.TRACKER, "perturb-observe", new Declarations(Catalog.onClassPath()));
        Edits.connect(
                new Terminal(tracker, Port.TRACKER_CONTROL),
                new Terminal(circuit.getConverters().get(0), Port.CONVERTER_CONTROL));
        Totals stuck = Runs.traced(design).circuits().get(1).totals();
        assertRelative((181.394 - 78.448) / 6, stuck.lossWh(Loss.WRONG_PEAK), 1e-3);
        tracker.setType("kneepoint");
        assertTrue(Runs.traced(design).circuits().get(1).totals().matchingEfficiency() > 0.995);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "tracking"})
    void eventsStepAndRampEachQuantity(String fidelity) {
        Design design = steady("kneepoint", "simulation.fidelity=" + fidelity);
        addEvent(design, EventParameters.IRRADIANCE, "500", "5", "10");
        addEvent(design, EventParameters.IRRADIANCE, "1000", "20", "0");
        addEvent(design, EventParameters.TEMPERATURE, "75", "25", "10");
        addEvent(design, EventParameters.TEMPERATURE, "25", "40", "0");
        addEvent(design, EventParameters.SHADE, "*=0.5", "45", "5");
        addEvent(design, EventParameters.SHADE, "", "55", "0");
        CircuitResult result = result(design);
        Trace trace = result.trace().orElseThrow();
        double[][] expected = {
            {0, 5, PEAK}, {15, 20, 29.7642}, {29.9, 30.1, 53.9034}, {35, 40, 47.2315}, {50, 55, 29.7642}, {55, 60, PEAK}
        };
        Stream.of(expected)
                .forEach(row -> assertRelative(row[2], Runs.mean(trace, Signal.P_AVAILABLE, row[0], row[1]), 5e-6));
        assertRelative((1000 * 60 - 500 * 10) / 3.6e6, result.totals().planeKwhM2(), 1e-12);
        assertTrue(result.totals().matchingEfficiency() > 0.98);
    }

    @Test
    void aLoadRampsBesideABattery() {
        Design design = steady("kneepoint");
        Circuit circuit = design.getCircuits().get(0);
        var load = Edits.addComponent(circuit, Kind.LOAD, "resistor", new Declarations(Catalog.onClassPath()));
        Edits.connect(
                new Terminal(load, Port.LOAD_PLUS),
                new Terminal(circuit.getBatteries().get(0), Port.BATTERY_PLUS));
        addEvent(design, EventParameters.LOAD, "3", "20", "20");
        assertRelative(
                14.4 * (20 + 2 * 20 + 3 * 20) / 3600, result(design).totals().loadWh(), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            events.second-load.component=extar | Event "second-load": There is no load "extar". The nearest are: extra
            events.cloud.circuit=small         | There is no circuit "small"
            events.cloud.time=-1               | must be from 0
            *.tracker.step=200                 | over half of the array's open-circuit voltage
            """)
    void aFaultyEventOrTrackerIsRefused(String change, String message) {
        run(Runs.words("run", Runs.example("variable-step"), change)).assertRefused(message);
    }

    @Test
    void eventsThatOverlapAreRefusedAndARenamedTargetIsFollowed() {
        Design design = Runs.design("variable-step", "events.cloud.ramp=0.1", "events.cloud.circuit=small-step");
        Edits.rename(design.getCircuits().get(0), "slow");
        assertEquals(List.of(), new Assembly(design, Catalog.onClassPath()).problems());
        addEvent(design, EventParameters.IRRADIANCE, "100", "0.55", "0");
        assertSays(
                assertThrows(BadInputException.class, () -> Runs.traced(design)).getMessage(),
                "\"cloud\" changes the irradiance at the same time");
    }

    @Test
    void aDayOfTrackingHasTheIdealRunsAvailableEnergyAndNearlyItsHarvest() {
        Map<String, JsonObject> circuits = Runs.circuits(MSX60, "simulation.fidelity=tracking");
        Map.of("direct", 387.083, "buck", 399.994, "boost", 400.216).forEach((name, ideal) -> {
            JsonObject circuit = circuits.get(name);
            assertRelative(400.216, number(circuit, "available_wh"), 2e-6);
            assertEquals(400.216 - ideal, number(circuit, "losses_wh.out_of_reach"), 1.5e-3);
            assertRelative(ideal, number(circuit, "harvested_wh"), name.equals("direct") ? 2e-6 : 2e-3);
            Runs.assertLossesAddUp(circuit);
        });
    }

    @Test
    void aCoarseTraceHasTheEnergyAndTheExtremesOfAFineOne() {
        Function<Integer, Trace> trace = points -> Runs.traced(Runs.design(
                        "off-grid",
                        "simulation.start=10 h",
                        "simulation.duration=1 h",
                        "simulation.trace_points=" + points))
                .circuits()
                .get(1)
                .trace()
                .orElseThrow();
        Trace fine = trace.apply(36_000);
        Trace coarse = trace.apply(12);
        assertEquals(12, coarse.size());
        for (Signal signal : List.of(Signal.V_IN, Signal.P_DELIVERED, Signal.I_BATTERY, Signal.P_AVAILABLE)) {
            assertRelative(Runs.mean(fine, signal, coarse.start(3), coarse.end(3)), coarse.mean(signal, 3), 1e-9);
        }
        assertRelative(
                Runs.between(fine, coarse.start(0), coarse.end(0))
                        .mapToDouble(i -> fine.mean(Signal.V_IN, i))
                        .min()
                        .orElseThrow(),
                coarse.low(Signal.V_IN, 0, 0),
                1e-6);
    }
}
