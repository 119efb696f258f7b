package org.kneepoint.diode.panel;

import static org.kneepoint.api.Quantities.format;
import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;
import static org.kneepoint.api.diode.Physics.thermalVoltage;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.osgi.service.component.annotations.Component;

/**
 * Kiranmayi's model. It puts the shunt across the terminals, which is the usual equation with a
 * shunt smaller by Rs and both currents divided by {@code 1 - Rs / Rsh}, so that one is fitted.
 */
@Component(service = PanelModel.class)
public final class KiranmayiModel extends AbstractContribution implements PanelModel {
    public KiranmayiModel() {
        super(
                "kiranmayi",
                "Kiranmayi",
                "Both resistances from the datasheet's three points, for an ideality that you choose.",
                List.of(
                        Ratings.CELLS,
                        Ratings.I_SC,
                        Ratings.V_OC,
                        Ratings.I_MP,
                        Ratings.V_MP,
                        WalkerPanel.IDEALITY.byDefault("1"),
                        WalkerPanel.BAND_GAP,
                        Ratings.ALPHA_SC));
    }

    @Override
    public Panel create(Settings settings) {
        Ratings ratings = Ratings.of(settings);
        int cells = Ratings.cells(settings);
        double ideality = settings.number(WalkerPanel.IDEALITY);
        double aPerIdeality = cells * thermalVoltage(STC_TEMPERATURE);
        FourPointFit fit = new FourPointFit(ratings);
        Diode diode = fit.diode(ideality * aPerIdeality).orElseThrow(() -> tooHigh(ideality, fit, aPerIdeality));
        return new WalkerPanel(
                diode,
                cells,
                ideality,
                Coefficients.plausibleForCurrent(Ratings.ALPHA_SC, settings.number(Ratings.ALPHA_SC) / ratings.iSc()),
                settings.number(WalkerPanel.BAND_GAP),
                ratings.points());
    }

    private static BadInputException tooHigh(double ideality, FourPointFit fit, double aPerIdeality) {
        double largest = Math.floor(1000 * fit.largestA().orElse(0d) / aPerIdeality) / 1000;
        String wayOut = WalkerPanel.IDEALITY.range().contains(largest)
                ? "Use an ideality of at most " + format(largest, "") + "."
                : "No usual ideality fits, so check the ratings, and count half-cut cells in pairs.";
        return new BadInputException(
                WalkerPanel.IDEALITY,
                "With an ideality of %s, no positive shunt and series resistance put the peak at the datasheet's point. %s"
                        .formatted(format(ideality, ""), wayOut));
    }
}
