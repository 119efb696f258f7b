package org.kneepoint.engine.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kneepoint.api.Progress;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.circuit.stage.Channel;
import org.kneepoint.engine.Rig;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;

/** Converters with their inductors and capacitors, in the loop. */
class DynamicTest {
    private static final String LOSSY =
            "buck frequency=20k inductance=330u input_capacitance=470u inductor_resistance=0.05 switch_resistance=0.02 diode_drop=0.5 diode_resistance=0.01";

    /** The loop has no settings, so it is tried on parts that span decades, from full sun to discontinuous dusk. */
    @ParameterizedTest
    @EnumSource(names = {"AVERAGED", "SWITCHED"})
    void theInnerLoopHoldsTheCommandedVoltageWithAnyParts(Fidelity fidelity) {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 40; trial++) {
            String type = List.of("buck", "boost", "buck-boost", "sepic").get(trial % 4);
            int volts = type.equals("buck") ? 12 : type.equals("boost") || random.nextBoolean() ? 27 : 9;
            String converter = LOSSY.replace("buck", type) + " frequency=" + Math.round(random.nextDouble(2e4, 1e5))
                    + " inductance=" + Math.pow(10, random.nextDouble(-4.7, -2.7)) + " input_capacitance="
                    + Math.pow(10, random.nextDouble(-5, -3));
            CircuitResult result = new Rig(fidelity)
                    .converters(converter)
                    .battery("fixed-voltage voltage=" + volts)
                    .tracker("fixed-voltage voltage=15", 0.005)
                    .light(0.3, random.nextBoolean() ? 1000 : 100)
                    .tracePoints(300)
                    .simulator()
                    .run(true, 1, Progress.IGNORED)
                    .circuits()
                    .get(0);
            Trace trace = result.trace().orElseThrow();
            IntStream.range(280, 300).forEach(i -> assertEquals(15, trace.mean(Signal.V_IN, i), 0.075, converter));
            assertEquals(0, result.energyImbalance(), 1e-6, converter);
        }
    }

    /** A settled converter's power follows from its parts alone, which {@code tracking} solves in closed form. */
    @ParameterizedTest
    @CsvSource({
        "250, 24, inductance=330u input_capacitance=470u inductor_resistance=0.05",
        "730, 24, inductance=330u input_capacitance=470u",
        "350, 48, rectifier=synchronous inductance=22u input_capacitance=100u coupling_capacitance=220u",
        "510, 24, rectifier=synchronous inductance=330u input_capacitance=100u coupling_capacitance=10u inductor_resistance=0.01",
        "80, 12, rectifier=synchronous inductance=22u input_capacitance=100u coupling_capacitance=220u inductor_resistance=0.01 max_current=0.08",
        "470, 24, rectifier=synchronous input_capacitance=470u coupling_capacitance=4.7u inductor_resistance=0.05 max_current=0.6"
    })
    void theInnerLoopDampsACouplingCapacitor(double light, int volts, String parts) {
        Rig rig = new Rig(Fidelity.TRACKING)
                .converters("sepic " + parts)
                .battery("fixed-voltage voltage=" + volts)
                .light(0.3, light)
                .tracePoints(30);
        double settled = rig.totals().deliveredWh() * 3600 / 0.3;

        for (Fidelity fidelity : List.of(Fidelity.AVERAGED, Fidelity.SWITCHED)) {
            assertRelative(settled, Rig.mean(rig.at(fidelity).trace(), Signal.P_DELIVERED, 0.25, 0.3), 0.02);
            assertEquals(List.of(), rig.warnings());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "coupling_capacitance=10u input_capacitance=100u, 'at about 3600 Hz, and the loop let it swing by'",
        "rectifier=synchronous inductance=22u coupling_capacitance=4.7u, 'at about 11000 Hz, which is too near'"
    })
    void aCouplingCapacitorThatStillRingsIsReported(String parts, String words) {
        List<String> warnings = new Rig(Fidelity.SWITCHED)
                .converters("sepic " + parts)
                .battery("fixed-voltage voltage=60")
                .light(0.3, 58)
                .warnings();

        assertTrue(warnings.stream().anyMatch(each -> each.contains(words)), warnings.toString());
    }

    @ParameterizedTest
    @EnumSource
    void theLimitsOfCurrentAndDutyHold(Fidelity fidelity) {
        Rig rig = new Rig(fidelity).tracker("perturb-observe", 0.005).light(0.4, 1000);
        double from = fidelity == Fidelity.IDEAL ? 0 : 0.3;

        rig.converters(LOSSY + " max_current=2");
        assertRelative(2, Rig.mean(rig.trace(), Signal.I_OUT, from, 0.4), 0.02);
        assertTrue(rig.totals().lossWh(Loss.CURTAILED) > 0.5 * rig.totals().availableWh());

        // 0.65 Vin = 12 + 0.35 * 0.5 + I (0.05 + 0.65 * 0.02 + 0.35 * 0.01), at about 4.1 A.
        rig.converters(LOSSY + " max_duty=0.65");
        assertRelative(19.15, Rig.mean(rig.trace(), Signal.V_IN, from, 0.4), 0.012);
        assertTrue(rig.totals().lossWh(Loss.OUT_OF_REACH) > 0.1 * rig.totals().availableWh());
    }

    /** A stage writes its channels where a trace expects its first signals. */
    @Test
    void channelsAndSignalsAreInOneOrder() {
        assertEquals(
                Stream.of(
                                Signal.V_IN,
                                Signal.I_IN,
                                Signal.V_OUT,
                                Signal.I_OUT,
                                Signal.I_L,
                                Signal.P_HARVESTED,
                                Signal.P_DELIVERED,
                                Signal.DUTY,
                                Signal.P_AVAILABLE)
                        .map(Signal::ordinal)
                        .toList(),
                List.of(
                        Channel.V_IN,
                        Channel.I_IN,
                        Channel.V_OUT,
                        Channel.I_OUT,
                        Channel.I_L,
                        Channel.HARVESTED,
                        Channel.DELIVERED,
                        Channel.DUTY,
                        Channel.COUNT));
    }
}
