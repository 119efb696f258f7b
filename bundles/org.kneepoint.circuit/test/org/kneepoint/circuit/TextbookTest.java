package org.kneepoint.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.circuit.stage.Channel;
import org.kneepoint.circuit.stage.Stage;

/** One netlist at each fidelity, against the closed forms of continuous and discontinuous conduction. */
class TextbookTest {
    private static final List<Fidelity> FIDELITIES = List.of(Fidelity.TRACKING, Fidelity.AVERAGED, Fidelity.SWITCHED);
    private static final double LOAD = 10;

    private static void assertRatio(double ratio, Netlist netlist, double duty) {
        double input = Circuits.SUPPLY_VOLTS / (1 + Circuits.SUPPLY_OHMS * ratio * ratio / LOAD);
        for (Fidelity fidelity : FIDELITIES) {
            Stage stage = Circuits.settled(netlist, fidelity, duty, new LoadLine(0, LOAD));
            double tolerance = fidelity == Fidelity.SWITCHED ? 4e-3 : 2e-4;
            assertRelative(input, stage.vIn, tolerance, fidelity);
            assertRelative(ratio * input, stage.vOut, tolerance, fidelity);
        }
    }

    @ParameterizedTest
    @CsvSource({"buck, 0.6, 0.6", "interleaved, 0.6, 0.6", "boost, 0.375, 1.6", "inverting, 0.6, 1.5", "cuk, 0.6, 1.5"})
    void continuousConductionHasItsRatio(String topology, double duty, double ratio) {
        assertRatio(ratio, Circuits.lossless(500e-6).named(topology, false), duty);
    }

    /** With {@code K = 2 L f / R}, and for L the inductors of one leg in parallel, or those of like legs. */
    @ParameterizedTest
    @CsvSource({"buck, 1", "interleaved, 3", "boost, 1", "inverting, 1", "cuk, 2"})
    void soHasDiscontinuousConduction(String topology, int inductors) {
        double duty = 0.2;
        double k = 0.1;
        double ratio = switch (topology) {
            case "buck", "interleaved" -> 2 / (1 + Math.sqrt(1 + 4 * k / (duty * duty)));
            case "boost" -> (1 + Math.sqrt(1 + 4 * duty * duty / k)) / 2;
            default -> duty / Math.sqrt(k);
        };
        assertRatio(
                ratio,
                Circuits.lossless(inductors * k * LOAD / (2 * Circuits.FREQUENCY))
                        .named(topology, false),
                duty);
    }

    @Test
    void aSynchronousBuckStaysContinuousWhereADiodeWouldNot() {
        assertRatio(0.2, Circuits.lossless(10e-6).buck(1, true), 0.2);
    }

    /** {@code I = (D E - V) / (D² Rs + R)}, where R is a winding and a valve. At the last duty cycle the bus is past its most power. */
    @ParameterizedTest
    @CsvSource({"0.8, 1", "0.5, 1", "0.5, 2", "0.1, 1"})
    void tooLowADutyCyclePumpsTheBatteryIntoTheSupply(double duty, int phases) {
        double ohms = 0.1;
        double amperes = (duty * Circuits.SUPPLY_VOLTS - 12) / (duty * duty * Circuits.SUPPLY_OHMS + 2 * ohms / phases);
        for (Fidelity fidelity : FIDELITIES) {
            Stage stage = Circuits.settled(
                    new Circuits(500e-6, ohms, 0, 0).buck(phases, true), fidelity, duty, new LoadLine(12, 0));
            assertRelative(amperes, stage.iOut, 3e-3, fidelity);
            assertRelative(duty * amperes, stage.iIn, 3e-3, fidelity);
            assertRelative(2 * ohms / phases * amperes * amperes, stage.heat, 5e-3, fidelity);
        }
    }

    @Test
    void twoPhasesCancelEachOthersRippleAtHalfDuty() {
        double[] swings = new double[2];
        for (int phases = 1; phases <= 2; phases++) {
            double[] lows = new double[Channel.COUNT];
            double[] highs = new double[Channel.COUNT];
            Circuits.settled(
                            new Circuits(100e-6, 0.1, 0, 0).buck(phases, true),
                            Fidelity.SWITCHED,
                            0.5,
                            new LoadLine(9.9, 0))
                    .describe(new double[Channel.COUNT], lows, highs, 0);
            swings[phases - 1] = highs[Channel.I_OUT] - lows[Channel.I_OUT];
        }
        // V D (1 - D) / (L f) is 1 A. A trace sees the inner points of each step and its end.
        assertEquals(1, swings[0], 0.02);
        assertEquals(0, swings[1], 0.02);
    }

    @Test
    void thePartsHeatIsWhatGoesMissingWithAnyLosses() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            Circuits parts = new Circuits(
                    Math.pow(10, random.nextDouble(-5, -3.5)),
                    random.nextDouble(0.03, 0.2),
                    random.nextDouble(0.7),
                    random.nextDouble(1e-7));
            Netlist netlist = parts.named(
                    List.of("buck", "interleaved", "boost", "inverting", "cuk").get(trial % 5), trial % 2 == 0);
            double duty = random.nextDouble(0.2, 0.7);
            for (Fidelity fidelity : FIDELITIES) {
                Stage stage = Circuits.settled(netlist, fidelity, duty, new LoadLine(0, LOAD));
                assertTrue(stage.heat > 1e-3 * stage.harvested, netlist::toString);
                assertEquals(
                        stage.harvested - stage.delivered,
                        stage.heat,
                        1e-5 * stage.harvested,
                        fidelity + " " + netlist);
            }
        }
    }

    /** The bus pays the losses: {@code I = (D E - V) / ((D² Rs + R) η + Rbus)}. */
    @Test
    void aConvertersOtherLossesCostInReverseToo() {
        Netlist plain = new Circuits(500e-6, 0.1, 0, 0).buck(1, true);
        Netlist lossy = new Netlist(plain.capacitors(), plain.inductors(), plain.legs(), Circuits.FREQUENCY, 0, 0.8);
        double amperes = (0.5 * Circuits.SUPPLY_VOLTS - 12) / ((0.25 * Circuits.SUPPLY_OHMS + 0.2) * 0.8 + 0.3);
        for (Fidelity fidelity : FIDELITIES) {
            assertRelative(amperes, Circuits.settled(lossy, fidelity, 0.5, new LoadLine(12, 0.3)).iOut, 3e-3, fidelity);
        }
    }
}
