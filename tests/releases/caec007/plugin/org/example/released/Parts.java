package org.example.released;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.BatteryModel;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.kneepoint.api.power.Storage;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherGenerator;

/** One of each contribution that a run takes, apart from the converters. */
public final class Parts {
    private Parts() {}

    public static final class Holder extends AbstractContribution implements TrackerModel {
        private static final Parameter VOLTS =
                Parameter.number("volts", "Volts", "V", Range.POSITIVE, "Held.").byDefault("16");

        public Holder() {
            super("released-holder", "Holder", "Holds a voltage.", List.of(VOLTS));
        }

        @Override
        public Tracker create(Settings settings, Installation array) {
            double volts = settings.number(VOLTS);
            return (sample, command) -> command.holdVoltage(volts);
        }
    }

    public static final class Cells extends AbstractContribution implements PanelModel, Panel {
        public Cells() {
            super("released-cells", "Cells", "Take no notice of heat.", List.of());
        }

        @Override
        public Panel create(Settings settings) {
            return this;
        }

        @Override
        public int cells() {
            return 36;
        }

        @Override
        public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
            batch.add(3.8e-3 * irradiance, 2e-8, 0.3, 400, 1.1);
        }
    }

    public static final class Bank extends AbstractContribution implements BatteryModel, Battery, Storage {
        public Bank() {
            super("released-bank", "Bank", "Its voltage rises along a line.", List.of());
        }

        @Override
        public Battery create(Settings settings) {
            return this;
        }

        @Override
        public double voltage() {
            return 12;
        }

        @Override
        public Optional<Storage> storage() {
            return Optional.of(this);
        }

        @Override
        public double capacity() {
            return 50;
        }

        @Override
        public double initialCharge() {
            return 0.5;
        }

        @Override
        public double temperature(double air) {
            return air;
        }

        @Override
        public double restVoltage(double charge) {
            return 11.5 + 1.5 * charge;
        }

        @Override
        public double resistance(double charge, double temperature, boolean charging) {
            return 0.02;
        }

        @Override
        public double chargeEfficiency(double charge) {
            return 0.95;
        }

        @Override
        public Care care() {
            return new Care(14.4, 1, 7200, OptionalDouble.of(13.8), 13.2, 0, Double.NEGATIVE_INFINITY, 11, 12, 60);
        }
    }

    public static final class Lamp extends AbstractContribution implements LoadModel {
        public Lamp() {
            super("released-lamp", "Lamp", "Of 20 ohms.", List.of());
        }

        @Override
        public Load create(Settings settings) {
            return () -> 20;
        }
    }

    public static final class Hours extends AbstractContribution implements WeatherGenerator {
        public Hours() {
            super("released-hours", "Hours", "One bright and one dull.", List.of());
        }

        @Override
        public Weather generate(Settings settings) {
            return new Weather.Builder("Two hours")
                    .add(0, 3600, 900, 20, 25)
                    .add(3600, 3600, 200, 20, 25)
                    .build();
        }
    }
}
