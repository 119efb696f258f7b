package org.kneepoint.power;

import java.util.Optional;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Netlist;
import org.kneepoint.api.power.NetlistConverter;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.power.Source;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.circuit.ConverterEquations;

/**
 * A converter with one switch and one diode. Runs use only its netlist and its limits. The other methods serve
 * programs that ask a converter directly.
 */
class SwitchingConverter implements NetlistConverter {
    private final SteadyState.Limits limits;
    private final PowerStage stage;

    SwitchingConverter(SwitchingParts parts, PowerStage stage) {
        limits = parts.limits();
        this.stage = stage;
    }

    @Override
    public final Netlist netlist() {
        return Netlist.of(stage);
    }

    @Override
    public final SteadyState.Limits limits() {
        return limits;
    }

    @Override
    public final void settle(Source source, LoadLine bus, OperatingPoints points) {
        ConverterEquations.of(this).settle(source, bus, points);
    }

    @Override
    public final Optional<SteadyState> steadyState() {
        return ConverterEquations.of(this).steadyState();
    }

    @Override
    public final Optional<PowerStage> powerStage() {
        return Optional.of(stage);
    }
}
