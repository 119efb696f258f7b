package org.kneepoint.simulation.plant;

import java.util.List;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;

/**
 * Like panels under one light, which behave as one diode with its voltage and current multiplied.
 * Substrings in parallel divide the voltage by their number and multiply the current.
 */
public record PanelArray(Panel panel, double voltageScale, double currentScale, Thermal thermal) implements Panel {
    @Override
    public int cells() {
        return (int) Math.round(panel.cells() * voltageScale);
    }

    @Override
    public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
        int i = batch.size();
        panel.addDiode(irradiance, temperature, batch);
        batch.photocurrent()[i] *= currentScale;
        batch.saturationCurrent()[i] *= currentScale;
        batch.resistanceSeries()[i] *= voltageScale / currentScale;
        batch.resistanceShunt()[i] *= voltageScale / currentScale;
        batch.nNsVth()[i] *= voltageScale;
    }

    @Override
    public List<DatasheetPoint> datasheet() {
        return panel.datasheet().stream()
                .map(point -> new DatasheetPoint(
                        point.irradiance(),
                        point.temperature(),
                        point.voltage() * voltageScale,
                        point.current() * currentScale))
                .toList();
    }
}
