package org.kneepoint.weather.sky;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Sky;
import org.kneepoint.api.weather.SkyModel;
import org.osgi.service.component.annotations.Component;

/** Hay and Davies's sky (1980). The share of the beam that gets through the air is also that of the diffuse light from around the sun. */
@Component(service = SkyModel.class)
public final class HayDavies extends AbstractContribution implements SkyModel {

    public HayDavies() {
        super("hay-davies", "Hay and Davies", "Brighter around the sun, the clearer the air.", List.of());
    }

    @Override
    public Sky create(Settings settings) {
        return light -> SkyParts.of(
                light, light.cosZenith() > 0 ? Math.min(1, light.direct() / light.extraterrestrial()) : 0, 0);
    }
}
