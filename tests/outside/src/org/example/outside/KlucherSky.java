package org.example.outside;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Sky;
import org.kneepoint.api.weather.SkyModel;

/** Klucher's sky (1979), whose terms multiply, and so fit none of the skies that Kneepoint ships. */
public final class KlucherSky extends AbstractContribution implements SkyModel {
    private static final Parameter HORIZON =
            Parameter.choice("horizon", "Horizon", List.of("open", "blocked"), "Whether hills hide a part of the sky.");
    private static final Parameter OPEN_SHARE = Parameter.number(
                    "open_share", "Open share", "", Range.between(0, 1), "What the hills leave.")
            .byDefault("0.8")
            .onlyWhen(HORIZON, List.of("blocked"));

    public KlucherSky() {
        super(
                "outside-klucher",
                "Klucher",
                "Brighter around the sun and the horizon, unless overcast.",
                List.of(HORIZON, OPEN_SHARE));
    }

    @Override
    public Sky create(Settings settings) {
        double open = settings.optionalNumber(OPEN_SHARE).orElse(1);
        return light -> {
            double clearness = light.global() > light.diffuse() ? 1 - Math.pow(light.diffuse() / light.global(), 2) : 0;
            double sinZenithCubed = Math.pow(1 - light.cosZenith() * light.cosZenith(), 1.5);
            return (cosTilt, sinTilt, cosIncidence) -> open
                    * light.diffuse()
                    * (1 + cosTilt)
                    / 2
                    * (1 + clearness * Math.pow((1 - cosTilt) / 2, 1.5))
                    * (1 + clearness * cosIncidence * cosIncidence * sinZenithCubed);
        };
    }
}
