package org.kneepoint.api.extraction;

import java.util.List;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.panel.DatasheetPoint;

/**
 * A fitted panel, with the figures that describe the fit.
 *
 * @param figures under the ids that scripts read, in the order in which to show them
 * @param data the points that it was fitted to, which a chart draws the fit over
 */
public record Fit(PanelData panel, List<Figure> figures, List<DatasheetPoint> data) {
    /** A value, with the ends of its 95 % confidence interval, which are NaN if it has none. */
    public record Figure(String id, double value, String unit, double low, double high) {
        public Figure(String id, double value, String unit) {
            this(id, value, unit, Double.NaN, Double.NaN);
        }
    }

    /** Returns a diode's five figures. */
    public static List<Figure> figuresOf(Diode diode) {
        return List.of(
                new Figure("photocurrent", diode.photocurrent(), "A"),
                new Figure("saturation_current", diode.saturationCurrent(), "A"),
                new Figure("resistance_series", diode.resistanceSeries(), "Ω"),
                new Figure("resistance_shunt", diode.resistanceShunt(), "Ω"),
                new Figure("nNsVth", diode.nNsVth(), "V"));
    }

    /** Returns the value of a figure that this fit has. */
    public double figure(String id) {
        return figures.stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow()
                .value();
    }
}
