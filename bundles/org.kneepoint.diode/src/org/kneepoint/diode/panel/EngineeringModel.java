package org.kneepoint.diode.panel;

import static org.kneepoint.api.diode.Physics.STC_IRRADIANCE;
import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.osgi.service.component.annotations.Component;

/**
 * The explicit model of Ma, Li and Shi, which is a diode with neither resistance:
 *
 * <pre>
 * I = Isc' (1 - C1 (exp(V / (C2 Voc')) - 1))
 * Isc' = Isc (G / 1000) (1 + α dT)      Voc' = Voc (1 - γ dT) ln(e + β (G / 1000 - 1))
 * </pre>
 */
@Component(service = PanelModel.class)
public final class EngineeringModel extends AbstractContribution implements PanelModel {
    // The ranges keep every factor positive at all temperatures and in darkness.
    private static final Parameter CURRENT_PER_KELVIN = Parameter.number(
                    "current_per_kelvin",
                    "Current rise",
                    "1/K",
                    Range.between(-0.005, 0.005),
                    "The share of current gained for each kelvin.")
            .byDefault("0.0025");
    private static final Parameter VOLTAGE_PER_KELVIN = Parameter.number(
                    "voltage_per_kelvin",
                    "Voltage fall",
                    "1/K",
                    Range.between(0, 0.0057),
                    "The share of voltage lost for each kelvin.")
            .byDefault("0.00288");
    private static final Parameter VOLTAGE_PER_SUN = Parameter.number(
                    "voltage_per_sun",
                    "Voltage with light",
                    "",
                    Range.between(0, 1.7),
                    "b in the voltage's factor ln(e + b (G/1000 - 1)).")
            .byDefault("0.5");

    public EngineeringModel() {
        super(
                "engineering",
                "Engineering",
                "An explicit curve from four datasheet numbers, with rule-of-thumb coefficients.",
                List.of(
                        Ratings.CELLS,
                        Ratings.I_SC,
                        Ratings.V_OC,
                        Ratings.I_MP,
                        Ratings.V_MP,
                        CURRENT_PER_KELVIN,
                        VOLTAGE_PER_KELVIN,
                        VOLTAGE_PER_SUN));
    }

    @Override
    public Panel create(Settings settings) {
        Ratings ratings = Ratings.of(settings);
        double currentLeft = 1 - ratings.iMp() / ratings.iSc();
        double c2 = (ratings.vMp() / ratings.vOc() - 1) / Math.log(currentLeft);
        return new ExplicitPanel(
                ratings,
                currentLeft * Math.exp(-ratings.vMp() / (c2 * ratings.vOc())),
                c2,
                settings.number(CURRENT_PER_KELVIN),
                settings.number(VOLTAGE_PER_KELVIN),
                settings.number(VOLTAGE_PER_SUN),
                settings.integer(Ratings.CELLS),
                List.copyOf(Ratings.points(settings)));
    }

    private record ExplicitPanel(
            Ratings ratings,
            double c1,
            double c2,
            double currentPerKelvin,
            double voltagePerKelvin,
            double voltagePerSun,
            int cells,
            List<DatasheetPoint> datasheet)
            implements Panel {
        @Override
        public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
            double suns = irradiance / STC_IRRADIANCE;
            double warming = temperature - STC_TEMPERATURE;
            double iSc = ratings.iSc() * suns * (1 + currentPerKelvin * warming);
            double vOc =
                    ratings.vOc() * (1 - voltagePerKelvin * warming) * Math.log(Math.E + voltagePerSun * (suns - 1));
            batch.add(iSc, Math.max(Double.MIN_NORMAL, iSc * c1), 0, Double.POSITIVE_INFINITY, c2 * vOc);
        }
    }
}
