package org.kneepoint.power;

import static org.kneepoint.api.Quantities.format;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.LoadLine;
import org.osgi.service.component.annotations.Component;

/** Steps down: {@code Vout = D Vin}. */
@Component(service = ConverterModel.class)
public final class Buck extends AbstractContribution implements ConverterModel {
    public Buck() {
        super(
                "buck",
                "Buck converter",
                "Holds the panel at its peak while that is above the output's voltage.",
                List.of(RatioConverter.EFFICIENCY, RatioConverter.MAX_DUTY));
    }

    @Override
    public Converter create(Settings settings) {
        double maxDuty = settings.number(RatioConverter.MAX_DUTY);
        return new RatioConverter(0, maxDuty, settings.number(RatioConverter.EFFICIENCY)) {
            @Override
            public Optional<String> review(KeyPoints array, LoadLine bus) {
                return tooLowToCharge(array, bus.voltage() / maxDuty);
            }
        };
    }

    /** Returns a warning if an array cannot reach the voltage at which charging begins. */
    static Optional<String> tooLowToCharge(KeyPoints array, double needed) {
        if (array.vOc() > needed) {
            return Optional.empty();
        }
        return Optional.of(
                "The panel's open-circuit voltage (%s) is below the %s needed to charge the battery. Put more panels in series, or use a boost converter."
                        .formatted(format(array.vOc(), 3, "V"), format(needed, 3, "V")));
    }
}
