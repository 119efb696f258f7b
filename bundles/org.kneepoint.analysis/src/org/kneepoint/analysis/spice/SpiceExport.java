package org.kneepoint.analysis.spice;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.power.PowerStage.Capacitor;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.stage.StateSpace;
import org.kneepoint.engine.timeline.Snapshot;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.network.IvCurve;

/**
 * One converter with its array and bus, for ngspice. SPICE has no tracker, so the light is that of the run's
 * beginning and the duty cycle is fixed.
 */
public final class SpiceExport {
    /** The steps in each period that keep ngspice within about 0.05 %. */
    public static final int USUAL_STEPS = 100;

    /** An irradiance, in W/m², below which a netlist is hardly what the user wants. */
    public static final double DIM = 10;

    /** SPICE cannot do with no resistance at all. */
    private static final double LEAST_OHMS = 1e-5;

    private static final double OFF_OHMS = 1e8;
    private static final int CURVE_POINTS = 400;

    private final StringBuilder text = new StringBuilder();
    private final CircuitPlant circuit;
    private final CircuitPlant.Feed feed;
    private final PowerStage stage;
    private final Capacitor input;
    private final Capacitor output;

    private SpiceExport(CircuitPlant circuit) {
        this.circuit = circuit;
        if (circuit.feeds().size() > 1) {
            throw new BadInputException("Circuit \"" + circuit.name()
                    + "\" has several converters, and a netlist takes one. Give it a circuit of its own.");
        }
        feed = circuit.feeds().get(0);
        stage = feed.converter()
                .powerStage()
                .orElseThrow(() -> new BadInputException("Circuit \"" + circuit.name()
                        + "\" has no switching converter, so there is nothing for SPICE to simulate."));
        input = stage.capacitors().get(0);
        output = stage.capacitors().get(stage.capacitors().size() - 1);
    }

    /** Returns whether a circuit can be written. */
    public static boolean suits(CircuitPlant circuit) {
        return circuit.feeds().size() == 1
                && circuit.feeds().get(0).converter().powerStage().isPresent();
    }

    /**
     * Returns the netlist of a transient that begins with some weather.
     *
     * @param stepsPerPeriod the least that SPICE is to take, which sets its accuracy
     * @throws BadInputException if the circuit is not one switching converter
     */
    public static String of(CircuitPlant circuit, Weather weather, int stepsPerPeriod) {
        SpiceExport netlist = new SpiceExport(circuit);
        double period = 1 / netlist.stage.frequency();

        double end = period * Math.max(1, Math.min(Math.floor(weather.span() / period + 1e-6), 10_000));
        Snapshot start = Snapshot.at(circuit, weather, weather.start(0));
        netlist.line("* Kneepoint circuit: %s", circuit.name().replaceAll("[^\\p{L}\\p{N} ._-]", " "));
        netlist.array(start.curves().get(0), weather);
        LoadLine bus = netlist.bus(start.loadLevels());
        netlist.converter(netlist.duty(start.curves().get(0), bus), period, bus.voltage());
        netlist.analysis(end, period, stepsPerPeriod);
        return netlist.text.toString();
    }

    private void line(String pattern, Object... values) {
        Object[] written = Stream.of(values)
                .map(value -> value instanceof Double number ? Quantities.format(number, 12, "") : value)
                .toArray();
        text.append(pattern.formatted(written)).append('\n');
    }

    private static String volts(String plus, String minus) {
        return minus.equals(PowerStage.GROUND)
                ? "v(" + plus + ")"
                : plus.equals(PowerStage.GROUND) ? "(-v(" + minus + "))" : "(v(" + plus + ")-v(" + minus + "))";
    }

    private void array(IvCurve curve, Weather weather) {
        line("\n* The array");
        Optional<EvenArray> even = feed.array()
                .asOneDiode()
                .filter(each -> circuit.events().edges().noneMatch(time -> time == 0));
        if (even.isEmpty()) {
            double vOc = Math.max(curve.keyPoints().vOc(), 1e-3);
            line("Barray %s %s I=pwl(%s", input.minus(), input.plus(), volts(input.plus(), input.minus()));
            for (int i = 0; i <= CURVE_POINTS; i++) {
                line("+ , %s, %s", 1.05 * vOc * i / CURVE_POINTS, curve.current(1.05 * vOc * i / CURVE_POINTS));
            }
            line("+ )");
            return;
        }
        Diode diode = even.get()
                .diode(weather.irradiance(0), even.get().thermal().over(weather).at(0, weather.irradiance(0)));
        line("Ilight %s junction %s", input.minus(), diode.photocurrent());
        line("Dcells junction %s cells", input.minus());
        line(".model cells D(IS=%s N=%s)", diode.saturationCurrent(), diode.nNsVth() / Physics.thermalVoltage(27));
        if (Double.isFinite(diode.resistanceShunt())) {
            line("Rshunt junction %s %s", input.minus(), diode.resistanceShunt());
        }
        line("Rseries junction %s %s", input.plus(), Math.max(LEAST_OHMS, diode.resistanceSeries()));
    }

