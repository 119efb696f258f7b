package org.kneepoint.analysis.score;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.power.Source;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.circuit.ConverterEquations;

/** The converter of the tests. It holds any voltage below the bus's at once, and loses nothing: {@code Vin = (1 - D) Vout}. */
final class LosslessLink implements Converter, SteadyState {
    @Override
    public void settle(Source source, LoadLine bus, OperatingPoints points) {
        ConverterEquations.of(this).settle(source, bus, points);
    }

    @Override
    public Optional<SteadyState> steadyState() {
        return Optional.of(this);
    }

    @Override
    public Limits limits() {
        return new Limits(
                Regulation.BACKS_OFF, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, OptionalDouble.empty());
    }

    @Override
    public Coupling coupling(double duty) {
        return new Coupling(1 - duty, 0, 0, 1);
    }

    @Override
    public double outputCurrent(double vIn, double iIn, double busVoltage, double busResistance) {
        return vIn * iIn / busVoltage;
    }

    @Override
    public double duty(double vIn, double iIn, double vOut) {
        return Math.max(0, 1 - vIn / vOut);
    }
}
