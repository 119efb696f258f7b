package org.kneepoint.power;

import static org.kneepoint.api.power.PowerStage.GROUND;
import static org.kneepoint.power.SwitchingParts.IN;
import static org.kneepoint.power.SwitchingParts.OUT;
import static org.kneepoint.power.SwitchingParts.SWITCHED;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.PowerStage;
import org.osgi.service.component.annotations.Component;

/** Steps up or down with one inductor: {@code Vout = Vin D / (1 - D)}. The bus is wired to suit its inverted output. */
@Component(service = ConverterModel.class)
public final class BuckBoost extends AbstractContribution implements ConverterModel {
    public BuckBoost() {
        super(
                "buck-boost",
                "Buck-boost converter",
                "Holds the panel at its peak, above or below the output's voltage.",
                SwitchingParts.ALL);
    }

    @Override
    public Converter create(Settings settings) {
        SwitchingParts parts = new SwitchingParts(settings);
        PowerStage stage = parts.stage(
                List.of(parts.input(), parts.output(GROUND, OUT)),
                List.of(parts.inductor(SWITCHED, GROUND)),
                parts.mainSwitch(IN, SWITCHED),
                parts.diode(OUT, SWITCHED));
        return new SwitchingConverter(parts, stage);
    }
}
