package org.example.outside;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.api.power.NetlistConverter;
import org.kneepoint.api.power.PowerStage.Capacitor;
import org.kneepoint.api.power.PowerStage.Inductor;
import org.kneepoint.api.power.PowerStage.Valve;
import org.kneepoint.api.power.SteadyState;

/** The parts that both converters are made of. */
record Board(Settings settings) {
    private static final Parameter FREQUENCY =
            number("frequency", "Hz", Range.between(1e3, 1e6)).byDefault("50 k");
    private static final Parameter INDUCTANCE =
            number("inductance", "H", Range.POSITIVE).byDefault("100 µ");
    private static final Parameter CAPACITANCE =
            number("capacitance", "F", Range.POSITIVE).byDefault("220 µ");
    private static final Parameter RESISTANCE =
            number("resistance", "Ω", Range.POSITIVE).byDefault("0.02");
    private static final Parameter DROP =
            number("diode_drop", "V", Range.NOT_NEGATIVE).byDefault("0.5");
    private static final Parameter EDGE =
            number("transition_time", "s", Range.between(0, 1e-6)).byDefault("0");
    private static final Parameter EFFICIENCY =
            number("efficiency", "", Range.above(0).upTo(1)).byDefault("1");
    private static final Parameter MAX_CURRENT =
            number("max_current", "A", Range.POSITIVE).optional();
    private static final Parameter DUTY =
            number("duty", "", Range.between(0, 1)).optional();

    static final List<Parameter> PARAMETERS =
            List.of(FREQUENCY, INDUCTANCE, CAPACITANCE, RESISTANCE, DROP, EDGE, EFFICIENCY, MAX_CURRENT, DUTY);

    private record Drawn(Netlist netlist, SteadyState.Limits limits, boolean stepsUp) implements NetlistConverter {
        @Override
        public Optional<String> review(KeyPoints array, LoadLine bus) {
            return stepsUp || array.vMp() > bus.voltage()
                    ? Optional.empty()
                    : Optional.of("The array's voltage is below the battery's.");
        }
    }

    private static Parameter number(String id, String unit, Range range) {
        return Parameter.number(id, id, unit, range, "Of each such part.");
    }

    Capacitor capacitor(String plus, String minus) {
        return new Capacitor(plus, minus, settings.number(CAPACITANCE));
    }

    Inductor inductor(String from, String to) {
        return new Inductor(from, to, settings.number(INDUCTANCE), settings.number(RESISTANCE));
    }

    Valve mainSwitch(String from, String to) {
        return new Valve(from, to, 0, settings.number(RESISTANCE));
    }

    Valve rectifier(String from, String to) {
        return new Valve(from, to, settings.number(DROP), settings.number(RESISTANCE) / 2);
    }

    Converter converter(List<Capacitor> capacitors, List<Inductor> inductors, List<Netlist.Leg> legs, boolean stepsUp) {
        return new Drawn(
                new Netlist(
                        capacitors,
                        inductors,
                        legs,
                        settings.number(FREQUENCY),
                        settings.number(EDGE),
                        settings.number(EFFICIENCY)),
                new SteadyState.Limits(
                        SteadyState.Regulation.BACKS_OFF,
                        0.95,
                        Double.POSITIVE_INFINITY,
                        settings.optionalNumber(MAX_CURRENT).orElse(Double.POSITIVE_INFINITY),
                        settings.optionalNumber(DUTY)),
                stepsUp);
    }
}
