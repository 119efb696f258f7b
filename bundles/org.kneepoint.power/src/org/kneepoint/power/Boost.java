package org.kneepoint.power;

import static org.kneepoint.api.Quantities.format;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.ConverterModel;
import org.kneepoint.api.power.LoadLine;
import org.osgi.service.component.annotations.Component;

/** Steps up: {@code Vout = Vin / (1 - D)}. */
@Component(service = ConverterModel.class)
public final class Boost extends AbstractContribution implements ConverterModel {
    public Boost() {
        super(
                "boost",
                "Boost converter",
                "Holds the panel at its peak while that is below the output's voltage.",
                List.of(RatioConverter.EFFICIENCY, RatioConverter.MAX_DUTY));
    }

    @Override
    public Converter create(Settings settings) {
        double highestRatio = 1 / (1 - settings.number(RatioConverter.MAX_DUTY));
        return new RatioConverter(1, highestRatio, settings.number(RatioConverter.EFFICIENCY)) {
            @Override
            public Optional<String> review(KeyPoints array, LoadLine bus) {
                if (bus.voltage() > 0 && array.vOc() > bus.voltage()) {
                    throw new BadInputException(
                            ("The panel's open-circuit voltage (%s) is above the battery's (%s), so a boost converter"
                                            + " cannot control it. Wire the substrings in parallel, or use a buck converter.")
                                    .formatted(format(array.vOc(), 3, "V"), format(bus.voltage(), 3, "V")));
                }
                return Optional.empty();
            }
        };
    }
}
