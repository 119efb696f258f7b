package org.kneepoint.power.board;

import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.circuit.board.PowerBoard;
import org.kneepoint.circuit.board.Transistor;
import org.kneepoint.power.SwitchingParameters;

/** The parameters of a converter of real parts. */
final class BoardParameters {
    private static final String NO = "no";
    private static final String YES = "yes";
    private static final String EMULATION = "diode-emulation";

    private static final Parameter PHASES = Parameter.integer(
                    "phases", "Phases", 1, 4, "Interleaved, each with its own switches and inductor.")
            .byDefault("1");
    private static final Parameter MAX_DUTY = SwitchingParameters.MAX_DUTY.byDefault("0.97");
    private static final Parameter DEAD_TIME = Parameter.number(
                    "dead_time",
                    "Dead time",
                    "s",
                    Range.between(0, 1e-3),
                    "At each edge, while a body diode conducts. It comes out of the rectifier's time.")
            .byDefault("50 n");
    private static final Parameter CONDUCTION = Parameter.choice(
            "conduction",
            "Conduction",
            List.of("forced", EMULATION),
            "Forced, current can flow back. Diode emulation turns the rectifier off at zero current.");
    private static final Parameter BLOCKING = Parameter.choice(
            "blocking_switch",
            "Blocking switch",
            List.of(YES, NO),
            "It cuts the array off while the PWM is stopped. Without one, a body diode conducts even then.");
    private static final Parameter BLOCKING_RESISTANCE = Parameter.number(
                    "blocking_resistance",
                    "Blocking resistance",
                    "Ω",
                    Range.between(0, 1000),
                    "With any shunt and fuse on the array's side.")
            .byDefault("0")
            .onlyWhen(BLOCKING, List.of(YES));
    private static final Parameter GATE_VOLTAGE = Parameter.number(
                    "gate_voltage", "Gate voltage", "V", Range.between(1, 30), "Of the driver.")
            .byDefault("10");
    private static final Parameter GATE_RESISTANCE = Parameter.number(
                    "gate_resistance",
                    "Gate resistance",
                    "Ω",
                    Range.between(0, 1e4),
                    "The driver's, the resistor's and the gate's own together.")
            .byDefault("5");
    private static final Parameter SAME_SWITCHES = Parameter.choice(
            "same_switches", "Low side as high", List.of(YES, NO), "Whether both sides have the same switch.");

    private static final Parameter SINK = Parameter.number(
                    "sink_resistance",
                    "Heat sink",
                    "K/W",
                    Range.between(0, 1e4),
                    "From the one that all switches share to the air.")
            .byDefault("5");
    private static final Parameter LAG = Parameter.number(
                    "sink_lag",
                    "Heat sink lag",
                    "s",
                    Range.between(1, 86_400),
                    "The time constant of the heat sink, and of the inductors.")
            .byDefault("5 min");
    private static final Parameter ENCLOSURE = Parameter.number(
                    "enclosure_rise",
                    "Warmer inside by",
                    "K",
                    Range.between(0, 100),
                    "The air around the board, over the site's.")
            .byDefault("0");
    private static final Parameter DERATE_ABOVE = Parameter.number(
                    "derate_above",
                    "Derate above",
                    "°C",
                    Range.between(-40, 200),
                    "Above this heat sink, the current limit falls.")
            .optional();
    private static final Parameter DERATE_SPAN = Parameter.number(
                    "derate_span",
                    "Derate over",
                    "K",
                    Range.between(1, 100),
                    "It has fallen to nothing this much higher.")
            .byDefault("10");

    private static final TransistorParameters HIGH = new TransistorParameters("High", each -> each);
    private static final TransistorParameters LOW =
            new TransistorParameters("Low", each -> each.onlyWhen(SAME_SWITCHES, List.of(NO)));
    private static final BankParameters INPUT = BankParameters.of("Input");
    private static final BankParameters OUTPUT = BankParameters.of("Output");

    private BoardParameters() {}

    /** A four-switch converter blocks by itself. */
    static List<Parameter> of(PowerBoard.Topology topology) {
        return Stream.of(
                        List.of(
                                SwitchingParameters.FREQUENCY,
                                SwitchingParameters.MAX_CURRENT,
                                MAX_DUTY,
                                SwitchingParameters.DUTY,
                                PHASES,
                                CONDUCTION,
                                DEAD_TIME),
                        topology == PowerBoard.Topology.FOUR_SWITCH
                                ? List.<Parameter>of()
                                : List.of(BLOCKING, BLOCKING_RESISTANCE),
                        List.of(GATE_VOLTAGE, GATE_RESISTANCE),
                        HIGH.all,
                        List.of(SAME_SWITCHES),
                        LOW.all,
                        ChokeParameters.ALL,
                        INPUT.all(),
                        OUTPUT.all(),
                        List.of(SINK, LAG, ENCLOSURE, DERATE_ABOVE, DERATE_SPAN),
                        SwitchingParameters.OF_LOOP)
                .flatMap(List::stream)
                .toList();
    }

    static PowerBoard read(PowerBoard.Topology topology, Settings given) {
        if (given.has(DERATE_ABOVE) && !given.has(SwitchingParameters.MAX_CURRENT)) {
            throw new BadInputException(
                    DERATE_ABOVE, "Derating lowers the current limit, and there is none. Set max_current.");
        }
        double gate = given.number(GATE_VOLTAGE);
        Transistor high = HIGH.read(given, gate);
        return new PowerBoard(
                topology,
                given.integer(PHASES),
                given.number(SwitchingParameters.FREQUENCY),
                new Netlist.Drive(
                        given.number(DEAD_TIME),
                        given.text(CONDUCTION).equals(EMULATION),
                        !given.has(BLOCKING) || given.text(BLOCKING).equals(YES)),
                given.optionalNumber(BLOCKING_RESISTANCE).orElse(0),
                gate,
                given.number(GATE_RESISTANCE),
                high,
                given.text(SAME_SWITCHES).equals(YES) ? high : LOW.read(given, gate),
                ChokeParameters.read(given),
                INPUT.read(given),
                OUTPUT.read(given),
                new PowerBoard.Cooling(
                        given.number(SINK),
                        given.number(LAG),
                        given.number(ENCLOSURE),
                        given.optionalNumber(DERATE_ABOVE).orElse(Double.POSITIVE_INFINITY),
                        given.number(DERATE_SPAN)),
                SwitchingParameters.limits(given));
    }
}
