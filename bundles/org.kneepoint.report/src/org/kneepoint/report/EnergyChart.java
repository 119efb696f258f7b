package org.kneepoint.report;

import org.kneepoint.report.chart.Chart;
import org.kneepoint.simulation.run.RunResult;

/** The charts of a run that kept its traces. Each circuit has the same colour in all of them. */
public enum EnergyChart {
    POWER("Power and energy"),
    CURRENT("Current and charge"),
    MATCHING("Matching efficiency"),
    VOLTAGE("Panel voltage"),
    DAYS("Totals by day");

    private final String label;

    EnergyChart(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public Chart of(RunResult run) {
        EnergyPanes panes = new EnergyPanes(run);
        return switch (this) {
            case POWER -> panes.chart(label, panes.power(), panes.energy());
            case CURRENT -> panes.chart(label, panes.current(), panes.charge());
            case MATCHING -> panes.chart(label, panes.matching(), panes.irradiance());
            case VOLTAGE -> panes.chart(label, panes.voltage(), panes.irradiance());
            case DAYS -> panes.byDay(label);
        };
    }
}
