package org.kneepoint.api.power;

import java.util.List;

/**
 * A converter's circuit, for {@code averaged} and {@code switched} fidelity and for SPICE.
 *
 * <p>It has one switch and one diode, which both conduct one way only. The array lies across the first capacitor
 * and the bus across the last. The capacitors and the switch must join all nodes with no loop. That covers buck,
 * boost, buck-boost, SEPIC, Ćuk and Zeta.
 *
 * @param frequency in hertz
 * @param transitionTime the seconds of each switching edge
 * @param efficiency the share of the output current that reaches the bus, which stands for all other losses
 */
public record PowerStage(
        List<Capacitor> capacitors,
        List<Inductor> inductors,
        Valve mainSwitch,
        Valve diode,
        double frequency,
        double transitionTime,
        double efficiency) {
    /** The node that voltages are measured from. */
    public static final String GROUND = "0";

    /** Some farads between two nodes. */
    public record Capacitor(String plus, String minus, double capacitance) {}

    /** Some henries and ohms in series. Its current is counted from one node to the other. */
    public record Inductor(String from, String to, double inductance, double resistance) {}

    /** A switch or a diode, which takes {@code drop + resistance I} volts while it conducts. A switch has no drop. */
    public record Valve(String from, String to, double drop, double resistance) {}

    public PowerStage {
        capacitors = List.copyOf(capacitors);
        inductors = List.copyOf(inductors);
    }
}
