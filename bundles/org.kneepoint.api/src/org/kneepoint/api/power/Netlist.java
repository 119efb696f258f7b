package org.kneepoint.api.power;

import java.util.List;
import org.kneepoint.api.power.PowerStage.Capacitor;
import org.kneepoint.api.power.PowerStage.Inductor;
import org.kneepoint.api.power.PowerStage.Valve;

/**
 * A converter's circuit, from which Kneepoint derives every fidelity and the SPICE export.
 *
 * <p>The array lies across the first capacitor and the bus across the last. The capacitors and the main switches must
 * join all nodes with no loop. That covers buck, boost, buck-boost, SEPIC, Ćuk and Zeta, with filters. Several legs
 * are interleaved phases: they must be alike, and each needs inductors of its own.
 *
 * @param frequency in hertz
 * @param transitionTime the seconds of each switching edge
 * @param efficiency the share of the output current that gets through, which stands for all other losses
 */
public record Netlist(
        List<Capacitor> capacitors,
        List<Inductor> inductors,
        List<Leg> legs,
        double frequency,
        double transitionTime,
        double efficiency) {
    /**
     * Two valves that take turns to carry one current, each written in the direction in which it charges the bus.
     *
     * @param synchronous whether the rectifier is a switch that is driven whenever the main one is not. Both then
     *     conduct either way, and the rectifier's drop counts only while the PWM is stopped
     * @param phase the share of the period, from 0 to below 1, at which the main switch turns on
     */
    public record Leg(Valve mainSwitch, Valve rectifier, boolean synchronous, double phase) {}

    public Netlist {
        capacitors = List.copyOf(capacitors);
        inductors = List.copyOf(inductors);
        legs = List.copyOf(legs);
    }

    /** Returns the netlist of a circuit with one switch and one diode. */
    public static Netlist of(PowerStage stage) {
        return new Netlist(
                stage.capacitors(),
                stage.inductors(),
                List.of(new Leg(stage.mainSwitch(), stage.diode(), false, 0)),
                stage.frequency(),
                stage.transitionTime(),
                stage.efficiency());
    }
}
