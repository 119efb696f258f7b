package org.kneepoint.weather.sky;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Sky;
import org.kneepoint.api.weather.SkyModel;
import org.osgi.service.component.annotations.Component;

/** Hottel and Woertz's sky (1942), which is equally bright all over: a plane gets {@code diffuse (1 + cos tilt) / 2}. */
@Component(service = SkyModel.class)
public final class Isotropic extends AbstractContribution implements SkyModel {

    public Isotropic() {
        super(
                "isotropic",
                "Isotropic",
                "Equally bright all over. It gives panels that face the sun a few percent too little.",
                List.of());
    }

    @Override
    public Sky create(Settings settings) {
        return light -> SkyParts.of(light, 0, 0);
    }
}
