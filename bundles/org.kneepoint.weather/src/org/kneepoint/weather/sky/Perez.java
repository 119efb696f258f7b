package org.kneepoint.weather.sky;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Sky;
import org.kneepoint.api.weather.SkyModel;
import org.osgi.service.component.annotations.Component;

/** The sky's diffuse light as three parts, after Perez et al. (1990), with their coefficients for all sites. */
@Component(service = SkyModel.class)
public final class Perez extends AbstractContribution implements SkyModel {
    private static final double[] CLEARNESS_BINS = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};

    /** For each bin: F11, F12, F13, F21, F22 and F23. */
    private static final double[][] COEFFICIENTS = {
        {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
        {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
        {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
        {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
        {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
        {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
        {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
        {0.678, -0.327, -0.250, 0.156, -1.377, 0.251}
    };

    public Perez() {
        super(
                "perez",
                "Perez",
                "Brighter around the sun and along the horizon, as fitted to measurements at many sites.",
                List.of());
    }

    @Override
    public Sky create(Settings settings) {
        return Perez::under;
    }

    /** The model does not hold after sunset, and then gives no light. */
    private static Sky.Dome under(Sky.Daylight light) {
        double up = light.cosZenith();
        double diffuse = light.diffuse();
        if (up <= 0 || diffuse <= 0) {
            return SkyParts.DARK;
        }
        double zenith = Math.acos(up);
        double cubed = 1.041 * zenith * zenith * zenith;
        double clearness = ((diffuse + light.direct()) / diffuse + cubed) / (1 + cubed);
        int bin = 0;
        while (bin < CLEARNESS_BINS.length && clearness >= CLEARNESS_BINS[bin]) {
            bin++;
        }
        // Kasten and Young's air mass (1989).
        double brightness = diffuse
                / light.extraterrestrial()
                / (up + 0.50572 * Math.pow(96.07995 - Math.toDegrees(zenith), -1.6364));
        double[] f = COEFFICIENTS[bin];
        double circumsolar = Math.max(0, f[0] + f[1] * brightness + f[2] * zenith);
        return SkyParts.of(light, circumsolar, f[3] + f[4] * brightness + f[5] * zenith);
    }
}
