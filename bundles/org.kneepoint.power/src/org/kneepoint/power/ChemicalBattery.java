package org.kneepoint.power;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.BatteryModel;
import org.kneepoint.api.power.Storage;

/**
 * A battery after Tremblay and Dessaint (2009), with a table in place of their curve of rest voltage. With s the state of
 * charge, Q the capacity and ε a small margin:
 *
 * <pre>
 * V = rest(s) + (I / Q) (r + Kc / (1 - s + ε))   while charging
 * V = rest(s) + (I / Q) (r + Kd / (s + ε))       while discharging
 * </pre>
 *
 * Every voltage is given for a 12 V block, and scales with the bank's.
 */
abstract class ChemicalBattery extends AbstractContribution implements BatteryModel {
    private static final double BLOCK_VOLTAGE = 12;
    private static final Range BLOCK_VOLTAGES = Range.between(0, 24);
    private static final Range SHARES = Range.between(0, 1);
    private static final Pattern POINT = Pattern.compile("([^:]+):([^:]+)");

    private static final Parameter CAPACITY = Parameter.number(
                    "capacity", "Capacity", "Ah", Range.between(1e-3, 1e7), "Of the whole bank.")
            .startingAt("100");
    private static final Parameter VOLTAGE = Parameter.number(
                    "voltage",
                    "Nominal voltage",
                    "V",
                    Range.between(1, 2000),
                    "The voltages below are for 12 V, and are scaled to this.")
            .byDefault("12");
    private static final Parameter INITIAL_CHARGE = Parameter.number(
                    "initial_charge", "Charge at the start", "", SHARES, "From 0 to 1.")
            .byDefault("0.8");
    private static final Parameter TEMPERATURE = Parameter.number(
                    "temperature",
                    "Temperature",
                    "°C",
                    Range.between(-60, 80),
                    "Held for the whole run, as indoors. By default it is the air's.")
            .optional();
    private static final Parameter ABSORPTION =
            volts("absorption_voltage", "Absorption", "Bulk charging ends at this, which is then held.");
    private static final Parameter TAIL = Parameter.number(
            "tail_current", "Absorb down to", "C", SHARES, "The current, over the capacity, that ends absorption.");
    private static final Parameter ABSORPTION_TIME = Parameter.number(
            "absorption_time", "Absorb for at most", "s", Range.NOT_NEGATIVE, "It also takes min and h.");
    private static final Parameter FLOAT = volts(
            "float_voltage",
            "Float",
            "Held after absorption. At 0, charging stops and the array feeds only the loads.");
    private static final Parameter RECHARGE =
            volts("recharge_voltage", "Recharge below", "A minute below this begins bulk charging again.");
    private static final Parameter COMPENSATION = Parameter.number(
            "compensation",
            "Compensation",
            "V/K",
            Range.between(-0.1, 0.1),
            "Added to those three voltages for each kelvin above 25 °C.");
    private static final Parameter COLDEST = Parameter.number(
            "coldest_charging",
            "No charging below",
            "°C",
            Range.between(-100, 40),
            "The array then feeds only the loads.");
    private static final Parameter LOAD_OFF = volts("load_off", "Loads off below", "The low-voltage disconnect.");
    private static final Parameter LOAD_ON = volts("load_on", "Loads on above", "Where they come back.");
    private static final Parameter DELAY = Parameter.number(
            "reconnect_delay",
            "Loads stay off for",
            "s",
            Range.between(1, 1e7),
            "At least. It doubles each time that they trip again at once.");
    private static final Parameter REST = Parameter.text(
            "rest_voltages", "Rest voltages", "CHARGE: VOLTS from empty to full, with semicolons between.");
    private static final Parameter OHMIC =
            Parameter.number("ohmic_drop", "Ohmic drop", "V", Range.between(1e-3, 100), "r, at a current of 1 C.");
    private static final Parameter CHARGING = Parameter.number(
            "charge_polarisation",
            "Charge polarisation",
            "V",
            Range.between(1e-4, 100),
            "Kc, at 1 C. It makes the voltage rise near full.");
    private static final Parameter DISCHARGING = Parameter.number(
            "discharge_polarisation",
            "Discharge polarisation",
            "V",
            Range.between(0, 100),
            "Kd, at 1 C. It makes the voltage sag near empty.");
    private static final Parameter MARGIN = Parameter.number(
            "polarisation_margin",
            "Polarisation margin",
            "",
            Range.between(1e-4, 1),
            "ε. It sets the current that a full battery still takes.");
    private static final Parameter COLD_RESISTANCE = Parameter.number(
            "resistance_per_kelvin",
            "Resistance in the cold",
            "1/K",
            Range.between(0, 0.1),
            "The share by which all three grow for each kelvin below 25 °C.");
    private static final Parameter EFFICIENCY = Parameter.number(
            "charge_efficiency",
            "Charge efficiency",
            "",
            Range.above(0).upTo(1),
            "The share of the charging current that is stored.");

    private static final List<Parameter> OF_THE_CHEMISTRY = List.of(
            ABSORPTION,
            TAIL,
            ABSORPTION_TIME,
            FLOAT,
            RECHARGE,
            COMPENSATION,
            COLDEST,
            LOAD_OFF,
            LOAD_ON,
            DELAY,
            REST,
            OHMIC,
            CHARGING,
            DISCHARGING,
            MARGIN,
            COLD_RESISTANCE,
            EFFICIENCY);

    /** Takes the chemistry's typical values, one on each line as {@code id = value}. */
    ChemicalBattery(String id, String label, String description, String typical) {
        super(id, label, description, parameters(typical));
    }

