package org.example.released;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.power.Source;
import org.kneepoint.api.power.SteadyState;

/** A lossless buck converter in each of the ways that one can be written. */
public final class Converters {
    private Converters() {}

    /** It only settles. */
    public static class Settling extends AbstractContribution implements ConverterModel, Converter {
        public Settling() {
            this("released-settling");
        }

        Settling(String id) {
            super(id, id, "Steps down.", List.of());
        }

        @Override
        public Converter create(Settings settings) {
            return this;
        }

        @Override
        public void settle(Source source, LoadLine bus, OperatingPoints points) {
            source.bestBetween(bus, LoadLine.OPEN, points.inputVoltage(), points.inputCurrent());
            for (int i = 0; i < source.size(); i++) {
                points.outputCurrent()[i] = outputCurrent(
                        points.inputVoltage()[i], points.inputCurrent()[i], bus.voltage(), bus.resistance());
                points.withheldPower()[i] = 0;
                points.divertedPower()[i] = 0;
            }
        }

        public double outputCurrent(double vIn, double iIn, double busVoltage, double busResistance) {
            double watts = vIn * iIn;
            return 2 * watts / (busVoltage + Math.sqrt(busVoltage * busVoltage + 4 * busResistance * watts));
        }
    }

    /** It also states its steady state and its power stage. */
    public static final class Stated extends Settling implements SteadyState {
        public Stated() {
            super("released-stated");
        }

        @Override
        public Optional<SteadyState> steadyState() {
            return Optional.of(this);
        }

        @Override
        public Optional<PowerStage> powerStage() {
            return Optional.of(new PowerStage(
                    List.of(
                            new PowerStage.Capacitor("in", PowerStage.GROUND, 220e-6),
                            new PowerStage.Capacitor("out", PowerStage.GROUND, 220e-6)),
                    List.of(new PowerStage.Inductor("sw", "out", 220e-6, 0)),
                    new PowerStage.Valve("in", "sw", 0, 0),
                    new PowerStage.Valve(PowerStage.GROUND, "sw", 0, 0),
                    50e3,
                    0,
                    1));
        }

        @Override
        public Limits limits() {
            return new Limits(
                    Regulation.BACKS_OFF,
                    1,
                    Double.POSITIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    OptionalDouble.empty());
        }

        @Override
        public Coupling coupling(double duty) {
            return duty == 0 ? Coupling.OPEN : new Coupling(1 / duty, 0, 0, 1);
        }

        @Override
        public double duty(double vIn, double iIn, double vOut) {
            return iIn > 0 ? Math.min(1, vOut / vIn) : 0;
        }
    }
}
