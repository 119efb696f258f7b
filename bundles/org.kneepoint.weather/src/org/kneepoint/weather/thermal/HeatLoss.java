package org.kneepoint.weather.thermal;

import org.kneepoint.api.panel.CellTemperature;

/** Cells that lose heat in proportion to their warmth: {@code T = air + G / (still + byWind wind)}. */
record HeatLoss(double still, double byWind) implements CellTemperature {
    @Override
    public double settled(double irradiance, double air, double wind) {
        return air + irradiance / (still + byWind * wind);
    }
}
