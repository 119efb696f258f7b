package org.example.outside;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.BatteryModel;
import org.kneepoint.api.power.Storage;

/** A store whose voltage rises along a straight line, from 0.7 to 1.1 of its nominal one, behind one resistance. */
public final class Supercapacitor extends AbstractContribution implements BatteryModel {
    private static final Parameter VOLTAGE = Parameter.number("voltage", "Voltage", "V", Range.POSITIVE, "Nominal.")
            .byDefault("12");
    private static final Parameter CAPACITY = Parameter.number(
                    "capacity", "Capacity", "Ah", Range.POSITIVE, "Between the two ends.")
            .startingAt("10");
    private static final Parameter INITIAL_CHARGE = Parameter.number(
                    "initial_charge", "Charge at the start", "", Range.between(0, 1), "From 0 to 1.")
            .byDefault("0.5");

    public Supercapacitor() {
        super(
                "outside-supercapacitor",
                "Supercapacitor",
                "Its voltage shows its charge.",
                List.of(VOLTAGE, CAPACITY, INITIAL_CHARGE));
    }

    @Override
    public Battery create(Settings settings) {
        return new Bank(settings.number(VOLTAGE), settings.number(CAPACITY), settings.number(INITIAL_CHARGE));
    }

    private record Bank(double voltage, double capacity, double initialCharge) implements Battery, Storage {
        @Override
        public Optional<Storage> storage() {
            return Optional.of(this);
        }

        @Override
        public double temperature(double air) {
            return air;
        }

        @Override
        public double restVoltage(double charge) {
            return voltage * (0.7 + 0.4 * charge);
        }

        @Override
        public double resistance(double charge, double temperature, boolean charging) {
            return 0.05 * voltage / capacity;
        }

        @Override
        public double chargeEfficiency(double charge) {
            return 1;
        }

        @Override
        public Care care() {
            return new Care(
                    1.1 * voltage,
                    0.02 * capacity,
                    3600,
                    OptionalDouble.of(1.1 * voltage),
                    voltage,
                    0,
                    Double.NEGATIVE_INFINITY,
                    0.75 * voltage,
                    0.85 * voltage,
                    600);
        }
    }
}
