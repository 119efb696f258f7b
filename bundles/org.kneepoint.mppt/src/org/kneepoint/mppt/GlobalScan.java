package org.kneepoint.mppt;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.osgi.service.component.annotations.Component;

/** Tries evenly spaced voltages from the open circuit down, and climbs from the best. */
@Component(service = TrackerModel.class)
public final class GlobalScan extends AbstractContribution implements TrackerModel {
    private static final Parameter POINTS = Parameter.integer("points", "Points", 2, 10_000, "Each takes one period.")
            .byDefault("20");

    public GlobalScan() {
        super(
                "global-scan",
                "Global scan",
                "Sweeps the whole curve now and then, and perturbs and observes in between.",
                List.of(POINTS, GlobalSearcher.INTERVAL, GlobalSearcher.TRIGGER, GlobalSearcher.STEP));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        int points = settings.integer(POINTS);
        return new GlobalSearcher(settings, installation) {
            private double spacing;
            private int left;

            @Override
            double begin(double vOc) {
                spacing = vOc / (points + 1);
                left = points;
                return left * spacing;
            }

            @Override
            double next(double power) {
                left--;
                return left > 0 ? left * spacing : Double.NaN;
            }
        };
    }
}
