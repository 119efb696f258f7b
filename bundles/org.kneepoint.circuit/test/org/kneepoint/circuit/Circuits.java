package org.kneepoint.circuit;

import static org.kneepoint.api.power.PowerStage.GROUND;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.api.power.NetlistConverter;
import org.kneepoint.api.power.PowerStage.Capacitor;
import org.kneepoint.api.power.PowerStage.Inductor;
import org.kneepoint.api.power.PowerStage.Valve;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Control;
import org.kneepoint.circuit.stage.Stage;

/**
 * Textbook converters on a supply that is a voltage behind a resistance, for which the answers are known in closed form.
 *
 * @param ohms of each inductor and each valve
 */
record Circuits(double inductance, double ohms, double drop, double transitionTime) {
    static final double FREQUENCY = 50e3;
    static final double SUPPLY_VOLTS = 20;
    static final double SUPPLY_OHMS = 0.5;
    private static final double CAPACITANCE = 100e-6;

    record Drawn(Netlist netlist, SteadyState.Limits limits) implements NetlistConverter {}

    private static final class LinearSupply extends Supply.Smooth {
        LinearSupply() {
            peakVoltage = SUPPLY_VOLTS / 2;
            peakCurrent = peakVoltage / SUPPLY_OHMS;
            slope = -1 / SUPPLY_OHMS;
        }

        @Override
        public void holdAt(double volts) {
            meet(volts, 0);
        }

        @Override
        public void expandAt(double volts) {
            meet(volts, 0);
        }

        @Override
        public void open() {
            draw(0);
        }

        @Override
        public void meet(double lineVoltage, double lineResistance) {
            draw((SUPPLY_VOLTS - lineVoltage) / (SUPPLY_OHMS + lineResistance));
        }

        @Override
        public void feed(double lineVoltage, double lineResistance) {
            draw(lineVoltage < SUPPLY_VOLTS ? (SUPPLY_VOLTS - lineVoltage) / (SUPPLY_OHMS + lineResistance) : 0);
        }

        @Override
        public void draw(double amperes) {
            standAt(SUPPLY_VOLTS - SUPPLY_OHMS * amperes, amperes);
        }
    }

    static Circuits lossless(double inductance) {
        return new Circuits(inductance, 0, 0, 0);
    }

    Inductor inductor(String from, String to) {
        return new Inductor(from, to, inductance, ohms);
    }

    Netlist.Leg leg(
            String switchFrom, String switchTo, String anode, String cathode, boolean synchronous, double phase) {
        return new Netlist.Leg(
                new Valve(switchFrom, switchTo, 0, ohms), new Valve(anode, cathode, drop, ohms), synchronous, phase);
    }

    /** Takes each capacitor's two nodes in turn. */
    Netlist netlist(String nodes, List<Inductor> inductors, List<Netlist.Leg> legs) {
        List<Capacitor> capacitors = Stream.of(nodes.split(" "))
                .map(pair -> pair.split("-"))
                .map(pair -> new Capacitor(pair[0], pair[1], CAPACITANCE))
                .toList();
        return new Netlist(capacitors, inductors, legs, FREQUENCY, transitionTime, 1);
    }

    Netlist buck(int phases, boolean synchronous) {
        return netlist(
                "in-0 out-0",
                IntStream.range(0, phases)
                        .mapToObj(k -> inductor("sw" + k, "out"))
                        .toList(),
                IntStream.range(0, phases)
                        .mapToObj(k -> leg("in", "sw" + k, GROUND, "sw" + k, synchronous, (double) k / phases))
                        .toList());
    }

    Netlist named(String topology, boolean synchronous) {
        return switch (topology) {
            case "buck" -> buck(1, synchronous);
            case "interleaved" -> buck(3, synchronous);
            case "boost" ->
                netlist(
                        "in-0 out-0",
                        List.of(inductor("in", "sw")),
                        List.of(leg("sw", GROUND, "sw", "out", synchronous, 0)));
            case "inverting" ->
                netlist(
                        "in-0 0-out",
                        List.of(inductor("sw", GROUND)),
                        List.of(leg("in", "sw", "out", "sw", synchronous, 0)));
            default ->
                netlist(
                        "in-0 sw-mid 0-out",
                        List.of(inductor("in", "sw"), inductor("out", "mid")),
                        List.of(leg("sw", GROUND, "mid", GROUND, synchronous, 0)));
        };
    }

    static ConverterEquations equations(Netlist netlist) {
        double none = Double.POSITIVE_INFINITY;
        return ConverterEquations.of(new Drawn(
                netlist,
                new SteadyState.Limits(SteadyState.Regulation.BACKS_OFF, 1, none, none, OptionalDouble.empty())));
    }

    /** Returns a stage whose last step is 100 periods, after 5,000 at a duty cycle. */
    static Stage settled(Netlist netlist, Fidelity fidelity, double duty, LoadLine bus) {
        KeyPoints rated = new KeyPoints(
                SUPPLY_VOLTS / SUPPLY_OHMS, SUPPLY_VOLTS, SUPPLY_VOLTS / SUPPLY_OHMS / 2, SUPPLY_VOLTS / 2);
        Stage stage =
                equations(netlist).start(new LinearSupply(), fidelity, new Control(false, 0, rated), true, () -> {});
        Command command = new Command();
        command.holdDuty(duty);
        for (int periods : new int[] {5000, 100}) {
            stage.advance(command, bus.voltage(), bus.resistance(), Double.POSITIVE_INFINITY, periods / FREQUENCY);
        }
        return stage;
    }
}