    /** Writes the battery and the loads as the one line that they make, and returns it. */
    private LoadLine bus(List<Double> levels) {
        double conductance = 0;
        double drawn = 0;
        double rest = circuit.storage()
                .map(storage -> storage.restVoltage(storage.initialCharge()))
                .orElse(circuit.batteryVoltage());
        for (int i = 0; i < levels.size(); i++) {
            conductance += levels.get(i) * circuit.loads().get(i).conductance();
            drawn += rest > 0 ? levels.get(i) * circuit.loads().get(i).currentAt(rest) : 0;
        }
        double ohms = circuit.storage()
                .map(storage -> storage.resistance(storage.initialCharge(), Physics.STC_TEMPERATURE, true))
                .orElse(0d);
        LoadLine bus =
                circuit.hasBattery() ? new LoadLine(rest - ohms * drawn, ohms) : new LoadLine(0, 1 / conductance);
        line("\n* The bus: the battery and the loads together");
        line("Rbus %s bus %s", output.plus(), Math.max(LEAST_OHMS, Math.min(OFF_OHMS, bus.resistance())));
        line("Vbus bus %s %s", output.minus(), bus.voltage());
        if (stage.efficiency() < 1) {
            line("Fwaste %s %s Vbus %s", output.plus(), output.minus(), 1 / stage.efficiency() - 1);
        }
        return bus;
    }

    /** Returns the fixed duty cycle, or else the one that holds the peak. */
    private double duty(IvCurve curve, LoadLine bus) {
        SteadyState steady = feed.converter().steadyState().orElseThrow();
        KeyPoints peak = curve.keyPoints();
        return steady.limits().fixedDuty().orElseGet(() -> {
            double amperes =
                    bus.isOpen() ? 0 : steady.outputCurrent(peak.vMp(), peak.iMp(), bus.voltage(), bus.resistance());
            return amperes == 0
                    ? 0
                    : Math.min(steady.limits().maxDuty(), steady.duty(peak.vMp(), peak.iMp(), bus.voltageAt(amperes)));
        });
    }

    private void converter(double duty, double period, double busVoltage) {
        line("\n* The converter, at a fixed duty cycle of %s", duty);
        for (int i = 0; i < stage.capacitors().size(); i++) {
            Capacitor part = stage.capacitors().get(i);
            line(
                    "C%s %s %s %s IC=%s",
                    i + 1, part.plus(), part.minus(), part.capacitance(), part == output ? busVoltage : 0d);
        }
        for (int i = 0; i < stage.inductors().size(); i++) {
            PowerStage.Inductor part = stage.inductors().get(i);
            line("L%s %s winding%s %s IC=0", i + 1, part.from(), i + 1, part.inductance());
            line("RL%s winding%s %s %s", i + 1, i + 1, part.to(), Math.max(LEAST_OHMS, part.resistance()));
        }
        double edge = 1e-4 * period;
        if (duty * period <= edge || (1 - duty) * period <= edge) {
            line("Vgate gate 0 %s", Math.rint(duty));
        } else {
            line(
                    "Vgate gate 0 PULSE(1 0 %s %s %s %s %s)",
                    duty * period - edge / 2, edge, edge, (1 - duty) * period - edge, period);
        }
        PowerStage.Valve main = stage.mainSwitch();
        double half = Math.max(LEAST_OHMS, main.resistance() / 2);
        line("Smain %s oneway gate 0 main", main.from());
        line(".model main SW(VT=0.5 RON=%s ROFF=%s)", half, OFF_OHMS);
        valve("oneway", "oneway", main.to(), 0, half);
        valve(
                "diode",
                stage.diode().from(),
                stage.diode().to(),
                stage.diode().drop(),
                stage.diode().resistance());
        edges();
    }

    private void valve(String name, String from, String to, double drop, double ohms) {
        line("A%s %s %s %s", name, from, to, name);
        line(".model %s sidiode(vfwd=%s ron=%s roff=%s vrev=1e9)", name, drop, Math.max(LEAST_OHMS, ohms), OFF_OHMS);
    }

    private void edges() {
        if (stage.transitionTime() == 0) {
            return;
        }
        StateSpace equations = new StateSpace(stage);
        String shared = IntStream.range(0, stage.inductors().size())
                .mapToObj(i -> "(" + equations.sharedWeight(i) + ")*i(L" + (i + 1) + ")")
                .collect(Collectors.joining("+"));
        line("* The loss in the edges, drawn from the capacitors that the switch blocks");
        for (int i = 0; i < stage.capacitors().size(); i++) {
            Capacitor part = stage.capacitors().get(i);
            double share = equations.blockedWeight(i) * stage.transitionTime() * stage.frequency();
            if (share != 0) {
                line("Bedges%s %s %s I=(%s)*(%s)", i + 1, part.plus(), part.minus(), share, shared);
            }
        }
    }

    private void analysis(double end, double period, int stepsPerPeriod) {
        line("\n* Means over the last period");
        line("Ein v_in_probe 0 %s %s 1", input.plus(), input.minus());
        line("Eout v_out_probe 0 %s %s 1", output.plus(), output.minus());
        line(".options method=gear");
        line(".tran %s %s 0 %s uic", period / stepsPerPeriod, end, period / stepsPerPeriod);
        Map<String, String> measures = new LinkedHashMap<>();
        measures.put("v_in", "avg v(v_in_probe)");
        measures.put("v_out", "avg v(v_out_probe)");
        measures.put("i_l", "avg i(L1)");
        measures.put("i_l_pp", "pp i(L1)");
        measures.forEach((name, what) -> line(".measure tran %s %s from=%s to=%s", name, what, end - period, end));
        line(".end");
    }
}
