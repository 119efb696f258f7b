package org.kneepoint.power;

import static org.kneepoint.api.power.PowerStage.GROUND;
import static org.kneepoint.power.SwitchingParts.IN;
import static org.kneepoint.power.SwitchingParts.OUT;
import static org.kneepoint.power.SwitchingParts.SWITCHED;

import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.PowerStage;
import org.osgi.service.component.annotations.Component;

/** Steps up or down with two like inductors that are not coupled: {@code Vout = Vin D / (1 - D)}. */
@Component(service = ConverterModel.class)
public final class Sepic extends AbstractContribution implements ConverterModel {
    private static final String COUPLED = "mid";
    private static final Parameter COUPLING_CAPACITANCE = Parameter.number(
                    "coupling_capacitance",
                    "Coupling capacitor",
                    "F",
                    SwitchingParts.CAPACITANCES,
                    "Between the two inductors.")
            .byDefault("47 µ");

    public Sepic() {
        super(
                "sepic",
                "SEPIC converter",
                "Reaches as far as a buck-boost, with a smooth input current and an upright output.",
                Stream.concat(SwitchingParts.ALL.stream(), Stream.of(COUPLING_CAPACITANCE))
                        .toList());
    }

    @Override
    public Converter create(Settings settings) {
        SwitchingParts parts = new SwitchingParts(settings);
        PowerStage stage = parts.stage(
                List.of(
                        parts.input(),
                        new PowerStage.Capacitor(SWITCHED, COUPLED, settings.number(COUPLING_CAPACITANCE)),
                        parts.output(OUT, GROUND)),
                List.of(parts.inductor(IN, SWITCHED), parts.inductor(GROUND, COUPLED)),
                parts.mainSwitch(SWITCHED, GROUND),
                parts.diode(COUPLED, OUT));
        return new SwitchingConverter(parts, stage);
    }
}
