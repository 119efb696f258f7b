package org.kneepoint.assembly;

import static org.kneepoint.model.parts.TrackerParameters.ADC_BITS;
import static org.kneepoint.model.parts.TrackerParameters.CURRENT_OFFSET;
import static org.kneepoint.model.parts.TrackerParameters.LAG;
import static org.kneepoint.model.parts.TrackerParameters.NOISE;
import static org.kneepoint.model.parts.TrackerParameters.PERIOD;
import static org.kneepoint.model.parts.TrackerParameters.PILOT;
import static org.kneepoint.model.parts.TrackerParameters.PWM_BITS;
import static org.kneepoint.model.parts.TrackerParameters.RANGE;
import static org.kneepoint.model.parts.TrackerParameters.VOLTAGE_OFFSET;

import java.util.Optional;
import java.util.OptionalInt;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.engine.plant.Sensing;
import org.kneepoint.engine.plant.TrackerChoice;

/** Reads the settings that every tracker has. */
final class Trackers {
    private Trackers() {}

    static TrackerChoice choice(String name, TrackerModel model, Settings settings) {
        return new TrackerChoice(
                name,
                model,
                settings,
                settings.number(PERIOD),
                settings.text(PILOT).equals("yes"),
                settings.has(ADC_BITS) ? Optional.of(sensing(settings)) : Optional.empty(),
                settings.has(PWM_BITS) ? OptionalInt.of(settings.integer(PWM_BITS)) : OptionalInt.empty());
    }

    private static Sensing sensing(Settings settings) {
        return new Sensing(
                settings.integer(ADC_BITS),
                settings.number(RANGE),
                settings.number(NOISE),
                settings.number(VOLTAGE_OFFSET),
                settings.number(CURRENT_OFFSET),
                settings.number(LAG));
    }
}