    private static Parameter volts(String id, String label, String help) {
        return Parameter.number(id, label, "V", BLOCK_VOLTAGES, help);
    }

    private static List<Parameter> parameters(String typical) {
        Map<String, String> values = typical.lines()
                .map(line -> line.split(" = "))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        return Stream.concat(
                        Stream.of(CAPACITY, VOLTAGE, INITIAL_CHARGE, TEMPERATURE),
                        OF_THE_CHEMISTRY.stream()
                                .map(parameter -> parameter.byDefault(values.getOrDefault(parameter.id(), ""))))
                .toList();
    }

    @Override
    public final Battery create(Settings settings) {
        requireBelow(settings, LOAD_OFF, LOAD_ON);
        requireBelow(settings, LOAD_ON, ABSORPTION);
        requireBelow(settings, RECHARGE, settings.number(FLOAT) > 0 ? FLOAT : ABSORPTION);
        if (settings.number(FLOAT) > settings.number(ABSORPTION)) {
            throw new BadInputException(FLOAT, "The float voltage is above that of absorption. Lower it.");
        }
        return new Bank(settings);
    }

    private static void requireBelow(Settings settings, Parameter lower, Parameter higher) {
        if (settings.number(lower) >= settings.number(higher)) {
            throw new BadInputException(
                    lower,
                    "%s is %s, but it must be below %s, which is %s."
                            .formatted(
                                    lower.title(),
                                    Quantities.format(settings.number(lower), "V"),
                                    higher.id(),
                                    Quantities.format(settings.number(higher), "V")));
        }
    }

    private static final class Bank implements Battery, Storage {
        private final Settings settings;
        private final double scale;
        private final double[] charges;
        private final double[] volts;
        private final double ohmic;
        private final double charging;
        private final double discharging;
        private final double margin;
        private final double perKelvin;
        private final double efficiency;
        private final double heldTemperature;

        Bank(Settings settings) {
            this.settings = settings;
            scale = settings.number(VOLTAGE) / BLOCK_VOLTAGE;
            double[][] points = restPoints(settings.text(REST));
            charges = Stream.of(points).mapToDouble(point -> point[0]).toArray();
            volts = Stream.of(points).mapToDouble(point -> scale * point[1]).toArray();
            ohmic = scale * settings.number(OHMIC) / capacity();
            charging = scale * settings.number(CHARGING) / capacity();
            discharging = scale * settings.number(DISCHARGING) / capacity();
            margin = settings.number(MARGIN);
            perKelvin = settings.number(COLD_RESISTANCE);
            efficiency = settings.number(EFFICIENCY);
            heldTemperature = settings.optionalNumber(TEMPERATURE).orElse(Double.NaN);
        }

        private static double[][] restPoints(String text) {
            List<double[]> points = new ArrayList<>();
            for (String typed : text.split(";")) {
                Matcher match = POINT.matcher(typed);
                try {
                    points.add(
                            match.matches()
                                    ? new double[] {
                                        Quantities.parse(match.group(1), ""), Quantities.parse(match.group(2), "V")
                                    }
                                    : new double[2]);
                } catch (BadInputException notANumber) {
                    throw new BadInputException(REST, "Rest voltages: " + notANumber.getMessage());
                }
            }
            boolean rising = IntStream.range(1, points.size())
                    .allMatch(i -> points.get(i)[0] > points.get(i - 1)[0] && points.get(i)[1] >= points.get(i - 1)[1]);
            if (!rising
                    || points.get(0)[0] != 0
                    || points.get(points.size() - 1)[0] != 1
                    || !points.stream().allMatch(point -> point[1] > 0 && point[1] <= 24)) {
                throw new BadInputException(
                        REST,
                        "Rest voltages must rise from a charge of 0 to one of 1, as in \"0: 11.3; 50%: 12.1; 1: 12.7\".");
            }
            return points.toArray(double[][]::new);
        }

        @Override
        public double voltage() {
            return restVoltage(1);
        }

        @Override
        public Optional<Storage> storage() {
            return Optional.of(this);
        }

        @Override
        public double capacity() {
            return settings.number(CAPACITY);
        }

        @Override
        public double initialCharge() {
            return settings.number(INITIAL_CHARGE);
        }

        @Override
        public double temperature(double air) {
            return Double.isNaN(heldTemperature) ? air : heldTemperature;
        }

        @Override
        public double restVoltage(double charge) {
            int upper = 1;
            while (upper < charges.length - 1 && charge > charges[upper]) {
                upper++;
            }
            return volts[upper]
                    - (charges[upper] - charge)
                            * (volts[upper] - volts[upper - 1])
                            / (charges[upper] - charges[upper - 1]);
        }

        @Override
        public double resistance(double charge, double temperature, boolean isCharging) {
            double cold = Math.max(0.5, 1 + perKelvin * (Physics.STC_TEMPERATURE - temperature));
            return cold * (ohmic + (isCharging ? charging / (1 - charge + margin) : discharging / (charge + margin)));
        }

        @Override
        public double chargeEfficiency(double charge) {
            return efficiency;
        }

        @Override
        public Care care() {
            return new Care(
                    scale * settings.number(ABSORPTION),
                    capacity() * settings.number(TAIL),
                    settings.number(ABSORPTION_TIME),
                    settings.number(FLOAT) > 0
                            ? OptionalDouble.of(scale * settings.number(FLOAT))
                            : OptionalDouble.empty(),
                    scale * settings.number(RECHARGE),
                    scale * settings.number(COMPENSATION),
                    settings.number(COLDEST),
                    scale * settings.number(LOAD_OFF),
                    scale * settings.number(LOAD_ON),
                    settings.number(DELAY));
        }
    }
}
